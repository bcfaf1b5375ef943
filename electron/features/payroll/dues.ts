// Payments belong to a month and not to a run, so they outlast a run that is voided and made again.
import { accountFor, cashAccount, entryUuid, postEntry, reverseEntry } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type Row } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { notFound } from '#kernel/references';
import type { AccountRole } from '#shared/chart';
import { auditedEntities } from '#shared/contracts/audit';
import type { Input } from '#shared/contracts/index';
import type { Dues } from '#shared/contracts/payroll';
import { formatMonth, type Month } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { formatRupiah, min, type Sen } from '#shared/money';
import { payrollDuties, type PayrollDuty } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';

const duties: Record<PayrollDuty, { role: AccountRole; owed: string; carries?: boolean }> = {
  WAGES: { role: 'WAGES_PAYABLE', owed: 'netPay' },
  BPJS: { role: 'BPJS_PAYABLE', owed: 'bpjsEmployer + bpjsEmployee', carries: true },
  TAX: { role: 'PPH21_PAYABLE', owed: 'pph21', carries: true },
  DEDUCTIONS: {
    role: 'DEDUCTIONS_PAYABLE',
    owed: `(SELECT -coalesce(sum(amount), 0) FROM lines CROSS JOIN accounts ON accounts.id = accountId
            WHERE lines.entryId = payrollRuns.entryId AND role = 'DEDUCTIONS_PAYABLE')`,
  },
};

function standing(db: Db, duty: PayrollDuty, period: Month): Dues['items'][number] {
  const months = db
    .prepare<{ period: Month; owed: Sen; paid: Sen }>(
      `SELECT period, sum(owed) AS owed, sum(paid) AS paid FROM (
         SELECT period, ${duties[duty].owed} AS owed, 0 AS paid FROM payrollRuns WHERE status = 'POSTED'
         UNION ALL SELECT period, 0, amount FROM payrollPayments WHERE duty = @duty AND voidReason IS NULL
         UNION ALL SELECT @period, 0, 0)
       WHERE period <= @period GROUP BY period ORDER BY period`,
    )
    .all({ duty, period });
  const { owed, paid } = defined(months.pop());
  const excess = duties[duty].carries
    ? months.reduce((left, month) => min(0n, left + month.owed - month.paid), 0n)
    : 0n;
  return { duty, owed, carried: -excess, paid, due: owed + excess - paid };
}

export function duesOf(db: Db, period: Month): Dues {
  const payments = db.all(
    query
      .selectFrom('payrollPayments')
      .selectAll()
      .where('period', '=', period)
      .where('voidReason', 'is', null)
      .orderBy('date'),
  );
  return {
    period,
    items: keysOf(payrollDuties).map((duty) => standing(db, duty, period)),
    payments: payments.map(({ uuid, entryId, duty, date, amount, reference }) => ({
      id: uuid,
      duty,
      date,
      amount,
      reference,
      entry: defined(entryUuid(db, entryId)),
    })),
  };
}

function describe({ duty, period }: Pick<Row<'payrollPayments'>, 'duty' | 'period'>): string {
  return `${payrollDuties[duty].id} ${formatMonth(period, 'id')}`;
}

export function payDue(input: Input<'payroll.pay'>, context: WriteContext): Dues {
  const { db, trail } = context;
  const { period, duty, date, reference = null } = input;
  const { due } = standing(db, duty, period);
  const amount = input.amount ?? due;
  const problems = new Problems();
  if (due <= 0n)
    problems.add(
      'OVERPAYMENT',
      text('Tidak ada yang harus dibayar untuk bulan itu.', 'Nothing is due for that month.'),
    );
  else if (amount > due)
    problems.add(
      'OVERPAYMENT',
      text(`Yang harus dibayar hanya ${formatRupiah(due)}.`, `Only ${formatRupiah(due)} is due.`),
      { field: 'amount' },
    );
  const cash = problems.settle(problems.attempt({ field: 'account' }, () => cashAccount(db, input.account)));
  const uuid = newId();
  const lines = [
    { account: accountFor(context, duties[duty].role), amount },
    { account: cash, amount: -amount },
  ];
  const entry = postEntry(context, {
    date,
    description: `Pembayaran ${describe(input)}`,
    reference,
    source: 'payroll',
    sourceId: uuid,
    lines,
  });
  const after = { period, duty, date, amount, reference };
  db.run(query.insertInto('payrollPayments').values({ ...after, uuid, entryId: entry.id }));
  trail.changed({ entity: 'payroll', id: uuid, label: describe(input), after });
  return duesOf(db, period);
}

export function voidPayment({ id, ...voiding }: Input<'payroll.voidPayment'>, context: WriteContext): Dues {
  const { db, trail } = context;
  const payment = db.first(query.selectFrom('payrollPayments').selectAll().where('uuid', '=', id));
  if (!payment) throw notFound(auditedEntities.payment, id);
  if (payment.voidReason !== null)
    throw refusal('WRONG_STATUS', text('Pembayaran ini sudah dibatalkan.', 'This payment is already void.'));
  reverseEntry(context, payment.entryId, voiding);
  db.run(query.updateTable('payrollPayments').set({ voidReason: voiding.reason }).where('id', '=', payment.id));
  trail.changed({
    entity: 'payroll',
    id,
    label: describe(payment),
    before: { voidReason: null },
    after: { voidReason: voiding.reason },
  });
  return duesOf(db, payment.period);
}
