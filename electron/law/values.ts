// Every rate and threshold, with the day from which it holds. To change one, add a step; never edit an old one.
import type { Day, Period } from '#shared/dates';
import { text, type Text } from '#shared/text';

/** The dates for which these values were checked against the law. Outside them, figures come with a warning. */
export const VERIFIED: Period = { from: '2024-01-01', to: '2026-12-31' };

export interface Step {
  from: Day;
  value: string;
  basis: string;
}

export interface DatedValue {
  label: Text;
  unit: 'percent' | 'rupiah' | 'number';
  steps: Step[];
}

function dated(unit: DatedValue['unit'], label: Text, ...steps: [Day, string, string][]): DatedValue {
  return { label, unit, steps: steps.map(([from, value, basis]) => ({ from, value, basis })) };
}

function bracketRate(tier: number, value: string): DatedValue {
  return dated('percent', text(`Tarif PPh orang pribadi, lapisan ${tier}`, `Individual rate, bracket ${tier}`), [
    '2022-01-01',
    value,
    'UU PPh Pasal 17(1)a',
  ]);
}

function bracketTop(tier: number, value: string): DatedValue {
  return dated('rupiah', text(`Batas atas lapisan ${tier}`, `Top of bracket ${tier}`), [
    '2022-01-01',
    value,
    'UU PPh Pasal 17(1)a',
  ]);
}

export const lawValues = {
  ppnRate: dated(
    'percent',
    text('Tarif PPN', 'PPN rate'),
    ['2022-04-01', '11', 'UU HPP'],
    ['2025-01-01', '12', 'PMK 131/2024 Pasal 2 dan 3'],
  ),
  ppnBaseTwelfths: dated(
    'number',
    text('DPP barang dan jasa biasa: …/12 dari harga', 'Base of an ordinary supply: …/12 of the price'),
    ['2022-04-01', '12', 'UU HPP'],
    ['2025-01-01', '11', 'PMK 131/2024 Pasal 2 dan 3'],
  ),
  ppnLuxuryRetailBaseTwelfths: dated(
    'number',
    text(
      'DPP barang mewah ke konsumen akhir: …/12 dari harga',
      'Base of luxury goods sold to a final consumer: …/12 of the price',
    ),
    ['2022-04-01', '12', 'UU HPP'],
    ['2025-01-01', '11', 'PMK 131/2024 Pasal 5'],
    ['2025-02-01', '12', 'PMK 131/2024 Pasal 2'],
  ),
  umkmRate: dated('percent', text('Tarif PPh Final UMKM', 'Final UMKM rate'), ['2022-01-01', '0.5', 'PP 55/2022']),
  umkmFreeBand: dated('rupiah', text('Omzet bebas pajak orang pribadi', "An individual's tax-free turnover"), [
    '2022-01-01',
    '500000000',
    'PP 55/2022 Pasal 60',
  ]),
  umkmCeiling: dated('rupiah', text('Batas omzet PPh Final UMKM', 'Turnover ceiling of the final UMKM tax'), [
    '2022-01-01',
    '4800000000',
    'PP 55/2022 Pasal 58',
  ]),
  normaCeiling: dated('rupiah', text('Batas omzet norma penghitungan', 'Turnover ceiling of deemed profit'), [
    '2016-01-01',
    '4800000000',
    'UU PPh Pasal 14',
  ]),
  ptkpSelf: dated(
    'rupiah',
    text('PTKP diri sendiri, dan istri yang digabung', 'PTKP of the taxpayer, and of a wife filing jointly'),
    ['2016-01-01', '54000000', 'PMK 101/2016'],
  ),
  ptkpFamilyMember: dated(
    'rupiah',
    text('PTKP kawin, dan tiap tanggungan', 'PTKP for marriage, and for each dependant'),
    ['2016-01-01', '4500000', 'PMK 101/2016'],
  ),
  individualRate1: bracketRate(1, '5'),
  individualTop1: bracketTop(1, '60000000'),
  individualRate2: bracketRate(2, '15'),
  individualTop2: bracketTop(2, '250000000'),
  individualRate3: bracketRate(3, '25'),
  individualTop3: bracketTop(3, '500000000'),
  individualRate4: bracketRate(4, '30'),
  individualTop4: bracketTop(4, '5000000000'),
  individualRate5: bracketRate(5, '35'),
  corporateRate: dated('percent', text('Tarif PPh badan', 'Corporate rate'), [
    '2022-01-01',
    '22',
    'UU PPh Pasal 17(1)b',
  ]),
  halfRateTurnover: dated(
    'rupiah',
    text('Bagian omzet yang mendapat setengah tarif', 'Share of turnover that gets the half rate'),
    ['2009-01-01', '4800000000', 'UU PPh Pasal 31E'],
  ),
  halfRateCeiling: dated('rupiah', text('Batas omzet fasilitas Pasal 31E', 'Turnover ceiling of Pasal 31E'), [
    '2009-01-01',
    '50000000000',
    'UU PPh Pasal 31E',
  ]),
};
export type LawKey = keyof typeof lawValues;
