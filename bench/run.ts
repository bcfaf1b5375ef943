// `npm run bench`: the speed targets, on 1,000,000 journal lines. The method is in docs/performance.md.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Core } from '#features';
import { owner } from '#kernel/context';
import type { Call } from '#kernel/runner';
import type { Reply } from '#shared/contracts/index';
import { defined } from '#shared/errors';
import { sen, toDecimal } from '#shared/money';
import { measureBank } from './bank.ts';
import { timeBareInserts } from './bare-inserts.ts';
import { measureClients, measureSearch } from './desk.ts';
import { addFaktur, measureFaktur } from './faktur.ts';
import { writeCsv, writeLedgerFile, YEARS } from './journal.ts';
import { execute, LAUNCHER, measureCommand, median, report, time } from './measure.ts';
import { measurePayroll } from './payroll.ts';
import { measureRest } from './rest.ts';
import { addInvoices, measureTrade } from './trade.ts';

const LINES = 1_000_000;

const RUNS = 25;
const IMPORT_ROUNDS = 3;

const folder = mkdtempSync(join(tmpdir(), 'neraca-bench-'));
const core = new Core();

function importBook(empty: string, lineCount: number): { path: string; milliseconds: number; megabytes: number } {
  const [path, csv] = [join(folder, `${lineCount}.neraca`), join(folder, `${lineCount}.csv`)];
  copyFileSync(empty, path);
  writeCsv(csv, lineCount);
  return { path, ...measureCommand('import', path, 'journal', csv) };
}

/** Each import is set against bare inserts straight after it, so that both meet the machine in the same state. */
function measureImport(empty: string): { path: string } {
  const rounds = Array.from({ length: IMPORT_ROUNDS }, () => {
    const [imported, scratch] = [importBook(empty, LINES), join(folder, 'bare.neraca')];
    copyFileSync(empty, scratch);
    const bare = timeBareInserts(scratch, LINES);
    return { ...imported, bare, ratio: imported.milliseconds / bare };
  });
  const middle = (figure: 'bare' | 'milliseconds' | 'ratio'): number => median(rounds.map((round) => round[figure]));
  report({ name: 'Bare prepared inserts', value: middle('bare') / 1000, unit: 's' });
  report({ name: '`neraca import … journal`, whole process', value: middle('milliseconds') / 1000, unit: 's' });
  report({ name: '… against bare inserts', value: middle('ratio'), unit: '×', atMost: 3 });
  report({
    name: '… peak memory',
    value: Math.max(...rounds.map(({ megabytes }) => megabytes)),
    unit: 'MB',
    atMost: 400,
  });
  return defined(rounds[0]);
}

async function measureReports(large: Call, small: Call): Promise<void> {
  for (const [when, asOf] of [
    ['year end', '2025-12-31'],
    ['mid-month', '2025-12-15'],
  ] as const) {
    const reports: Record<string, (call: Call) => Promise<unknown>> = {
      'Trial balance': (call) => call('reports.trialBalance', { asOf }),
      'Balance sheet': (call) => call('reports.balanceSheet', { asOf }),
      'Profit and loss': (call) => call('reports.profitAndLoss', { from: '2025-01-01', to: asOf }),
    };
    for (const [name, run] of Object.entries(reports)) {
      const [onSmall, onLarge] = [await time(RUNS, () => run(small)), await time(RUNS, () => run(large))];
      report({ name: `${name}, ${when}`, value: onLarge, unit: 'ms', atMost: 25 });
      report({ name: '… against 100,000 lines', value: onLarge / onSmall, unit: '×', atMost: 3 });
    }
  }
}

