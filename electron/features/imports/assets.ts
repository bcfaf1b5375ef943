import { allAssets, createAsset } from '#features/assets';
import type { Field } from '#formats/table/layout';
import type { SheetRow } from '#formats/table/sheet';
import { assetKinds, depreciationMethods, fiscalGroups } from '#shared/assets';
import { assetFields } from '#shared/contracts/assets';
import { formatDay } from '#shared/dates';
import { formatRupiah, toDecimal } from '#shared/money';
import { mapValues } from '#shared/records';
import { foldName, text } from '#shared/text';
import { allRows, atCells, validateRow, type Importer, type ImportRun } from './importer.ts';
import { readChoice } from './words.ts';

const fields: Field[] = [
  {
    key: 'name',
    label: text('Nama', 'Name'),
    required: true,
    aliases: ['nama aset', 'nama aktiva', 'nama harta', 'asset name', 'aset', 'asset'],
  },
  { key: 'code', label: text('Kode', 'Code'), aliases: ['kode aset', 'nomor aset', 'asset code', 'asset number'] },
  {
    key: 'kind',
    label: text('Jenis', 'Kind'),
    required: true,
    aliases: ['jenis aset', 'kategori', 'category', 'asset type', 'type'],
  },
  {
    key: 'acquiredOn',
    label: text('Tanggal perolehan', 'Acquired on'),
    type: 'date',
    required: true,
    aliases: ['tanggal beli', 'tgl perolehan', 'purchase date', 'tanggal', 'date'],
  },
  {
    key: 'cost',
    label: text('Harga perolehan', 'Cost'),
    type: 'amount',
    required: true,
    aliases: ['nilai perolehan', 'harga beli', 'purchase price', 'harga'],
  },
  {
    key: 'lifeYears',
    label: text('Masa manfaat (tahun)', 'Life (years)'),
    type: 'amount',
    aliases: ['masa manfaat', 'umur', 'useful life'],
  },
  { key: 'residual', label: text('Nilai sisa', 'Residual value'), type: 'amount', aliases: ['nilai residu'] },
  { key: 'method', label: text('Metode', 'Method'), aliases: ['metode penyusutan'] },
  { key: 'fiscalGroup', label: text('Kelompok fiskal', 'Fiscal group'), aliases: ['kelompok', 'group'] },
  { key: 'fiscalMethod', label: text('Metode fiskal', 'Fiscal method') },
  {
    key: 'openingDepreciation',
    label: text('Akumulasi penyusutan', 'Accumulated depreciation'),
    type: 'amount',
    aliases: ['akumulasi'],
  },
  { key: 'account', label: text('Akun', 'Account') },
];

const methodWords = { STRAIGHT_LINE: /^(gl|sl)$/, DECLINING_BALANCE: /^(smg?|d?db)$/ };

function importRow({ table, tally, context }: ImportRun, row: SheetRow, known: string[]): void {
  const problemsBefore = table.problems.count;
  const amount = (field: string): string | undefined =>
    table.text(row, field) === '' ? undefined : toDecimal(table.amount(row, field) ?? 0n);
  const life = table.decimal(row, 'lifeYears');
  const values = {
    ...Object.fromEntries(['name', 'code', 'account'].map((field) => [field, table.text(row, field)])),
    ...Object.fromEntries(['cost', 'residual', 'openingDepreciation'].map((field) => [field, amount(field)])),
    acquiredOn: table.day(row, 'acquiredOn') ?? undefined,
    lifeMonths: Math.round(Number(life) * 12) || undefined,
    kind: readChoice(
      table,
      row,
      'kind',
      mapValues(assetKinds, ({ label }) => label),
      {
        COMPUTER: /komputer|laptop|printer|elektronik|computer/,
        MOTORCYCLE: /motor/,
        TRUCK: /tru[ck]|pikap|boks/,
        CAR: /mobil|kendaraan|vehicle/,
        WOODEN_FURNITURE: /mebel|furnitur/,
        AIR_CONDITIONER: /^ac$/,
        TOOLS: /peralatan|inventaris|equipment/,
        BUILDING: /bangunan|gedung|ruko/,
        SOFTWARE: /software/,
      },
    ),
    method: readChoice(table, row, 'method', depreciationMethods, methodWords),
    fiscalMethod: readChoice(table, row, 'fiscalMethod', depreciationMethods, methodWords),
    fiscalGroup: readChoice(
      table,
      row,
      'fiscalGroup',
      mapValues(fiscalGroups, ({ label }) => label),
      {
        GROUP_1: /(^| )(1|i)$/,
        GROUP_2: /(^| )(2|ii)$/,
        GROUP_3: /(^| )(3|iii)$/,
        GROUP_4: /(^| )(4|iv)$/,
        NON_PERMANENT: /(tidak|non).?permanen/,
        PERMANENT: /permanen/,
      },
    ),
  };
  const asset = table.problems.count === problemsBefore && validateRow(table, row, assetFields, values);
  if (!asset) return;
  const { name, acquiredOn = '', cost = 0n } = asset;
  // Each registered asset answers for one row, so that ten like chairs stay ten.
  const index = known.indexOf([foldName(name), acquiredOn, cost].join());
  if (index >= 0) known.splice(index, 1);
  else table.problems.attempt(atCells(table, row), () => createAsset(asset, context));
  const detail = `${formatDay(acquiredOn)} · ${formatRupiah(cost)}`;
  tally.add(row.number, index < 0, () => ({ label: name, detail: text(detail, detail) }));
}

export const assetImporter: Importer = {
  fields,
  templateFields: fields.map(({ key }) => key),
  async run(run) {
    const { context } = run;
    const known = allAssets(context.db).map(({ name, acquiredOn, cost }) => [foldName(name), acquiredOn, cost].join());
    for (const row of await allRows(run)) {
      importRow(run, row, known);
      await context.job.step(0.75);
    }
    context.warn(
      text(
        'Aset yang diimpor tidak dijurnal. Nilainya harus sudah ada di saldo awal atau di jurnal.',
        'Imported assets are not journalled. Their value must be in the opening balances or the journal.',
      ),
    );
  },
};
