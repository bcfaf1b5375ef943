// Runs the built `neraca` command, as a script would.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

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
