import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { owner } from '#kernel/context';
import { timeVisit, usingApp } from './browser.ts';
import { median } from './measure.ts';
import type { Workbench } from './workbench.ts';

const BOOKS = 200;
const CHANGED = 10;
const VISITS = 3;

export async function measureClients(bench: Workbench): Promise<void> {
  const { core, scratch, report } = bench;
  const [folder, demo] = [join(scratch, 'books'), join(scratch, 'demo.neraca')];
  const books = Array.from({ length: bench.sized(BOOKS) }, (_, index) => join(folder, `${index}.neraca`));
  mkdirSync(folder);
  await core.createDemo(demo, 'pt');
  for (const book of books) copyFileSync(demo, book);
  await bench.backedUp(demo);

  const visit = (): Promise<number> =>
    usingApp(demo, async (page) => {
      const milliseconds = await page.evaluate(timeVisit, '#/clients');
      await page.waitForFunction(
        (count) => document.querySelector('tbody')?.textContent.match(/PT Sinar/g)?.length === count,
        books.length + 1,
      );
      return milliseconds;
    });
  const [first, later] = [await visit(), [] as number[]];
  while (later.length < VISITS) {
    for (const path of books.slice(0, bench.sized(CHANGED)))
      await core.using(path, (book) => core.runner.bind(book, owner('cli'))('tasks.create', { title: 'Periksa' }));
    later.push(await visit());
  }
  report({ name: 'The page of 200 books, 10 of them changed', value: median(later), unit: 'ms', atMost: 1000 });
  report({ name: "… the month's first visit, until all are read again", value: first, unit: 'ms' });
}
