import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { defined } from '#shared/errors';

export const RUNS = 25;

export function median(values: number[]): number {
  return defined(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]);
}

/** The median time in milliseconds, after one run that warms the caches. */
export async function time(runs: number, work: () => unknown): Promise<number> {
  await work();
  const times: number[] = [];
  for (let run = 0; run < runs; run += 1) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

export function execute(command: string, ...commandArguments: string[]): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(command, commandArguments, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return { stdout, stderr };
}

export const LAUNCHER = join(import.meta.dirname, '../scripts/neraca.js');
const PRINT_PEAK_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** One run of `neraca`, the start of Node included. */
export function measureCommand(...commandArguments: string[]): { milliseconds: number; megabytes: number } {
  const start = performance.now();
  const { stderr } = execute(process.execPath, '--import', PRINT_PEAK_MEMORY, LAUNCHER, ...commandArguments);
  return { milliseconds: performance.now() - start, megabytes: Number(stderr) / 1024 };
}
