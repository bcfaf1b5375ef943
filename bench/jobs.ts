// How long the app's main process stops answering while each kind of job runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Core } from '#features';
import { Desk } from '#features/desk';
import { forkJobProcess } from '#kernel/channels';
import type { OperationName, Request } from '#shared/contracts/index';
import type { DeskAction, DeskRequest } from '#shared/desk';
import { YEARS } from './journal.ts';
import type { Workbench } from './workbench.ts';

const JOB_SCRIPT = join(import.meta.dirname, '../out/main/jobs.js');
const SETTLE_MS = 20;

export async function measureJobs(bench: Workbench): Promise<void> {
  const { scratch, report } = bench;
  const core = new Core(undefined, { startJobProcess: () => forkJobProcess(JOB_SCRIPT) });
  const desk = new Desk(core, 'app', { books: scratch, settings: scratch }, () =>
    Promise.reject(new Error('The port stays off')),
  );
  const ask = async <Action extends DeskAction>(action: Action, input: DeskRequest<Action>): Promise<void> => {
    const result = await desk.handle(action, input);
    if ('error' in result) throw new Error(result.error.messageEn);
  };
  const call = <Name extends OperationName>(operation: Name, input: Request<Name>): Promise<void> =>
    ask('call', { operation, input, book: desk.state.book?.path, ticket: operation });

  const [file, backup] = [
    { name: 'journal.csv', content: readFileSync(bench.csv) },
    join(scratch, 'copy.neraca-backup'),
  ];
  const lines = [
    { account: '6-2200', debit: 1 },
    { account: 'Bank', credit: 1 },
  ];
  const jobs: Record<string, () => Promise<void>> = {
    'importing the journal, and a posting after it': async () => {
      await call('imports.run', { kind: 'journal', file });
      await call('journal.create', { date: YEARS.to, description: 'Listrik', lines, post: true });
    },
    verifying: () => call('book.verify', {}),
    'a backup': () => ask('backup', { path: backup }),
    'a restore': () => ask('restore', { backup }),
    'exporting the general ledger': () => call('reports.export', { report: 'generalLedger', format: 'xlsx', ...YEARS }),
    'exporting the whole book': () => call('book.export', { format: 'csv' }),
    'printing the statements': () => call('statements.pdf', { year: 2025 }),
    'the PPN return and pre-flight of a month': async () => {
      await call('ppn.return', { period: '2025-11' });
      await call('coretax.preflight', { period: '2025-11' });
    },
    'merging two accounts': () => call('accounts.merge', { id: '6-2200', into: '6-2300' }),
  };

  await ask('open', { path: await bench.copyOf('empty') });
  for (const [name, run] of Object.entries(jobs)) {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await sleep(SETTLE_MS);
    await run();
    await sleep(SETTLE_MS);
    delays.disable();
    report({ name: `Longest stall during ${name}`, value: delays.max / 1e6, unit: 'ms', atMost: 100 });
  }
  await desk.close();
  core.stop();
}
