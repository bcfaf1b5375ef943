import {
  accountFor,
  assertNotOverpaid,
  assignToPeriod,
  balancesAt,
  cashAccount,
  chartOf,
  postedNamed,
  postForPeriod,
  reverseEntry,
  type Account,
} from '#features/ledger';
import { settlePpn } from '#features/ppn';
import type { WriteContext } from '#kernel/context';
import { notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import type { Input } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { collectedTaxes, isCollected, nameOfPeriod, taxes, type Tax } from '#shared/tax';
import { text } from '#shared/text';
import { Dues, paidFacts } from './dues.ts';
import { assertPeriodFits } from './filings.ts';

interface Target {
  tax: Tax;
  period: string;
}

function describe({ tax, period }: Target): string {
  return `Setor ${taxes[tax].label.id} ${period.length === 4 ? 'tahun' : 'masa'} ${nameOfPeriod(period).id}`;
}

/** The final tax clears what was accrued for it, and is otherwise an expense when paid. */
function debitedAccount(context: WriteContext, tax: Tax, date: Day, amount: Sen): Account {
  if (isCollected(tax)) return accountFor(context, collectedTaxes[tax].role);
  if (tax !== 'UMKM') return accountFor(context, tax === 'PPH25' ? 'PREPAID_PPH25' : 'INCOME_TAX_PAYABLE');
  const payable = chartOf(context.db).holderOf('UMKM_TAX_PAYABLE');
  return payable && -balancesAt(context.db, date).of(payable) >= amount
    ? payable
    : accountFor(context, 'UMKM_TAX_EXPENSE');
}

export function payTax(
  { date, ntpn = null, account, amount: stated, ...target }: Input<'tax.pay'>,
  context: WriteContext,
): Target {
  const { db, trail } = context;
  const { tax, period } = target;
  assertPeriodFits(taxes[tax].obligation, period);
  const dues = new Dues(context);
  const { due } = dues.balance(tax, period);
  const amount = stated ?? due;
  const problems = new Problems();
  // DJP may set an instalment that the book knows nothing of.
  if (tax !== 'PPH25' || !stated) problems.attempt({}, () => assertNotOverpaid(due, amount));
  if (ntpn && dues.payments(tax).some(({ reference }) => reference === ntpn))
    problems.add(
      'DUPLICATE',
      text('Setoran dengan NTPN ini sudah tercatat.', 'A payment with this NTPN is recorded already.'),
      { field: 'ntpn' },
    );
  const cash = problems.settle(problems.attempt({ field: 'account' }, () => cashAccount(db, account)));
  if (tax === 'PPN') settlePpn({ period }, context);
  const fact = (tax === 'PPH25' || tax === 'UMKM') && { taxKind: paidFacts[tax], tax: { period } };
  const lines = [
    { account: debitedAccount(context, tax, date, amount), amount, ...fact },
    { account: cash, amount: -amount },
  ];
  const { uuid } = postForPeriod(context, tax, period, {
    date,
    description: describe(target),
    reference: ntpn,
    source: 'tax',
    lines,
  });
  trail.changed({ entity: 'filing', id: uuid, label: describe(target), after: { date, amount, reference: ntpn } });
  return target;
}

export async function assignPayment(
  { id, ...target }: Input<'tax.assignPayment'>,
  context: WriteContext,
): Promise<Target> {
  const { db, trail } = context;
  const { tax, period } = target;
  assertPeriodFits(taxes[tax].obligation, period);
  const entry = postedNamed(db, id);
  if (tax === 'PPH25' || tax === 'UMKM') {
    for (const fact of db
      .prepare<{ id: bigint }>('SELECT id FROM taxFacts WHERE entryId = ? AND kind = ?')
      .all(entry.id, paidFacts[tax]))
      await context.perform('taxFacts.update', { id: String(fact.id), period });
  } else assignToPeriod(db, entry.id, tax, period);
  if (!new Dues(context).payments(tax).some(({ entryId, amount }) => entryId === entry.id && amount > 0n)) {
    const { label } = taxes[tax];
    throw refusal(
      'INVALID_INPUT',
      text(`${entry.number} tidak membayar ${label.id}.`, `${entry.number} pays no ${label.en}.`),
      { field: 'id' },
    );
  }
  trail.changed({
    entity: 'filing',
    id: entry.uuid,
    label: describe(target),
    after: { number: entry.number, ...target },
  });
  return target;
}

export function voidPayment({ id, ...voiding }: Input<'tax.voidPayment'>, context: WriteContext): Target {
  const [dues, entry] = [new Dues(context), postedNamed(context.db, id)];
  const [target] = keysOf(taxes).flatMap((tax) =>
    dues.payments(tax).flatMap(({ entryId, period }) => (entryId === entry.id ? { tax, period } : [])),
  );
  if (!target) throw notFound(auditedEntities.payment, id);
  if (entry.source !== 'tax' && entry.source !== 'payroll')
    throw refusal(
      'OWNED_BY_SOURCE',
      text('Setoran ini dicatat lewat jurnal.', 'This payment was recorded by journal.'),
    );
  reverseEntry(context, entry.id, voiding);
  context.trail.changed({
    entity: 'filing',
    id: entry.uuid,
    label: describe(target),
    before: { voidReason: null },
    after: { voidReason: voiding.reason },
  });
  return target;
}
