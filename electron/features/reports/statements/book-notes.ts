// The notes that the asset register, the items and the annual return can fill.
import { allAssets, valuesAt } from '#features/assets';
import { annualFigures } from '#features/spt';
import type { GridColumn, GridRow } from '#formats/grid';
import type { ReadContext } from '#kernel/context';
import { assetKinds, depreciationMethods } from '#shared/assets';
import { addDays, type Period } from '#shared/dates';
import { formatDecimal, sumOf, type Sen } from '#shared/money';
import { costingMethods, type CostingMethod } from '#shared/stock';
import { translator, type Language } from '#shared/text';

export interface TableNote {
  title: string;
  columns: GridColumn[];
  rows: GridRow[];
}

/** What to add to the policy of a category. */
export function policyDetails(
  { db }: ReadContext,
  { to }: Period,
  language: Language,
): Partial<Record<string, string>> {
  const say = translator(language);
  const lives = new Set(
    allAssets(db)
      .filter((asset) => asset.fiscalGroup && valuesAt(asset, to).cost > 0n)
      .map(({ kind, method, lifeMonths }) =>
        `${assetKinds[kind].label[language]}, ${depreciationMethods[method][language]}, ${formatDecimal(String(Math.round(Number(lifeMonths) / 1.2) / 10))} ${say('tahun', 'years')}`.toLowerCase(),
      ),
  );
  const methods = db
    .prepare<{ costing: CostingMethod }>('SELECT DISTINCT costing FROM items WHERE costing IS NOT NULL')
    .all()
    .map(({ costing }) => costingMethods[costing][language].toLowerCase());
  return {
    FIXED_ASSET:
      lives.size > 0
        ? `${say('Metode dan masa manfaatnya', 'Their methods and lives')}: ${[...lives].join('; ')}.`
        : undefined,
    INVENTORY: methods.length > 0 ? `${say('Metode biayanya', 'Its costing')}: ${methods.join(', ')}.` : undefined,
  };
}

function assetMovements({ db }: ReadContext, { from, to }: Period, language: Language): TableNote | undefined {
  const [say, assets] = [translator(language), allAssets(db)];
  const row = (column: 'cost' | 'accumulated', sign: bigint): Sen[] => {
    const [opening = 0n, closing = 0n] = [addDays(from, -1), to].map((day) =>
      sumOf(assets, (asset) => valuesAt(asset, day)[column]),
    );
    const removed = sumOf(assets, (asset) =>
      asset.disposedOn && asset.disposedOn >= from && asset.disposedOn <= to
        ? valuesAt({ ...asset, disposedOn: null })[column]
        : 0n,
    );
    return [opening, closing - opening + removed, -removed, closing].map((amount) => sign * amount);
  };
  const [cost, accumulated] = [row('cost', 1n), row('accumulated', -1n)];
  if (!cost.some(Boolean)) return undefined;
  return {
    title: say('Mutasi aset tetap', 'Movements in fixed assets'),
    columns: [
      { header: '' },
      ...[
        say('Awal', 'Opening'),
        say('Penambahan', 'Added'),
        say('Pelepasan', 'Disposed of'),
        say('Akhir', 'Closing'),
      ].map((header) => ({ header, type: 'amount' as const })),
    ],
    rows: [
      { cells: [say('Harga perolehan', 'Cost'), ...cost] },
      { cells: [say('Akumulasi penyusutan', 'Accumulated depreciation'), ...accumulated] },
      {
        cells: [say('Nilai buku', 'Book value'), ...cost.map((amount, index) => amount + (accumulated[index] ?? 0n))],
        style: 'total',
      },
    ],
  };
}

function incomeTax(context: ReadContext, year: number, language: Language): TableNote | undefined {
  const [say, figures] = [translator(language), annualFigures({ ...context, warn: () => undefined }, year)];
  const profit = figures?.lampiran.reconciliation?.profitAndLoss.at(-1);
  const umkm = figures?.lampiran.umkm;
  const steps: [string, string, Sen][] = umkm
    ? [
        ['Omzet', 'Turnover', umkm.turnover],
        ['Omzet kena pajak', 'Taxable turnover', umkm.taxableTurnover],
        ['PPh final', 'Final tax', umkm.tax],
      ]
    : [];
  // An individual's return holds private income too, which has no place in the business's statements.
  if (figures?.lampiran.pasal31E && profit && !umkm)
    steps.push(
      ['Laba menurut buku', 'Book profit', profit.commercial],
      ['Penghasilan final dan bukan objek pajak', 'Final and non-taxable income', -profit.final - profit.nonTaxable],
      ['Koreksi fiskal', 'Fiscal corrections', profit.positiveCorrection - profit.negativeCorrection],
      ['Kompensasi kerugian', 'Losses carried forward', -figures.lampiran.losses.used],
      ['Penghasilan kena pajak, dibulatkan', 'Taxable income, rounded', figures.taxableIncome],
      ['PPh terutang', 'Tax due', figures.tax],
      ['Kredit pajak', 'Credits', -figures.credits],
      ['Kurang (lebih) bayar', 'Underpaid (overpaid)', figures.balance],
    );
  if (!steps.some(([, , amount]) => amount !== 0n)) return undefined;
  return {
    title: say('Perhitungan pajak penghasilan', 'Income tax computation'),
    columns: [{ header: '' }, { header: String(year), type: 'amount' }],
    rows: steps.map(([id, en, amount], index) => ({
      cells: [say(id, en), amount],
      style: index === steps.length - 1 ? 'total' : 'line',
    })),
  };
}

export function tableNotes(context: ReadContext, year: number, period: Period, language: Language): TableNote[] {
  return [assetMovements(context, period, language), incomeTax(context, year, language)].filter(
    (note) => note !== undefined,
  );
}
