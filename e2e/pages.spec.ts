// Every page and tab, on a demo and on an empty book: accessible, translated, within 1280×720, and with text kept as text.
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { neraca } from '#testing/command';
import { PLANTED, plantText } from '#testing/planted-text';
import { button, expect, test, unfoldMenu } from './fixtures.ts';

const RAW_VALUE =
  /\b[a-z]+\.[a-z]+[A-Z]\w+|\b[A-Z]+_[A-Z_]+\b|[\da-f]{8}-[\da-f]{4}-7|undefined|NaN|\[object|\{\{[a-z]/;

const MOUSE_ONLY_ROW = 'tr[data-clickable]:not(:has(a, button))';

const UNLISTED = [
  'record/in',
  'reports/trade/agedReceivables',
  'invoices/new',
  'bills/new',
  'customer-payments/new',
  'items/adjustments/new',
  'schedules/new?kind=SUBSCRIPTION',
  'templates/new',
].map((path) => `#/${path}`);

/** Runs in the page: a word of a table that is spread over two lines. */
function brokenWord() {
  for (const cell of document.querySelectorAll('main td')) {
    const texts = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
    while (texts.nextNode())
      for (const { 0: word, index } of texts.currentNode.data.matchAll(/\w{2,}/g)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + word.length);
        if (range.getClientRects().length > 1) return word;
      }
  }
  return undefined;
}

async function faultsOf(page, withAxe) {
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await expect(page.locator('.mantine-Loader-root')).toHaveCount(0);
  const raw = RAW_VALUE.exec(await page.locator('body').innerText());
  const broken = await page.evaluate(brokenWord);
  const isTooWide = await page.locator('main').evaluate((main) => main.scrollWidth > main.clientWidth);
  const { violations = [] } = withAxe
    ? await new AxeBuilder({ page })
        .options({ resultTypes: ['violations'] })
        .setLegacyMode()
        .analyze()
    : {};
  return [
    ...(raw ? [`shows ${raw[0]}`] : []),
    ...((await page.locator('#planted').count()) > 0 ? ['draws text as markup'] : []),
    ...((await page.locator(MOUSE_ONLY_ROW).count()) > 0 ? ['has a row that only the mouse opens'] : []),
    ...(broken ? [`breaks the word ${broken}`] : []),
    ...((await page.locator('[role=tab][id*=" "]').count()) > 0 ? ['has a tab with an invalid id'] : []),
    ...(isTooWide ? ['scrolls sideways'] : []),
    ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message}`),
  ].map((fault) => `${new URL(page.url()).hash} ${fault}`);
}

async function walk(page, withAxe) {
  await unfoldMenu(page);
  const listed = await page
    .getByRole('navigation')
    .getByRole('link')
    .evaluateAll((links) => links.map(({ hash }) => hash));
  expect(listed.length).toBeGreaterThan(10);
  const faults = [];
  for (const address of [...listed, ...UNLISTED]) {
    const heading = page.getByRole('heading', { level: 1 });
    const previous = address === listed[0] ? '' : await heading.innerText();
    await page.evaluate((hash) => (location.hash = hash), address);
    await expect(heading).not.toHaveText(previous);
    faults.push(...(await faultsOf(page, withAxe)));
    for (const tab of (await page.getByRole('tab').all()).slice(1)) {
      await tab.click();
      faults.push(...(await faultsOf(page, false)));
    }
  }
  return faults;
}

function demo(home, entity) {
  const path = join(home, 'Contoh.neraca');
  neraca('demo', path, '--entity', entity);
  return path;
}

test.describe.configure({ timeout: 420_000 });

test('the company, in Indonesian and light', async ({ start, home }) => {
  const book = demo(home, 'pt');
  await plantText((operation, input) => neraca('call', book, operation, JSON.stringify(input)));
  const { page } = await start(book);
  await expect(page.getByRole('navigation')).toContainText(PLANTED);
  expect(await walk(page, true)).toEqual([]);
});

test('the proprietor, in English and dark', async ({ start, home }) => {
  const { page } = await start(demo(home, 'individual'));
  await button(page, 'Tampilan gelap').click();
  await button(page, 'English').click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  expect(await walk(page, true)).toEqual([]);
});

test('a book without accounts', async ({ start, makeBook }) => {
  const { page } = await start(makeBook('--industry', 'empty').path);
  expect(await walk(page, false)).toEqual([]);
});
