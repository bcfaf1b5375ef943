import { text, type Text } from './text.ts';

interface ErrorKind {
  /** The HTTP status that a door speaking HTTP answers with. */
  status: number;
  remedy: Text;
}

function kind(status: number, remedy: string, remedyEn: string): ErrorKind {
  return { status, remedy: text(remedy, remedyEn) };
}

/** Every error code. Programs branch on these, so a code is never renamed. */
export const errorCatalog = {
  INVALID_INPUT: kind(400, 'Perbaiki isian yang disebut, lalu coba lagi.', 'Correct the named fields and try again.'),
  UNKNOWN_OPERATION: kind(404, 'Lihat daftar operasi dengan `neraca ops`.', 'List the operations with `neraca ops`.'),
  NOT_FOUND: kind(
    404,
    'Periksa ejaannya, atau buat datanya dahulu.',
    'Check the spelling, or create the record first.',
  ),
  AMBIGUOUS_NAME: kind(400, 'Sebut dengan kode atau id-nya.', 'Name it by its code or id.'),
  DUPLICATE: kind(
    409,
    'Pakai data yang sudah ada, atau pilih kode atau nama lain.',
    'Use the existing record, or choose another code or name.',
  ),
  IN_USE: kind(409, 'Data yang masih dipakai dibiarkan seperti semula.', 'A record that is in use stays as it was.'),
  WRONG_STATUS: kind(409, 'Muat ulang datanya dan periksa statusnya.', 'Reload the record and check its status.'),
  VERSION_CONFLICT: kind(
    409,
    'Muat ulang datanya, lalu ulangi perubahan Anda.',
    'Reload the record, then make your change again.',
  ),
  UNAUTHENTICATED: kind(
    401,
    'Minta kunci baru kepada pemilik buku, lalu kirim sebagai Bearer.',
    'Ask the owner of the book for a key, and send it as a Bearer token.',
  ),
  RATE_LIMITED: kind(429, 'Tunggu sebentar, lalu coba lagi.', 'Wait a moment and try again.'),
  CONFIRMATION_INVALID: kind(
    409,
    'Panggil lagi tanpa confirmationToken untuk pratinjau baru.',
    'Call again without confirmationToken for a new preview.',
  ),
  FORBIDDEN: kind(
    403,
    'Minta izin yang disebut kepada pemilik buku.',
    'Ask the owner of the book for the named scope.',
  ),
  IDEMPOTENCY_KEY_REUSE: kind(
    409,
    'Pakai kunci baru untuk permintaan yang berbeda.',
    'Use a new key for a different request.',
  ),
  UNBALANCED: kind(400, 'Samakan jumlah debit dan kredit.', 'Make debits and credits equal.'),
  ACCOUNT_NOT_POSTABLE: kind(
    400,
    'Pilih akun aktif yang bukan akun induk.',
    'Choose an active account that is not a header.',
  ),
  ROLE_MISSING: kind(
    409,
    'Buka Daftar Akun dan berikan peran itu kepada satu akun.',
    'Open the chart of accounts and give that role to an account.',
  ),
  PERIOD_LOCKED: kind(
    423,
    'Pakai tanggal yang lebih baru, atau buka periodenya di Tutup Buku.',
    'Use a later date, or open the period under Closing.',
  ),
  OWNED_BY_SOURCE: kind(
    409,
    'Ubah atau batalkan dari dokumen asalnya.',
    'Change or void it from the document that made it.',
  ),
  INVALID_FORMULA: kind(
    400,
    'Rumus boleh berisi angka, variabel, + - * /, round, floor, ceil, min dan max.',
    'A formula may hold numbers, variables, + - * /, round, floor, ceil, min and max.',
  ),
  OVERPAYMENT: kind(
    400,
    'Kurangi jumlahnya. Kelebihan bayar atas faktur atau tagihan dapat dicatat sebagai uang muka.',
    'Lower the amount. What is overpaid on an invoice or a bill can be kept as a down payment.',
  ),
  CONTACT_REQUIRED: kind(
    400,
    'Pilih pelanggan atau pemasoknya, atau catat lewat faktur atau tagihan.',
    'Name the customer or supplier, or record it as an invoice or bill.',
  ),
  RATE_MISSING: kind(
    400,
    'Ketik kursnya, atau isi di halaman Mata uang.',
    'Type the rate, or enter it under Currencies.',
  ),
  CURRENCY_MISMATCH: kind(
    400,
    'Pilih akun atau dokumen dalam mata uang yang sama.',
    'Choose an account or document in the same currency.',
  ),
  INSUFFICIENT_STOCK: kind(
    409,
    'Catat dahulu pembelian atau stok opnamenya.',
    'Record the purchase or the stock count first.',
  ),
  NOT_PKP: kind(
    409,
    'Bila usaha ini sudah PKP, tandai di Pengaturan.',
    'If this business is a PKP, say so in Settings.',
  ),
  EXPORT_BLOCKED: kind(
    409,
    'Lengkapi data yang disebut, lalu ekspor lagi.',
    'Complete the named records, then export again.',
  ),
  NOTHING_TO_EXPORT: kind(
    404,
    'Pilih masa lain, atau terbitkan dokumennya dahulu.',
    'Choose another period, or issue the documents first.',
  ),
  LAW_NOT_COVERED: kind(
    400,
    'Pilih tanggal yang tercakup, atau isi aturannya di Pengaturan.',
    'Choose a date that is covered, or enter the rule in Settings.',
  ),
  UNREADABLE_FILE: kind(
    400,
    'Simpan ulang sebagai CSV atau XLSX, lalu coba lagi.',
    'Save it again as CSV or XLSX and retry.',
  ),
  PASSWORD_REQUIRED: kind(
    400,
    'Masukkan kata sandi berkasnya. Kata sandi itu tidak disimpan.',
    "Give the file's password. It is not stored.",
  ),
  STATEMENT_UNBALANCED: kind(
    400,
    'Ada baris yang hilang atau berubah. Unduh ulang mutasinya dari bank, atau impor tanpa memeriksa saldo.',
    'A row is missing or was changed. Download the statement again, or import it without checking balances.',
  ),
  CANNOT_REVERT: kind(
    409,
    'Tidak ada yang berubah. Urungkan dahulu yang menghalanginya, atau betulkan dari halamannya.',
    'Nothing has changed. Revert what is in the way first, or put it right on its own page.',
  ),
  ALREADY_MATCHED: kind(409, 'Lepaskan pasangannya dahulu bila keliru.', 'Unmatch it first if that is wrong.'),
  COLUMN_MISSING: kind(
    400,
    'Pasangkan kolomnya, atau mulai dari templat kosong.',
    'Map the column, or start from the blank template.',
  ),
  AMBIGUOUS_FORMAT: kind(
    400,
    'Sebutkan format angka atau tanggal berkas ini.',
    'State the number or date format of this file.',
  ),
  LIMIT_EXCEEDED: kind(413, 'Pecah menjadi beberapa bagian yang lebih kecil.', 'Split it into smaller parts.'),
  FILE_NOT_FOUND: kind(404, 'Periksa nama dan lokasi berkasnya.', 'Check the name and location of the file.'),
  FILE_EXISTS: kind(
    409,
    'Pilih nama lain. Neraca tidak pernah menimpa buku atau cadangan.',
    'Choose another name. Neraca never overwrites a book or a backup.',
  ),
  STORAGE_FAILED: kind(
    507,
    'Periksa ruang kosong dan izin tulis di folder itu.',
    'Check the free space and write permission of that folder.',
  ),
  NOT_A_BOOK: kind(
    400,
    'Pilih berkas .neraca, atau pulihkan dari cadangan.',
    'Choose a .neraca file, or restore a backup.',
  ),
  BOOK_DAMAGED: kind(500, 'Pulihkan cadangan terakhir ke berkas baru.', 'Restore the latest backup to a new file.'),
  BOOK_TOO_NEW: kind(409, 'Perbarui Neraca untuk membukanya.', 'Update Neraca to open it.'),
  BOOK_BUSY: kind(
    503,
    'Tunggu program lain selesai, lalu coba lagi.',
    'Wait for the other program to finish, then retry.',
  ),
  NO_BOOK_OPEN: kind(409, 'Buka atau buat buku dahulu.', 'Open or create a book first.'),
  PORT_IN_USE: kind(
    409,
    'Pilih port lain, atau 0 untuk port bebas mana saja.',
    'Choose another port, or 0 for any free one.',
  ),
  DISCONNECTED: kind(401, 'Jalankan Neraca lagi dan buka tautan barunya.', 'Start Neraca again and open its new link.'),
  CANCELLED: kind(
    409,
    'Tidak ada yang berubah. Jalankan lagi bila perlu.',
    'Nothing was changed. Run it again if needed.',
  ),
  JOB_STOPPED: kind(
    500,
    'Pekerjaan tersimpan utuh atau tidak sama sekali. Lihat jejak audit, lalu ulangi bila belum ada.',
    'A job is stored whole or not at all. Look at the audit trail, and run it again if it is not there.',
  ),
  INTERNAL: kind(
    500,
    'Tidak ada yang berubah. Coba lagi, dan laporkan bila berulang.',
    'Nothing was changed. Try again, and report it if it recurs.',
  ),
} as const;

export type ErrorCode = keyof typeof errorCatalog;
