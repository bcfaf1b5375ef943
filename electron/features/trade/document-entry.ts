// The journal entry of a document. A credit's is the mirror image of an invoice's or a bill's.
import { accountFor, chartOf, contactById, postEntry, type Account, type Line, type TaxFact } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { RowId } from '#kernel/db';
import type { AccountRole } from '#shared/chart';
import type { Withheld } from '#shared/contracts/documents';
import { inRupiah, RUPIAH, type Priced } from '#shared/currency';
import { monthOf } from '#shared/dates';
import { defined } from '#shared/errors';
import type { TaxKind } from '#shared/journal';
import { hasSen, sumOf, type Sen } from '#shared/money';
import { roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { balanceSign, documentKinds, documentSources, type BookedKind } from '#shared/trade';
import { payableOf, type Document, type DocumentLine } from './document-store.ts';
import { fakturTotals, type FakturTotals } from './faktur-totals.ts';
import { isTurnover } from './line-defaults.ts';
import { withholdingLine } from './withholding.ts';

export type Booked = Document & { kind: BookedKind };

const descriptions: Record<BookedKind, string> = {
  INVOICE: 'Penjualan kepada',
  CREDIT_NOTE: 'Nota kredit untuk',
  BILL: 'Pembelian dari',
  SUPPLIER_CREDIT: 'Kredit dari',
};

export function pricedOf({ currency }: Pick<Document, 'currency'>, rate: string | null): Priced {
  return { currency, rate: currency === RUPIAH ? '1' : defined(rate) };
}

function byAccount(context: WriteContext, lines: readonly DocumentLine[]): [Account, DocumentLine[]][] {
  return Array.from(
    Map.groupBy(lines, ({ accountId }) => defined(accountId)),
    ([id, group]) => [chartOf(context.db).get(id), group],
  );
}

/** Sales are booked before their discounts and returns, because the 0.5% tax is due on that turnover. */
function revenueLines(context: WriteContext, document: Booked, lines: readonly DocumentLine[]): Line[] {
  const discounts = chartOf(context.db).holderOf('SALES_DISCOUNT');
  const groups = byAccount(context, lines).map(([account, group]) => {
    const net = sumOf(group, ({ value }) => value);
    if (!isTurnover(account)) return { account, net, discount: 0n };
    if (document.kind === 'CREDIT_NOTE') return { account: accountFor(context, 'SALES_RETURN'), net, discount: 0n };
    const discount = inRupiah(
      sumOf(group, (line) => line.gross - line.net),
      pricedOf(document, document.rate),
    );
    return { account, net, discount: hasSen(document.subtotal) ? discount : roundToRupiah(discount) };
  });
  const discounted = sumOf(groups, ({ discount }) => discount);
  if (discounted > 0n && !discounts)
    context.warn(
      text(
        'Belum ada akun berperan "Potongan penjualan", jadi diskon ini mengurangi omzet.',
        'No account has the role "Sales discounts", so this discount lowers turnover.',
      ),
    );
  const sales = groups.map(({ account, net, discount }) => ({ account, amount: -net - (discounts ? discount : 0n) }));
  return discounts ? [...sales, { account: discounts, amount: discounted }] : sales;
}

interface Tax {
  kind: TaxKind;
  amount: Sen;
  base: Sen;
  rate: string | null;
  objectCode: string | null;
  /** Absent where the tax passes through no account. */
  role?: AccountRole;
}

function taxesOfFaktur(
  { kind, isPpnCreditable }: Booked,
  { transactionCode, rate, paidBy, base, ppn, ppnbm }: FakturTotals,
): Tax[] {
  const stated = { base, rate, objectCode: transactionCode, amount: ppn };
  if (documentKinds[kind].side === 'PURCHASES') {
    if (paidBy === 'nobody') return [];
    return [
      isPpnCreditable ? { ...stated, kind: 'PPN_INPUT', role: 'PPN_INPUT' } : { ...stated, kind: 'PPN_NOT_CREDITED' },
    ];
  }
  const luxury = { ...stated, rate: null, amount: ppnbm };
  if (paidBy === 'nobody') return [{ ...stated, kind: transactionCode === '07' ? 'PPN_NOT_COLLECTED' : 'PPN_EXEMPT' }];
  return paidBy === 'buyer'
    ? [
        { ...stated, kind: 'PPN_COLLECTED_BY_BUYER' },
        { ...luxury, kind: 'PPNBM_COLLECTED_BY_BUYER' },
      ]
    : [
        { ...stated, kind: 'PPN_OUTPUT', role: 'PPN_OUTPUT' },
        { ...luxury, kind: 'PPNBM_OUTPUT', role: 'PPNBM_PAYABLE' },
      ];
}

function taxesOf(document: Booked, lines: readonly DocumentLine[]): Tax[] {
  const taxes = fakturTotals(lines).flatMap((faktur) => taxesOfFaktur(document, faktur));
  if (documentKinds[document.kind].side === 'SALES') {
    const base = sumOf(lines, ({ tax, value }) => (tax === 'PBJT' ? value : 0n));
    taxes.push({
      kind: 'PBJT_COLLECTED',
      role: 'PBJT_PAYABLE',
      amount: inRupiah(document.pbjt, pricedOf(document, document.rate)),
      base,
      rate: null,
      objectCode: null,
    });
  }
  return taxes.filter(({ amount }) => amount !== 0n);
}

export function controlAccount({ db }: WriteContext, { kind }: Document): Account {
  return chartOf(db).withRole(documentKinds[kind].side === 'SALES' ? 'RECEIVABLE' : 'PAYABLE');
}

/** Returns what the document leaves on its control account, in rupiah. */
export function postDocumentEntry(
  context: WriteContext,
  document: Booked,
  lines: readonly DocumentLine[],
  withholdings: readonly Withheld[],
): { entryId: RowId; value: Sen } {
  const { kind, date, number, currency, uuid } = document;
  const { side, nature } = documentKinds[kind];
  const contactId = defined(document.contactId);
  const proof = side === 'SALES' ? number : (document.fakturNumber ?? document.reference ?? number);
  const taxes = taxesOf(document, lines);
  const mirror = nature === 'credit' ? -1n : 1n;
  const counter: Line[] = [
    ...(side === 'SALES'
      ? revenueLines(context, document, lines)
      : byAccount(context, lines).map(([account, group]) => ({ account, amount: sumOf(group, ({ value }) => value) }))),
    ...taxes.flatMap(({ role, kind: taxKind, amount, ...tax }) =>
      role
        ? {
            account: accountFor(context, role),
            amount: side === 'SALES' ? -amount : amount,
            taxKind,
            tax: { ...tax, document: proof },
          }
        : [],
    ),
    ...withholdings.map((withheld) =>
      withholdingLine(context, side, withheld, pricedOf(document, document.taxRate), {
        date,
        document: side === 'SALES' ? number : (document.reference ?? number),
      }),
    ),
  ].map((line) => ({ ...line, amount: mirror * line.amount, contactId }));
  const control: Line = {
    account: controlAccount(context, document),
    amount: -sumOf(counter, ({ amount }) => amount),
    contactId,
    ...(currency !== RUPIAH && { currency, foreignAmount: balanceSign(kind) * payableOf(document) }),
  };
  const unbookedFacts = taxes.flatMap(({ role, amount, base, ...tax }): TaxFact[] =>
    role
      ? []
      : [
          {
            ...tax,
            position: null,
            period: monthOf(date),
            base: mirror * base,
            amount: mirror * amount,
            contactId,
            document: proof,
          },
        ],
  );
  const entry = postEntry(context, {
    date,
    description: `${descriptions[kind]} ${contactById(context.db, contactId).name}`,
    reference: number,
    source: documentSources[kind],
    sourceId: uuid,
    lines: (control.amount > 0n ? [control, ...counter] : [...counter, control]).filter(({ amount }) => amount !== 0n),
    unbookedFacts,
  });
  return { entryId: entry.id, value: balanceSign(kind) * control.amount };
}
