// A document's head: what the caller wrote, filled in from its original, its contact and the book.
import { contactById, findContact, findRate, type Contact } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import { flag, type Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { DocumentInput } from '#shared/contracts/documents';
import { RUPIAH, type RateKind } from '#shared/currency';
import { addDays, earlier, formatDay, LAST_DAY, type Day } from '#shared/dates';
import type { Problems } from '#shared/errors';
import { text } from '#shared/text';
import { DEFAULT_TERM_DAYS, documentKinds, sides, type WrittenKind } from '#shared/trade';
import { assertStatus, findDocument, nameOf, type Document } from './document-store.ts';

export type Head = Pick<
  Document,
  | 'kind'
  | 'contactId'
  | 'date'
  | 'dueDate'
  | 'number'
  | 'reference'
  | 'notes'
  | 'currency'
  | 'rate'
  | 'rateDate'
  | 'taxRate'
  | 'taxRateDate'
  | 'pricesIncludeTax'
  | 'discount'
  | 'discountPercent'
  | 'buyerCollectsPpn'
  | 'facility'
  | 'finalConsumer'
  | 'printedPpn'
  | 'fakturNumber'
  | 'isPpnCreditable'
  | 'allowDuplicate'
  | 'broughtForward'
  | 'returnsGoods'
  | 'isRetail'
>;

export interface Terms {
  head: Head;
  contact: Contact | undefined;
  /** The document that a credit reduces. Its date decides the law. */
  original: Document | undefined;
}

export function termDaysOf(contact: Contact | undefined): number {
  return Number(contact?.termDays ?? DEFAULT_TERM_DAYS);
}

export function findOriginal(db: Db, kind: WrittenKind, reference: string): Document {
  const original = findDocument(db, reference, sides[documentKinds[kind].side].debt);
  assertStatus(original, 'APPROVED', 'PARTLY_PAID', 'PAID');
  return original;
}

function checkAgainst(original: Document, { contactId, currency, date }: Head, problems: Problems): void {
  const { id, en } = nameOf(original);
  if (contactId !== null && contactId !== original.contactId)
    problems.add('INVALID_INPUT', text(`${id} milik kontak lain.`, `${en} is another contact's.`), {
      field: 'contact',
    });
  if (currency !== original.currency)
    problems.add('CURRENCY_MISMATCH', text(`${id} dalam ${original.currency}.`, `${en} is in ${original.currency}.`), {
      field: 'currency',
    });
  if (date < original.date) {
    const day = formatDay(original.date);
    problems.add('INVALID_INPUT', text(`${id} baru bertanggal ${day}.`, `${en} is dated only ${day}.`), {
      field: 'date',
    });
  }
}

function checkHead(db: Db, head: Head, input: DocumentInput, problems: Problems): void {
  const { pkp, startDate } = profileOf(db);
  const fault = (field: string, id: string, en: string): void => problems.add('INVALID_INPUT', text(id, en), { field });
  if (head.dueDate < head.date)
    fault('dueDate', 'Tidak boleh sebelum tanggal dokumennya.', "Must not be before the document's date.");
  if (head.broughtForward && head.date >= startDate) {
    const start = formatDay(startDate);
    fault(
      'date',
      `Saldo awal bertanggal sebelum hari pertama buku, ${start}.`,
      `What is brought forward is dated before the book's first day, ${start}.`,
    );
  }
  for (const field of ['rate', 'taxRate'] as const)
    if (head.currency === RUPIAH && input[field])
      fault(field, 'Jumlah dalam rupiah tidak memerlukan kurs.', 'An amount in rupiah needs no rate.');
  if (input.isPpnCreditable && !pkp)
    problems.add('NOT_PKP', text('Hanya PKP yang dapat mengkreditkan PPN.', 'Only a PKP can credit PPN.'), {
      field: 'isPpnCreditable',
    });
}

export function resolveTerms(
  context: ReadContext,
  kind: WrittenKind,
  input: DocumentInput,
  original: Document | undefined,
  problems: Problems,
): Terms {
  const { db } = context;
  const { date, currency = original?.currency ?? RUPIAH } = input;
  const { nature, side } = documentKinds[kind];
  const named = input.contact;
  const contact = named
    ? problems.attempt({ field: 'contact' }, () => findContact(db, named))
    : original?.contactId
      ? contactById(db, original.contactId)
      : undefined;
  const rateOf = (rateKind: RateKind, stated: string | null | undefined): { rate: string | null; date: Day | null } =>
    currency === RUPIAH
      ? { rate: null, date: null }
      : stated
        ? { rate: stated, date: null }
        : (findRate(context, currency, rateKind, date) ?? { rate: null, date: null });
  const isTaxed = input.lines?.some(({ tax, withholding }) => tax !== 'NONE' || withholding);
  const [market, tax] = [
    rateOf('MARKET', input.rate ?? original?.rate),
    isTaxed ? rateOf('TAX', input.taxRate ?? original?.taxRate) : undefined,
  ];
  const buyerCollects =
    input.buyerCollectsPpn ?? (original && side === 'SALES' ? original.collectedByBuyer > 0n : null);
  const head: Head = {
    kind,
    contactId: contact?.id ?? null,
    date,
    dueDate:
      input.dueDate ??
      (nature === 'credit'
        ? date
        : earlier(addDays(date, termDaysOf(nature === 'debt' ? contact : undefined)), LAST_DAY)),
    number: input.number ?? null,
    reference: input.reference ?? null,
    notes: input.notes ?? null,
    currency,
    rate: market.rate,
    rateDate: market.date,
    taxRate: tax?.rate ?? null,
    taxRateDate: tax?.date ?? null,
    pricesIncludeTax: flag(input.pricesIncludeTax ?? original?.pricesIncludeTax === 1n),
    discount: input.discount ?? 0n,
    discountPercent: input.discountPercent ?? null,
    buyerCollectsPpn: buyerCollects === null ? null : flag(buyerCollects),
    facility: input.facility ?? original?.facility ?? null,
    finalConsumer: flag(input.finalConsumer ?? original?.finalConsumer === 1n),
    isRetail: side === 'SALES' ? (original?.isRetail ?? contact?.isRetail ?? 0n) : 0n,
    printedPpn: input.printedPpn ?? null,
    fakturNumber: input.fakturNumber ?? null,
    isPpnCreditable: flag(
      side === 'PURCHASES' &&
        (input.isPpnCreditable ?? (original ? original.isPpnCreditable === 1n : profileOf(db).pkp)),
    ),
    allowDuplicate: flag(input.allowDuplicate ?? false),
    broughtForward: flag(input.broughtForward ?? false),
    returnsGoods: flag(nature === 'credit' && (input.returnsGoods ?? true)),
  };
  checkHead(db, head, input, problems);
  if (original) checkAgainst(original, head, problems);
  return { head, contact, original };
}
