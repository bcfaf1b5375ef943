/** `Object.keys` for a table whose keys are all known. */
export function keysOf<Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(table) as Key[];
}

export function mapValues<Key extends string, From, To>(
  table: Readonly<Record<Key, From>>,
  map: (value: From, key: Key) => To,
): Record<Key, To> {
  return Object.fromEntries(keysOf(table).map((key) => [key, map(table[key], key)])) as Record<Key, To>;
}

/** Lays the fields that a caller gave over a record. A field left out, or undefined, keeps its value. */
export function withChanges<T extends object>(record: T, changes: NoInfer<Partial<T>>): T {
  return { ...record, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}
