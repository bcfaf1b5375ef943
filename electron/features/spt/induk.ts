// What both forms of the induk share.
import { taxFactsIn } from '#features/ledger';
import { monthlyInstalment } from '#law/income-tax';
import type { AnnualReturn, FormLine, Lampiran } from '#shared/contracts/spt';
import { sumOf, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import { monthsInBusiness, type TaxYear } from './tax-year.ts';

export interface Return {
  figures: Omit<AnnualReturn['induk'], 'name' | 'npwp' | 'taxRegime' | 'ptkpStatus'>;
  lampiran: Omit<Lampiran, 'depreciation' | 'promotion' | 'entertainment' | 'equalisation' | 'inputs'>;
  lossesAvailable: Sen;
}

export function formLine(field: string, label: Text, amount: Sen, rule: Text, schedule?: string): FormLine {
  return { field, label, amount, rule, schedule };
}

export function scheduleLine(field: string, label: Text, amount: Sen, schedule: string): FormLine {
  return formLine(field, label, amount, text(`Dari lampiran ${schedule}.`, `From lampiran ${schedule}.`), schedule);
}

export const LOSS_RULE = text(
  'Rugi lima tahun terakhir, yang tertua dahulu, paling banyak sebesar penghasilan neto.',
  'Losses of the last five years, oldest first, up to the net income.',
);
export const RECONCILED_RULE = text(
  'Laba menurut buku, setelah koreksi fiskal.',
  'Book profit, after the fiscal corrections.',
);

interface Settling {
  income: Sen;
  taxOn(income: Sen): Sen;
  withheld: Sen;
  withheldIn: string;
  nextIn: string;
  /** The form's numbers for: withheld, instalments, billed instalments, the balance, and next year's instalment. */
  fields: [string, string, string, string, string];
}

/** The end of the induk: credits, what is left to pay, and next year's instalment. */
export function settlement(
  taxYear: TaxYear,
  { income, taxOn, withheld, withheldIn, nextIn, fields }: Settling,
): {
  figures: Pick<Return['figures'], 'tax' | 'credits' | 'balance' | 'nextInstalment' | 'lines'>;
  schedules: Pick<Lampiran, 'instalments' | 'nextInstalment'>;
} {
  const {
    db,
    period,
    inputs: { billedInstalments, irregularIncome },
  } = taxYear;
  const instalments = taxFactsIn(db, ['PPH25_PAID'], period);
  const [tax, paid, months] = [taxOn(income), sumOf(instalments, ({ amount }) => amount), monthsInBusiness(taxYear)];
  const credits = withheld + paid + billedInstalments;
  const regular = { income: income - irregularIncome, tax: taxOn(income - irregularIncome) };
  const amount = monthlyInstalment(regular.tax, withheld, months);
  const lines = [
    scheduleLine(
      fields[0],
      text('PPh yang dipotong atau dipungut pihak lain', 'Tax withheld or collected by others'),
      withheld,
      withheldIn,
    ),
    formLine(
      fields[1],
      text('Angsuran PPh Pasal 25', 'PPh 25 instalments'),
      paid,
      text(
        'Setoran yang dicatat untuk masa pajak dalam tahun ini.',
        'Payments recorded for the tax months of this year.',
      ),
      'PPh 25',
    ),
    formLine(
      fields[2],
      text('STP PPh Pasal 25, pokoknya saja', 'PPh 25 billed by STP, principal only'),
      billedInstalments,
      text('Seperti yang Anda isikan.', 'As you entered it.'),
    ),
    formLine(
      fields[3],
      text('PPh kurang (lebih) bayar', 'Tax underpaid (overpaid)'),
      tax - credits,
      text('PPh terutang dikurangi kredit pajak.', 'Tax due, less credits.'),
    ),
    formLine(
      fields[4],
      text('Angsuran PPh Pasal 25 tahun berikutnya', "Next year's PPh 25 instalment"),
      amount,
      text(
        `PPh atas penghasilan teratur dikurangi potongan pihak lain, dibagi ${months} bulan.`,
        `Tax on regular income less tax withheld, over ${months} months.`,
      ),
      nextIn,
    ),
  ];
  return {
    figures: { tax, credits, balance: tax - credits, nextInstalment: amount, lines },
    schedules: { instalments, nextInstalment: { name: nextIn, ...regular, withheld, months, amount } },
  };
}

export function finalTaxLines(field: string, umkm: Lampiran['umkm']): FormLine[] {
  return umkm
    ? [scheduleLine(field, text('PPh Final UMKM setahun', "The year's final UMKM tax"), umkm.tax, umkm.name)]
    : [];
}
