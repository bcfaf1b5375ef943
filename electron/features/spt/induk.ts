// What both forms of the induk share.
import { monthlyInstalment } from '#law/income-tax';
import type { Output } from '#shared/contracts/index';
import type { FormLine, Lampiran } from '#shared/contracts/spt';
import { max, min, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import { instalmentsPaid } from './schedules.ts';
import { monthsInBusiness, type TaxYear } from './tax-year.ts';

export interface Return {
  figures: Omit<Output<'spt.annual'>['induk'], 'name' | 'npwp' | 'taxRegime' | 'ptkpStatus'>;
  lampiran: Lampiran;
}

export function formLine(field: string, label: Text, amount: Sen, rule: Text): FormLine {
  return { field, label, amount, rule };
}

export function fromSchedule(name: string): Text {
  return text(`Dari lampiran ${name}.`, `From lampiran ${name}.`);
}

export function lossUsed(netIncome: Sen, available: Sen): Sen {
  return min(available, max(netIncome, 0n));
}

export const LOSS_RULE = text(
  'Sisa rugi yang Anda isikan, paling banyak sebesar penghasilan neto.',
  'The unused losses that you entered, up to the net income.',
);

export const RECONCILED_RULE = text(
  'Laba menurut buku, dikoreksi menurut perlakuan pajak tiap akun. Penyusutan diambil seperti dibukukan.',
  "Book profit, corrected by each account's tax treatment. Depreciation is taken as booked.",
);

/** The end of the induk: credits, what is left to pay, and next year's instalment. `fields` number those four lines. */
export function settlement(
  taxYear: TaxYear,
  tax: Sen,
  withheld: Lampiran['credits'],
  fields: [string, string, string, string],
): Pick<Return['figures'], 'tax' | 'credits' | 'balance' | 'nextInstalment' | 'lines'> {
  const instalments = instalmentsPaid(taxYear);
  const credits = withheld.total + instalments;
  const months = monthsInBusiness(taxYear);
  const nextInstalment = monthlyInstalment(tax, withheld.total, months);
  const lines = [
    formLine(
      fields[0],
      text('PPh yang dipotong atau dipungut pihak lain', 'Tax withheld or collected by others'),
      withheld.total,
      fromSchedule(withheld.name),
    ),
    formLine(
      fields[1],
      text('Angsuran PPh Pasal 25', 'PPh 25 instalments'),
      instalments,
      text(
        'Setoran yang dicatat untuk masa pajak dalam tahun ini.',
        'Payments recorded for the tax months of this year.',
      ),
    ),
    formLine(
      fields[2],
      text('PPh kurang (lebih) bayar', 'Tax underpaid (overpaid)'),
      tax - credits,
      text('PPh terutang dikurangi kredit pajak.', 'Tax due, less credits.'),
    ),
    formLine(
      fields[3],
      text('Angsuran PPh Pasal 25 tahun berikutnya', "Next year's PPh 25 instalment"),
      nextInstalment,
      text(
        `PPh terutang dikurangi potongan pihak lain, dibagi ${months} bulan.`,
        `Tax due less tax withheld, over ${months} months.`,
      ),
    ),
  ];
  return { tax, credits, balance: tax - credits, nextInstalment, lines };
}

export function finalTaxLines(field: string, umkm: Lampiran['umkm']): FormLine[] {
  return umkm
    ? [formLine(field, text('PPh Final UMKM setahun', "The year's final UMKM tax"), umkm.tax, fromSchedule(umkm.name))]
    : [];
}
