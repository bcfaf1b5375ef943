import { countWaiting } from '#features/access';
import { unpostedCharges } from '#features/assets';
import { countOpenLines } from '#features/bank';
import { countShortItems } from '#features/inventory';
import {
  balancesAt,
  chartOf,
  countDrafts,
  entryDateRange,
  isCash,
  locksOf,
  movementIn,
  type Account,
  type Balances,
} from '#features/ledger';
import { countRunsToAttend } from '#features/payroll';
import { countDueSchedules } from '#features/schedules';
import { allTasks } from '#features/tasks';
import { countUnposted, overdueTotals } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import { fiscalYear, fiscalYearAt, profileOf } from '#kernel/profile';
import { decide } from '#shared/access';
import { naturalSign, type AccountType } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { addMonths, monthOf, earlier, FIRST_DAY, LAST_DAY, monthPeriod, monthsOf } from '#shared/dates';
import { formatRupiah, sumOf, type Sen } from '#shared/money';
import { text, toNotice, type Text } from '#shared/text';
import { documentKinds } from '#shared/trade';
import { accountsIn } from './builder.ts';

type Dashboard = Output<'reports.dashboard'>;
type Attention = Dashboard['attention'][number];

const TOP_EXPENSES = 6;

function attention(context: ReadContext): Attention[] {
  const { db, today } = context;
  const items: Attention[] = [];
  const add = (code: Attention['code'], message: Text, account?: string): number =>
    items.push({ code, ...toNotice(message), account });
  const chart = chartOf(db);
  const { first } = entryDateRange(db);

  if (chart.accounts.length === 0)
    add(
      'NO_ACCOUNTS',
      text(
        'Belum ada akun. Impor daftar akun Anda, atau buat satu per satu.',
        'There are no accounts yet. Import your chart, or add them one by one.',
      ),
    );
  else if (!first)
    add(
      'NO_ENTRIES',
      text(
        'Mulai dengan mengisi saldo awal, lalu catat transaksi pertama.',
        'Start with your opening balances, then record a first transaction.',
      ),
    );

  const waiting = countWaiting(context);
  if (waiting > 0)
    add(
      'AWAITING_APPROVAL',
      text(
        `${waiting} permintaan dari agen menunggu persetujuan Anda.`,
        `Requests from agents that wait for your approval: ${waiting}.`,
      ),
    );
  for (const kind of ['INVOICE', 'BILL'] as const) {
    const { count, value } = overdueTotals(db, kind, today);
    const [{ id, en }, amount] = [documentKinds[kind].label, formatRupiah(value)];
    if (count > 0n)
      add(
        `OVERDUE_${kind}S`,
        text(
          `${count} ${id.toLowerCase()} lewat jatuh tempo, senilai ${amount}.`,
          `Overdue ${en.toLowerCase()}s: ${count}, worth ${amount}.`,
        ),
      );
    const unposted = countUnposted(db, kind, { from: FIRST_DAY, to: LAST_DAY });
    if (unposted > 0)
      add(
        `DRAFT_${kind}S`,
        text(
          `${unposted} draf ${id.toLowerCase()} belum disetujui.`,
          `Draft ${en.toLowerCase()}s not yet approved: ${unposted}.`,
        ),
      );
  }
  const stuck = countDueSchedules(context);
  if (stuck > 0)
    add(
      'SCHEDULES_DUE',
      text(`${stuck} transaksi berulang belum dibuat.`, `Schedules with something still to make: ${stuck}.`),
    );
  const runs = decide(context.caller, 'payroll:read').permitted ? countRunsToAttend(db) : 0;
  if (runs > 0)
    add(
      'PAYROLL_WAITING',
      text(`${runs} penggajian menunggu dibukukan atau dibetulkan.`, `Payroll runs to post or put right: ${runs}.`),
    );
  if (unpostedCharges(db, addMonths(monthOf(today), -1)).length > 0)
    add('DEPRECIATION_DUE', text('Ada penyusutan yang belum dibukukan.', 'Some depreciation is not posted.'));
  const open = countOpenLines(db);
  if (open > 0)
    add('BANK_LINES_OPEN', text(`${open} mutasi bank belum dicocokkan.`, `Statement lines to match: ${open}.`));
  const tasks = allTasks(db).filter(({ status }) => status !== 'DONE').length;
  if (tasks > 0)
    add(
      'TASKS_OPEN',
      text(`${tasks} tugas atau pertanyaan belum selesai.`, `Unfinished tasks and questions: ${tasks}.`),
    );
  const short = countShortItems(db);
  if (short > 0)
    add(
      'NEGATIVE_STOCK',
      text(
        `Stok ${short} barang minus. Mungkin ada pembelian yang belum dicatat.`,
        `Items below zero: ${short}. A purchase may not be recorded.`,
      ),
    );
  const balances = balancesAt(db, today);
  for (const { name, uuid } of chart.accounts.filter((account) => isCash(account) && balances.of(account) < 0n)) {
    add(
      'NEGATIVE_CASH',
      text(
        `Saldo ${name} minus. Mungkin ada uang masuk yang belum dicatat.`,
        `${name} is below zero. Some money received may not be recorded.`,
      ),
      uuid,
    );
  }
  const drafts = countDrafts(db, FIRST_DAY, LAST_DAY);
  if (drafts > 0)
    add(
      'DRAFT_ENTRIES',
      text(`${drafts} draf jurnal menunggu dibukukan.`, `Draft entries waiting to be posted: ${drafts}.`),
    );

  const lastYear = fiscalYearAt(db, today).year - 1;
  const lastYearEnd = fiscalYear(db, lastYear).to;
  if (first && first <= lastYearEnd && (locksOf(db).closedThrough ?? '') < lastYearEnd) {
    add('YEAR_NOT_CLOSED', text(`Tahun buku ${lastYear} belum ditutup.`, `The fiscal year ${lastYear} is not closed.`));
  }
  if (!profileOf(db).npwp)
    add(
      'NPWP_MISSING',
      text(
        'NPWP usaha belum diisi. Berkas pajak memerlukannya.',
        "The business's NPWP is missing. The tax files need it.",
      ),
    );
  return items;
}

