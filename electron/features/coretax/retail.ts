// Digunggung: the month's sales without a faktur of their own, as one row for each kind. Whole rupiah only.
import { ppnItems, type PpnItem } from '#features/ppn';
import { isPkpIn } from '#features/taxpayer';
import { untaxedSales } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import { monthPeriod, type Month } from '#shared/dates';
import { formatRupiah, sum, sumOf, toShortDecimal, type Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { batchOf, type Batch } from './batch.ts';
import { bupotFile, type BupotLayout, type BupotRow } from './bupot-files.ts';
import { findingsOn } from './findings.ts';

const retail = {
  root: 'RetailInvoiceBulk',
  item: 'RetailInvoice',
  headerRow: 4,
  npwpCell: 'B1',
  columns: {
    TrxCode: ['B', 'TrxCode'],
    BuyerName: ['C', 'BuyerName'],
    BuyerIdOpt: ['D', 'BuyerIdOpt'],
    BuyerIdNumber: ['E', 'BuyerIdNumber'],
    GoodServiceOpt: ['F', 'GoodServiceOpt'],
    SerialNo: ['G', 'SerialNo'],
    TransactionDate: ['H', 'TransactionDate', 'date'],
    TaxBaseSellingPrice: ['I', 'TaxBaseSellingPrice', 'number'],
    OtherTaxBaseSellingPrice: ['J', 'OtherTaxBaseSellingPrice', 'number'],
    VAT: ['K', 'VAT', 'number'],
    STLG: ['L', 'STLG', 'number'],
    Info: ['M', 'Info'],
  },
} as const satisfies BupotLayout<string>;

type Summary = Record<'price' | 'base' | 'ppn' | 'ppnbm', Sen> & { code: string; isGoods: boolean; serial: string };

function codeOf({ field, transactionCode }: PpnItem): string {
  return field === 'I.A.9' ? transactionCode : 'Normal';
}

function summarise(items: PpnItem[]): Summary[] {
  return [...Map.groupBy(items, (item) => `${codeOf(item)} ${item.isGoods}`).values()].flatMap((group) => {
    const [first] = group;
    const total = (column: 'price' | 'base' | 'ppn' | 'ppnbm'): Sen =>
      roundToRupiah(sumOf(group, (item) => item[column]));
    const serial = [...new Set([first?.number, group.at(-1)?.number])].join(' s.d. ');
    return first
      ? {
          code: codeOf(first),
          isGoods: first.isGoods,
          serial,
          price: total('price'),
          base: total('base'),
          ppn: total('ppn'),
          ppnbm: total('ppnbm'),
        }
      : [];
  });
}

function toRow({ code, isGoods, serial, price, base, ppn, ppnbm }: Summary, period: Month): BupotRow<typeof retail> {
  return {
    TrxCode: code,
    BuyerName: '-',
    BuyerIdOpt: 'NIK',
    BuyerIdNumber: '0'.repeat(16),
    GoodServiceOpt: isGoods ? 'A' : 'B',
    SerialNo: serial,
    TransactionDate: monthPeriod(period).to,
    TaxBaseSellingPrice: toShortDecimal(price),
    OtherTaxBaseSellingPrice: toShortDecimal(base),
    VAT: toShortDecimal(ppn),
    STLG: toShortDecimal(ppnbm),
    Info: '',
  };
}

export function retailBatch(context: ReadContext, period: Month): Batch {
  const { db } = context;
  const items = ppnItems(context, 'SALES', period, period).filter(
    ({ field }) => field === 'I.A.5' || field === 'I.A.9',
  );
  const untaxed = isPkpIn(db, period) ? untaxedSales(db, monthPeriod(period)) : { GOODS: 0n, SERVICES: 0n };
  const outside = keysOf(untaxed).map((kind): Summary => ({
    code: 'NoVAT',
    isGoods: kind === 'GOODS',
    serial: '-',
    price: untaxed[kind],
    base: untaxed[kind],
    ppn: 0n,
    ppnbm: 0n,
  }));
  const rows = [...summarise(items), ...outside].filter(({ price, ppn }) => price !== 0n || ppn !== 0n);
  const [byJournal, withoutPpn] = [
    sumOf(items, ({ origin, ppn }) => (origin === 'journal' ? ppn : 0n)),
    sum(Object.values(untaxed)),
  ];
  const findings = findingsOn(
    undefined,
    [],
    [
      rows.some(({ price }) => price < 0n) &&
        text(
          'Retur eceran bulan ini melebihi penjualannya, jadi barisnya tidak ikut. Betulkan masa asalnya di Coretax.',
          "This month's retail returns exceed its sales, so that row is left out. Amend the original month in Coretax.",
        ),
      byJournal > 0n &&
        text(
          `PPN Keluaran ${formatRupiah(byJournal)} dicatat lewat jurnal tanpa faktur, jadi dilaporkan sebagai digunggung.`,
          `Output PPN of ${formatRupiah(byJournal)} was booked by journal with no invoice, so it is reported as digunggung.`,
        ),
      withoutPpn > 0n &&
        text(
          `Penjualan ${formatRupiah(withoutPpn)} tanpa PPN dilaporkan sebagai tidak terutang PPN. Ekspor tidak termasuk di situ.`,
          `Sales of ${formatRupiah(withoutPpn)} without PPN are reported as outside PPN. Exports do not belong there.`,
        ),
    ],
  );
  return batchOf(
    rows.filter(({ price }) => price > 0n),
    findings,
    ({ code, isGoods, price, ppn }) => ({
      key: `${code} ${isGoods}`,
      label: `Digunggung ${code}, ${isGoods ? 'barang' : 'jasa'}`,
      figures: [price, ppn].join(),
    }),
    (chosen, format, npwp) =>
      bupotFile(
        retail,
        { format, npwp, period },
        chosen.map((row) => toRow(row, period)),
      ),
  );
}
