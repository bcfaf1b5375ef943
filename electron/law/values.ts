// Every rate and threshold, with the day from which it holds. To change one, add a step; never edit an old one.
import type { Day } from '#shared/dates';
import { withholdingTypes, type WithholdingType } from '#shared/line-taxes';
import { mapValues } from '#shared/records';
import { text } from '#shared/text';
import { dated, VERIFIED, type DatedValue } from './dated-values.ts';
import { payrollValues } from './payroll-values.ts';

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

const [PASAL_15, PASAL_23, CONSTRUCTION] = ['UU PPh Pasal 15', 'UU PPh Pasal 23(1)', 'PP 9/2022'];

const withholdingSteps: Record<Exclude<WithholdingType, 'UMKM'>, [from: Day, percent: string, basis: string]> = {
  PPH23_SERVICES: ['2009-01-01', '2', PASAL_23],
  PPH23_RENT: ['2009-01-01', '2', PASAL_23],
  PPH23_ROYALTY: ['2009-01-01', '15', PASAL_23],
  PPH23_INTEREST: ['2009-01-01', '15', PASAL_23],
  PPH23_PRIZE: ['2009-01-01', '15', PASAL_23],
  PPH4_2_RENT: [VERIFIED.from, '10', 'PP 34/2017'],
  PPH4_2_WORKS_SMALL: [VERIFIED.from, '1.75', CONSTRUCTION],
  PPH4_2_WORKS_CERTIFIED: [VERIFIED.from, '2.65', CONSTRUCTION],
  PPH4_2_WORKS_UNCERTIFIED: [VERIFIED.from, '4', CONSTRUCTION],
  PPH4_2_INTEGRATED_CERTIFIED: [VERIFIED.from, '2.65', CONSTRUCTION],
  PPH4_2_INTEGRATED_UNCERTIFIED: [VERIFIED.from, '4', CONSTRUCTION],
  PPH4_2_CONSULTING_CERTIFIED: [VERIFIED.from, '3.5', CONSTRUCTION],
  PPH4_2_CONSULTING_UNCERTIFIED: [VERIFIED.from, '6', CONSTRUCTION],
  PPH22_GOODS: [VERIFIED.from, '1.5', 'PMK 51/2025'],
  PPH22_FARM: [VERIFIED.from, '0.25', 'PMK 51/2025'],
  PPH15_SHIPPING: [VERIFIED.from, '1.2', PASAL_15],
  PPH15_AIR_CHARTER: [VERIFIED.from, '1.8', PASAL_15],
  PPH15_FOREIGN_CHARTER: [VERIFIED.from, '2.64', PASAL_15],
  PPH26: ['2009-01-01', '20', 'UU PPh Pasal 26'],
  PPH22_MARKETPLACE: ['2026-10-01', '0.5', 'PMK 37/2025'],
};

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
  ppnSpecificRate: dated('percent', text('PPN besaran tertentu', 'PPN besaran tertentu'), [
    '2025-01-01',
    '1.1',
    'PMK 71/2022, PMK 11/2025',
  ]),
  ppnSpecificTripRate: dated(
    'percent',
    text('PPN perjalanan ibadah tanpa rincian', 'PPN on a pilgrimage side trip, not itemised'),
    ['2025-01-01', '0.55', 'PMK 71/2022, PMK 11/2025'],
  ),
  wapuGovernmentFloor: dated(
    'rupiah',
    text('Batas pemungutan PPN oleh pemerintah, tanpa PPN', "The government's floor for collecting PPN, without PPN"),
    [VERIFIED.from, '2000000', 'PMK 59/2022 Pasal 18'],
  ),
  wapuOtherFloor: dated(
    'rupiah',
    text('Batas pemungutan PPN oleh BUMN, termasuk PPN', "A state enterprise's floor for collecting PPN, with PPN"),
    [VERIFIED.from, '10000000', 'PMK 81/2024 Pasal 294'],
  ),
  pph22Floor: dated('rupiah', text('PPh 22 barang dipungut di atas', 'PPh 22 on goods is collected above'), [
    VERIFIED.from,
    '2000000',
    'PMK 51/2025',
  ]),
  pbjtRate: dated(
    'percent',
    text('Pajak restoran (PBJT); daerah dapat lebih rendah', 'Restaurant tax (PBJT); a region may set less'),
    [VERIFIED.from, '10', 'UU 1/2022'],
  ),
  stampDutyFloor: dated(
    'rupiah',
    text('Kuitansi di atas jumlah ini bermeterai', 'A receipt above this needs a duty stamp'),
    ['2021-01-01', '5000000', 'UU 10/2020'],
  ),
  ...mapValues(withholdingSteps, (step, type) => dated('percent', withholdingTypes[type], step)),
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
  pkpThreshold: dated('rupiah', text('Batas omzet wajib PKP', 'Turnover above which a business must be a PKP'), [
    '2014-01-01',
    '4800000000',
    'PMK 197/2013',
  ]),
  inputCreditMonths: dated(
    'number',
    text('Masa sesudahnya untuk mengkreditkan PPN Masukan', 'Later months in which input PPN may be credited'),
    ['2022-04-01', '3', 'UU PPN Pasal 9(9)'],
  ),
  withheldPaymentDay: dated(
    'day',
    text('Tanggal setor PPh yang dipotong', 'Day for paying withheld tax'),
    [VERIFIED.from, '10', 'Ketentuan sebelum PMK 81/2024'],
    ['2025-01-01', '15', 'PMK 81/2024 Pasal 94'],
  ),
  ownPaymentDay: dated(
    'day',
    text('Tanggal setor PPh 25 dan PPh Final UMKM', 'Day for paying PPh 25 and the final UMKM tax'),
    [VERIFIED.from, '15', 'PMK 81/2024 Pasal 94'],
  ),
  withheldReturnDay: dated('day', text('Tanggal lapor PPh yang dipotong', 'Day for filing withheld tax'), [
    VERIFIED.from,
    '20',
    'PMK 81/2024 Pasal 171',
  ]),
  ppnDay: dated(
    'day',
    text('Tanggal setor dan lapor PPN; 31 berarti akhir bulan', 'Day for paying and filing PPN; 31 is the last'),
    [VERIFIED.from, '31', 'PMK 81/2024 Pasal 94 dan 171(13)'],
  ),
  fakturUploadDay: dated(
    'day',
    text('Tanggal unggah faktur pajak', 'Day for uploading faktur pajak'),
    [VERIFIED.from, '15', 'Ketentuan sebelum PER-11/PJ/2025'],
    ['2025-05-22', '20', 'PER-11/PJ/2025 Pasal 44(1)'],
  ),
  ...payrollValues,
};
export type LawKey = keyof typeof lawValues;
