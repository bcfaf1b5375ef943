// The vocabulary of the journal.
import { addMonths, monthOf, type Day, type Month } from './dates.ts';
import { text } from './text.ts';

export const entryStatuses = {
  DRAFT: text('Draf', 'Draft'),
  POSTED: text('Dibukukan', 'Posted'),
  VOID: text('Batal', 'Void'),
};
export type EntryStatus = keyof typeof entryStatuses;

/** What made an entry. */
export const entrySources = {
  manual: text('Jurnal umum', 'Manual journal'),
  'money-in': text('Uang masuk', 'Money in'),
  'money-out': text('Uang keluar', 'Money out'),
  transfer: text('Transfer', 'Transfer'),
  template: text('Templat', 'Template'),
  import: text('Impor', 'Import'),
  opening: text('Saldo awal', 'Opening balances'),
  closing: text('Tutup buku', 'Year-end closing'),
  invoice: text('Faktur penjualan', 'Sales invoice'),
  'credit-note': text('Nota kredit', 'Credit note'),
  payment: text('Pembayaran pelanggan', 'Customer payment'),
  bill: text('Tagihan pembelian', 'Bill'),
  'supplier-credit': text('Kredit pemasok', 'Supplier credit'),
  'supplier-payment': text('Pembayaran ke pemasok', 'Supplier payment'),
  stock: text('Stok', 'Stock'),
  payroll: text('Penggajian', 'Payroll'),
  tax: text('Pajak', 'Tax'),
  asset: text('Aset tetap', 'Fixed assets'),
  revaluation: text('Revaluasi kurs', 'Currency revaluation'),
};
export type EntrySource = keyof typeof entrySources;

const freeStanding: EntrySource[] = ['manual', 'money-in', 'money-out', 'transfer', 'template', 'import'];

/** These entries mirror a record kept elsewhere, so only that record may void them. */
export function isOwnedBySource(source: EntrySource): boolean {
  return !freeStanding.includes(source);
}

export const voidReasons = {
  INPUT_ERROR: text('Salah input', 'Entry mistake'),
  DUPLICATE: text('Tercatat dua kali', 'Recorded twice'),
  CANCELLED: text('Transaksi dibatalkan', 'Transaction cancelled'),
};

export const taxKinds = {
  PPN_OUTPUT: text('PPN Keluaran', 'Output PPN'),
  PPN_INPUT: text('PPN Masukan', 'Input PPN'),
  PPN_COLLECTED_BY_BUYER: text('PPN dipungut pembeli (WAPU)', 'PPN collected by the buyer (WAPU)'),
  PPN_NOT_COLLECTED: text('PPN tidak dipungut', 'PPN not collected'),
  PPN_EXEMPT: text('PPN dibebaskan', 'PPN exempt'),
  PPN_NOT_CREDITED: text('PPN Masukan yang tidak dikreditkan', 'Input PPN not credited'),
  PPNBM_OUTPUT: text('PPnBM yang kita pungut', 'PPnBM we collected'),
  PPNBM_COLLECTED_BY_BUYER: text('PPnBM dipungut pembeli (WAPU)', 'PPnBM collected by the buyer (WAPU)'),
  PBJT_COLLECTED: text('PBJT yang kita pungut', 'PBJT we collected'),
  PPH21_WITHHELD: text('PPh 21 yang kita potong', 'PPh 21 we withheld'),
  PPH21_DTP: text('PPh 21 ditanggung pemerintah', 'PPh 21 borne by the government'),
  PPH15_WITHHELD: text('PPh 15 yang kita potong', 'PPh 15 we withheld'),
  PPH22_WITHHELD: text('PPh 22 yang kita pungut', 'PPh 22 we collected'),
  PPH23_WITHHELD: text('PPh 23 yang kita potong', 'PPh 23 we withheld'),
  PPH26_WITHHELD: text('PPh 26 yang kita potong', 'PPh 26 we withheld'),
  PPH4_2_WITHHELD: text('PPh 4(2) yang kita potong', 'PPh 4(2) we withheld'),
  PPH22_CREDIT: text('PPh 22 dipungut pihak lain', 'PPh 22 collected from us'),
  PPH23_CREDIT: text('PPh 23 dipotong pihak lain', 'PPh 23 withheld from us'),
  PPH4_2_BORNE: text('PPh 4(2) atas penghasilan kita', 'PPh 4(2) on our income'),
  PPH25_PAID: text('Angsuran PPh 25', 'PPh 25 instalment'),
  UMKM_PAID: text('PPh Final 0,5% disetor sendiri', 'Final 0.5% tax paid'),
  UMKM_WITHHELD: text('PPh Final 0,5% dipotong pihak lain', 'Final 0.5% tax withheld from us'),
};
export type TaxKind = keyof typeof taxKinds;

/** The tax month of a fact that states none. The final tax is paid in the month after its turnover. */
export function usualTaxPeriod(kind: TaxKind, date: Day): Month {
  return addMonths(monthOf(date), kind === 'UMKM_PAID' ? -1 : 0);
}

/** Null for the usual month, which then follows the entry if its date changes. */
export function statedTaxPeriod({ kind, period }: { kind: TaxKind; period: Month }, date: Day): Month | null {
  return period === usualTaxPeriod(kind, date) ? null : period;
}
