// The fields that operations are built from. Each states its wire form and its error in both languages.
import { z } from 'zod';
import { currencyCodes } from '../currency.ts';
import { isDay } from '../dates.ts';
import { limits } from '../limits.ts';
import { abs, MAX_AMOUNT, parseSen, sen, toDecimal } from '../money.ts';
import { keysOf } from '../records.ts';
import { stripPunctuation, toNpwp16 } from '../tax-identity.ts';
import { languages, text, type Text } from '../text.ts';

/** Options for `refine`, carrying a message that the runner shows as it is. */
export function because(id: string, en: string): { params: { text: Text } } {
  return { params: { text: text(id, en) } };
}

export function oneOf<Key extends string>(table: Readonly<Record<Key, unknown>>): z.ZodEnum<{ [K in Key]: K }> {
  return z.enum(keysOf(table));
}

const stringOrNumber = z.union([z.string(), z.number()]);

/** Read as a decimal, "250.000" would silently lose its thousands. */
export const unambiguousNumber = stringOrNumber.refine((value) => !/^-?[1-9]\d{0,2}\.\d\d0$/.test(String(value)), {
  abort: true,
  ...because(
    'Titik adalah tanda desimal di sini. Tulis ribuan tanpa titik, misalnya 250000.',
    'The dot is the decimal mark here. Write thousands without it, such as 250000.',
  ),
});

export const signedAmount = z
  .codec(
    unambiguousNumber.refine((value) => parseSen(String(value)) !== undefined, {
      abort: true,
      ...because(
        'Tulis sebagai angka dengan paling banyak dua desimal, misalnya 1500000.50.',
        'Write a number with at most two decimals, such as 1500000.50.',
      ),
    }),
    z
      .bigint()
      .refine(
        (value) => abs(value) <= MAX_AMOUNT,
        because('Satu jumlah paling besar Rp10 triliun.', 'One amount is at most Rp 10 trillion.'),
      ),
    { decode: (value) => sen(String(value)), encode: toDecimal },
  )
  .describe('Rupiah, as a decimal string or a JSON number');

export const amount = signedAmount.refine(
  (value) => value >= 0n,
  because('Tidak boleh negatif.', 'Must not be negative.'),
);

const ABOVE_ZERO = because('Harus lebih dari nol.', 'Must be above zero.');
export const positiveAmount = signedAmount.refine((value) => value > 0n, ABOVE_ZERO);

/** An amount in an output. */
export const money = z.codec(z.string().describe('Rupiah, with two decimals'), z.bigint(), {
  decode: sen,
  encode: toDecimal,
});

/** An exact, non-negative decimal that is not money, such as a quantity or a rate. */
export function decimal(places: number, written = stringOrNumber): z.ZodType<string, string | number> {
  const pattern = new RegExp(`^\\d{1,14}(\\.\\d{1,${places}}0*)?$`);
  return written
    .refine((value) => pattern.test(String(value)), {
      abort: true,
      ...because(
        `Tulis sebagai angka tidak negatif dengan paling banyak ${places} desimal.`,
        `Write a number, not negative, with at most ${places} decimals.`,
      ),
    })
    .transform((value) =>
      String(value)
        .replace(/^0+(?=\d)/, '')
        .replace(/(\.\d*[1-9])0+$|\.0+$/, '$1'),
    );
}

export const percent = decimal(4).refine((value) => Number(value) <= 100, because('Paling besar 100.', 'At most 100.'));

export const quantity = decimal(6).refine((value) => value !== '0', ABOVE_ZERO);
export const unitPrice = decimal(6, unambiguousNumber);
export const exchangeRate = unitPrice.refine((value) => value !== '0', ABOVE_ZERO).describe('Rupiah for one unit');

export const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine(
    (code) => currencyCodes.includes(code),
    because('Tulis kode mata uang, seperti USD.', 'Write a currency code, such as USD.'),
  );

export const day = z
  .string()
  .refine(
    isDay,
    because('Tulis tanggal yang ada di kalender, sebagai YYYY-MM-DD.', 'Write a date that exists, as YYYY-MM-DD.'),
  )
  .meta({ format: 'date' });

export const month = z
  .string()
  .refine((value) => isDay(`${value}-01`), because('Tulis bulan sebagai YYYY-MM.', 'Write a month as YYYY-MM.'))
  .describe('YYYY-MM');

export const monthOrYear = z
  .string()
  .refine(
    (period) => isDay(`${period}-01`) || isDay(`${period}-01-01`),
    because('Tulis bulan sebagai YYYY-MM, atau tahun sebagai YYYY.', 'Write a month as YYYY-MM, or a year as YYYY.'),
  )
  .describe('YYYY-MM, or YYYY');

export const year = z.int().min(1901).max(2198);

/** Text as SQLite will give it back, so that what is hashed is what is stored. */
function cleanText(value: string): string {
  return value.toWellFormed().replaceAll('\0', '').trim();
}

