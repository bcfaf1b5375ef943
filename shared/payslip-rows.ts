// A payslip as rows, the same on the page and on paper.
import { formatPtkpStatus } from './business.ts';
import type { AnnualSlip } from './contracts/payroll-reports.ts';
import type { PayslipView, Withholding } from './contracts/payslips.ts';
import type { AnnualTaxView } from './contracts/pph21.ts';
import { formatAmount, formatDecimal, type Sen } from './money.ts';
import {
  bpjsProgrammes,
  componentKinds,
  incomeRows,
  payTotalLabels,
  recipients,
  reliefRows,
  type EmployeeStatus,
} from './payroll.ts';
import { keysOf } from './records.ts';
import { fromNotice, text, type Text } from './text.ts';

export interface SlipLine {
  label: Text;
  /** A heading has none. */
  amount?: Sen;
  isTotal?: boolean;
}

type Slip = Omit<PayslipView, 'id'>;

function line(id: string, en: string, amount: Sen): SlipLine {
  return { label: text(id, en), amount };
}

function total(id: string, en: string, amount: Sen): SlipLine {
  return { label: text(id, en), amount, isTotal: true };
}

function unlessZero(...lines: SlipLine[]): SlipLine[] {
  return lines.filter(({ amount }) => amount !== 0n);
}

function linesOf({ lines }: Slip, flow: string): SlipLine[] {
  return lines
    .filter(({ kind }) => componentKinds[kind].flow === flow)
    .map(({ name, note, amount }) => {
      const remark = note && fromNotice(note);
      return remark ? line(`${name} (${remark.id})`, `${name} (${remark.en})`, amount) : line(name, name, amount);
    });
}

function bpjsLines({ bpjs }: Slip, side: 'employer' | 'employee'): SlipLine[] {
  return unlessZero(
    ...bpjs.map((share) =>
      line(`BPJS ${bpjsProgrammes[share.programme].id}`, `BPJS ${bpjsProgrammes[share.programme].en}`, share[side]),
    ),
  );
}

export function payRows(slip: Slip): SlipLine[] {
  const { earnings, bpjsEmployee, otherDeductions, pph21, netPay, withholdings } = slip;
  return [
    { label: payTotalLabels.earnings },
    ...linesOf(slip, 'paid'),
    ...unlessZero(line('Tunjangan PPh (gross-up)', 'Tax allowance (gross-up)', withholdings[0]?.allowance ?? 0n)),
    total('Jumlah penghasilan', 'Total earnings', earnings),
    { label: text('Potongan', 'Deductions') },
    ...bpjsLines(slip, 'employee'),
    ...linesOf(slip, 'deducted'),
    pph21 < 0n ? line('PPh 21 dikembalikan', 'PPh 21 refunded', pph21) : line('PPh 21', 'PPh 21', pph21),
    total('Jumlah potongan', 'Total deductions', bpjsEmployee + otherDeductions + pph21),
    { label: payTotalLabels.netPay, amount: netPay, isTotal: true },
  ];
}

export function benefitRows(slip: Slip): SlipLine[] {
  const lines = [...bpjsLines(slip, 'employer'), ...linesOf(slip, 'benefit')];
  return lines.length === 0 ? [] : [{ label: text('Ditanggung pemberi kerja', 'Borne by the employer') }, ...lines];
}

/** From the year's gross to this employer's tax. */
function annualRows(annual: AnnualTaxView, status: EmployeeStatus): SlipLine[] {
  const { netIncome, previousNetIncome, yearlyNetIncome, yearlyTax, previousTax, tax, months } = annual;
  const isAnnualised = yearlyNetIncome !== netIncome + previousNetIncome;
  const ptkp = `PTKP ${formatPtkpStatus(status)}`;
  return [
    line('Biaya jabatan', 'Occupational cost (biaya jabatan)', -annual.occupationalCost),
    ...unlessZero(
      { label: reliefRows.pensionContribution, amount: -annual.pensionContribution },
      { label: reliefRows.zakat, amount: -annual.zakat },
    ),
    total('Penghasilan neto', 'Net income', netIncome),
    ...unlessZero(
      line('Neto dari pemberi kerja sebelumnya', 'Net income from the previous employer', previousNetIncome),
    ),
    ...(isAnnualised ? [line(`Disetahunkan, × 12/${months}`, `Annualised, × 12/${months}`, yearlyNetIncome)] : []),
    line(ptkp, ptkp, -annual.ptkp),
    total('Penghasilan kena pajak, dibulatkan', 'Taxable income, rounded down', annual.taxableIncome),
    ...annual.brackets.map(({ rate, income, tax: amount }) => {
      const step = `${formatDecimal(rate)}% × ${formatAmount(income)}`;
      return line(step, step, amount);
    }),
    ...unlessZero(
      line(
        `Bagian untuk ${12 - months} bulan lainnya`,
        `The share of the other ${12 - months} months`,
        tax + previousTax - yearlyTax,
      ),
      line('Dipotong pemberi kerja sebelumnya', 'Withheld by the previous employer', -previousTax),
    ),
    total('PPh 21 setahun', 'PPh 21 for the year', tax),
  ];
}

