// `npm run bench [-- PART…] [--keep FOLDER]`: the speed targets. The method is in docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureBank } from './bank.ts';
import { measureClients } from './clients.ts';
import { measureFaktur } from './faktur.ts';
import { measureImport } from './import.ts';
import { measureJobs } from './jobs.ts';
import { measureLists } from './lists.ts';
import { measurePayroll } from './payroll.ts';
import { measureReports } from './reports.ts';
import { measurePosting } from './posting.ts';
import { reporters, TABLE_HEAD } from './table.ts';
import { measureTrade } from './trade.ts';
import { measureWindow } from './window.ts';
import { Workbench } from './workbench.ts';

const parts: Record<string, (bench: Workbench) => Promise<void>> = {
  window: measureWindow,
  reports: measureReports,
  lists: measureLists,
  trade: measureTrade,
  posting: measurePosting,
  import: measureImport,
  jobs: measureJobs,
  payroll: measurePayroll,
  bank: measureBank,
  faktur: measureFaktur,
  clients: measureClients,
};

const { values, positionals } = parseArgs({ options: { keep: { type: 'string' } }, allowPositionals: true });
const folder = values.keep ?? mkdtempSync(join(tmpdir(), 'neraca-bench-'));
process.env.NERACA_HOME = join(folder, 'scratch');

try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n\n${TABLE_HEAD}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    const [measure, { atTenth, inFull }] = [parts[name], reporters()];
    if (!measure) throw new Error(`There is no part ${name}. There are: ${Object.keys(parts).join(', ')}`);
    for (const [share, report] of [
      [0.1, atTenth],
      [1, inFull],
    ] as const) {
      const bench = new Workbench(folder, share, report);
      await measure(bench).finally(() => bench.clear());
    }
  }
} finally {
  if (!values.keep) rmSync(folder, { recursive: true });
}
