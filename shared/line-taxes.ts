// The taxes that a line of a document can bear. Their rates are in the law's tables.
import { text } from './text.ts';

export const lineTaxes = {
  PPN: text('PPN', 'PPN'),
  PPN_LUXURY: text('PPN barang mewah', 'PPN on luxury goods'),
  PPN_SPECIFIC: text('PPN besaran tertentu', 'PPN besaran tertentu'),
  PPN_SPECIFIC_TRIP: text('PPN perjalanan ibadah tanpa rincian', 'PPN on a pilgrimage side trip, not itemised'),
  PPN_TOURIST: text('PPN kepada turis asing (06)', 'PPN to a foreign tourist (06)'),
  PPN_OWN_ASSET: text('PPN atas penjualan aset (09)', 'PPN on the sale of own assets (09)'),
  PPN_OTHER: text('PPN penyerahan lainnya (10)', 'PPN on other supplies (10)'),
  PPN_NOT_COLLECTED: text('PPN tidak dipungut (07)', 'PPN not collected (07)'),
  PPN_EXEMPT: text('PPN dibebaskan (08)', 'PPN exempt (08)'),
  PBJT: text('Pajak restoran (PBJT)', 'Restaurant tax (PBJT)'),
  NONE: text('Tanpa PPN', 'No PPN'),
};
export type LineTax = keyof typeof lineTaxes;
export type PpnTax = Exclude<LineTax, 'PBJT' | 'NONE'>;

/** Whether the line goes on a faktur pajak. */
export function isPpn(tax: LineTax): tax is PpnTax {
  return tax !== 'PBJT' && tax !== 'NONE';
}

/** PPN that the faktur states and nobody pays. */
export function isFacility(tax: LineTax): boolean {
  return tax === 'PPN_NOT_COLLECTED' || tax === 'PPN_EXEMPT';
}

/** Buyers who pay the PPN to the state themselves (WAPU). */
export const collectors = {
  GOVERNMENT: text('Instansi pemerintah', 'Government body'),
  OTHER: text('BUMN atau pemungut lain', 'State enterprise or other collector'),
};
export type Collector = keyof typeof collectors;

export const withholdingTypes = {
  PPH23_SERVICES: text('PPh 23 jasa', 'PPh 23 on services'),
  PPH23_RENT: text('PPh 23 sewa alat dan kendaraan', 'PPh 23 on rent of equipment'),
  PPH23_ROYALTY: text('PPh 23 royalti', 'PPh 23 on royalties'),
  PPH23_INTEREST: text('PPh 23 bunga', 'PPh 23 on interest'),
  PPH23_PRIZE: text('PPh 23 hadiah', 'PPh 23 on prizes'),
  PPH4_2_RENT: text('PPh 4(2) sewa tanah dan bangunan', 'PPh 4(2) on rent of land and buildings'),
  PPH4_2_WORKS_SMALL: text('PPh 4(2) konstruksi, kualifikasi kecil', 'PPh 4(2) on construction, small firm'),
  PPH4_2_WORKS_CERTIFIED: text('PPh 4(2) konstruksi, sertifikat lain', 'PPh 4(2) on construction, other certificate'),
  PPH4_2_WORKS_UNCERTIFIED: text('PPh 4(2) konstruksi, tanpa sertifikat', 'PPh 4(2) on construction, no certificate'),
  PPH4_2_INTEGRATED_CERTIFIED: text(
    'PPh 4(2) konstruksi terintegrasi, bersertifikat',
    'PPh 4(2) on integrated construction, certified',
  ),
  PPH4_2_INTEGRATED_UNCERTIFIED: text(
    'PPh 4(2) konstruksi terintegrasi, tanpa sertifikat',
    'PPh 4(2) on integrated construction, no certificate',
  ),
  PPH4_2_CONSULTING_CERTIFIED: text(
    'PPh 4(2) konsultan konstruksi, bersertifikat',
    'PPh 4(2) on construction consulting, certified',
  ),
  PPH4_2_CONSULTING_UNCERTIFIED: text(
    'PPh 4(2) konsultan konstruksi, tanpa sertifikat',
    'PPh 4(2) on construction consulting, no certificate',
  ),
  PPH22_GOODS: text('PPh 22 barang, oleh pemerintah atau BUMN', 'PPh 22 on goods, by government or a state enterprise'),
  PPH22_FARM: text('PPh 22 hasil bumi', 'PPh 22 on farm produce'),
  PPH22_MARKETPLACE: text('PPh 22 lokapasar', 'PPh 22 by a marketplace'),
  PPH15_SHIPPING: text('PPh 15 pelayaran dalam negeri', 'PPh 15 on domestic shipping'),
  PPH15_AIR_CHARTER: text('PPh 15 carter pesawat dalam negeri', 'PPh 15 on a domestic air charter'),
  PPH15_FOREIGN_CHARTER: text('PPh 15 carter kapal atau pesawat asing', 'PPh 15 on a foreign ship or air charter'),
  PPH26: text('PPh 26, penerima di luar negeri', 'PPh 26 on a non-resident'),
  UMKM: text('PPh Final UMKM', 'Final UMKM tax'),
};
export type WithholdingType = keyof typeof withholdingTypes;

export const withholdingArticles = {
  PPH23: 'PPh 23',
  PPH4_2: 'PPh 4(2)',
  PPH22: 'PPh 22',
  PPH15: 'PPh 15',
  PPH26: 'PPh 26',
  UMKM: 'PPh Final',
};
export type WithholdingArticle = keyof typeof withholdingArticles;

export function articleOf(type: WithholdingType): WithholdingArticle {
  return (
    (['PPH23', 'PPH4_2', 'PPH22', 'PPH15', 'PPH26'] as const).find((article) => type.startsWith(article)) ?? 'UMKM'
  );
}
