// Which duties a business has and why, and the limits that it is nearing.
import { taxByMonth } from '#features/ledger';
import { lawOn, quietLawOn } from '#features/rates';
import { eligibilityIn, isPkpIn, isWithholder, taxProfileOf, turnoverIn } from '#features/taxpayer';
import type { ReadContext } from '#kernel/context';
import { fiscalYear } from '#kernel/profile';
import { taxYearDay } from '#law/law';
import type { Input, Output } from '#shared/contracts/index';
import { monthOf, monthsOf } from '#shared/dates';
import { formatRupiah, type Sen } from '#shared/money';
import type { Obligation } from '#shared/tax';
import { text, toNotice, type Notice, type Text } from '#shared/text';

type Verdict = Output<'tax.obligations'>['items'][number];

const NEAR_PERCENT = 80n;

function isNear(turnover: Sen, limit: Sen): boolean {
  return turnover * 100n >= limit * NEAR_PERCENT;
}

function pkpCaution(context: ReadContext, year: number): Text | false {
  const { db } = context;
  const threshold = quietLawOn(context, taxYearDay(year)).amount('pkpThreshold');
  const [before, turnover] = [turnoverIn(db, fiscalYear(db, year - 1)), turnoverIn(db, fiscalYear(db, year))];
  const [shown, limit] = [formatRupiah(turnover), formatRupiah(threshold)];
  if (before > threshold)
    return text(
      `Omzet ${year - 1} melebihi ${limit}. Usaha ini wajib memungut PPN sejak awal ${year}, kecuali yang dijual bukan objek PPN.`,
      `Turnover in ${year - 1} passed ${limit}. This business must charge PPN from the start of ${year}, unless what it sells is outside PPN.`,
    );
  return (
    isNear(turnover, threshold) &&
    (turnover > threshold
      ? text(
          `Omzet ${year} sebesar ${shown} melebihi ${limit}. Ajukan pengukuhan PKP sebelum tahun buku berakhir.`,
          `Turnover of ${shown} in ${year} is above ${limit}. Apply to become a PKP by the end of the fiscal year.`,
        )
      : text(
          `Omzet ${year} sebesar ${shown} mendekati batas wajib PKP, ${limit}.`,
          `Turnover of ${shown} in ${year} is nearing the PKP threshold of ${limit}.`,
        ))
  );
}

function regimeCaution(context: ReadContext, year: number): Text | false {
  const [now, next] = [eligibilityIn(context, year), eligibilityIn(context, year + 1)];
  if (!now.eligible) return now.reason;
  if (!next.eligible)
    return text(
      `${year} adalah tahun terakhir tarif 0,5%. ${next.reason.id}`,
      `${year} is the last year of the 0.5% regime. ${next.reason.en}`,
    );
  const ceiling = quietLawOn(context, taxYearDay(year)).amount('umkmCeiling');
  const limit = formatRupiah(ceiling);
  return (
    isNear(next.testedTurnover, ceiling) &&
    text(
      `Bila omzet ${year} melebihi ${limit}, tarif 0,5% berakhir tahun ini.`,
      `If turnover in ${year} passes ${limit}, the 0.5% regime ends with this year.`,
    )
  );
}

export function cautionsFor(context: ReadContext, year: number): Notice[] {
  const { pkp, taxRegime } = taxProfileOf(context.db, year);
  const quiet = { ...context, warn: () => undefined };
  return [!pkp && pkpCaution(quiet, year), taxRegime === 'UMKM' && regimeCaution(quiet, year)].flatMap((caution) =>
    caution ? toNotice(caution) : [],
  );
}

function verdict(
  obligation: Obligation,
  basis: string,
  applies: boolean,
  because: Text,
  otherwise: Text = because,
): Verdict {
  return { obligation, applies, reason: applies ? because : otherwise, basis };
}

export function listObligations({ year }: Input<'tax.obligations'>, context: ReadContext): Output<'tax.obligations'> {
  const { db } = context;
  const period = fiscalYear(db, year);
  const { taxRegime, entity } = taxProfileOf(db, year);
  const [isFinal, isPkp] = [taxRegime === 'UMKM', isPkpIn(db, monthOf(period.to))];
  const withheldPay = taxByMonth(db, 'PPH21_WITHHELD');
  const isEmployer =
    monthsOf(period).some((month) => withheldPay.has(month)) ||
    db.prepare('SELECT 1 FROM employees WHERE hireDate <= @to AND coalesce(leaveDate, @from) >= @from').get(period) !==
      undefined;
  const limit = formatRupiah(lawOn(context, taxYearDay(year)).amount('pkpThreshold'));
  const months = entity === 'individual' ? 3 : 4;
  const items = [
    verdict(
      'UMKM',
      'PP 55/2022, PP 20/2026',
      isFinal,
      eligibilityIn(context, year).reason,
      text('Tahun ini pajaknya dihitung dari penghasilan neto.', "This year's tax is on net income."),
    ),
    verdict(
      'PPH25',
      'UU PPh Pasal 25',
      !isFinal,
      text(
        'Pajak tahunan diangsur tiap bulan, menurut SPT terakhir.',
        "The year's tax is paid by the month, as the last return sets it.",
      ),
      text('Tarif 0,5% menggantikan angsuran.', 'The 0.5% tax takes the place of instalments.'),
    ),
    verdict(
      'PPH21',
      'UU PPh Pasal 21',
      isEmployer,
      text('Usaha ini membayar gaji atau upah.', 'This business pays wages.'),
      text('Tidak ada karyawan dalam buku ini.', 'This book has no employees.'),
    ),
    verdict(
      'UNIFIKASI',
      'UU PPh Pasal 23(3); PMK 81/2024 Pasal 171',
      isWithholder(db),
      text(
        'Wajib memotong PPh atas jasa, sewa dan sejenisnya. Dilaporkan hanya pada bulan yang ada potongannya.',
        'It must withhold on services, rent and the like, and files only in a month when it did.',
      ),
      text('Orang pribadi memotong hanya bila ditunjuk DJP.', 'An individual withholds only if DJP appoints them.'),
    ),
    verdict(
      'FAKTUR',
      'PER-11/PJ/2025 Pasal 44',
      isPkp,
      text('PKP menerbitkan faktur pajak atas penyerahannya.', 'A PKP issues a faktur for what it supplies.'),
      text('Bukan PKP.', 'Not a PKP.'),
    ),
    verdict(
      'PPN',
      'PMK 197/2013; PMK 81/2024 Pasal 171(17)',
      isPkp,
      text('PKP melapor tiap bulan, juga bila nihil.', 'A PKP files every month, a nil one too.'),
      text(
        `Bukan PKP. Wajib menjadi PKP bila omzet setahun melebihi ${limit}.`,
        `Not a PKP. It must become one once a year's turnover passes ${limit}.`,
      ),
    ),
    verdict(
      'ANNUAL',
      'PMK 81/2024 Pasal 169',
      true,
      text(
        `Paling lambat ${months} bulan setelah tahun buku berakhir.`,
        `Within ${months} months of the end of the fiscal year.`,
      ),
    ),
  ];
  return { items, cautions: cautionsFor(context, year) };
}