function rateLine({ terCategory, ptkpStatus, rate, deemed, recipient, pph21, earlierTax }: Withholding): SlipLine {
  const [percent, amount] = [`${formatDecimal(rate ?? '0')}%`, pph21 + earlierTax];
  if (terCategory) {
    const step = `TER ${terCategory} (${formatPtkpStatus(ptkpStatus)}): ${percent}`;
    return line(step, step, amount);
  }
  const isFlat = deemed === '100' && /^(non-permanent|commissioner|non-resident)/.test(recipient);
  const share = deemed === '100' ? text('', '') : text(`, atas ${deemed}% dari bruto`, `, on ${deemed}% of the gross`);
  return isFlat
    ? line(`Tarif ${percent}`, `At ${percent}`, amount)
    : line(`Tarif berlapis sampai ${percent}${share.id}`, `Progressive rates up to ${percent}${share.en}`, amount);
}

function withholdingRows(tax: Withholding, parts: SlipLine[]): SlipLine[] {
  const { annual, gross, earlierGross, pph21, earlierTax, recipient } = tax;
  const { id, en } = recipients[recipient];
  return [
    {
      label:
        annual || tax.terCategory
          ? text('Perhitungan PPh 21', 'How PPh 21 was reached')
          : text(`PPh 21: ${id}`, `PPh 21: ${en}`),
    },
    ...parts,
    ...unlessZero(
      annual
        ? line('Bruto sebelumnya tahun ini', 'Earlier gross this year', earlierGross)
        : line('Pembayaran sebelumnya', 'Earlier payments', earlierGross),
    ),
    total('Penghasilan bruto', 'Gross income', gross + earlierGross),
    ...(annual ? annualRows(annual, tax.ptkpStatus) : [rateLine(tax)]),
    ...unlessZero(
      line('PPh 21 sebelumnya', 'Earlier PPh 21', -earlierTax),
      tax.dtp < 0n
        ? line('DTP yang tidak dikembalikan', 'DTP that is not refunded', -tax.dtp)
        : line('Ditanggung pemerintah (DTP)', 'Borne by the government (DTP)', -tax.dtp),
    ),
    pph21 < tax.dtp
      ? total('Lebih potong, dikembalikan', 'Over-withheld, and refunded', pph21 - tax.dtp)
      : total('Dipotong dari gaji ini', 'Withheld from this pay', pph21 - tax.dtp),
  ];
}

export function taxRows({ lines, withholdings }: Slip): SlipLine[] {
  const [ordinary, ...separate] = withholdings;
  if (!ordinary) return [];
  const inMoney = lines.reduce(
    (sum, { kind, amount }) => (componentKinds[kind].flow === 'paid' && componentKinds[kind].row ? sum + amount : sum),
    ordinary.allowance,
  );
  const parts = unlessZero(
    line('Penghasilan berupa uang', 'Pay in money', inMoney),
    line('Premi dan natura dari pemberi kerja', "Employer's premiums and benefits", ordinary.gross - inMoney),
  );
  const isIdle = ordinary.gross === 0n && ordinary.pph21 === 0n;
  return [...(isIdle ? [] : withholdingRows(ordinary, parts)), ...separate.flatMap((tax) => withholdingRows(tax, []))];
}

export function annualSlipRows({ income, annual, ptkpStatus, gross, pph21, dtp, balance }: AnnualSlip): SlipLine[] {
  return [
    { label: text('Penghasilan bruto', 'Gross income') },
    ...keysOf(incomeRows).map((row) => ({ label: incomeRows[row], amount: income[row] })),
    { label: text('Jumlah penghasilan bruto', 'Total gross income'), amount: gross, isTotal: true },
    { label: text('Perhitungan PPh 21', 'How PPh 21 was reached') },
    ...annualRows(annual, ptkpStatus),
    { label: text('Sudah dipotong', 'Withheld'), amount: pph21 - dtp },
    ...(dtp === 0n
      ? []
      : [{ label: text('Ditanggung pemerintah (DTP)', 'Borne by the government (DTP)'), amount: dtp }]),
    { label: text('Kurang (lebih) potong', 'Under- (over-) withheld'), amount: balance, isTotal: true },
  ];
}
