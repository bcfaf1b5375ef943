import { allAssets, unpostedCharges } from '#features/assets';
import { countOpenLines, statementDays } from '#features/bank';
import { getRevaluation } from '#features/currencies';
import { countShortItems } from '#features/inventory';
import { chartOf, countDrafts, isCash, locksOf } from '#features/ledger';
import { countDueSchedules } from '#features/schedules';
import { openDutiesOf } from '#features/tax';
import { countUnposted } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import { fiscalYear } from '#kernel/profile';
import type { ClosingStep } from '#shared/contracts/closing';
import type { Input, Output } from '#shared/contracts/index';
import { earlier, FIRST_DAY, formatDay, later, monthOf, monthPeriod, monthsOf, type Period } from '#shared/dates';
import { Problems } from '#shared/errors';
import { abs, formatRupiah, sumOf } from '#shared/money';
import { keysOf } from '#shared/records';
import { text, toNotice, type Text } from '#shared/text';
import { documentSources } from '#shared/trade';
import { bookedAccrual, isAccrued, plannedAccruals } from './tax-accrual.ts';

/** Undefined for a step that does not apply. */
type Outcome = { done: Text; fault: Text | false } | undefined;
type Check = (context: ReadContext, period: Period, year: number | undefined) => Outcome;

const checks: Record<ClosingStep, Check> = {
  DRAFTS({ db }, { to }) {
    const count = keysOf(documentSources).reduce(
      (total, kind) => total + countUnposted(db, kind, { from: FIRST_DAY, to }),
      countDrafts(db, FIRST_DAY, to),
    );
    return {
      done: text('Tidak ada draf.', 'There are no drafts.'),
      fault: count > 0 && text(`${count} draf belum dibukukan atau dihapus.`, `Drafts to post or delete: ${count}.`),
    };
  },
  SCHEDULES(context, { to }) {
    if (!context.db.prepare('SELECT 1 FROM schedules').get()) return undefined;
    const count = countDueSchedules({ ...context, today: earlier(to, context.today) });
    return {
      done: text('Semuanya sudah dibuat.', 'All are made.'),
      fault: count > 0 && text(`${count} jadwal belum dijalankan.`, `Schedules still to run: ${count}.`),
    };
  },
  BANK({ db }, { from, to }) {
    // Only an account whose statements are imported here is expected to have one.
    const reached = chartOf(db)
      .leaves.flatMap((account) => (!account.isArchived && isCash(account) && statementDays(db, account)) || [])
      .filter((days) => days.from <= to);
    if (reached.length === 0) return undefined;
    const [count, isBehind] = [
      countOpenLines(db, to),
      reached.some((days) => days.to < later(from, `${monthOf(to)}-01`)),
    ];
    const open = count > 0 && text(`${count} mutasi belum dicocokkan.`, `Statement lines still to match: ${count}.`);
    return {
      done: text('Semua mutasi sudah dicocokkan.', 'Every statement line is matched.'),
      fault:
        open ||
        (isBehind && text('Mutasi bulan terakhirnya belum diimpor.', "The last month's statement is not imported.")),
    };
  },
  STOCK({ db }) {
    if (!db.prepare('SELECT 1 FROM stockMoves').get()) return undefined;
    const count = countShortItems(db);
    return {
      done: text('Tidak ada stok minus.', 'No item is below zero.'),
      fault: count > 0 && text(`Stok ${count} barang minus.`, `Items below zero: ${count}.`),
    };
  },
  PAYROLL({ db }, { from, to }) {
    if (!db.prepare('SELECT 1 FROM employees WHERE hireDate <= ? AND coalesce(leaveDate, ?) >= ?').get(to, from, from))
      return undefined;
    const unfinished = db
      .prepare(
        "SELECT 1 FROM payrollRuns WHERE period BETWEEN ? AND ? AND (isStale OR status NOT IN ('POSTED', 'VOID'))",
      )
      .get(monthOf(from), monthOf(to));
    const posted = db
      .prepare("SELECT 1 FROM payrollRuns WHERE period = ? AND kind = 'REGULAR' AND status = 'POSTED'")
      .get(monthOf(to));
    return {
      done: text('Sudah dibukukan.', 'It is posted.'),
      fault:
        Boolean(unfinished ?? !posted) &&
        text('Ada penggajian yang belum dibukukan atau perlu dibetulkan.', 'A run is still to be posted or put right.'),
    };
  },
  DEPRECIATION({ db }, { to }) {
    if (allAssets(db).length === 0) return undefined;
    const amount = sumOf(unpostedCharges(db, monthOf(to)), (charge) => charge.amount);
    return {
      done: text('Sudah dibukukan.', 'It is posted.'),
      fault: amount > 0n && text(`${formatRupiah(amount)} belum dibukukan.`, `${formatRupiah(amount)} is not posted.`),
    };
  },
  REVALUATION(context, { to }) {
    const revaluation = new Problems().attempt({}, () => getRevaluation({ month: monthOf(to) }, context));
    if (revaluation?.items.length === 0) return undefined;
    const gap = formatRupiah(sumOf(revaluation?.items ?? [], ({ gain }) => abs(gain)));
    return {
      done: text('Valas sudah dinilai dengan kurs akhir periode.', 'Foreign balances stand at the closing rate.'),
      fault: revaluation
        ? revaluation.items.some(({ gain }) => gain !== 0n) &&
          text(`Selisih kurs ${gap} belum dibukukan.`, `Differences of ${gap} are not posted.`)
        : text('Kurs akhir periode belum diisi.', 'A closing rate is missing.'),
    };
  },
  TAXES(context, period) {
    const count = openDutiesOf(context, monthsOf(period)).length;
    return {
      done: text('Sudah disetor dan dilaporkan.', 'They are paid and filed.'),
      fault:
        count > 0 &&
        text(`${count} setoran atau laporan belum dicatat.`, `Payments and filings still to record: ${count}.`),
    };
  },
  INCOME_TAX(context, _period, year) {
    if (year === undefined) return undefined;
    const [planned, { own, other }] = [
      new Problems().attempt({}, () => plannedAccruals(context, year)),
      bookedAccrual(context.db, year),
    ];
    const [owed, booked] = [formatRupiah(planned?.expense ?? 0n), formatRupiah(own + other)];
    return {
      done: text(`${owed} sudah dibukukan.`, `${owed} is booked.`),
      fault: planned
        ? (planned.expense !== own + other &&
            text(
              `Menurut SPT ${owed}, yang dibukukan ${booked}.`,
              `The return has ${owed}, and the books ${booked}.`,
            )) ||
          (other === 0n &&
            !isAccrued(context.db, year, planned.accruals) &&
            text(
              'Kredit atau setorannya berubah sejak dibukukan.',
              'Its credits or payments have changed since it was booked.',
            ))
        : text('SPT-nya belum dapat dihitung.', 'The return cannot be computed yet.'),
    };
  },
  CLOSING({ db }, { to }, year) {
    if (year === undefined) return undefined;
    return {
      done: text('Tahun ini sudah ditutup.', 'The year is closed.'),
      fault:
        (locksOf(db).closedThrough ?? '') < to &&
        text('Laba belum dipindahkan ke saldo laba.', 'Profit is not yet moved to retained earnings.'),
    };
  },
  LOCK({ db }, { to }) {
    const day = formatDay(to);
    return {
      done: text(`Terkunci sampai ${day}.`, `Locked through ${day}.`),
      fault:
        (locksOf(db).lockedThrough ?? '') < to &&
        text(`Angka sampai ${day} masih dapat berubah.`, `Figures through ${day} can still change.`),
    };
  },
};

export function checklist(
  { period: name }: Input<'closing.checklist'>,
  context: ReadContext,
): Output<'closing.checklist'> {
  const year = name.length === 4 ? Number(name) : undefined;
  const period = year === undefined ? monthPeriod(name) : fiscalYear(context.db, year);
  const items = keysOf(checks).flatMap((step) => {
    const outcome = checks[step](context, period, year);
    return outcome ? { step, isDone: !outcome.fault, ...toNotice(outcome.fault || outcome.done) } : [];
  });
  return { through: period.to, items };
}
