// What a return held when it was filed, so that a later change shows as a difference.
import { ppnItems } from '#features/ppn';
import { slipFacts } from '#features/slips';
import type { WriteContext } from '#kernel/context';
import { query } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { fiscalYear } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import type { RecordLink } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import type { FilingDifference } from '#shared/contracts/tax';
import { monthPeriod } from '#shared/dates';
import { refusal } from '#shared/errors';
import { sen, sumOf, type Sen } from '#shared/money';
import { nameOfPeriod, obligations, taxesOf, type FiledObligation, type Obligation } from '#shared/tax';
import { text } from '#shared/text';
import { Dues } from './dues.ts';
import { filingKey, filings } from './filing-shelf.ts';

interface Target {
  obligation: FiledObligation;
  period: string;
}

interface FiledItem<Amount = Sen> {
  key: string;
  label: string;
  amount: Amount;
  record?: RecordLink;
}

export function assertPeriodFits(obligation: Obligation, period: string): void {
  if ((obligation === 'ANNUAL') !== (period.length === 4))
    throw refusal(
      'INVALID_INPUT',
      obligation === 'ANNUAL'
        ? text('Tulis tahun sebagai YYYY.', 'Write a year as YYYY.')
        : text('Tulis bulan sebagai YYYY-MM.', 'Write a month as YYYY-MM.'),
      { field: 'period' },
    );
}

/** What the return comes to. An overpayment is negative. */
export function filedAmount(dues: Dues, { obligation, period }: Target): Sen {
  if (obligation === 'ANNUAL') return dues.annual(Number(period))?.balance ?? 0n;
  return sumOf(taxesOf(obligation), (tax) =>
    tax === 'PPN' ? dues.ppn(period).balance : dues.balance(tax, period).owed,
  );
}

/** An item's key holds its counterparty and code, so that a change in those shows too. Pay is listed only as a total. */
function itemsOf(dues: Dues, target: Target): FiledItem[] {
  const { context } = dues;
  const { obligation, period } = target;
  const named = (...parts: (string | null)[]): string => parts.filter(Boolean).join(', ');
  if (obligation === 'UNIFIKASI')
    return slipFacts(context.db, 'ISSUED', monthPeriod(period)).map(
      ({ id, npwp, objectCode, document, number, contactName, amount, entry }) => ({
        key: [id, npwp, objectCode].join(),
        label: named(document ?? number, contactName, objectCode),
        amount,
        record: { entity: 'entry', id: entry },
      }),
    );
  if (obligation !== 'PPN')
    return [{ key: 'total', label: obligations[obligation].id, amount: filedAmount(dues, target) }];
  return [
    { key: 'II.E', label: 'II.E Kompensasi', amount: dues.ppn(period).broughtForward },
    ...(['SALES', 'PURCHASES'] as const)
      .flatMap((side) => ppnItems(context, side, period, period))
      .map(({ id, npwp, field, number, contactName, ppn, record }) => ({
        key: [id, npwp, field].join(),
        label: `${field} ${named(number, contactName)}`,
        amount: ppn,
        record,
      })),
  ];
}

export function differencesOf(dues: Dues, target: Target): FilingDifference[] {
  const stored = dues.context.db.first(
    query
      .selectFrom('filedItems')
      .select('items')
      .where('obligation', '=', target.obligation)
      .where('period', '=', target.period),
  );
  if (!stored) return [];
  const filed = new Map(
    (JSON.parse(stored.items) as FiledItem<string>[]).map((item) => [item.key, { ...item, amount: sen(item.amount) }]),
  );
  const now = new Map(itemsOf(dues, target).map((item) => [item.key, item]));
  return Array.from(new Map([...filed, ...now]), ([key, { label, record }]) => ({
    label,
    record,
    filed: filed.get(key)?.amount ?? null,
    now: now.get(key)?.amount ?? null,
  })).filter((difference) => difference.filed !== difference.now);
}

function labelOf({ obligation, period }: Target): string {
  return `${obligations[obligation].id} ${nameOfPeriod(period).id}`;
}

export function markFiled(
  { filedOn, receipt = null, ...target }: Input<'tax.markFiled'>,
  context: WriteContext,
): Target {
  const { db } = context;
  const { obligation, period } = target;
  assertPeriodFits(obligation, period);
  if (filedOn < (obligation === 'ANNUAL' ? fiscalYear(db, Number(period)) : monthPeriod(period)).to)
    throw refusal(
      'INVALID_INPUT',
      text('Masa itu belum berakhir pada tanggal ini.', 'The period had not ended on this day.'),
      { field: 'filedOn' },
    );
  const dues = new Dues(context);
  const earlier = filings.get(db, filingKey(target));
  const amendments = (earlier?.amendments ?? 0) + (differencesOf(dues, target).length > 0 ? 1 : 0);
  db.run(query.replaceInto('filedItems').values({ ...target, items: amountsToJson(itemsOf(dues, target)) }));
  filings.put(context, filingKey(target), labelOf(target), {
    filedOn,
    receipt,
    amount: filedAmount(dues, target),
    amendments,
  });
  return target;
}

export function unmarkFiled(target: Input<'tax.unmarkFiled'>, context: WriteContext): Target {
  const { db } = context;
  if (!filings.get(db, filingKey(target))) throw notFound(auditedEntities.filing, labelOf(target));
  db.run(
    query.deleteFrom('filedItems').where('obligation', '=', target.obligation).where('period', '=', target.period),
  );
  filings.put(context, filingKey(target), labelOf(target), undefined);
  return target;
}
