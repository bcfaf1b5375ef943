// Runs the built `neraca` command, as a script would.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// So that no test reads this user's preferences, or writes to their log or second backup folder.
process.env.NERACA_HOME = join(tmpdir(), 'neraca-test-home');

export const LAUNCHER = join(import.meta.dirname, '../scripts/neraca.js');

export function runNeraca(commandArguments, options = {}) {
  return spawnSync(process.execPath, [LAUNCHER, ...commandArguments], {
    encoding: 'utf8',
    maxBuffer: 100_000_000,
    ...options,
  });
}

export function neraca(...commandArguments) {
  const { status, stdout, stderr } = runNeraca(commandArguments);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
