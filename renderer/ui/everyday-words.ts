// What owners call the things that an account's name puts formally, so that a search for "bensin" finds fuel.
const wordsByName: [RegExp, string][] = [
  [/transportasi|bbm/i, 'bensin solar pertalite tol parkir ojek taksi'],
  [/telepon|internet/i, 'pulsa kuota wifi'],
  [/listrik/i, 'pln token pdam'],
  [/perlengkapan|alat tulis/i, 'atk kertas tinta fotokopi'],
  [/jamuan|konsumsi/i, 'makan minum traktir'],
  [/pengiriman|angkut/i, 'ongkir ongkos kirim kurir ekspedisi'],
  [/persediaan|pembelian/i, 'kulakan beli barang stok belanja'],
  [/beban gaji/i, 'upah thr bonus honor lembur'],
  [/pemeliharaan|perbaikan/i, 'servis reparasi bengkel'],
  [/iklan/i, 'endorse brosur spanduk'],
  [/prive/i, 'keperluan pribadi'],
  [/piutang karyawan/i, 'kasbon'],
  [/sumbangan/i, 'donasi sedekah infak'],
];

export function everydayWords(accountName: string): string {
  return wordsByName.flatMap(([name, words]) => (name.test(accountName) ? words : [])).join(' ');
}
