import { expect, test } from 'vitest';
import { accountRoles } from '#shared/chart';
import { newBook } from '#testing/books';

const businesses = [{ entity: 'individual' }, { entity: 'pt', pkp: true }];

test.each(
  ['services', 'trading', 'food', 'online', 'education'].flatMap((industry) =>
    businesses.map((business) => ({ industry, ...business })),
  ),
)('$industry for $entity has its roles, SPT codes and 25 templates that all post', async (profile) => {
  const { call } = await newBook(profile);
  const leaves = (await call('accounts.list', {})).items.filter(({ isHeader }) => !isHeader);
  const addedWhenNeeded =
    /INVENTORY|STOCK_VARIANCE|EXCHANGE|PPH15|AMORTISATION|TAX_REFUND|PPH26|DEDUCTIONS|PPH22_PAYABLE|PPNBM|PBJT|FINAL_TAX/;
  const held = leaves.map(({ role }) => role);
  expect(Object.keys(accountRoles).filter((role) => !held.includes(role) && !addedWhenNeeded.test(role))).toEqual([]);
  expect(leaves.filter(({ sptCode }) => !sptCode)).toEqual([]);

  const { items } = await call('templates.list', {});
  expect(items.length).toBeGreaterThanOrEqual(25);
  for (const { id, variables } of items) {
    const amounts = Object.fromEntries(
      variables.map(({ key }, index) => [key, index === 0 ? '1234567.89' : 1000 * index]),
    );
    expect((await call('templates.apply', { id, date: '2025-06-10', variables: amounts, post: true })).status).toBe(
      'POSTED',
    );
  }
  const failed = (await call('spt.annual', { year: 2025 })).checks
    .filter(({ passed }) => !passed)
    .map(({ code }) => code);
  expect(failed.filter((code) => !/UMKM_PAID|_LISTED|SLIPS|_MATCH(ES)?_PP/.test(code))).toEqual(['NPWP_PRESENT']);
});

test.each([
  ['individual', ['Modal Pemilik', 'Saldo Laba', 'Prive']],
  ['pt', ['Modal Saham', 'Tambahan Modal Disetor', 'Saldo Laba', 'Dividen']],
  ['pt-perorangan', ['Modal Disetor', 'Saldo Laba', 'Dividen']],
  ['cv', ['Modal Sekutu Aktif', 'Modal Sekutu Pasif', 'Saldo Laba', 'Prive Sekutu']],
  ['firma', ['Modal Sekutu', 'Saldo Laba', 'Prive Sekutu']],
  ['koperasi', ['Simpanan Pokok', 'Simpanan Wajib', 'Dana Cadangan', 'SHU Belum Dibagi', 'Pembagian SHU']],
  ['yayasan', ['Kekayaan Awal', 'Akumulasi Surplus']],
])('the equity of %s fits it', async (entity, names) => {
  const { call } = await newBook({ entity });
  expect((await call('accounts.list', { type: 'EQUITY' })).items.slice(1).map(({ name }) => name)).toEqual(names);
});
