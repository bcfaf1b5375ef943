// The narrative notes. A policy is stated only for an item that the statements hold.
import { entityTypes, industries } from '#shared/business';
import type { AccountCategory } from '#shared/chart';
import type { Profile } from '#shared/contracts/book';
import { formatLongDay, type Period } from '#shared/dates';
import { formatTaxId } from '#shared/tax-identity';
import { text, translator, type Language, type Text } from '#shared/text';

export function generalInformation(profile: Profile, period: Period, language: Language): string {
  const say = translator(language);
  const { name, entity, industry, npwp, pkp } = profile;
  const form =
    entity === 'individual'
      ? say('usaha milik orang pribadi', 'a sole proprietorship')
      : say(`badan berbentuk ${entityTypes[entity].id}`, `a ${entityTypes[entity].en}`);
  const field =
    industry === 'empty'
      ? ''
      : say(
          ` di bidang ${industries[industry].id.toLowerCase()}`,
          ` in the field of ${industries[industry].en.toLowerCase()}`,
        );
  const place = [profile.address, profile.city].filter(Boolean).join(', ');
  const [from, to] = [formatLongDay(period.from, language), formatLongDay(period.to, language)];
  return [
    say(`${name} adalah ${form}${field}.`, `${name} is ${form}${field}.`),
    place && say(`Usaha ini berkedudukan di ${place}.`, `Its address is ${place}.`),
    npwp && say(`NPWP-nya ${formatTaxId(npwp)}.`, `Its NPWP is ${formatTaxId(npwp)}.`),
    pkp && say('Usaha ini telah dikukuhkan sebagai Pengusaha Kena Pajak.', 'It is registered for PPN (a PKP).'),
    say(`Laporan ini mencakup ${from} sampai ${to}.`, `These statements cover ${from} to ${to}.`),
  ]
    .filter(Boolean)
    .join(' ');
}

interface Policy {
  title: Text;
  body: Text;
  onlyWith?: AccountCategory;
}

export const policies: Policy[] = [
  {
    title: text('Pernyataan kepatuhan', 'Statement of compliance'),
    body: text(
      'Laporan keuangan ini disusun menurut Standar Akuntansi Keuangan Entitas Mikro, Kecil, dan Menengah (SAK EMKM).',
      'These statements are prepared under the Indonesian financial accounting standard for micro, small and medium entities (SAK EMKM).',
    ),
  },
  {
    title: text('Dasar penyusunan', 'Basis of preparation'),
    body: text(
      'Laporan disusun dengan biaya historis dan dasar akrual, dan disajikan dalam rupiah.',
      'They use historical cost and the accrual basis, and are presented in rupiah.',
    ),
  },
  {
    onlyWith: 'RECEIVABLE',
    title: text('Piutang usaha', 'Trade receivables'),
    body: text(
      'Piutang disajikan sebesar tagihan yang belum dilunasi.',
      'Receivables are shown at the amount billed and not yet paid.',
    ),
  },
  {
    onlyWith: 'INVENTORY',
    title: text('Persediaan', 'Inventory'),
    body: text(
      'Persediaan dicatat sebesar biaya perolehannya dan dibebankan ketika terjual atau terpakai.',
      'Inventory is carried at cost and expensed when sold or used.',
    ),
  },
  {
    onlyWith: 'FIXED_ASSET',
    title: text('Aset tetap', 'Fixed assets'),
    body: text(
      'Aset tetap dicatat sebesar biaya perolehannya, dikurangi akumulasi penyusutan.',
      'Fixed assets are carried at cost, less accumulated depreciation.',
    ),
  },
  {
    title: text('Pendapatan dan beban', 'Revenue and expenses'),
    body: text(
      'Pendapatan diakui ketika barang atau jasa diserahkan atau ditagihkan, tidak termasuk pajak yang dipungut. Beban diakui ketika terjadi.',
      'Revenue is recognised when goods or services are delivered or billed, without the tax collected on it. Expenses are recognised as they arise.',
    ),
  },
  {
    onlyWith: 'INCOME_TAX',
    title: text('Pajak penghasilan', 'Income tax'),
    body: text(
      'Pajak penghasilan diakui menurut ketentuan perpajakan yang berlaku di Indonesia.',
      'Income tax is recognised under the tax law in force in Indonesia.',
    ),
  },
];
