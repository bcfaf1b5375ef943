// Everything that goes into a PPN return: the faktur of documents, and PPN that was booked without one.
import { taxFactsIn, type StandingFact } from '#features/ledger';
import { quietLawOn } from '#features/rates';
import { fakturIn, type StatedFaktur } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import { pageInMemory } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { sellsServices } from '#shared/business';
import { keysOf } from '#shared/records';
import { INDONESIA } from '#law/faktur-codes';
import { ppnOnLine, ppnRule } from '#law/ppn';
import type { Input, Output } from '#shared/contracts/index';
import type { PpnItemView } from '#shared/contracts/ppn';
import { addMonths, monthOf, monthPeriod, spanOfMonths, type Month } from '#shared/dates';
import { abs, SEN_PER_RUPIAH, type Sen } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { roundToRupiah, rupiah } from '#shared/rounding';
import { hasWords } from '#shared/text';
import { documentKinds, documentSources, sides, type Side } from '#shared/trade';

export interface PpnItem extends PpnItemView {
  origin: 'debt' | 'credit' | 'journal' | 'opening';
  isGoods: boolean;
}

/** Input tax cannot be credited further from its faktur than this, whatever a book overrides. */
const MAX_CREDIT_DELAY = 12;

const salesFields: Partial<Record<string, string>> = {
  '04': 'I.A.2',
  '05': 'I.A.2',
  '06': 'I.A.3',
  '02': 'I.A.6',
  '03': 'I.A.6',
  '07': 'I.A.7',
  '08': 'I.A.8',
};
const purchaseFields: Partial<Record<string, string>> = { '04': 'II.B', '05': 'II.B', '02': 'II.D', '03': 'II.D' };

function fieldOf(
  side: Side,
  {
    transactionCode: code,
    isRetail,
    isPpnCreditable,
    country,
  }: Pick<StatedFaktur, 'transactionCode' | 'isRetail' | 'isPpnCreditable' | 'country'>,
): string {
  const isFacility = code === '07' || code === '08';
  if (side === 'SALES') return isRetail ? (isFacility ? 'I.A.9' : 'I.A.5') : (salesFields[code] ?? 'I.A.4');
  if (isFacility || !isPpnCreditable) return 'II.H';
  return country === INDONESIA ? (purchaseFields[code] ?? 'II.C') : 'II.A';
}

function documentItem(side: Side, faktur: StatedFaktur, fact: StandingFact | undefined): PpnItem {
  const { uuid, kind, number, fakturNumber, date, contactName, npwp, transactionCode } = faktur;
  const { nature, entity } = documentKinds[kind];
  const sign = nature === 'credit' ? -1n : 1n;
  return {
    id: `${uuid} ${transactionCode}`,
    side,
    number,
    fakturNumber,
    date,
    contactName,
    npwp,
    transactionCode,
    fact: fact ? String(fact.id) : null,
    record: { entity, id: uuid },
    period: fact?.period ?? monthOf(date),
    field: fieldOf(side, faktur),
    price: sign * faktur.price,
    base: sign * faktur.base,
    ppn: sign * faktur.ppn,
    ppnbm: sign * faktur.ppnbm,
    origin: nature,
    isGoods: faktur.isGoods === 1n,
  };
}

/** A journal states no price. Its revenue is taken where that bears this PPN, and else the price is worked back. */
function journalItem(context: ReadContext, side: Side, fact: StandingFact, isGoods: boolean): PpnItem {
  const { amount: ppn, date, period, contactName, npwp, number } = fact;
  const rule = ppnRule(quietLawOn(context, monthPeriod(period).to));
  const revenue = context.db
    .prepare<{ amount: Sen | null }>(
      "SELECT -sum(amount) AS amount FROM lines CROSS JOIN accounts ON accounts.id = accountId WHERE entryId = ? AND type = 'REVENUE'",
    )
    .get(fact.entryId)?.amount;
  const stated = [fact.base, revenue].find((price) => price && abs(ppnOnLine(price, rule).ppn - ppn) <= SEN_PER_RUPIAH);
  const price = roundToRupiah(stated ?? rupiah(ppn).times('1200').div(rule.rate).div(rule.baseTwelfths));
  const isOpening = fact.source === 'opening';
  const { transactionCode } = rule;
  return {
    id: String(fact.id),
    side,
    number,
    date,
    period,
    contactName,
    npwp,
    transactionCode,
    price,
    ppn,
    isGoods,
    fact: String(fact.id),
    record: { entity: 'entry', id: fact.entry },
    fakturNumber: fact.document,
    field: fieldOf(side, { transactionCode, isRetail: isOpening ? 0n : 1n, isPpnCreditable: 1n, country: INDONESIA }),
    base: roundToRupiah(ppnOnLine(price, rule).ppnBase),
    ppnbm: 0n,
    origin: isOpening ? 'opening' : 'journal',
  };
}

/** By the month of the return, or by that of the faktur. They differ where input tax is credited later. */
export function ppnItems(
  context: ReadContext,
  side: Side,
  from: Month,
  to: Month,
  by: 'period' | 'date' = 'period',
): PpnItem[] {
  const { db } = context;
  const delay = side === 'PURCHASES' ? MAX_CREDIT_DELAY : 0;
  const facts =
    side === 'SALES'
      ? taxFactsIn(db, ['PPN_OUTPUT'], spanOfMonths(from, to), Object.values(documentSources))
      : taxFactsIn(db, ['PPN_INPUT'], spanOfMonths(from, by === 'date' ? addMonths(to, delay) : to));
  const isOfDocument = ({ source }: StandingFact): boolean => source === 'bill' || source === 'supplier-credit';
  const factOf = new Map(facts.filter(isOfDocument).map((fact) => [`${fact.entryId} ${fact.objectCode}`, fact]));
  const first =
    by === 'period' ? facts.reduce((month, { date }) => (monthOf(date) < month ? monthOf(date) : month), from) : from;

  const ofDocuments = [sides[side].debt, sides[side].credit]
    .flatMap((kind) => fakturIn(db, kind, spanOfMonths(first, to)))
    .flatMap((faktur) => {
      const fact = factOf.get(`${faktur.entryId} ${faktur.transactionCode}`);
      const item = documentItem(side, faktur, fact);
      const isCreditedElsewhere = side === 'PURCHASES' && item.field !== 'II.H' && item.ppn !== 0n && !fact;
      return isCreditedElsewhere ? [] : item;
    });
  const isGoods = !sellsServices(profileOf(db).industry);
  return [
    ...ofDocuments,
    ...facts.filter((fact) => !isOfDocument(fact)).map((fact) => journalItem(context, side, fact, isGoods)),
  ]
    .filter((item) => monthOf(item[by]) >= from && monthOf(item[by]) <= to)
    .toSorted((a, b) => a.date.localeCompare(b.date));
}

export function matchingItems(
  { from, to, side, field, search }: Omit<Input<'ppn.exportItems'>, 'language'>,
  context: ReadContext,
): PpnItem[] {
  assertOrdered({ from, to });
  return (side ? [side] : keysOf(sides))
    .flatMap((each) => ppnItems(context, each, from, to))
    .filter(
      (item) =>
        (field ?? item.field) === item.field &&
        (!search || hasWords([item.number, item.fakturNumber, item.contactName, item.npwp].join(' '), search)),
    );
}

export function listItems(input: Input<'ppn.items'>, context: ReadContext): Output<'ppn.items'> {
  return pageInMemory(matchingItems(input, context), input);
}
