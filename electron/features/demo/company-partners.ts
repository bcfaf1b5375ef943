// Whom the company deals with, and what it sells.
import type { Request } from '#shared/contracts/index';

export const customers = [
  {
    name: 'PT Anugerah Tekstil Priangan',
    npwp: '0999900012421000',
    address: 'Jl. Raya Rancaekek Km 21, Bandung',
    email: 'ap@anugerah.example',
  },
  { name: 'PT Bumi Sehat Farma', npwp: '0999900020423000', address: 'Jl. Pasteur No. 88, Bandung' },
  { name: 'CV Cahaya Grafika', npwp: '0999900038424000', address: 'Jl. Pagarsih No. 15, Bandung' },
  { name: 'PT Dirgantara Logistik', npwp: '0999900046431000', address: 'Kawasan Industri Blok F-2, Karawang' },
  { name: 'Koperasi Guru Sejahtera', npwp: '0999900053429000', address: 'Jl. Pendidikan No. 3, Cimahi' },
  { name: 'PT Hotel Lembah Asri', npwp: '0999900061421000', address: 'Jl. Raya Lembang No. 201, Bandung Barat' },
  { name: 'Maman Suherman & Rekan', nik: '9999011708790002', address: 'Jl. Riau No. 64, Bandung' },
];

export const distributor = {
  name: 'PT Distribusi Prima Komputer',
  npwp: '0999900079038000',
  address: 'Jl. Mangga Dua Raya No. 9, Jakarta',
  isPkp: true,
};
export const furnitureMaker = {
  name: 'PT Mebel Kantor Jaya',
  npwp: '0999900087411000',
  address: 'Jl. Raya Serpong Km 7, Tangerang',
  isPkp: true,
};
export const consultant = {
  name: 'CV Konsultan Pajak Parahyangan',
  npwp: '0999900095423000',
  address: 'Jl. Dipatiukur No. 52, Bandung',
  termDays: 14,
};
export const landlord = {
  name: 'PT Graha Niaga Bandung',
  npwp: '0999900103428000',
  address: 'Jl. Soekarno-Hatta No. 590, Bandung',
  termDays: 7,
};
export const advertiser = {
  name: 'PT Radio Suara Priangan',
  npwp: '0999900129423000',
  address: 'Jl. Cihampelas No. 140, Bandung',
};
export const exporter = { name: 'Merlion Optics Pte. Ltd.', country: 'SGP', address: '18 Harbour Lane, Singapore' };

export const WALK_IN = 'Pembeli toko';

export const partners: Request<'contacts.create'>[] = [
  { name: WALK_IN, type: 'CUSTOMER', isRetail: true, termDays: 0 },
  ...customers.map((customer) => ({ ...customer, type: 'CUSTOMER' as const })),
  ...[distributor, furnitureMaker, consultant, landlord, advertiser, exporter].map((supplier) => ({
    ...supplier,
    type: 'SUPPLIER' as const,
  })),
];

/** `cost` is in the supplier's currency, and `openingCost` in rupiah. */
export const goods = [
  { code: 'LP-14', name: 'Laptop bisnis 14 inci', price: 11_450_000, cost: 8_300_000, from: distributor },
  { code: 'PR-LM', name: 'Printer laser multifungsi', price: 6_275_000, cost: 4_520_000, from: distributor },
  { code: 'PY-40', name: 'Proyektor 4.000 lumen', price: 8_900_000, cost: 390, openingCost: 6_300_000, from: exporter },
  { code: 'KS-ER', name: 'Kursi kerja ergonomis', price: 1_685_000, cost: 1_190_000, from: furnitureMaker },
  { code: 'LM-AR', name: 'Lemari arsip besi', price: 2_340_000, cost: 1_660_000, from: furnitureMaker },
  { code: 'MS-PK', name: 'Mesin penghancur kertas', price: 3_125_000, cost: 2_250_000, from: distributor },
];

export const INSTALLATION = 'Pemasangan dan pengiriman';
