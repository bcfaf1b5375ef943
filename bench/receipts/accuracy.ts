// How often a receipt's fields are read right, as a PDF with text and as a simulated photo.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { readReceipt, textOf } from '#features/attachments';
import { receiptFields, type ReceiptField } from '#shared/contracts/attachments';
import { keysOf } from '#shared/records';
import { findBrowser } from '../../scripts/find-browser.js';

type Sample = Record<ReceiptField, string | number | null> & { lines: string[] };

const samples = JSON.parse(readFileSync(join(import.meta.dirname, 'samples.json'), 'utf8')) as Sample[];

/** A photo is tilted, blurred, unevenly lit and compressed. It has no creases and no perspective. */
async function render(page: Page, { lines }: Sample, index: number, isPhoto: boolean): Promise<Uint8Array> {
  const wear = `rotate: ${(index % 5) - 2}deg; filter: blur(0.6px); color: #444; background: linear-gradient(120deg, #f6f2e8, #cfc8b8)`;
  await page.setContent(
    `<pre style="display: inline-block; margin: 30px; padding: 24px; font: ${isPhoto ? 20 : 11}px/1.35 monospace; ${isPhoto ? wear : ''}"></pre>`,
  );
  await page.locator('pre').evaluate((pre, content) => (pre.textContent = content), lines.join('\n'));
  return isPhoto ? page.locator('pre').screenshot({ type: 'jpeg', quality: 55 }) : page.pdf();
}

function comparable(value: string | number | bigint | null): string {
  return String(typeof value === 'bigint' ? value / 100n : (value ?? ''))
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage();
console.log(
  `| Right, of ${samples.length} | ${keysOf(receiptFields).join(' | ')} | Wrong and not marked |\n|${' --- |'.repeat(7)}`,
);
for (const isPhoto of [false, true]) {
  const results: { field: ReceiptField; isRight: boolean; isMarked: boolean }[] = [];
  for (const [index, sample] of samples.entries()) {
    const reading = readReceipt(
      await textOf(await render(page, sample, index, isPhoto), true),
      '2026-12-20',
      'Usaha Uji',
      () => false,
    );
    for (const field of keysOf(receiptFields))
      results.push({
        field,
        isRight: comparable(reading[field]) === comparable(sample[field]),
        isMarked: reading.doubtful.includes(field),
      });
  }
  const right = keysOf(receiptFields).map(
    (field) => results.filter((result) => result.field === field && result.isRight).length,
  );
  console.log(
    `| ${isPhoto ? 'Photo' : 'PDF'} | ${right.join(' | ')} | ${results.filter(({ isRight, isMarked }) => !isRight && !isMarked).length} of ${results.length} |`,
  );
}
await browser.close();
