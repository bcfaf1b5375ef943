// Payments belong to a month and not to a run, so they outlast a run that is voided and made again.
import {
  accountFor,
  assertNotOverpaid,
  balanceOfPeriod,
  cashAccount,
  monthBefore,
  periodPayments,
  postForPeriod,
  reverseEntry,
  taxByMonth,
  type PeriodPayment,
} from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { notFound } from '#kernel/references';
import type { AccountRole } from '#shared/chart';
import { auditedEntities } from '#shared/contracts/audit';
import type { Input, Output } from '#shared/contracts/index';
import { formatMonth, type Month } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { formatRupiah, type Sen } from '#shared/money';
import { payrollDuties, type PayrollDuty } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';

type Dues = Output<'payroll.dues'>;

/** The tax is the same debt that the tax month shows, so it goes by the same name and the same facts. */
const duties: Record<PayrollDuty, { name: string; role: AccountRole; owed?: string; carries?: boolean }> = {
  WAGES: { name: 'WAGES', role: 'WAGES_PAYABLE', owed: 'netPay', carries: true },
  BPJS: { name: 'BPJS', role: 'BPJS_PAYABLE', owed: 'bpjsEmployer + bpjsEmployee', carries: true },
  TAX: { name: 'PPH21', role: 'PPH21_PAYABLE', carries: true },
  DEDUCTIONS: {
    name: 'DEDUCTIONS',
    role: 'DEDUCTIONS_PAYABLE',
    owed: `(SELECT -coalesce(sum(amount), 0) FROM lines CROSS JOIN accounts ON accounts.id = accountId
      WHERE lines.entryId = payrollRuns.entryId AND role = 'DEDUCTIONS_PAYABLE')`,
  },
};

function paymentsOf(db: Db, duty: PayrollDuty): (PeriodPayment & { duty: PayrollDuty })[] {
  const { name, role } = duties[duty];
  return periodPayments(db, name, role, duty === 'TAX' ? monthBefore : undefined).map((payment) => ({
    ...payment,
    duty,
  }));
}

function owedByMonth(db: Db, duty: PayrollDuty): ReadonlyMap<Month, Sen> {
  const { owed } = duties[duty];
  if (!owed) return taxByMonth(db, 'PPH21_WITHHELD');
  const months = db.prepare<{ period: Month; owed: Sen }>(
    `SELECT period, sum(${owed}) AS owed FROM payrollRuns WHERE status = 'POSTED' GROUP BY period`,
  );
  return new Map(months.all().map((month) => [month.period, month.owed]));
}

function standing(db: Db, duty: PayrollDuty, period: Month): Dues['items'][number] {
  return { duty, ...balanceOfPeriod(owedByMonth(db, duty), paymentsOf(db, duty), period, duties[duty].carries) };
}

function allPayments(db: Db): ReturnType<typeof paymentsOf> {
  return keysOf(payrollDuties).flatMap((duty) => paymentsOf(db, duty));
}

export function duesOf(db: Db, period: Month): Dues {
  return {
    period,
    items: keysOf(payrollDuties).map((duty) => standing(db, duty, period)),
    payments: allPayments(db)
      .filter((payment) => payment.period === period)
      .map((payment) => ({ ...payment, entry: payment.id })),
  };
}

function describe({ duty, period }: { duty: PayrollDuty; period: Month }): string {
  return `${payrollDuties[duty].id} ${formatMonth(period, 'id')}`;
}

export function payDue(input: Input<'payroll.pay'>, context: WriteContext): Dues {
  const { db, trail } = context;
  const { period, duty, date, reference = null } = input;
  const { due } = standing(db, duty, period);
  const amount = input.amount ?? due;
  const problems = new Problems();
  // A run that was redone can leave one person overpaid while another is still to be paid.
  const wasRedone =
    duty === 'WAGES' && db.prepare("SELECT 1 FROM payrollRuns WHERE period = ? AND status = 'VOID'").get(period);
  if (wasRedone && input.amount && amount > due)
    context.warn(
      text(
        `Kelebihan ${formatRupiah(amount - due)} mengurangi gaji bulan berikutnya.`,
        `The excess of ${formatRupiah(amount - due)} comes off next month's wages.`,
      ),
    );
  else problems.attempt({}, () => assertNotOverpaid(due, amount));
  const cash = problems.settle(problems.attempt({ field: 'account' }, () => cashAccount(db, input.account)));
  const { name, role } = duties[duty];
  const lines = [
    { account: accountFor(context, role), amount },
    { account: cash, amount: -amount },
  ];
  const { uuid } = postForPeriod(context, name, period, {
    date,
    description: `Pembayaran ${describe(input)}`,
    reference,
    source: 'payroll',
    lines,
  });
  trail.changed({
    entity: 'payroll',
    id: uuid,
    label: describe(input),
    after: { period, duty, date, amount, reference },
  });
  return duesOf(db, period);
}

export function voidPayment({ id, ...voiding }: Input<'payroll.voidPayment'>, context: WriteContext): Dues {
  const { db, trail } = context;
  const payment = allPayments(db).find((standingPayment) => standingPayment.id === id);
  if (!payment) throw notFound(auditedEntities.payment, id);
  if (payment.source !== 'payroll' && payment.source !== 'tax')
    throw refusal(
      'OWNED_BY_SOURCE',
      text('Setoran ini dicatat lewat jurnal.', 'This payment was recorded by journal.'),
    );
  reverseEntry(context, payment.entryId, voiding);
  trail.changed({
    entity: 'payroll',
    id,
    label: describe(payment),
    before: { voidReason: null },
    after: { voidReason: voiding.reason },
  });
  return duesOf(db, payment.period);
}
