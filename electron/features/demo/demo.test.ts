import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { core, openBook } from '#testing/books';
import { hasReference, NO_REFERENCE, readWorkbook, schemaErrors, sheetRows, xmlRecords } from '#testing/files';

const folder = mkdtempSync(join(tmpdir(), 'neraca-demo-'));
const pathOf = (name) => join(folder, `${name}.neraca`);
const hasLedger = spawnSync('ledger', ['--version']).status === 0;
const months = Array.from({ length: 23 }, (_, index) =>
  new Date(Date.UTC(2025, index + 1, 0)).toISOString().slice(0, 10),
);

beforeAll(async () => {
  for (const entity of ['individual', 'pt']) await core.createDemo(pathOf(entity), entity);
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(['individual', 'pt'])('the %s demo', (entity) => {
  test('verifies, passes every check of 2025, and never overdraws an asset', async () => {
    const { call } = await openBook(pathOf(entity));
    expect((await call('book.verify', {})).faults).toEqual([]);
    expect((await call('spt.annual', { year: 2025 })).checks.filter(({ passed }) => !passed)).toEqual([]);
    for (const asOf of months) {
      const { items } = await call('accounts.list', { asOf });
      expect(
        items.filter(
          ({ balance, category, isHeader, type, role }) =>
            balance.startsWith('-') &&
            !isHeader &&
            type !== 'EQUITY' &&
            // December's true-up can refund more than it takes.
            role !== 'PPH21_PAYABLE' &&
            !['ACCUMULATED_DEPRECIATION', 'SALES_RETURN'].includes(category),
        ),
      ).toEqual([]);
    }
    const { months: results, income, profit } = await call('reports.dashboard', { year: 2026 });
    expect(results.filter((month) => Number(month.income) > 0)).toHaveLength(11);
    expect(Number(profit) / Number(income)).toSatisfy((margin) => margin > 0.05 && margin < 0.25);
  });

  test('has the trial balances that `ledger` computes from its journal', async ({ skip }) => {
    skip(!hasLedger, 'ledger is not installed');
    const { call } = await openBook(pathOf(entity));
    const rows = sheetRows((await readWorkbook((await call('journal.export', {})).content)).worksheets[0]).filter(
      ([date, number]) => date instanceof Date && number,
    );
    const input = [...Map.groupBy(rows, ([, number]) => number).values()]
      .map(
        (lines) =>
          `${lines[0][0].toISOString().slice(0, 10)} x\n${lines.map(([, , , code, , debit, credit]) => `  A${code}  ${(debit - credit).toFixed(2)} IDR\n`).join('')}`,
      )
      .join('\n');
    for (const [asOf, dayAfter] of [
      ['2025-06-14', '2025-06-15'],
      ['2025-12-31', '2026-01-01'],
      ['2026-11-20', '2026-11-21'],
    ]) {
      const { stdout } = spawnSync(
        'ledger',
        ['-f', '-', 'bal', '--end', dayAfter, '--flat', '--no-total', '--format', '%(account) %(total)\n'],
        { input, encoding: 'utf8' },
      );
      const { items } = await call('reports.trialBalance', { asOf });
      expect(
        items.map(
          ({ accountCode, debit, credit }) => `A${accountCode} ${credit === '0.00' ? debit : `-${credit}`} IDR`,
        ),
      ).toEqual(stdout.trim().split('\n'));
    }
  });
});

test('a demo is the same every time', async () => {
  await core.createDemo(pathOf('again'), 'individual');
  expect(await (await openBook(pathOf('again'))).balances()).toEqual(
    await (await openBook(pathOf('individual'))).balances(),
  );
});

test("every month's faktur of the company validate, and equal its output PPN", async ({ skip }) => {
  skip(!hasReference, NO_REFERENCE);
  const { call } = await openBook(pathOf('pt'));
  for (const to of months) {
    const period = to.slice(0, 7);
    const { content, warnings } = await call('coretax.export', { document: 'faktur-keluaran', period });
    expect(await schemaErrors(content, 'TaxInvoiceBulk.derived.xsd')).toEqual([]);
    expect(warnings?.[0].messageEn.split(' ')[0]).toBe({ '2026-08': 'Credit', '2026-11': 'Draft' }[period]);
    const { totalCredit } = await call('reports.generalLedger', { account: 'PPN Keluaran', from: `${period}-01`, to });
    expect(xmlRecords(content, 'GoodService').reduce((total, { VAT }) => total + Number(VAT), 0)).toBe(
      Number(totalCredit),
    );
  }
});
