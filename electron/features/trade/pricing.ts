// What a document's lines come to: in its own currency, on the faktur pajak, and in the ledger.
import { assertWithinLimit } from '#features/ledger';
import { lawOn } from '#features/rates';
import type { ReadContext } from '#kernel/context';
import {
  grossFactor,
  isAboveWapuFloor,
  supplyRule,
  taxesOn,
  transactionCodeOf,
  UNTAXED,
  type SupplyRule,
} from '#law/supply-taxes';
import type { Totals, Withheld } from '#shared/contracts/documents';
import { formatMoney, inRupiah, RUPIAH } from '#shared/currency';
import { defined, refusal, type Problems } from '#shared/errors';
import { isFacility, type Collector } from '#shared/line-taxes';
import { abs, hasSen, sum, sumOf, type Sen } from '#shared/money';
import { allocate, roundToRupiah, roundToSen, rupiah, settleRemainder } from '#shared/rounding';
import { text } from '#shared/text';
import { documentKinds } from '#shared/trade';
import type { DocumentLine } from './document-store.ts';
import { fakturTotals } from './faktur-totals.ts';
import { discountOn, type StatedLine } from './line-defaults.ts';
import type { Head, Terms } from './terms.ts';
import { lineWithholdings } from './withholding.ts';

export interface Pricing {
  lines: DocumentLine[];
  withholdings: Withheld[];
  totals: Omit<Totals, 'currency' | 'amountPayable'>;
}

/** A supplier's own rounding stays within this. */
const USUAL_PPN_GAP: Sen = 100_00n;

/** The kurs pajak alone values a faktur. While it is missing, a draft's faktur stands at zero. */
function onFaktur(amount: Sen, { currency, taxRate }: Head): Sen {
  return currency === RUPIAH ? amount : roundToSen(rupiah(amount).times(taxRate ?? '0'));
}

function taxed(line: StatedLine, documentDiscount: Sen, rule: SupplyRule, head: Head): DocumentLine {
  const withoutTax = (amount: Sen): Sen =>
    head.pricesIncludeTax ? roundToSen(rupiah(amount).div(grossFactor(rule))) : amount;
  const net = withoutTax(line.amount - documentDiscount);
  const taxes = taxesOn(net, rule);
  const fakturPrice = rule.ppn ? onFaktur(net, head) : 0n;
  const faktur = taxesOn(fakturPrice, rule);
  return {
    ...line,
    gross: withoutTax(line.amount + line.discount),
    net,
    ...taxes,
    ...(isFacility(line.tax) && { ppnBase: 0n, ppn: 0n }),
    transactionCode: transactionCodeOf(rule, undefined),
    ppnRate: rule.ppn?.rate ?? null,
    fakturPrice,
    fakturBase: faktur.ppnBase,
    fakturPpn: faktur.ppn,
    fakturPpnbm: faktur.ppnbm,
    value: 0n,
  };
}

function withPrintedPpn({ warn }: ReadContext, lines: DocumentLine[], printed: Sen, head: Head): DocumentLine[] {
  const computed = sumOf(lines, ({ ppn }) => ppn);
  if (computed === 0n) throw refusal('INVALID_INPUT', text('Tidak ada baris yang dikenai PPN.', 'No line bears PPN.'));
  if (abs(onFaktur(printed - computed, head)) > USUAL_PPN_GAP) {
    const shown = formatMoney(head.currency === RUPIAH ? roundToRupiah(computed) : computed, head.currency);
    warn(
      text(
        `PPN menurut hitungan adalah ${shown}. Yang tercetak tetap dipakai.`,
        `The PPN works out at ${shown}. The printed one is used.`,
      ),
    );
  }
  const shares = allocate(
    printed,
    lines.map(({ ppn }) => ppn),
  );
  return lines.map((line, index) =>
    line.ppn === 0n
      ? line
      : { ...line, ppn: defined(shares[index]), fakturPpn: onFaktur(defined(shares[index]), head) },
  );
}

function collectorOf(
  context: ReadContext,
  { head, contact, original }: Terms,
  lines: DocumentLine[],
): Collector | undefined {
  const tax = sumOf(lines, ({ ppn, ppnbm }) => ppn + ppnbm);
  if (documentKinds[head.kind].side !== 'SALES' || head.buyerCollectsPpn === 0n || tax === 0n) return undefined;
  const collector = contact?.collector ?? (original?.collectedByBuyer ? 'OTHER' : undefined);
  if (head.buyerCollectsPpn && !collector)
    throw refusal(
      'INVALID_INPUT',
      text('Tandai dahulu pelanggan ini sebagai pemungut PPN.', 'Mark this customer as a PPN collector first.'),
    );
  const price = onFaktur(
    sumOf(lines, ({ net }) => net),
    head,
  );
  return collector &&
    (head.buyerCollectsPpn || isAboveWapuFloor(lawOn(context, head.date), collector, price, onFaktur(tax, head)))
    ? collector
    : undefined;
}

