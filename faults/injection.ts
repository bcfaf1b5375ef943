// Each fault is put to a fresh copy of a book. It throws if anything acknowledged is lost, or anything is there in part.

import { deepEqual, ok } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { scenarios, type ScenarioName } from './scenarios.ts';

interface Fault {
  /** Counted from the first acknowledged step, so that no kill is spent on starting Node. */
  killAfterMs?: number;
  /** No file may grow past this, as on a disk that fills. */
  largestFileBytes?: number;
  isUnprivileged?: boolean;
}

const SHELL_BLOCK_BYTES = 512;

async function work(
  name: ScenarioName,
  path: string,
  { killAfterMs, largestFileBytes, isUnprivileged }: Fault,
): Promise<{ acknowledged: number; refusals: string[] }> {
  const limit = largestFileBytes ? Math.ceil(largestFileBytes / SHELL_BLOCK_BYTES) : 'unlimited';
  const child = spawn(
    'sh',
    ['-c', `ulimit -f ${limit}; exec "$@"`, 'sh', process.execPath, join(import.meta.dirname, 'worker.ts'), name, path],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
      env: {
        ...process.env,
        NODE_COMPILE_CACHE: join(dirname(dirname(path)), 'compiled'),
        UNPRIVILEGED: isUnprivileged ? '1' : '',
      },
    },
  );
  const lines: string[] = [];
  createInterface({ input: child.stdout }).on('line', (line) => {
    if (lines.push(line) === 1 && killAfterMs !== undefined) setTimeout(() => child.kill('SIGKILL'), killAfterMs);
  });
  await once(child, 'close');
  const refusals = lines.filter((line) => line !== 'done');
  return { acknowledged: lines.length - refusals.length, refusals };
}

export async function onCopy(book: string, run: (path: string) => Promise<void>): Promise<void> {
  const path = join(mkdtempSync(`${book}-`), 'copy.neraca');
  copyFileSync(book, path);
  await run(path);
  rmSync(dirname(path), { recursive: true });
}

/** A step may have been committed just before the kill, and not acknowledged. */
export function kill(book: string, name: ScenarioName, killAfterMs: number, processes = 1): Promise<void> {
  return onCopy(book, async (path) => {
    const outcomes = await Promise.all(Array.from({ length: processes }, () => work(name, path, { killAfterMs })));
    deepEqual(
      outcomes.flatMap(({ refusals }) => refusals),
      [],
    );
    const acknowledged = outcomes.reduce((sum, outcome) => sum + outcome.acknowledged, 0);
    const found = await scenarios[name].count(path, acknowledged);
    ok(
      acknowledged > 0 && found >= acknowledged && found <= acknowledged + processes,
      `${name}, killed after ${killAfterMs} ms: ${acknowledged} steps acknowledged, ${found} found`,
    );
  });
}

/** `share` is the largest file allowed, as a part of the book's size. */
export function fillDisk(book: string, name: ScenarioName, share: number): Promise<void> {
  return onCopy(book, async (path) => {
    const { acknowledged, refusals } = await work(name, path, { largestFileBytes: statSync(path).size * share });
    deepEqual(
      [name, refusals, await scenarios[name].count(path, acknowledged)],
      [name, ['STORAGE_FAILED'], acknowledged],
    );
  });
}

/** The write is refused and the file is untouched. Once it may be written again, work goes on. */
export function makeReadOnly(book: string, withItsFolder: boolean): Promise<void> {
  return onCopy(book, async (path) => {
    const allow = (file: number, folder: number): void => {
      chmodSync(path, file);
      chmodSync(dirname(path), folder);
    };
    chmodSync(dirname(book), 0o755);
    allow(0o444, withItsFolder ? 0o555 : 0o777);
    deepEqual(await work('posting', path, { isUnprivileged: true }), { acknowledged: 0, refusals: ['STORAGE_FAILED'] });
    ok(readFileSync(path).equals(readFileSync(book)), 'A read-only book was changed');

    allow(0o666, 0o777);
    const { acknowledged, refusals } = await work('posting', path, { isUnprivileged: true, killAfterMs: 0 });
    deepEqual(refusals, []);
    ok((await scenarios.posting.count(path, acknowledged)) >= acknowledged);
  });
}
