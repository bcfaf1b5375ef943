// Month-end revaluation. A bank account keeps its new value. A document's goes back the next day, so that a payment,
// whenever it is entered, realises the whole difference from the document's own rate.
import {
  assertOpen,
  chartOf,
  contactById,
  foreignBalance,
  postEntry,
  rateOn,
  withExchangeDifference,
  type Line,
} from '#features/ledger';
import { documentById, documentsOpenAt, moveBalance, type OpenDocument } from '#features/trade';
import type { ReadContext, WriteContext } from '#kernel/context';
import { accountLabel } from '#shared/chart';
import type { Revaluation } from '#shared/contracts/currencies';
import type { Input } from '#shared/contracts/index';
import { inRupiah } from '#shared/currency';
import { addDays, formatDay, formatMonth, monthPeriod, type Day } from '#shared/dates';
import { defined, Problems } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';
import { balanceSign, documentSources } from '#shared/trade';

type Holding = Pick<Revaluation['items'][number], 'id' | 'kind' | 'label' | 'currency' | 'amount' | 'carried'> & {
  line: Omit<Line, 'amount'>;
  document?: OpenDocument;
};

/** Advances are left out: they are settled in goods, not in money. */
function holdings({ db }: ReadContext, date: Day): Holding[] {
  const chart = chartOf(db);
  const accounts = chart.leaves.flatMap((account): Holding[] => {
    if (!account.currency) return [];
    const { amount, value } = foreignBalance(db, account, date);
    const { uuid: id, currency } = account;
    return amount === 0n && value === 0n
      ? []
      : [{ id, kind: null, label: accountLabel(account), currency, amount, carried: value, line: { account } }];
  });
  const documents = documentsOpenAt(db, keysOf(documentSources), date, { onlyForeign: true }).map(
    (document): Holding => {
      const { uuid: id, kind, number, currency, contactId, accountId } = document;
      const [label, sign] = [`${number} ${contactById(db, defined(contactId)).name}`, balanceSign(kind)];
      const line = { account: chart.get(defined(accountId)), contactId, memo: number };
      return {
        id,
        kind,
        label,
        currency,
        amount: sign * document.amount,
        carried: sign * document.value,
        line,
        document,
      };
    },
  );
  return [...accounts, ...documents];
}

function revalue(
  context: ReadContext,
  month: string,
): Omit<Revaluation, 'items'> & { items: (Holding & Revaluation['items'][number])[] } {
  const { to: date } = monthPeriod(month);
  const held = holdings(context, date);
  const problems = new Problems();
  const rates = new Map(
    [...new Set(held.map(({ currency }) => currency))].map((currency) => [
      currency,
      problems.attempt({ field: undefined }, () => rateOn(context, currency, 'MARKET', date)),
    ]),
  );
  problems.throwIfAny();
  const items = held.map((holding) => {
    const { rate, date: rateDate } = defined(rates.get(holding.currency));
    const revalued = inRupiah(holding.amount, { currency: holding.currency, rate });
    return { ...holding, rate, rateDate, revalued, gain: revalued - holding.carried };
  });
  return { date, items, gain: sumOf(items, ({ gain }) => gain) };
}

export function getRevaluation({ month }: Input<'revaluations.get'>, context: ReadContext): Revaluation {
  return revalue(context, month);
}

function linesFor(context: WriteContext, changes: (Holding & { gain: Sen })[]): Line[] {
  return withExchangeDifference(
    context,
    changes.map(({ line, currency, gain }) => ({ ...line, amount: gain, currency, foreignAmount: 0n })),
  );
}

export function postRevaluation({ month }: Input<'revaluations.post'>, context: WriteContext): Revaluation {
  const { db, today, trail, warn } = context;
  const result = revalue(context, month);
  const { date } = result;
  assertOpen(db, date);
  if (date > today)
    warn(text(`Bulan ini baru berakhir pada ${formatDay(date)}.`, `This month does not end until ${formatDay(date)}.`));
  const changed: (Holding & { gain: Sen })[] = result.items.filter(({ gain }) => gain !== 0n);
  const [name, nextDay] = [formatMonth(month, 'id'), addDays(date, 1)];
  const post = (day: Day, description: string, lines: Line[]): unknown =>
    lines.length > 0 && postEntry(context, { date: day, description, source: 'revaluation', sourceId: month, lines });

  post(
    date,
    `Revaluasi kas dan bank valas, ${name}`,
    linesFor(
      context,
      changed.filter(({ document }) => !document),
    ),
  );
  const documentLines = linesFor(
    context,
    changed.filter(({ document }) => document),
  );
  post(date, `Revaluasi piutang dan utang valas, ${name}`, documentLines);
  post(
    nextDay,
    `Pembalikan revaluasi piutang dan utang valas, ${name}`,
    documentLines.map((line) => ({ ...line, amount: -line.amount })),
  );
  for (const { document, gain } of changed) {
    if (!document) continue;
    const value = balanceSign(document.kind) * gain;
    moveBalance(db, moveBalance(db, documentById(db, document.id), { date, amount: 0n, value }), {
      date: nextDay,
      amount: 0n,
      value: -value,
    });
  }
  trail.changed({
    entity: 'period',
    id: `revaluation ${month}`,
    label: `Revaluasi ${name}`,
    after: { date, total: result.gain },
  });
  return result;
}