function sharesOf(accounts: Account[], amountOf: (account: Account) => Sen): Dashboard['topExpenses'] {
  return accounts
    .map((account) => ({ account: account.uuid, accountName: account.name, amount: amountOf(account) }))
    .filter(({ amount }) => amount !== 0n)
    .toSorted((a, b) => Number(b.amount - a.amount));
}

export function dashboard(input: Input<'reports.dashboard'>, context: ReadContext): Dashboard {
  const { db, today } = context;
  const chart = chartOf(db);
  const year = input.year ?? fiscalYearAt(db, entryDateRange(db, today).last ?? today).year;
  const period = fiscalYear(db, year);
  const asOf = earlier(period.to, today);
  const [balances, wholeYear] = [balancesAt(db, asOf), movementIn(db, period)];
  const ofType = (type: AccountType): Account[] => chart.leaves.filter((account) => account.type === type);
  const totalOf = (type: AccountType, moved: Balances): Sen =>
    naturalSign(type) * sumOf(ofType(type), (account) => moved.beforeClosing(account));
  const result = (moved: Balances): { income: Sen; expense: Sen } => ({
    income: totalOf('REVENUE', moved),
    expense: totalOf('EXPENSE', moved),
  });

  const cashAccounts = sharesOf(chart.leaves.filter(isCash), (account) => balances.of(account));
  const { income, expense } = result(wholeYear);
  return {
    year,
    ...period,
    asOf,
    cash: sumOf(cashAccounts, ({ amount }) => amount),
    cashAccounts,
    receivable: sumOf(accountsIn(chart, 'RECEIVABLE'), (account) => balances.of(account)),
    payable: -sumOf(accountsIn(chart, 'PAYABLE'), (account) => balances.of(account)),
    income,
    expense,
    profit: income - expense,
    months: monthsOf(period).map((month) => ({ month, ...result(movementIn(db, monthPeriod(month))) })),
    topExpenses: sharesOf(ofType('EXPENSE'), (account) => wholeYear.beforeClosing(account)).slice(0, TOP_EXPENSES),
    attention: attention(context),
  };
}
