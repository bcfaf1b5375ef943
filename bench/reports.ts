import { join } from 'node:path';
import type { Call } from '#kernel/runner';
import type { Reply } from '#shared/contracts/index';
import { sen, toDecimal } from '#shared/money';
import { writeLedgerFile, YEARS } from './journal.ts';
import { execute, LAUNCHER, measureCommand, RUNS, time } from './measure.ts';
import type { Workbench } from './workbench.ts';

async function measureStatements(call: Call, { report }: Workbench): Promise<void> {
  for (const [when, asOf] of [
    ['year end', '2025-12-31'],
    ['mid-month', '2025-12-15'],
  ] as const) {
    const reports: Record<string, () => Promise<unknown>> = {
      'Trial balance': () => call('reports.trialBalance', { asOf }),
      'Balance sheet': () => call('reports.balanceSheet', { asOf }),
      'Profit and loss': () => call('reports.profitAndLoss', { from: '2025-01-01', to: asOf }),
    };
    for (const [name, run] of Object.entries(reports))
      report({ name: `${name}, ${when}`, value: await time(RUNS, run), unit: 'ms', atMost: 25, growthAtMost: 3 });
  }
}

/** Their times count only if they give the same balances. */
async function compareWithPeers(book: string, { scratch, lines, report }: Workbench): Promise<void> {
  const file = join(scratch, 'journal.ledger');
  writeLedgerFile(file, lines);
  const ours = (): string =>
    execute(process.execPath, LAUNCHER, 'call', book, 'reports.trialBalance', JSON.stringify({ asOf: YEARS.to }))
      .stdout;
  const { items } = JSON.parse(ours()) as Reply<'reports.trialBalance'>;
  const balances = items.map(
    ({ accountCode, debit, credit }) => `${toDecimal(sen(debit) - sen(credit))} IDR A${accountCode}`,
  );

  const neraca = await time(9, ours);
  report({ name: '`neraca call … reports.trialBalance`, whole process', value: neraca, unit: 'ms' });
  for (const peer of ['ledger', 'hledger']) {
    const theirs = await time(3, () => {
      const { stdout } = execute(peer, '-f', file, 'bal', '--flat', '--no-total');
      if (stdout.trim().split(/\s+/).join(' ') !== balances.join(' '))
        throw new Error(`The trial balance differs from ${peer}`);
    });
    report({ name: `\`${peer} bal\`, whole process`, value: theirs, unit: 'ms' });
    report({ name: '… Neraca is faster by', value: theirs / neraca, unit: '×', atLeast: 10 });
  }
}

export async function measureReports(bench: Workbench): Promise<void> {
  const { report, scratch } = bench;
  await bench.using('journal', async (call, path) => {
    await measureStatements(call, bench);
    await compareWithPeers(path, bench);
    const request = JSON.stringify({ report: 'generalLedger', format: 'xlsx', ...YEARS });
    const { milliseconds, megabytes } = measureCommand(
      'call',
      path,
      'reports.export',
      request,
      '--out',
      join(scratch, 'ledger.xlsx'),
    );
    report({ name: 'The full general ledger to XLSX, whole process', value: milliseconds / 1000, unit: 's' });
    report({ name: '… peak memory', value: megabytes, unit: 'MB', atMost: 400 });
  });
}