async function measureLists(call: Call): Promise<void> {
  const lastYear = { from: '2025-01-01', to: YEARS.to };
  const { nextCursor: cursor } = await call('journal.list', { to: '2022-06-30' });
  const pages: Record<string, () => Promise<unknown>> = {
    'journal, first page': () => call('journal.list', {}),
    'journal, deep page': () => call('journal.list', { cursor }),
    'journal, 1,000 entries': () => call('journal.list', { limit: 1000 }),
    'journal of one account': () => call('journal.list', { account: 'Bank' }),
    'journal, void only': () => call('journal.list', { status: 'VOID' }),
    'journal, common word': () => call('journal.list', { search: 'penjualan' }),
    'journal, one number': () => call('journal.list', { search: 'JU-202303-0042' }),
    'journal, no match': () => call('journal.list', { search: 'tidakada' }),
    'journal, two filters that never meet': () => call('journal.list', { search: 'penjualan', account: '6-2100' }),
    'general ledger of the bank': () =>
      call('reports.generalLedger', { account: 'Bank', from: '2022-03-15', to: YEARS.to }),
    'entries behind a revenue figure': () =>
      call('reports.generalLedger', { account: '4-1100', only: 'activity', ...lastYear }),
    'entries behind a cash flow': () =>
      call('reports.generalLedger', { account: '6-2100', only: 'outflow', ...lastYear }),
    items: () => call('items.list', {}),
    contacts: () => call('contacts.list', {}),
    accounts: () => call('accounts.list', {}),
    templates: () => call('templates.list', {}),
    'audit trail': () => call('audit.list', {}),
  };
  for (const [name, run] of Object.entries(pages))
    report({ name: `List: ${name}`, value: await time(RUNS, run), unit: 'ms', atMost: 50 });
  report({
    name: 'The annual return',
    value: await time(5, () => call('spt.annual', { year: 2025 })),
    unit: 'ms',
    atMost: 1000,
  });
  report({ name: 'Dashboard', value: await time(RUNS, () => call('reports.dashboard', {})), unit: 'ms' });
}

async function compareWithLedger(book: string): Promise<void> {
  const file = join(folder, 'journal.ledger');
  writeLedgerFile(file, LINES);
  const theirs = (): string =>
    execute('ledger', '-f', file, 'bal', '--flat', '--no-total', '--format', '%(account) %(total)\n').stdout;
  const ours = (): string =>
    execute(process.execPath, LAUNCHER, 'call', book, 'reports.trialBalance', JSON.stringify({ asOf: YEARS.to }))
      .stdout;

  const { items } = JSON.parse(ours()) as Reply<'reports.trialBalance'>;
  const balances = items
    .map(({ accountCode, debit, credit }) => `A${accountCode} ${toDecimal(sen(debit) - sen(credit))} IDR\n`)
    .join('');
  if (balances !== theirs()) throw new Error('The trial balance differs from ledger');

  const [ledger, neraca] = [await time(3, theirs), await time(9, ours)];
  report({ name: '`ledger bal`, whole process', value: ledger, unit: 'ms' });
  report({ name: '`neraca call … reports.trialBalance`, whole process', value: neraca, unit: 'ms' });
  report({ name: '… faster than `ledger` by', value: ledger / neraca, unit: '×', atLeast: 10 });
}

try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n\n| Measure | Result | Target |\n| --- | --- | --- |`,
  );
  const empty = join(folder, 'empty.neraca');
  await core.create(
    empty,
    { name: 'Bench', entity: 'pt', industry: 'trading', pkp: true, startDate: YEARS.from },
    owner('cli'),
  );
  const [small, large] = [importBook(empty, LINES / 10), measureImport(empty)];

  const [smallBook, largeBook] = [await core.open(small.path), await core.open(large.path)];
  const call = core.runner.bind(largeBook, owner('cli'));
  await measureReports(call, core.runner.bind(smallBook, owner('cli')));
  await compareWithLedger(large.path);
  await addInvoices(call);
  await measureLists(call);
  await measureSearch(call);
  await measureTrade(call);
  await measurePayroll(call);
  const lines = [
    { account: '6-2200', debit: 150_000 },
    { account: 'Bank', credit: 150_000 },
  ];
  const posting = await time(300, () =>
    call('journal.create', { date: '2025-12-20', description: 'Listrik', lines, post: true }),
  );
  report({ name: 'One durable posting', value: posting, unit: 'ms', atMost: 5 });
  const key = await call('access.grant', { name: 'bench', package: 'bookkeeper' });
  await Promise.all([smallBook.close(), largeBook.close()]);
  await measureRest(LAUNCHER, large.path, key, { date: '2025-12-20', description: 'Listrik', lines, post: true });
  await measureBank(core, empty, folder);
  await measureClients(core, folder);
  const fakturPath = join(folder, 'faktur.neraca');
  copyFileSync(empty, fakturPath);
  const fakturBook = await core.open(fakturPath);
  await addFaktur(core.runner.bind(fakturBook, owner('cli')));
  await fakturBook.close();
  measureFaktur(fakturPath);
} finally {
  rmSync(folder, { recursive: true });
}
