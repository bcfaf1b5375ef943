// What keeps a draft from being posted.
import { findRate, missingRate } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { facilities } from '#law/faktur-codes';
import { RUPIAH, type RateKind } from '#shared/currency';
import { formatDay } from '#shared/dates';
import type { ErrorCode } from '#shared/error-catalog';
import { isPpn } from '#shared/line-taxes';
import { fromNotice, text, type Text } from '#shared/text';
import { documentKinds } from '#shared/trade';
import type { Document, DocumentLine } from './document-store.ts';

export interface Lack {
  code: ErrorCode;
  field: string;
  message: Text;
}

type Header = Pick<
  Document,
  | 'uuid'
  | 'kind'
  | 'contactId'
  | 'date'
  | 'reference'
  | 'fakturNumber'
  | 'currency'
  | 'rate'
  | 'taxRate'
  | 'facility'
  | 'allowDuplicate'
  | 'broughtForward'
  | 'subtotal'
>;
type Line = Pick<DocumentLine, 'description' | 'unitPrice' | 'accountId' | 'tax' | 'withholding'>;

function lack(field: string, id: string, en: string): Lack {
  return { code: 'INVALID_INPUT', field, message: text(id, en) };
}

function lineLacks({ description, unitPrice, accountId }: Line, index: number): (Lack | false)[] {
  const [at, row] = [`lines.${index}`, index + 1];
  return [
    description === '' && lack(`${at}.description`, `Isi uraian baris ${row}.`, `Line ${row} has no description.`),
    unitPrice === null && lack(`${at}.unitPrice`, `Isi harga baris ${row}.`, `Line ${row} has no price.`),
    accountId === null && lack(`${at}.account`, `Pilih akun untuk baris ${row}.`, `Line ${row} has no account.`),
  ];
}

export function needsTaxRate(lines: readonly Pick<Line, 'tax' | 'withholding'>[]): boolean {
  return lines.some(({ tax, withholding }) => isPpn(tax) || withholding !== null);
}

function rateLack(
  context: ReadContext,
  { currency, date }: Header,
  kind: RateKind,
  stored: string | null,
): Lack | false {
  if (currency === RUPIAH || stored !== null || findRate(context, currency, kind, date)) return false;
  return {
    code: 'RATE_MISSING',
    field: kind === 'TAX' ? 'taxRate' : 'rate',
    message: fromNotice(missingRate(currency, kind, date).data),
  };
}

function facilityLack({ kind, facility }: Header, lines: readonly Line[]): Lack | false {
  const isUncovered = lines.some(
    ({ tax }) => (tax === 'PPN_EXEMPT' || tax === 'PPN_NOT_COLLECTED') && !facilities[tax][facility ?? ''],
  );
  return (
    kind === 'INVOICE' &&
    isUncovered &&
    lack('facility', 'Pilih fasilitas PPN yang berlaku.', 'Choose the PPN facility that applies.')
  );
}

/** "INV/001" and "inv 001" are one number. */
function foldReference(reference: string): string {
  return reference.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function namesakeOf(
  db: Db,
  { uuid, kind, contactId, reference }: Pick<Header, 'uuid' | 'kind' | 'contactId' | 'reference'>,
): Pick<Document, 'number' | 'date'> | undefined {
  const wanted = foldReference(reference ?? '');
  if (wanted === '') return undefined;
  return db
    .prepare<Pick<Document, 'number' | 'date'> & { reference: string }>(
      `SELECT number, date, reference FROM documents INDEXED BY documentsByContact WHERE contactId = ? AND kind = ? AND uuid <> ?
       AND reference LIKE ? AND status NOT IN ('DRAFT', 'SUBMITTED', 'VOID')`,
    )
    .all(contactId, kind, uuid, `%${Array.from(wanted.replace(/[^a-z\d]/g, '')).join('%')}%`)
    .find((other) => foldReference(other.reference) === wanted);
}

function repeatLack(db: Db, header: Header): Lack | false {
  const earlier = documentKinds[header.kind].side === 'PURCHASES' && !header.allowDuplicate && namesakeOf(db, header);
  if (!earlier) return false;
  const where = `${earlier.number} (${formatDay(earlier.date)})`;
  return {
    code: 'DUPLICATE',
    field: 'reference',
    message: text(`Nomor pemasok ini sudah tercatat pada ${where}.`, `This supplier's number is already on ${where}.`),
  };
}

export function repeatedFakturLack(db: Db, { uuid, kind, contactId, fakturNumber }: Header): Lack | false {
  if (kind !== 'BILL' || !fakturNumber) return false;
  const earlier = db
    .prepare<Pick<Document, 'number'> & { fakturNumber: string }>(
      `SELECT number, fakturNumber FROM documents INDEXED BY documentsByContact
       WHERE contactId = ? AND kind = 'BILL' AND uuid <> ? AND fakturNumber IS NOT NULL AND status NOT IN ('DRAFT', 'SUBMITTED', 'VOID')`,
    )
    .all(contactId, uuid)
    .find((other) => foldReference(other.fakturNumber) === foldReference(fakturNumber));
  if (!earlier) return false;
  return {
    code: 'DUPLICATE',
    field: 'fakturNumber',
    message: text(
      `Faktur pajak ini sudah tercatat pada ${earlier.number}.`,
      `This faktur pajak is already on ${earlier.number}.`,
    ),
  };
}

export function lacksOf(context: ReadContext, header: Header, lines: readonly Line[]): Lack[] {
  const isBooked = header.kind !== 'QUOTE';
  const isPriced = lines.every(({ unitPrice }) => unitPrice !== null);
  return [
    header.contactId === null &&
      (documentKinds[header.kind].side === 'SALES'
        ? lack('contact', 'Pelanggannya belum dipilih.', 'The customer is not chosen.')
        : lack('contact', 'Pemasoknya belum dipilih.', 'The supplier is not chosen.')),
    repeatLack(context.db, header),
    repeatedFakturLack(context.db, header),
    isBooked && rateLack(context, header, 'MARKET', header.rate),
    isBooked && needsTaxRate(lines) && rateLack(context, header, 'TAX', header.taxRate),
    !header.broughtForward && facilityLack(header, lines),
    lines.length === 0 && lack('lines', 'Belum ada baris.', 'There are no lines.'),
    ...lines.flatMap(lineLacks),
    lines.length > 0 && isPriced && header.subtotal === 0n && lack('lines', 'Nilainya masih nol.', 'It comes to zero.'),
  ].filter((found) => found !== false);
}
