import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { fileOutput } from '#shared/contracts/fields';
import { contracts } from '#shared/contracts/index';
import { core, openBook, scratchFolder } from '#testing/books';
import { readWorkbook, xmlRecords } from '#testing/files';
import { PLANTED, plantText } from '#testing/planted-text';
import { gridsToXlsx } from './xlsx.ts';

const ESCAPED = /=1\+1&lt;i id=(&quot;|")planted(&quot;|")&gt;&amp;amp;/;

/** The number of places in a file that hold the planted text. Throws where it is more than text. */
async function countAsText(name, content) {
  if (/\.(zip|xlsx)$/.test(name)) {
    let count = 0;
    for (const part of (await JSZip.loadAsync(content)).file(/./))
      count += await countAsText(part.name, await part.async('nodebuffer'));
    return count;
  }
  if (name.endsWith('.csv')) {
    const cells = parse(Buffer.from(content), { bom: true }).flat();
    expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
    return cells.filter((cell) => cell === `'${PLANTED}`).length;
  }
  if (!name.endsWith('.xml')) return 0;
  const xml = Buffer.from(content).toString();
  expect(xmlRecords(xml, 'planted')).toEqual([]);
  expect(xml).not.toMatch(/<i id=|<f>[^<]*1\+1/);
  return ESCAPED.test(xml) ? 1 : 0;
}

test("users' text stays text in every spreadsheet and XML file", async () => {
  const path = join(scratchFolder(), 'demo.neraca');
  await core.createDemo(path, 'pt');
  const { call } = await openBook(path);
  await plantText(call);
  const firstOf = async (list) => (await call(list, {})).items[0].id;
  const [month, year] = [{ from: '2026-11-01', to: '2026-11-30' }, 2025];
  const each = (key, values, rest) => values.map((value) => ({ [key]: value, ...rest }));
  const inputs = {
    'book.export': each('format', ['csv', 'xlsx']),
    'coretax.export': ['xml', 'xlsx'].flatMap((format) => [
      ...each('document', ['faktur-keluaran', 'bpmp'], { period: '2026-11', format }),
      ...each('document', ['bpa1', 'l9'], { period: '2025', format }),
    ]),
    'reports.export': each('report', ['generalLedger', 'trialBalance'], { ...month, format: 'xlsx' }),
    'reports.exportTrade': each('report', ['salesByCustomer', 'salesByItem'], { ...month, format: 'xlsx' }),
    'reports.exportTaxSummary': [month],
    'journal.export': [month],
    'audit.export': [{ from: '2026-12-20', actor: 'owner' }],
    'stock.exportCard': [{ item: PLANTED, ...month }],
    'stock.exportValuation': [{ asOf: month.to }],
    'payroll.exportRun': [{ id: await firstOf('payroll.list'), report: 'register' }],
    'payroll.exportAnnual': [{ year }],
    'ppn.exportItems': [{ side: 'SALES', from: '2026-11', to: '2026-11' }],
    'ppn.exportMatches': [{ side: 'SALES', period: '2026-11' }],
    'slips.export': [{ from: '2025-01', to: '2026-11', direction: 'ISSUED' }],
    'spt.export': [{ year: 2026, format: 'xlsx' }],
    'bank.exportLines': [{ account: 'Bank' }],
    'bank.exportReconciliation': [{ account: 'Bank', asOf: month.to, format: 'xlsx' }],
    'budgets.export': [{ year: 2026 }],
    'search.export': [{ list: 'contacts' }],
  };
  const exports = Object.keys(contracts).filter(
    (name) => contracts[name].output === fileOutput && /\.export(?!Calendar)/.test(name),
  );
  const without = [];
  for (const name of exports) {
    let count = 0;
    for (const input of inputs[name] ?? [{}]) {
      const { fileName, content } = await call(name, input);
      count += await countAsText(fileName, content);
    }
    if (count === 0) without.push(name);
  }
  expect([exports.length > 30, without]).toEqual([true, []]);
});

test('sheets long enough to wait for the zip come out whole', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => ({ cells: [`Baris ${index}`] }));
  const grids = ['A', 'B'].map((title) => ({ business: 'Uji', title, columns: [{ header: 'Nama' }], rows }));
  const { worksheets } = await readWorkbook(await gridsToXlsx(grids));
  expect(worksheets.map((sheet) => [sheet.rowCount, sheet.lastRow.getCell(1).text])).toEqual(
    grids.map(() => [3005, 'Baris 2999']),
  );
});
