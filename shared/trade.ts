// The vocabulary of sales and purchases. One document model serves both sides.
import type { AuditedEntity } from './contracts/audit.ts';
import type { EntrySource } from './journal.ts';
import { text, type Text } from './text.ts';

export type Side = 'SALES' | 'PURCHASES';

interface KindFacts {
  label: Text;
  side: Side;
  /** A debt is paid, a credit is applied or refunded, and an offer is not booked. */
  nature: 'debt' | 'credit' | 'offer';
  entity: AuditedEntity;
}

export const documentKinds = {
  INVOICE: { label: text('Faktur', 'Invoice'), side: 'SALES', nature: 'debt', entity: 'invoice' },
  QUOTE: { label: text('Penawaran', 'Quote'), side: 'SALES', nature: 'offer', entity: 'quote' },
  CREDIT_NOTE: { label: text('Nota kredit', 'Credit note'), side: 'SALES', nature: 'credit', entity: 'creditNote' },
  CUSTOMER_ADVANCE: {
    label: text('Uang muka pelanggan', 'Customer advance'),
    side: 'SALES',
    nature: 'credit',
    entity: 'advance',
  },
  BILL: { label: text('Tagihan', 'Bill'), side: 'PURCHASES', nature: 'debt', entity: 'bill' },
  SUPPLIER_CREDIT: {
    label: text('Kredit pemasok', 'Supplier credit'),
    side: 'PURCHASES',
    nature: 'credit',
    entity: 'supplierCredit',
  },
  SUPPLIER_ADVANCE: {
    label: text('Uang muka ke pemasok', 'Supplier advance'),
    side: 'PURCHASES',
    nature: 'credit',
    entity: 'advance',
  },
} as const satisfies Record<string, KindFacts>;
export type DocumentKind = keyof typeof documentKinds;

/** The kinds that people write, by the name of their operations. An advance is what a payment leaves over. */
export const documentFamilies = {
  INVOICE: 'invoices',
  QUOTE: 'quotes',
  CREDIT_NOTE: 'creditNotes',
  BILL: 'bills',
  SUPPLIER_CREDIT: 'supplierCredits',
} as const;
export type WrittenKind = keyof typeof documentFamilies;

export const documentSources = {
  INVOICE: 'invoice',
  CREDIT_NOTE: 'credit-note',
  BILL: 'bill',
  SUPPLIER_CREDIT: 'supplier-credit',
} as const satisfies Partial<Record<DocumentKind, EntrySource>>;
export type BookedKind = keyof typeof documentSources;

export const sides = {
  SALES: { debt: 'INVOICE', credit: 'CREDIT_NOTE', advance: 'CUSTOMER_ADVANCE', payments: 'customerPayments' },
  PURCHASES: { debt: 'BILL', credit: 'SUPPLIER_CREDIT', advance: 'SUPPLIER_ADVANCE', payments: 'supplierPayments' },
} as const;

/** 1 where the document's balance is a debit, -1 where it is a credit. */
export function balanceSign(kind: DocumentKind): 1n | -1n {
  const { side, nature } = documentKinds[kind];
  return (side === 'SALES') === (nature !== 'credit') ? 1n : -1n;
}

export const documentStatuses = {
  DRAFT: text('Draf', 'Draft'),
  SUBMITTED: text('Menunggu persetujuan', 'Awaiting approval'),
  APPROVED: text('Belum dibayar', 'Unpaid'),
  PARTLY_PAID: text('Dibayar sebagian', 'Partly paid'),
  PAID: text('Lunas', 'Paid'),
  ACCEPTED: text('Diterima', 'Accepted'),
  DECLINED: text('Ditolak', 'Declined'),
  INVOICED: text('Sudah difakturkan', 'Invoiced'),
  VOID: text('Batal', 'Void'),
};
export type DocumentStatus = keyof typeof documentStatuses;

const statusesByNature: Record<KindFacts['nature'], Partial<Record<DocumentStatus, Text>>> = {
  debt: { APPROVED: documentStatuses.APPROVED, PARTLY_PAID: documentStatuses.PARTLY_PAID, PAID: documentStatuses.PAID },
  credit: {
    APPROVED: text('Belum dipakai', 'Unused'),
    PARTLY_PAID: text('Terpakai sebagian', 'Partly used'),
    PAID: text('Terpakai', 'Used'),
  },
  offer: {
    APPROVED: text('Menunggu jawaban', 'Awaiting an answer'),
    ACCEPTED: documentStatuses.ACCEPTED,
    DECLINED: documentStatuses.DECLINED,
    INVOICED: documentStatuses.INVOICED,
  },
};

/** The statuses that a kind can have, in its own words. */
export function statusesOf(kind: DocumentKind): Partial<Record<DocumentStatus, Text>> {
  const { DRAFT, SUBMITTED, VOID } = documentStatuses;
  return { DRAFT, SUBMITTED, ...statusesByNature[documentKinds[kind].nature], VOID };
}

export function statusLabel({ kind, status }: { kind: DocumentKind; status: DocumentStatus }): Text {
  return statusesOf(kind)[status] ?? documentStatuses[status];
}

export function isUnposted(status: DocumentStatus): boolean {
  return status === 'DRAFT' || status === 'SUBMITTED';
}

export const paymentTypes = {
  PAYMENT: text('Pembayaran', 'Payment'),
  REFUND: text('Pengembalian uang', 'Refund'),
  CREDIT: text('Pemakaian kredit', 'Credit applied'),
  WRITE_OFF: text('Penghapusan', 'Write-off'),
};
export type PaymentType = keyof typeof paymentTypes;

export function isWrittenOff(payments: readonly { type: PaymentType; isVoid: boolean }[]): boolean {
  return payments.some(({ type, isVoid }) => type === 'WRITE_OFF' && !isVoid);
}

export const remainders = {
  ADVANCE: text('Simpan sebagai uang muka', 'Keep it as an advance'),
  WRITE_OFF: text('Bukukan sebagai selisih', 'Book it as a difference'),
};

export const supplyKinds = { GOODS: text('Barang', 'Goods'), SERVICES: text('Jasa', 'Services') };
export type SupplyKind = keyof typeof supplyKinds;

export const contactTypes = {
  CUSTOMER: text('Pelanggan', 'Customer'),
  SUPPLIER: text('Pemasok', 'Supplier'),
  BOTH: text('Pelanggan dan pemasok', 'Customer and supplier'),
};
export type ContactType = keyof typeof contactTypes;

export const DEFAULT_TERM_DAYS = 30;

export const numberedSeries = {
  INVOICE: documentKinds.INVOICE.label,
  QUOTE: documentKinds.QUOTE.label,
  CREDIT_NOTE: documentKinds.CREDIT_NOTE.label,
  RECEIPT: text('Kuitansi', 'Receipt'),
  BILL: documentKinds.BILL.label,
  SUPPLIER_CREDIT: documentKinds.SUPPLIER_CREDIT.label,
  PAYMENT: text('Pembayaran ke pemasok', 'Supplier payment'),
};
export type NumberedSeries = keyof typeof numberedSeries;

export const numberResets = {
  MONTH: text('Tiap bulan', 'Each month'),
  YEAR: text('Tiap tahun', 'Each year'),
  NEVER: text('Tidak pernah', 'Never'),
};
export type NumberReset = keyof typeof numberResets;
