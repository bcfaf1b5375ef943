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

const schemas = {
  'faktur-keluaran': 'TaxInvoiceBulk.derived',
  digunggung: 'RetailInvoiceBulk.derived',
  'retur-masukan': 'InputTaxInvoiceReturn.derived',
  bppu: 'BpuBulk',
  bpmp: 'MmPayrollBulk',
  bp21: 'Bp21Bulk',
  bpa1: 'A1Bulk',
};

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

  test("every month's files validate, and agree with its returns and its ledger", async ({ skip }) => {
    skip(!hasReference, NO_REFERENCE);
    const { call } = await openBook(pathOf(entity));
    const seen = new Set();
    for (const to of months) {
      const period = to.slice(0, 7);
      const files = {};
      for (const { document } of (await call('coretax.preflight', { period })).items) {
        files[document] = (await call('coretax.export', { document, period })).content;
        expect(await schemaErrors(files[document], `${schemas[document]}.xsd`)).toEqual([]);
        seen.add(document);
      }
      const total = (document, element, amountOf) =>
        Math.round(
          (files[document] ? xmlRecords(files[document], element) : []).reduce(
            (sum, record) => sum + Number(amountOf(record)),
            0,
          ),
        );
      // What arose on an account, leaving out payments and settlements.
      const booked = async (account) => {
        const { items } = await call('reports.generalLedger', { account, from: `${period}-01`, to, limit: 1000 });
        return items
          .filter(({ description }) => !/^(Setor|Perhitungan) /.test(description))
          .reduce((sum, { debit, credit }) => sum + Number(credit) - Number(debit), 0);
      };
      const [ppn, month] = [await call('ppn.return', { period }), await call('tax.month', { period })];
      const customerReturns = (await call('creditNotes.list', { from: `${period}-01`, to })).items.reduce(
        (sum, note) => sum + Number(note.ppn),
        0,
      );
      const inFiles =
        total('faktur-keluaran', 'GoodService', ({ VAT }) => VAT) +
        total('digunggung', 'RetailInvoice', ({ VAT }) => VAT);
      expect([inFiles - customerReturns, await booked('PPN Keluaran')]).toEqual([
        Number(ppn.output),
        Number(ppn.output),
      ]);
      expect(Number(ppn.input) + (await booked('PPN Masukan'))).toBe(0);
      const withheld = (month.items.find(({ obligation }) => obligation === 'UNIFIKASI')?.taxes ?? []).reduce(
        (sum, { owed }) => sum + Number(owed),
        0,
      );
      expect([
        total('bppu', 'Bpu', ({ TaxBase, Rate }) => (TaxBase * Rate) / 100),
        (await booked('Utang PPh 23')) + (await booked('Utang PPh 4(2)')),
      ]).toEqual([withheld, withheld]);
    }
    expect(seen.size).toBe(entity === 'pt' ? 7 : 3);
    const { items, amendments } = await call('tax.reminders', {});
    expect([new Set(items.map(({ period }) => period)), amendments]).toEqual([new Set(['2026-11']), []]);
  }, 180_000);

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
