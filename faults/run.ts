// `npm run faults [KILLS]`. The method is in docs/backups.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { defined } from '#shared/errors';
import { keysOf } from '#shared/records';
import { damages, spoil } from './damage.ts';
import { fillDisk, kill, makeReadOnly } from './injection.ts';
import { makeBook, scenarios } from './scenarios.ts';

const kills = Number(process.argv[2] ?? 1000);
const folder = mkdtempSync(join(tmpdir(), 'neraca-faults-'));
const [book, names] = [join(folder, 'book.neraca'), keysOf(scenarios)];
await makeBook(book);

const moments = fc.sample(fc.noBias(fc.nat(120)), { seed: 10, numRuns: kills });
const faults = [
  ...names.flatMap((name) => [0.3, 0.6, 0.9].map((share) => () => fillDisk(book, name, share))),
  ...[false, true].map((withItsFolder) => () => makeReadOnly(book, withItsFolder)),
  ...damages(kills / 2).map((damage) => () => spoil(book, damage)),
  ...moments.slice(0, kills / 50).map((moment) => () => kill(book, 'posting', moment, 2)),
  ...moments.map((moment, index) => () => kill(book, defined(names[index % names.length]), moment)),
];
const queue = faults.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const fault of queue) await fault();
  }),
);
// After a failure the folder stays, with the book that failed.
rmSync(folder, { recursive: true });
console.log(`Nothing was lost in ${faults.length} faults, of which ${kills} were kills of one process.`);
