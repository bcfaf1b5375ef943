// Each limit refuses by name in a process whose heap is capped, so none waits until the input is in memory.
import { truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { newBook } from '#testing/books';
import { runNeraca } from '#testing/command';
import { workbookBomb } from '#testing/zip-bombs';

const MEGABYTE = 1024 * 1024;

async function importCapped(write) {
  const { path } = await newBook();
  const file = join(dirname(path), 'table');
  write(file);
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=160' };
  const { stdout, stderr } = runNeraca(['import', path, 'contacts', file], { env });
  return JSON.parse(stdout || stderr);
}

const of = (make) => (file) => writeFileSync(file, make());
const bomb = (...parts) => of(() => workbookBomb(...parts));

test('a workbook that is made the same way, but small, is read', async () => {
  const reply = await importCapped(bomb({ head: '<row><c t="str"><v>Budi</v></c><c r="XFD2"><v>1</v></c></row>' }));
  expect(reply).toMatchObject({ created: 1 });
});

test.each([
  ['a file of 201 MB', (file) => [writeFileSync(file, ''), truncateSync(file, 201 * MEGABYTE)], /limit of 200 MB/],
  ['a CSV of 2,000,001 rows', of(() => `name\n${'Budi\n'.repeat(2_000_000)}`), /2.000.000 rows/],
  ['a CSV row of 50 MB', of(() => `name\n"${'x'.repeat(50 * MEGABYTE)}`), /over 1 MB/],
  ['an XLSX that unpacks to 3 GB', bomb({ filler: '<row/>', megabytes: 3000 }), /more than 1024 MB/],
  ['one that hides its size', bomb({ filler: '<row/>', megabytes: 3000, declaredSize: 5000 }), /damaged/],
  ['an XLSX cell of 900 MB', bomb({ head: '<row><c><v>', filler: 'x', megabytes: 900 }), /more than 1 MB/],
  ['one in many pieces', bomb({ head: '<row><c>', filler: '<t>xxxxxxxx</t>', megabytes: 900 }), /more than 1 MB/],
  ['shared strings of 900 MB', bomb({}, { head: '<sst>', filler: '<si><t>x</t></si>', megabytes: 900 }), /200 MB/],
  ['tags nested without end', bomb({ filler: '<a>', megabytes: 900 }), /damaged/],
  [
    'an XLSX of too many rows',
    bomb({ head: '<row r="1999990"/>', filler: '<row/>', megabytes: 900 }),
    /2.000.000 rows/,
  ],
  [
    'rows that share one number',
    bomb({ head: '<row r="1999990"/>', filler: '<row r="2"/>', megabytes: 900 }),
    /2.000.000 rows/,
  ],
])('%s is refused', async (_name, write, message) => {
  expect((await importCapped(write)).error.messageEn).toMatch(message);
});
