import type { Row } from '#kernel/db';
import type { Line, TaxFact } from './entry.ts';
import { taxFactFields } from './tax-facts.ts';

type Field = string | bigint | null | undefined;

/** In the order of the table's columns, and of the seal. */
const ENTRY_COLUMNS = [
  'id',
  'uuid',
  'number',
  'date',
  'description',
  'reference',
  'source',
  'sourceId',
  'total',
  'reversesId',
  'voidReason',
  'correctsId',
  'event',
] as const;

export function entryFields(entry: Row<'entries'>): Field[] {
  return ENTRY_COLUMNS.map((column) => entry[column]);
}

function plain(fields: Field[]): (string | null)[] {
  return fields.map((field) => (typeof field === 'bigint' ? field.toString() : (field ?? null)));
}

/** What the audit chain hashes for a posted entry. Stored books depend on this form, so it must never change. */
export function sealOf(entry: Row<'entries'>, lines: readonly Line[], taxFacts: readonly TaxFact[]): unknown[] {
  return [
    plain(entryFields(entry)),
    lines.map(({ account, amount, contactId, memo, currency, foreignAmount }) =>
      plain([account.id, amount, contactId, memo, ...(currency ? [currency, foreignAmount] : [])]),
    ),
    taxFacts.map((fact) => plain(taxFactFields(fact))),
  ];
}
