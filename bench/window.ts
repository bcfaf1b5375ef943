import type { Page } from '@playwright/test';
import { defined } from '#shared/errors';
import { timeVisit, usingApp } from './browser.ts';
import { median } from './measure.ts';
import type { Workbench } from './workbench.ts';

const STARTS = 5;
const PAUSE_MS = 150;
/** It has a target of its own. */
const ANNUAL_RETURN = '#/tax/spt';

async function visitEveryPage(page: Page): Promise<[string, number][]> {
  const menu = page.getByRole('navigation');
  await menu.getByRole('button', { name: 'Pembukuan' }).click();
  const addresses = await menu
    .getByRole('link')
    .evaluateAll((links: HTMLAnchorElement[]) => links.map(({ hash }) => hash));
  const times: [string, number][] = [];
  for (const address of addresses.slice(1)) {
    await page.waitForTimeout(PAUSE_MS);
    times.push([address, await page.evaluate(timeVisit, address)]);
  }
  return times;
}

export async function measureWindow(bench: Workbench): Promise<void> {
  const book = await bench.backedUp(await bench.copyOf('trade'));
  const [starts, visits] = [[] as number[], [] as [string, number][]];
  while (starts.length < STARTS)
    await usingApp(book, async (page, startTime) => {
      starts.push(startTime);
      visits.push(...(await visitEveryPage(page)));
    });

  const pages = Array.from(
    Map.groupBy(visits, ([address]) => address),
    ([address, each]) => ({ address, value: median(each.map(([, value]) => value)) }),
  )
    .filter(({ address }) => address !== ANNUAL_RETURN)
    .toSorted((a, b) => b.value - a.value);
  const slowest = defined(pages[0]);
  bench.report({ name: "Start to the dashboard's figures", value: median(starts), unit: 'ms', atMost: 1500 });
  bench.report({
    name: `Page change, median of ${pages.length} pages`,
    value: median(pages.map(({ value }) => value)),
    unit: 'ms',
    atMost: 100,
  });
  bench.report({ name: '… pages over 100 ms', value: pages.filter(({ value }) => value > 100).length, unit: 'pages' });
  bench.report({
    name: `… the slowest, \`${slowest.address.slice(1)}\``,
    value: slowest.value,
    unit: 'ms',
    atMost: 100,
  });
}
