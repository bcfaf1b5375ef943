import { adjustStock, createItem, itemsNamed } from '#features/inventory';
import type { Field } from '#formats/table/layout';
import type { SheetRow } from '#formats/table/sheet';
import type { Input } from '#shared/contracts/index';
import { itemFields } from '#shared/contracts/items';
import { formatDecimal } from '#shared/money';
import { costingMethods } from '#shared/stock';
import { foldName, text } from '#shared/text';
import { supplyKinds } from '#shared/trade';
import { allRows, atCells, validateRow, type Importer, type ImportRun } from './importer.ts';
import { readChoice, readTax, readUnit } from './words.ts';

export const unitField: Field = { key: 'unit', label: text('Satuan', 'Unit'), aliases: ['uom'] };
export const taxField: Field = {
  key: 'tax',
  label: text('Pajak', 'Tax'),
  aliases: ['kode pajak', 'jenis pajak', 'kena ppn', 'tax type'],
};

function readRow(
  { table }: ImportRun,
  row: SheetRow,
): { fields: Input<'items.create'>; opening: string | null } | undefined {
  const [salePrice, purchasePrice, fixedCost, opening = null] = [
    'salePrice',
    'purchasePrice',
    'fixedCost',
    'opening',
  ].map((field) => table.decimal(row, field));
  const kind = readChoice(table, row, 'kind', supplyKinds, {
    GOODS: /^(produk|product|persediaan|inventory)$/,
    SERVICES: /^(service|layanan)$/,
  });
  const stated = readChoice(table, row, 'costing', costingMethods, {
    AVERAGE: /^(rata[- ]rata|avg|wac|ya|yes)$/,
    FIXED: /^(tetap|standar(d)?)$/,
  });
  const itemCode = table.text(row, 'itemCode');
  const fields = validateRow(table, row, itemFields, {
    ...Object.fromEntries(
      ['name', 'code', 'salesAccount', 'costAccount'].map((field) => [field, table.text(row, field)]),
    ),
    kind,
    unit: readUnit(table, row),
    // A spreadsheet drops the leading zeros of DJP's code.
    itemCode: itemCode && itemCode.padStart(6, '0'),
    salePrice,
    purchasePrice,
    tax: readTax(table, row),
    costing: stated ?? (opening !== null && kind !== 'SERVICES' ? 'AVERAGE' : undefined),
    fixedCost: stated === 'FIXED' ? (fixedCost ?? purchasePrice) : undefined,
  });
  if (
    opening &&
    opening !== '0' &&
    purchasePrice !== undefined &&
    (opening.startsWith('-') || !(fields?.fixedCost ?? purchasePrice) || !fields?.costing)
  )
    table.problems.add(
      'INVALID_INPUT',
      text(
        'Stok awal hanya untuk barang, tidak negatif, dan memerlukan harga beli.',
        'Opening stock is for goods, is not negative, and needs a purchase price.',
      ),
      table.place(row.number, 'opening'),
    );
  return fields && { fields, opening: opening === '0' ? null : opening };
}

export const itemImporter: Importer = {
  fields: [
    {
      key: 'name',
      label: text('Nama', 'Name'),
      required: true,
      aliases: ['nama barang', 'nama produk', 'nama item', 'item name', 'product name', 'barang', 'produk', 'item'],
    },
    {
      key: 'code',
      label: text('Kode', 'Code'),
      aliases: ['sku', 'kode barang', 'kode produk', 'kode item', 'item code'],
    },
    { key: 'kind', label: text('Jenis', 'Kind'), aliases: ['tipe', 'type', 'jenis barang'] },
    unitField,
    { key: 'itemCode', label: text('Kode Coretax', 'Coretax code'), aliases: ['kode barang jasa', 'kode djp'] },
    {
      key: 'salePrice',
      label: text('Harga jual', 'Sale price'),
      type: 'amount',
      aliases: ['harga', 'price', 'selling price', 'sales price'],
    },
    {
      key: 'purchasePrice',
      label: text('Harga beli', 'Purchase price'),
      type: 'amount',
      aliases: ['harga modal', 'harga pokok', 'hpp', 'cost', 'unit cost'],
    },
    taxField,
    { key: 'costing', label: text('Metode stok', 'Costing'), aliases: ['metode'] },
    { key: 'fixedCost', label: text('Harga pokok tetap', 'Fixed cost'), type: 'amount' },
    {
      key: 'opening',
      label: text('Stok awal', 'Opening stock'),
      type: 'amount',
      aliases: ['stok', 'stock', 'qty', 'kuantitas', 'quantity'],
    },
    { key: 'salesAccount', label: text('Akun penjualan', 'Sales account') },
    { key: 'costAccount', label: text('Akun biaya', 'Cost account'), aliases: ['akun hpp'] },
  ],
  templateFields: ['name', 'code', 'kind', 'unit', 'salePrice', 'purchasePrice', 'opening'],

  async run(run) {
    const { table, tally, context } = run;
    const rows = await allRows(run);
    const lines: Input<'stock.adjust'>['lines'] = [];
    const firstRows = new Map<string, number>();
    for (const [index, row] of rows.entries()) {
      await context.job.step(0.5 + index / rows.length / 2);
      const { fields, opening } = readRow(run, row) ?? {};
      if (!fields) continue;
      const key = foldName(fields.code ?? fields.name);
      const first = firstRows.get(key);
      if (first)
        table.problems.add(
          'DUPLICATE',
          text(`Sudah ada di baris ${first}.`, `Already in row ${first}.`),
          table.place(row.number, fields.code ? 'code' : 'name'),
        );
      firstRows.set(key, first ?? row.number);
      const exists = itemsNamed(context.db, fields.code ?? fields.name).some(
        ({ foldedName }) => foldedName === foldName(fields.name),
      );
      const created =
        exists || first ? undefined : table.problems.attempt(atCells(table, row), () => createItem(fields, context));
      if (created && opening)
        lines.push({
          item: created.id,
          change: opening,
          unitCost: fields.fixedCost ?? fields.purchasePrice ?? undefined,
        });
      const detail = [fields.code, fields.salePrice && `Rp${formatDecimal(fields.salePrice)}`]
        .filter(Boolean)
        .join(' · ');
      const stock = opening ? formatDecimal(opening) : '';
      tally.add(row.number, !exists, () => ({
        label: fields.name,
        detail: stock
          ? text(`${detail} · stok awal ${stock}`, `${detail} · opening stock ${stock}`)
          : text(detail, detail),
      }));
    }
    if (lines.length === 0 || table.problems.count > 0) return;
    adjustStock({ broughtForward: true, notes: 'Stok awal', lines }, context);
    context.warn(
      text(
        'Stok awal tidak dijurnal. Masukkan nilainya ke saldo awal akun persediaan.',
        "Opening stock is not journalled. Put its value in the inventory account's opening balance.",
      ),
    );
  },
};
