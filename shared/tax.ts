// The vocabulary of the tax month.
import { formatMonth } from './dates.ts';
import type { AccountRole } from './chart.ts';
import type { TaxKind } from './journal.ts';
import { keysOf } from './records.ts';
import { text, type Text } from './text.ts';

/** What has a deadline. */
export const obligations = {
  UMKM: text('PPh Final 0,5%', 'PPh Final 0.5%'),
  PPH25: text('Angsuran PPh 25', 'PPh 25 instalment'),
  PPH21: text('PPh 21', 'PPh 21'),
  UNIFIKASI: text('PPh Unifikasi', 'Unified withholding'),
  FAKTUR: text('Faktur pajak', 'Faktur pajak'),
  PPN: text('PPN', 'PPN'),
  ANNUAL: text('SPT Tahunan', 'Annual return'),
};
export type Obligation = keyof typeof obligations;

/** For the other obligations the payment counts as the return. */
export const filedObligations = ['PPN', 'PPH21', 'UNIFIKASI', 'ANNUAL'] as const;
export type FiledObligation = (typeof filedObligations)[number];

export function isFiled(obligation: Obligation): obligation is FiledObligation {
  return filedObligations.some((filed) => filed === obligation);
}

export const deadlineActions = {
  PAY: text('Setor', 'Pay'),
  FILE: text('Lapor', 'File'),
  UPLOAD: text('Unggah', 'Upload'),
};
export type DeadlineAction = keyof typeof deadlineActions;

export const deadlineStatuses = {
  NOTHING: text('Nihil', 'Nothing due'),
  UPCOMING: text('Belum waktunya', 'Not yet'),
  DUE: text('Belum', 'To do'),
  OVERDUE: text('Terlambat', 'Overdue'),
  DONE: text('Selesai', 'Done'),
};
export type DeadlineStatus = keyof typeof deadlineStatuses;

function tax(obligation: Obligation, name: string, english = name): { obligation: Obligation; label: Text } {
  return { obligation, label: text(name, english) };
}

/** What is paid under a code of its own. */
export const taxes = {
  UMKM: tax('UMKM', obligations.UMKM.id, obligations.UMKM.en),
  PPH25: tax('PPH25', 'PPh 25'),
  PPH21: tax('PPH21', 'PPh 21'),
  PPH23: tax('UNIFIKASI', 'PPh 23'),
  PPH4_2: tax('UNIFIKASI', 'PPh 4(2)'),
  PPH22: tax('UNIFIKASI', 'PPh 22'),
  PPH15: tax('UNIFIKASI', 'PPh 15'),
  PPH26: tax('UNIFIKASI', 'PPh 26'),
  PPN: tax('PPN', 'PPN'),
  PPNBM: tax('PPN', 'PPnBM'),
  PPH29: tax('ANNUAL', 'PPh 29'),
};
export type Tax = keyof typeof taxes;

export const coretaxDocuments = {
  'faktur-keluaran': text('Faktur Keluaran', 'Faktur Keluaran'),
  digunggung: text('Digunggung', 'Digunggung'),
  'retur-masukan': text('Retur Masukan', 'Retur Masukan'),
  bppu: text('BPPU', 'BPPU'),
  bpmp: text('BPMP', 'BPMP'),
  bp21: text('BP21', 'BP21'),
  bpa1: text('BPA1', 'BPA1'),
  l9: text('Lampiran 9', 'Lampiran 9'),
};
export type CoretaxDocument = keyof typeof coretaxDocuments;

export const matchStatuses = {
  DIFFERENT: text('Berbeda', 'Different'),
  NOT_BOOKED: text('Belum ada di buku', 'Not in the books'),
  NOT_LISTED: text('Tidak ada di Coretax', 'Not in Coretax'),
  DRAFTED: text('Masih draf', 'Still a draft'),
  MATCHED: text('Cocok', 'Matched'),
};
export type MatchStatus = keyof typeof matchStatuses;

/** A month by its name, and a year as it is. */
export function nameOfPeriod(period: string): Text {
  return period.length === 4 ? text(period, period) : text(formatMonth(period, 'id'), formatMonth(period, 'en'));
}

export function deadlineTitle({
  action,
  obligation,
  period,
}: {
  action: DeadlineAction;
  obligation: Obligation;
  period: string;
}): Text {
  const parts = [deadlineActions[action], obligations[obligation], nameOfPeriod(period)];
  return text(parts.map(({ id }) => id).join(' '), parts.map(({ en }) => en).join(' '));
}

export function taxesOf(obligation: Obligation): Tax[] {
  return keysOf(taxes).filter((key) => taxes[key].obligation === obligation);
}

/** Taxes that we take from others and pass on: the account that holds each, and the fact that gives rise to it. */
export const collectedTaxes = {
  PPH21: { role: 'PPH21_PAYABLE', kind: 'PPH21_WITHHELD' },
  PPH23: { role: 'PPH23_PAYABLE', kind: 'PPH23_WITHHELD' },
  PPH4_2: { role: 'PPH4_2_PAYABLE', kind: 'PPH4_2_WITHHELD' },
  PPH22: { role: 'PPH22_PAYABLE', kind: 'PPH22_WITHHELD' },
  PPH15: { role: 'PPH15_PAYABLE', kind: 'PPH15_WITHHELD' },
  PPH26: { role: 'PPH26_PAYABLE', kind: 'PPH26_WITHHELD' },
  PPN: { role: 'PPN_OUTPUT', kind: 'PPN_OUTPUT' },
  PPNBM: { role: 'PPNBM_PAYABLE', kind: 'PPNBM_OUTPUT' },
} as const satisfies Partial<Record<Tax, { role: AccountRole; kind: TaxKind }>>;

export function isCollected(key: Tax): key is keyof typeof collectedTaxes {
  return key in collectedTaxes;
}
