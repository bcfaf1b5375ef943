// How the audit trail names each write. The compiler asks for a line here when an operation is added.
import type { WriteName } from './contracts/index.ts';
import { prefixed } from './records.ts';
import { text, type Text } from './text.ts';

export const CREATE_BOOK = 'book.create';

function documentActions(
  id: string,
  en: string,
): Record<'create' | 'update' | 'delete' | 'submit' | 'reject' | 'post' | 'void', Text> {
  return {
    create: text(`Membuat ${id}`, `Made ${en}`),
    update: text(`Mengubah ${id}`, `Edited ${en}`),
    delete: text(`Menghapus draf ${id}`, `Deleted the draft of ${en}`),
    submit: text(`Mengajukan ${id}`, `Submitted ${en}`),
    reject: text(`Mengembalikan ${id} ke draf`, `Sent back ${en}`),
    post: text(`Menyetujui ${id}`, `Approved ${en}`),
    void: text(`Membatalkan ${id}`, `Voided ${en}`),
  };
}

const paymentActions = {
  create: text('Mencatat pembayaran', 'Recorded a payment'),
  applyCredit: text('Memakai kredit', 'Applied credit'),
  refund: text('Mencatat pengembalian uang', 'Recorded a refund'),
  writeOff: text('Menghapus sisa', 'Wrote off a balance'),
  void: text('Membatalkan pembayaran', 'Voided a payment'),
};
const payingActions = { pay: paymentActions.create, voidPayment: paymentActions.void };

const actions: Record<WriteName | typeof CREATE_BOOK, Text> = {
  'book.create': text('Membuat buku', 'Created the book'),
  'book.update': text('Mengubah profil usaha', 'Changed the profile'),
  'accounts.create': text('Menambah akun', 'Added an account'),
  'accounts.update': text('Mengubah akun', 'Changed an account'),
  'accounts.archive': text('Mengarsipkan akun', 'Archived an account'),
  'accounts.unarchive': text('Mengaktifkan akun', 'Restored an account'),
  'accounts.delete': text('Menghapus akun', 'Deleted an account'),
  'journal.create': text('Mencatat jurnal', 'Recorded an entry'),
  'journal.update': text('Mengubah draf', 'Edited a draft'),
  'journal.delete': text('Menghapus draf', 'Deleted a draft'),
  'journal.post': text('Membukukan draf', 'Posted a draft'),
  'journal.postMany': text('Membukukan banyak draf', 'Posted many drafts'),
  'journal.void': text('Membatalkan jurnal', 'Voided an entry'),
  'journal.correct': text('Mengoreksi jurnal', 'Corrected an entry'),
  'money.in': text('Mencatat uang masuk', 'Recorded money in'),
  'money.out': text('Mencatat uang keluar', 'Recorded money out'),
  'money.transfer': text('Mencatat transfer', 'Recorded a transfer'),
  'periods.lock': text('Mengunci periode', 'Locked a period'),
  'periods.unlock': text('Membuka kunci periode', 'Unlocked a period'),
  'periods.closeYear': text('Menutup tahun', 'Closed a year'),
  'periods.reopenYear': text('Membuka kembali tahun', 'Reopened a year'),
  'openingBalances.set': text('Mengisi saldo awal', 'Set opening balances'),
  'templates.create': text('Menambah templat', 'Added a template'),
  'templates.update': text('Mengubah templat', 'Changed a template'),
  'templates.delete': text('Menghapus templat', 'Deleted a template'),
  'templates.apply': text('Mencatat dari templat', 'Recorded from a template'),
  'contacts.create': text('Menambah kontak', 'Added a contact'),
  'contacts.update': text('Mengubah kontak', 'Changed a contact'),
  'contacts.delete': text('Menghapus kontak', 'Deleted a contact'),
  'contacts.merge': text('Menggabungkan kontak', 'Merged contacts'),
  ...prefixed('invoices', { ...documentActions('faktur', 'an invoice'), ...payingActions }),
  ...prefixed('quotes', documentActions('penawaran', 'a quote')),
  'quotes.answer': text('Mencatat jawaban penawaran', 'Recorded the answer to a quote'),
  'quotes.convert': text('Membuat faktur dari penawaran', 'Invoiced a quote'),
  ...prefixed('creditNotes', documentActions('nota kredit', 'a credit note')),
  ...prefixed('bills', { ...documentActions('tagihan', 'a bill'), ...payingActions }),
  ...prefixed('supplierCredits', documentActions('kredit pemasok', 'a supplier credit')),
  ...prefixed('customerPayments', paymentActions),
  ...prefixed('supplierPayments', paymentActions),
  'stationery.update': text('Mengubah tampilan dokumen', 'Changed the stationery'),
  'stationery.setNumbering': text('Mengubah penomoran', 'Changed the numbering'),
  'items.create': text('Menambah barang atau jasa', 'Added an item'),
  'items.update': text('Mengubah barang atau jasa', 'Changed an item'),
  'items.delete': text('Menghapus barang atau jasa', 'Deleted an item'),
  'stock.adjust': text('Menyesuaikan stok', 'Adjusted stock'),
  'stock.voidAdjustment': text('Membatalkan penyesuaian stok', 'Voided a stock adjustment'),
  'exchangeRates.set': text('Mengisi kurs', 'Set an exchange rate'),
  'exchangeRates.delete': text('Menghapus kurs', 'Deleted an exchange rate'),
  'revaluations.post': text('Membukukan revaluasi kurs', 'Posted a revaluation'),
  'schedules.create': text('Membuat transaksi berulang', 'Made a schedule'),
  'schedules.update': text('Mengubah transaksi berulang', 'Changed a schedule'),
  'schedules.end': text('Mengakhiri transaksi berulang', 'Ended a schedule'),
  'schedules.run': text('Menjalankan transaksi berulang', 'Ran a schedule'),
  'schedules.delete': text('Menghapus transaksi berulang', 'Deleted a schedule'),
  'imports.seed': text('Mengimpor akun dan templat', 'Imported accounts and templates'),
  'access.grant': text('Memberi akses', 'Granted access'),
  'access.revoke': text('Mencabut akses', 'Revoked access'),
  'access.approveDevice': text('Mengizinkan perangkat', 'Approved a device'),
  'access.denyDevice': text('Menolak perangkat', 'Denied a device'),
  'proposals.create': text('Mengusulkan perubahan', 'Proposed a change'),
  'proposals.accept': text('Menerima usulan', 'Accepted a proposal'),
  'proposals.reject': text('Menolak usulan', 'Rejected a proposal'),
  'templates.reapply': text('Menghitung ulang draf', 'Recomputed a draft'),
  'webhooks.create': text('Menambah webhook', 'Added a webhook'),
  'webhooks.delete': text('Menghapus webhook', 'Deleted a webhook'),
  'journal.purgeVoided': text('Menyembunyikan jurnal batal', 'Purged void entries'),
  'imports.run': text('Mengimpor berkas', 'Imported a file'),
  'law.override': text('Mengubah aturan pajak', 'Overrode a tax rule'),
  'law.removeOverride': text('Mengembalikan aturan pajak', 'Restored a tax rule'),
};

export function describeAction(operation: string): Text {
  return (actions as Partial<Record<string, Text>>)[operation] ?? text(operation, operation);
}
