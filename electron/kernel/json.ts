/** JSON for a door that cannot carry bytes: they become base64. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(
    value,
    function (this: Record<string, unknown>, key, converted: unknown) {
      // A Buffer has already been through its own `toJSON` by now, so look at the original.
      const original = this[key];
      return original instanceof Uint8Array
        ? Buffer.from(original.buffer, original.byteOffset, original.length).toString('base64')
        : converted;
    },
    indent,
  );
}
