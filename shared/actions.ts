// How the audit trail names each write. The compiler asks for a line here when an operation is added.
import type { WriteName } from './contracts/index.ts';
import { text, type Text } from './text.ts';

export const CREATE_BOOK = 'book.create';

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
  'invoices.create': text('Membuat faktur', 'Made an invoice'),
  'invoices.update': text('Mengubah faktur', 'Edited an invoice'),
  'invoices.delete': text('Menghapus draf faktur', 'Deleted a draft invoice'),
  'invoices.post': text('Menerbitkan faktur', 'Issued an invoice'),
  'invoices.void': text('Membatalkan faktur', 'Voided an invoice'),
  'invoices.pay': text('Mencatat pembayaran', 'Recorded a payment'),
  'invoices.voidPayment': text('Membatalkan pembayaran', 'Voided a payment'),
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
