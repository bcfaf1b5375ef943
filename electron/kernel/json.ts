import { refusal } from '#shared/errors';
import { toDecimal } from '#shared/money';
import { text } from '#shared/text';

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

export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = (error as Error).message;
    throw refusal(
      'INVALID_INPUT',
      text(`Masukan bukan JSON yang sah: ${cause}`, `The input is not valid JSON: ${cause}`),
    );
  }
}

/** Every bigint in an operation's input or output is an amount. */
export function amountsToJson(value: unknown): string {
  return JSON.stringify(value, (_key, field: unknown) => (typeof field === 'bigint' ? toDecimal(field) : field));
}