export function requiredText(maxLength: number): z.ZodString {
  return z.string().overwrite(cleanText).min(1).max(maxLength);
}

/** Text that can be left out, or cleared with null or an empty string. */
export function optionalText(maxLength: number): z.ZodOptional<z.ZodType<string | null, string | null>> {
  return blankable(z.string().overwrite(cleanText).max(maxLength));
}

function blankable(schema: z.ZodString): z.ZodOptional<z.ZodType<string | null, string | null>> {
  return schema
    .nullable()
    .transform((value) => value || null)
    .optional();
}

function digits(pattern: RegExp, id: string, en: string): z.ZodString {
  return (
    z
      .string()
      .overwrite(stripPunctuation)
      // Other programs write zeros for someone who has no such number.
      .overwrite((value) => (/^0{15,}$/.test(value) ? '' : value))
      .refine((value) => value === '' || pattern.test(value), because(id, en))
  );
}

export const npwp = blankable(
  digits(/^\d{15,16}$/, 'NPWP terdiri atas 15 atau 16 angka.', 'An NPWP has 15 or 16 digits.').overwrite(
    (value) => value && toNpwp16(value),
  ),
).describe('15 or 16 digits, punctuation allowed; stored as 16');
export const nik = blankable(digits(/^\d{16}$/, 'NIK terdiri atas 16 angka.', 'A NIK has 16 digits.'));
export const nitku = blankable(digits(/^\d{22}$/, 'NITKU terdiri atas 22 angka.', 'A NITKU has 22 digits.'));

export const email = blankable(
  z
    .string()
    .overwrite(cleanText)
    .max(200)
    .refine(
      (value) => value === '' || /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value),
      because('Ini bukan alamat email.', 'This is not an email address.'),
    ),
);

export const accountReference = requiredText(200).describe("The account's id, code or exact name");
export const contactReference = requiredText(200).describe("The contact's id, code or exact name");

export const itemReference = requiredText(200).describe("The item's id, code or exact name");
export const unit = requiredText(40).describe("DJP's unit, by code (UM.0021) or name (Piece); see `coretax.codes`");
export const itemCode = z
  .string()
  .refine(
    (value) => /^\d{6}$/.test(value),
    because('Kode barang atau jasa terdiri atas 6 angka.', 'A goods or services code has 6 digits.'),
  )
  .describe("DJP's goods or services code");
export const manyIds = z.array(requiredText(200)).min(1).max(limits.listItems);

export const version = z
  .int()
  .min(1)
  .optional()
  .describe('The version you read. The write is refused if the record has changed since');

export const gridFormat = z.enum(['xlsx', 'pdf']);
export const language = z.enum(languages).default('id');

export const search = z.string().max(200).optional().describe('Words to look for');

export const listQuery = z
  .string()
  .max(1000)
  .optional()
  .describe(
    'Such as `status:unpaid customer:sinar amount:>2jt date:"bulan lalu" sort:-amount`, with AND, OR, NOT, brackets and ranges as `a..b`',
  );

export function pageInput(defaultLimit = 100): {
  limit: z.ZodDefault<z.ZodInt>;
  cursor: z.ZodOptional<z.ZodNullable<z.ZodString>>;
} {
  return {
    limit: z.int().min(1).max(limits.listItems).default(defaultLimit),
    cursor: z.string().max(2000).nullish().describe('`nextCursor` of the previous page'),
  };
}

export type Sort<Key extends string> = Key | `-${Key}`;

export function sortBy<const Key extends string>(...keys: Key[]): z.ZodOptional<z.ZodEnum<{ [K in Sort<Key>]: K }>> {
  return z
    .enum(keys.flatMap((key): Sort<Key>[] => [key, `-${key}`]))
    .optional()
    .describe('A field to order by. A leading minus turns the order round');
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

/** Bytes travel as they are over IPC, and as base64 in JSON. */
const bytes = z
  .custom<Uint8Array>((value) => value instanceof Uint8Array)
  .meta({ type: 'string', contentEncoding: 'base64' });

export const fileInput = z.strictObject({
  name: requiredText(255),
  content: z.union([
    bytes,
    z.base64().transform((value) => Uint8Array.from(atob(value), (character) => character.charCodeAt(0))),
  ]),
});

export const fileOutput = z.object({ fileName: z.string(), mediaType: z.string(), content: bytes });
export type FileResult = z.output<typeof fileOutput>;

export const notice = z.object({ message: z.string(), messageEn: z.string() });

/** A `Text`. */
export const words = z.object({ id: z.string(), en: z.string() });

export const recordLink = z.object({ entity: z.string(), id: z.string() });
export type RecordLink = z.output<typeof recordLink>;

/** Something to mend before a step, or to look at. */
export const finding = notice.extend({
  blocks: z.boolean(),
  record: recordLink.optional(),
});
export type Finding = z.output<typeof finding>;

export const deleted = z.object({ id: z.string() });
