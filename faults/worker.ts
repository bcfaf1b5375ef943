// Runs one scenario until it is killed or refused, and acknowledges each step on stdout.

import { writeSync } from 'node:fs';
import Database from 'better-sqlite3';
import { toErrorData } from '#shared/errors';
import { scenarios, type ScenarioName } from './scenarios.ts';

const [name = '', path = ''] = process.argv.slice(2);
// Within one page of the audit trail, even for two workers.
const MOST_STEPS = 450;

const NOBODY = 65_534;

// Root may write to a read-only file. SQLite is loaded first, while its folder can still be read.
if (process.env.UNPRIVILEGED && process.getuid?.() === 0) {
  new Database(':memory:').close();
  process.setuid?.(NOBODY);
}

try {
  const step = await scenarios[name as ScenarioName].start(path);
  for (let done = 0; done < MOST_STEPS; done += 1) {
    await step(done);
    writeSync(1, 'done\n');
  }
} catch (error) {
  writeSync(1, `${toErrorData(error).code}\n`);
}
process.exit();
