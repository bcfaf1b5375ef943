// Remakes the pictures in docs/images from the demo books.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { neraca } from '#testing/command';
import { startInBrowser } from '../e2e/hosts/browser.ts';
import { findBrowser } from './find-browser.js';

const CHART_ANIMATION_MS = 2000;

const home = mkdtempSync(join(tmpdir(), 'neraca-screenshots-'));
const book = join(home, 'Contoh.neraca');
neraca('demo', book);
const browser = await chromium.launch({ executablePath: findBrowser() });
const { page, stop } = await startInBrowser({
  page: await browser.newPage({ viewport: { width: 1280, height: 720 } }),
  home,
  book,
});

async function capture(name: string): Promise<void> {
  await page.waitForTimeout(CHART_ANIMATION_MS);
  await page.screenshot({ path: join(import.meta.dirname, `../docs/images/${name}.png`) });
}

try {
  await page.getByText('Beban terbesar').waitFor();
  await capture('dashboard');

  await page.keyboard.press('k');
  await page.getByLabel('Jumlah').fill('1,35jt');
  await page.getByLabel('Untuk apa?').fill('listrik');
  await page.keyboard.press('Tab');
  await capture('money-out');

  await page.getByRole('link', { name: 'SPT Tahunan' }).click();
  await page.getByRole('button', { name: 'Tinggalkan' }).click();
  await capture('spt');
} finally {
  await browser.close();
  await stop();
  rmSync(home, { recursive: true });
}
