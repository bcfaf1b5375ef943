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

export function pick<T, Key extends keyof T>(record: T, ...keys: Key[]): Pick<T, Key> {
  return Object.fromEntries(keys.map((key) => [key, record[key]])) as Pick<T, Key>;
}

/** Lays the fields that a caller gave over a record. A field left out, or undefined, keeps its value. */
export function withChanges<T extends object>(record: T, changes: NoInfer<Partial<T>>): T {
  return { ...record, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}

export type Prefixed<Prefix extends string, Table> = {
  [Key in keyof Table & string as `${Prefix}.${Key}`]: Table[Key];
};

/** `prefixed('bills', { list })` is `{ 'bills.list': list }`. */
export function prefixed<Prefix extends string, Table extends object>(
  prefix: Prefix,
  table: Table,
): Prefixed<Prefix, Table> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [`${prefix}.${key}`, value])) as Prefixed<
    Prefix,
    Table
  >;
}

type Applied<First, Table> = {
  [Key in keyof Table]: Table[Key] extends (first: First, ...rest: infer Rest) => infer Result
    ? (...rest: Rest) => Result
    : never;
};

/** The same functions, each with its first argument given. */
export function withFirstArgument<
  const First,
  Table extends Record<string, (first: First, ...rest: never[]) => unknown>,
>(first: First, table: Table): Applied<First, Table> {
  return mapValues(
    table,
    (apply) =>
      (...rest: never[]) =>
        apply(first, ...rest),
  ) as Applied<First, Table>;
}

/** Computes once for each key. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
