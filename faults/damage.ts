// A file that is cut short, or has a stretch overwritten, as a failing disk or a sync program leaves it.

import { deepEqual, ok } from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { owner } from '#kernel/context';
import { toErrorData } from '#shared/errors';
import { onCopy } from './injection.ts';
import { assertAsMade, core, inspect } from './scenarios.ts';

interface Damage {
  /** Where it starts, in thousandths of the file. */
  at: number;
  /** Null cuts off the rest. */
  length: number | null;
  byte: number;
}

export function damages(count: number): Damage[] {
  const damage = fc.record({
    at: fc.nat(999),
    length: fc.constantFrom(null, 1, 512, 4096, 40_000),
    byte: fc.constantFrom(0, 0x41, 0xff),
  });
  return fc.sample(fc.noBias(damage), { seed: 10, numRuns: count });
}

/** Undefined for a book that verifies, and whose figures are then checked. */
function refusalOf(path: string): Promise<string | undefined> {
  return core
    .using(path, async (book) => {
      const call = core.runner.bind(book, owner('cli'));
      if (!(await call('book.verify', {})).ok) return 'BOOK_DAMAGED';
      await assertAsMade(call);
      return undefined;
    })
    .catch((error: unknown) => {
      const { code, messageEn } = toErrorData(error);
      return code === 'INTERNAL' ? messageEn : code;
    });
}

/** The damage is found and the file left as it is, unless it fell on unused space. Either way the backup restores. */
export function spoil(book: string, { at, length, byte }: Damage): Promise<void> {
  return onCopy(book, async (path) => {
    await core.perform('backUp', { book: path, file: `${path}-backup` });
    const whole = readFileSync(path);
    const start = Math.floor((whole.length * at) / 1000);
    const spoilt =
      length === null ? whole.subarray(0, start) : whole.fill(byte, start, Math.min(whole.length, start + length));
    writeFileSync(path, spoilt);

    const refusal = await refusalOf(path);
    const what = `${JSON.stringify({ at, length, byte })}: ${refusal}`;
    ok(refusal === 'BOOK_DAMAGED' || refusal === 'NOT_A_BOOK' || (refusal === undefined && length !== null), what);
    deepEqual([what, readFileSync(path).equals(spoilt)], [what, true]);
    await core.perform('restore', { backup: `${path}-backup`, path: `${path}-restored` });
    await inspect(await core.open(`${path}-restored`), assertAsMade);
  });
}
