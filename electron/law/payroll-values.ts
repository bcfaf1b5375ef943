// The rates and caps of PPh 21 and BPJS. The monthly TER brackets are in tables/ter.json.
import type { Day } from '#shared/dates';
import { text } from '#shared/text';
import { dated, VERIFIED, type DatedValue } from './dated-values.ts';

type Source = [from: Day, basis: string];

const TER: Source = ['2024-01-01', 'PP 58/2023 Lampiran D'];
const PMK_168: Source = ['2024-01-01', 'PMK 168/2023'];
const SEVERANCE: Source = ['2009-11-16', 'PP 68/2009'];
const HEALTH: Source = ['2020-01-01', 'Perpres 82/2018 Pasal 30 dan 32'];
const JHT: Source = ['2015-07-01', 'PP 46/2015 Pasal 16'];
const JP: Source = ['2015-07-01', 'PP 45/2015 Pasal 28'];
const JKK: Source = ['2015-07-01', 'PP 44/2015 Pasal 16'];

function rate(id: string, en: string, value: string, [from, basis]: Source): DatedValue {
  return dated('percent', text(id, en), [from, value, basis]);
}

function amount(id: string, en: string, value: string, [from, basis]: Source): DatedValue {
  return dated('rupiah', text(id, en), [from, value, basis]);
}

function severanceRate(tier: number, value: string): DatedValue {
  return rate(`Tarif pesangon, lapisan ${tier}`, `Severance rate, bracket ${tier}`, value, SEVERANCE);
}

function severanceTop(tier: number, value: string): DatedValue {
  return amount(`Batas atas pesangon, lapisan ${tier}`, `Top of severance bracket ${tier}`, value, SEVERANCE);
}

function jkkRate(risk: number, value: string): DatedValue {
  return rate(`Iuran JKK, kelas risiko ${risk}`, `JKK, risk class ${risk}`, value, JKK);
}

/** A ceiling of zero means that the facility is closed. */
function dtpCeiling(id: string, en: string, [from, basis]: Source): DatedValue {
  return dated(
    'rupiah',
    text(`PPh 21 DTP, batas gaji: ${id}`, `PPh 21 DTP, pay ceiling: ${en}`),
    [VERIFIED.from, '0', basis],
    [from, '10000000', basis],
    ['2026-01-01', '10000000', 'PMK 105/2025'],
    ['2027-01-01', '0', 'PMK 105/2025'],
  );
}

export const payrollValues = {
  occupationalRate: rate('Biaya jabatan dan biaya pensiun', 'Biaya jabatan and biaya pensiun', '5', PMK_168),
  occupationalCap: amount('Batas biaya jabatan sebulan', 'Monthly cap of biaya jabatan', '500000', PMK_168),
  pensionCostCap: amount('Batas biaya pensiun sebulan', 'Monthly cap of biaya pensiun', '200000', PMK_168),
  dailyFreeTop: amount('Upah harian bebas pajak', 'Tax-free daily wage', '450000', TER),
  dailyTop: amount('Batas atas TER harian', 'Top of the daily TER', '2500000', TER),
  dailyRate: rate('TER harian', 'Daily TER', '0.5', TER),
  deemedShare: rate('Dasar pajak bukan pegawai', "Taxed share of a non-employee's fee", '50', PMK_168),

  severanceRate1: severanceRate(1, '0'),
  severanceTop1: severanceTop(1, '50000000'),
  severanceRate2: severanceRate(2, '5'),
  severanceTop2: severanceTop(2, '100000000'),
  severanceRate3: severanceRate(3, '15'),
  severanceTop3: severanceTop(3, '500000000'),
  severanceRate4: severanceRate(4, '25'),
  lumpSumFreeTop: amount('Pensiun sekaligus yang bebas pajak', 'Tax-free lump-sum pension', '50000000', SEVERANCE),
  lumpSumRate: rate('Tarif pensiun sekaligus', 'Lump-sum pension rate', '5', SEVERANCE),
  dtpCeilingINDUSTRY: dtpCeiling('industri padat karya', 'labour-intensive industry', ['2025-01-01', 'PMK 10/2025']),
  dtpCeilingTOURISM: dtpCeiling('pariwisata', 'tourism', ['2025-10-01', 'PMK 72/2025']),
  dtpDailyCeiling: amount('PPh 21 DTP, batas upah harian', 'PPh 21 DTP, daily wage ceiling', '500000', [
    '2025-01-01',
    'PMK 10/2025',
  ]),
  kesehatanEmployer: rate('BPJS Kesehatan, pemberi kerja', 'BPJS Kesehatan, employer', '4', HEALTH),
  kesehatanEmployee: rate(
    'BPJS Kesehatan, pekerja dan tiap anggota tambahan',
    'BPJS Kesehatan, employee and each extra member',
    '1',
    HEALTH,
  ),
  kesehatanCap: amount('Batas atas upah BPJS Kesehatan', 'Wage cap of BPJS Kesehatan', '12000000', HEALTH),
  kesehatanFloor: amount(
    'Batas bawah upah BPJS Kesehatan: isi dengan UMK atau UMP Anda',
    'Wage floor of BPJS Kesehatan: set it to your UMK or UMP',
    '0',
    HEALTH,
  ),
  jhtEmployer: rate('Iuran JHT, pemberi kerja', 'JHT, employer', '3.7', JHT),
  jhtEmployee: rate('Iuran JHT, pekerja', 'JHT, employee', '2', JHT),
  jpEmployer: rate('Iuran JP, pemberi kerja', 'JP, employer', '2', JP),
  jpEmployee: rate('Iuran JP, pekerja', 'JP, employee', '1', JP),
  jpCap: dated(
    'rupiah',
    text('Batas atas upah JP', 'Wage cap of JP'),
    ['2023-03-01', '9559600', 'BPJS B/77/022023'],
    ['2024-03-01', '10042300', 'BPJS B/1387/022024'],
    ['2025-03-01', '10547400', 'BPJS B/726/022025'],
    ['2026-03-01', '11086300', 'BPJS B/1226/022026'],
  ),
  jkkRate1: jkkRate(1, '0.24'),
  jkkRate2: jkkRate(2, '0.54'),
  jkkRate3: jkkRate(3, '0.89'),
  jkkRate4: jkkRate(4, '1.27'),
  jkkRate5: jkkRate(5, '1.74'),
  jkkRelievedShare: dated(
    'percent',
    text('Bagian JKK yang dibayar industri padat karya', 'Share of JKK that a labour-intensive industry pays'),
    [JKK[0], '100', JKK[1]],
    ['2025-02-01', '50', 'PP 7/2025'],
    ['2026-02-01', '100', 'PP 36/2025'],
  ),
  jkmRate: rate('Iuran JKM', 'JKM', '0.3', ['2015-07-01', 'PP 44/2015 Pasal 18']),
};