/** A rupiah document with tax is booked in whole rupiah, each faktur on its own. Any other keeps its sen or cents. */
function totalsOf(lines: DocumentLine[], head: Head, discount: Sen): Omit<Pricing['totals'], 'withheld'> {
  const isWhole = head.currency === RUPIAH && lines.some(({ tax }) => tax !== 'NONE');
  const rounded = (amount: Sen): Sen => (isWhole ? roundToRupiah(amount) : amount);
  const faktur = fakturTotals(lines);
  const added = (column: 'ppnBase' | 'ppn' | 'ppnbm', among = faktur): Sen =>
    sumOf(among, (one) => rounded(sumOf(one.lines, (line) => line[column])));
  const taxes = { ppn: added('ppn'), ppnbm: added('ppnbm'), pbjt: rounded(sumOf(lines, ({ pbjt }) => pbjt)) };
  const tax = sum(Object.values(taxes));
  const total = head.pricesIncludeTax
    ? rounded(sumOf(lines, ({ amount }) => amount) - discount)
    : rounded(sumOf(lines, ({ net }) => net)) + tax;
  const collected = faktur.filter(({ paidBy }) => paidBy === 'buyer');
  return {
    discount,
    subtotal: total - tax,
    ppnBase: added('ppnBase'),
    ...taxes,
    total,
    collectedByBuyer: added('ppn', collected) + added('ppnbm', collected),
  };
}

/** Shares of `total` that keep to whole rupiah where it does. */
function wholeShares(total: Sen, parts: Sen[]): Sen[] {
  return settleRemainder(total, hasSen(total) ? parts : parts.map(roundToRupiah));
}

/** On a purchase, tax that cannot be credited is part of the cost. */
function valued(
  lines: DocumentLine[],
  head: Head,
  { subtotal, pbjt }: Pick<Totals, 'subtotal' | 'pbjt'>,
): DocumentLine[] {
  const value = (amount: Sen): Sen => inRupiah(amount, { currency: head.currency, rate: head.rate ?? '0' });
  const prices = wholeShares(
    value(subtotal),
    lines.map(({ net }) => value(net)),
  );
  const isCost = documentKinds[head.kind].side === 'PURCHASES';
  const lost = (ppn: Sen, ppnbm: Sen): Sen => (head.isPpnCreditable ? 0n : ppn) + ppnbm;
  const taxes = wholeShares(
    sumOf(fakturTotals(lines), ({ paidBy, ppn, ppnbm }) => (paidBy === 'nobody' ? 0n : lost(ppn, ppnbm))) + value(pbjt),
    lines.map((line) => (isFacility(line.tax) ? 0n : lost(line.fakturPpn, line.fakturPpnbm)) + value(line.pbjt)),
  );
  return lines.map((line, index) => ({
    ...line,
    value: defined(prices[index]) + (isCost ? defined(taxes[index]) : 0n),
  }));
}

export function priceDocument(
  context: ReadContext,
  terms: Terms,
  stated: readonly StatedLine[],
  problems: Problems,
): Pricing {
  const { head, original } = terms;
  const amounts = stated.map(({ amount }) => amount);
  const discount = problems.attempt({ field: 'discount' }, () => discountOn(sum(amounts), head, head.currency)) ?? 0n;
  const discounts = discount === 0n ? [] : allocate(discount, amounts);
  const rules = stated.map(({ tax, ppnbmRate }, index) =>
    tax === 'NONE'
      ? UNTAXED
      : (problems.attempt({ field: `lines.${index}.tax` }, () =>
          supplyRule(lawOn(context, original?.date ?? head.date), tax, ppnbmRate, head.finalConsumer === 1n),
        ) ?? UNTAXED),
  );
  const computed = stated.map((line, index) => taxed(line, discounts[index] ?? 0n, defined(rules[index]), head));
  const { printedPpn } = head;
  const printed =
    printedPpn === null
      ? computed
      : (problems.attempt({ field: 'printedPpn' }, () => withPrintedPpn(context, computed, printedPpn, head)) ??
        computed);
  const collector = problems.attempt({ field: 'buyerCollectsPpn' }, () => collectorOf(context, terms, printed));
  const lines = printed.map((line, index) => ({
    ...line,
    transactionCode: transactionCodeOf(defined(rules[index]), collector),
  }));

  const withholdings = lineWithholdings(context, terms, lines, problems);
  const totals = { ...totalsOf(lines, head, discount), withheld: sumOf(withholdings, ({ amount }) => amount) };
  problems.attempt({ field: 'lines' }, () => assertWithinLimit(totals.total));
  problems.attempt(
    { field: 'rate' },
    () => head.rate && assertWithinLimit(inRupiah(totals.total, { currency: head.currency, rate: head.rate })),
  );
  problems.attempt({ field: 'taxRate' }, () => head.taxRate && assertWithinLimit(onFaktur(totals.total, head)));
  if (totals.subtotal < totals.withheld)
    problems.add(
      'INVALID_INPUT',
      text('Pajaknya melebihi nilai dokumen.', 'The tax is more than the document is worth.'),
      { field: printedPpn === null ? 'lines' : 'printedPpn' },
    );
  return { lines: valued(lines, head, totals), withholdings, totals };
}
