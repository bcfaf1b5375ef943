// The banks' tables, by their headers. A field's headers are tried in order.

import type { DateOrder } from '#shared/contracts/imports';
import { text } from '#shared/text';
import { foldHeader, type Field } from '../table/layout.ts';

export type Role =
  | 'date'
  | 'description'
  | 'details'
  | 'reference'
  | 'counterparty'
  | 'amount'
  | 'direction'
  | 'debit'
  | 'credit'
  | 'balance'
  | 'accountNumber'
  | 'currency';

/** Debit and credit are as the bank sees them: a debit is money out. */
export const statementFields: (Field & { key: Role })[] = [
  {
    key: 'date',
    label: text('Tanggal', 'Date'),
    type: 'date',
    required: true,
    preferred: ['tanggal transaksi', 'tgl tran', 'post date', 'posting date', 'booking date'],
    aliases: [
      'tgl',
      'tgl transaksi',
      'tanggal kirim',
      'transaction date',
      'tanggal & waktu',
      'date & time',
      'tanggal/date',
      'value date',
    ],
  },
  {
    key: 'description',
    label: text('Keterangan', 'Description'),
    aliases: [
      'deskripsi',
      'uraian',
      'uraian transaksi',
      'rincian transaksi',
      'desk tran',
      'remarks',
      'remark',
      'berita',
      'transaction description',
      'transaction details',
      'details',
      'narrative',
      'memo',
    ],
  },
  {
    key: 'details',
    label: text('Keterangan tambahan', 'Further description'),
    aliases: ['catatan', 'notes', 'remark custom'],
  },
  {
    key: 'reference',
    label: text('Referensi', 'Reference'),
    aliases: ['no referensi', 'nomor referensi', 'reference no', 'ref no', 'ref', 'journal no'],
  },
  {
    key: 'counterparty',
    label: text('Lawan transaksi', 'Counterparty'),
    aliases: ['payee', 'penerima', 'source/destination'],
  },
  { key: 'amount', label: text('Jumlah', 'Amount'), type: 'amount', aliases: ['nominal', 'mutasi', 'nilai'] },
  {
    key: 'direction',
    label: text('DB/CR', 'DB/CR'),
    aliases: ['cr/db', 'd/k', 'd/c', 'k/d', 'dr/cr', 'debit/kredit', 'debet/kredit', 'tipe', 'type', 'jenis'],
  },
  {
    key: 'debit',
    label: text('Uang keluar', 'Money out'),
    type: 'amount',
    aliases: [
      'debet',
      'mutasi debet',
      'mutasi debit',
      'debit amount',
      'dana keluar',
      'keluar',
      'pengeluaran',
      'withdrawal',
      'withdrawals',
      'outgoing transactions',
    ],
  },
  {
    key: 'credit',
    label: text('Uang masuk', 'Money in'),
    type: 'amount',
    aliases: [
      'kredit',
      'mutasi kredit',
      'credit amount',
      'dana masuk',
      'masuk',
      'pemasukan',
      'deposit',
      'deposits',
      'incoming transactions',
    ],
  },
  {
    key: 'balance',
    label: text('Saldo', 'Balance'),
    type: 'amount',
    aliases: ['saldo akhir mutasi', 'saldo akhir', 'close balance', 'running balance'],
  },
  {
    key: 'accountNumber',
    label: text('Nomor rekening', 'Account number'),
    aliases: ['account no', 'norek', 'no rekening'],
  },
  { key: 'currency', label: text('Mata uang', 'Currency'), aliases: ['ccy'] },
];

export interface BankLayout {
  name: string;
  /** Headers that it has all of, joined by `|`. An empty one is a column without a name. */
  headers: string[];
  /** Columns that no header of their own names, by how far they lie to the right of another field. */
  beside?: Partial<Record<Role, [Role, number]>>;
  /** Its descriptions hold the delimiter without quotes. */
  spills?: boolean;
  dateOrder?: DateOrder;
}

const layouts: BankLayout[] = [
  {
    name: 'KlikBCA',
    headers: ['tanggal|keterangan|cabang|jumlah||saldo', 'date|description|branch|amount||balance'],
    beside: { direction: ['amount', 1] },
    spills: true,
  },
  { name: 'KlikBCA Bisnis', headers: ['tanggal transaksi|keterangan|cabang|jumlah|saldo'] },
  { name: "Livin' by Mandiri", headers: ['tanggal|keterangan|dana masuk|dana keluar|saldo'] },
  {
    name: 'Mandiri MCM',
    headers: ['account no|date|val date|transaction code|description'],
    beside: { details: ['description', 1] },
  },
  { name: 'Mandiri Kopra', headers: ['accountno|ccy|postdate|remarks'] },
  { name: 'Mandiri', headers: ['tgl|tgl val|rincian transaksi'] },
  { name: 'BNIDirect', headers: ['post date|value date|branch|journal no'] },
  { name: 'BNI', headers: ['tanggal kirim|journal no|db/cr', 'posting date|effective date|journal|db/cr'] },
  { name: 'BRI', headers: ['norek|tgl tran|desk tran'] },
  { name: 'CIMB Niaga', headers: ['post date|eff date|cheque no'], dateOrder: 'month-first' },
];

export function recogniseLayout(headers: string[]): BankLayout | undefined {
  const present = new Set(headers.slice(0, headers.findLastIndex(Boolean) + 1).map(foldHeader));
  return layouts.find((layout) =>
    layout.headers.some((wanted) => wanted.split('|').every((header) => present.has(foldHeader(header)))),
  );
}
