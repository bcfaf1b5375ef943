// The vocabulary of a business's profile.
import { text } from './text.ts';

export const entityTypes = {
  individual: text('Orang pribadi', 'Sole proprietor'),
  pt: text('PT', 'PT (limited company)'),
  'pt-perorangan': text('PT Perorangan', 'PT Perorangan (one founder)'),
  cv: text('CV', 'CV (limited partnership)'),
  firma: text('Firma', 'Firma (partnership)'),
  koperasi: text('Koperasi', 'Koperasi (cooperative)'),
  yayasan: text('Yayasan', 'Yayasan (foundation)'),
};
export type EntityType = keyof typeof entityTypes;

export const industries = {
  services: text('Jasa', 'Services'),
  trading: text('Dagang', 'Trading'),
  food: text('Kuliner', 'Food and drink'),
  online: text('Toko daring', 'Online shop'),
  education: text('Pendidikan', 'Education'),
  empty: text('Tanpa akun', 'No accounts'),
};
export type Industry = keyof typeof industries;

export const taxRegimes = {
  UMKM: text('PPh Final 0,5% dari omzet', 'Final tax of 0.5% of turnover'),
  GENERAL: text('Tarif umum atas laba', 'General rates on profit'),
  NORMA: text('Norma penghitungan (NPPN)', 'Deemed profit (norma)'),
};
export type TaxRegime = keyof typeof taxRegimes;

/** The regimes that an entity can be under, the usual one first. PP 20/2026 closed 0.5% to a new PT, CV or firma. */
export function regimesFor(entity: EntityType): [TaxRegime, ...TaxRegime[]] {
  if (entity === 'individual') return ['UMKM', 'GENERAL', 'NORMA'];
  if (entity === 'yayasan') return ['GENERAL'];
  return entity === 'pt-perorangan' || entity === 'koperasi' ? ['UMKM', 'GENERAL'] : ['GENERAL', 'UMKM'];
}

export const ptkpStatuses = [
  'TK_0',
  'TK_1',
  'TK_2',
  'TK_3',
  'K_0',
  'K_1',
  'K_2',
  'K_3',
  'K_I_0',
  'K_I_1',
  'K_I_2',
  'K_I_3',
] as const;
export type PtkpStatus = (typeof ptkpStatuses)[number];

export function formatPtkpStatus(status: PtkpStatus): string {
  return status.replaceAll('_', '/');
}

export function sellsServices(industry: Industry): boolean {
  return industry === 'services' || industry === 'education';
}

export const demoEntities = ['individual', 'pt'] as const;
export type DemoEntity = (typeof demoEntities)[number];
