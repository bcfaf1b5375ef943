// Remakes the pictures in docs/images from the proprietor's demo book.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Locator, type Page } from '@playwright/test';
import { neraca } from '#testing/command';
import { startInBrowser } from '../e2e/hosts/browser.ts';
import { findBrowser } from './find-browser.js';

const ANIMATION_MS = 2000;

const home = mkdtempSync(join(tmpdir(), 'neraca-screenshots-'));
const book = join(home, 'Contoh.neraca');
neraca('demo', book);
const browser = await chromium.launch({ executablePath: findBrowser() });
const { page, stop } = await startInBrowser({
  page: await browser.newPage({ viewport: { width: 1280, height: 720 } }),
  home,
  book,
});

async function capture(name: string, part: Page | Locator = page): Promise<void> {
  await page.waitForTimeout(ANIMATION_MS);
  await part.screenshot({ path: join(import.meta.dirname, `../docs/images/${name}.png`) });
}

async function visit(address: string): Promise<void> {
  await page.evaluate((hash: string) => (location.hash = hash), address);
}

try {
  await page.getByText('Beban terbesar').waitFor();
  await capture('dashboard');
  for (const [name, address] of Object.entries({
    bank: '/bank',
    'tax-month': '/tax/month?period=2026-11',
    spt: '/tax/spt',
    closing: '/periods',
  })) {
    await visit(address);
    await capture(name);
  }

  await visit('/settings');
  await page.getByRole('tab', { name: 'Cadangan dan ekspor' }).click();
  await page.getByRole('button', { name: 'Ubah' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('E:\\Cadangan Neraca');
  await capture('second-folder', page.getByRole('dialog'));
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: /menu buku/ }).click();
  await page.getByRole('menuitem', { name: 'Buku baru' }).click();
  await page.getByRole('dialog').getByLabel('Nama usaha').fill('Warung Contoh');
  await capture('new-book', page.getByRole('dialog'));
  await page.keyboard.press('Escape');

  await visit('/record/out');
  await page.getByLabel('Jumlah').fill('1,35jt');
  await page.getByLabel('Untuk apa?').fill('listrik');
  await page.keyboard.press('Tab');
  await capture('money-out');
} finally {
  await browser.close();
  await stop();
  rmSync(home, { recursive: true });
}
