// The rows of the SPT's reconciliation (PER-11/PJ/2025): L1 for companies, L3A for individuals.
import type { AccountType } from '#shared/chart';
import { text, type Text } from '#shared/text';
import formRows from './tables/spt-forms.json' with { type: 'json' };

export interface FormRow {
  code: string;
  name: string;
  /** The total that this row is added into, or subtracted from where `sign` is -1. */
  into?: string;
  sign?: number;
}

export interface Form {
  profitAndLoss: readonly FormRow[];
  balanceSheet: readonly FormRow[];
}

export type FormName = keyof typeof formRows;
export const forms: Readonly<Record<FormName, Form>> = formRows;

export const PROFIT_ROW = '4800';
export const ASSETS_ROW = '1700';
export const LIABILITIES_AND_EQUITY_ROW = '3300';
export const RETAINED_EARNINGS_ROW = '3200';
export const PURCHASES_ROW = '5001';
export const OTHER_EXPENSE_ROW = '5399';

/** Opening and closing stock: of raw materials, of work in progress, and of goods. */
const stockRows = { '1402': ['5021', '5032'], '1403': ['5090', '5099'], goods: ['5008', '5009'] } as const;

/** Undefined where the form takes cost of sales as it is booked. */
export function stockRowsFor(
  rows: readonly FormRow[],
  sptCode: string,
): readonly [opening: string, closing: string] | undefined {
  const own = sptCode === '1402' || sptCode === '1403' ? [stockRows[sptCode]] : [];
  return [...own, stockRows.goods].find(([opening]) => rows.some(({ code }) => code === opening));
}

export function isTotal(rows: readonly FormRow[], code: string): boolean {
  return rows.some(({ into }) => into === code);
}

/** 1 where the row raises the statement's last total, -1 where it lowers it. */
export function effectOf(rows: readonly FormRow[], code: string | undefined): bigint {
  const row = rows.find((candidate) => candidate.code === code);
  return row ? BigInt(row.sign ?? 1) * effectOf(rows, row.into) : 1n;
}

const typeByFirstDigit: Record<string, AccountType> = {
  1: 'ASSET',
  2: 'LIABILITY',
  3: 'EQUITY',
  4: 'REVENUE',
  5: 'EXPENSE',
};

export interface AccountCode {
  code: string;
  name: string;
  type: AccountType;
}

/** The rows that an account may be mapped to, over all forms. Opening and closing stock are derived, never mapped. */
export function mappableCodes(): AccountCode[] {
  const codes = new Map<string, AccountCode>();
  for (const form of [forms['L1-C'], ...Object.values(forms)]) {
    const rows = [...form.profitAndLoss, ...form.balanceSheet];
    for (const { code, name } of rows) {
      const type = typeByFirstDigit[code.charAt(0)];
      const isDerived =
        isTotal(rows, code) ||
        Object.values(stockRows)
          .flat()
          .some((stock) => stock === code);
      if (type && !isDerived && !codes.has(code)) codes.set(code, { code, name, type });
    }
  }
  return [...codes.values()].toSorted((a, b) => a.code.localeCompare(b.code));
}

/** Where an amount goes on a form that lacks its row, nearest first. Our reading of the labels, not DJP's rule. */
const substitutes: Record<string, string[]> = {
  4002: ['4021'],
  4021: ['4002'],
  4003: ['4021'],
  4199: ['4002', '4021'],
  4011: ['4013', '4021'],
  4012: ['4013', '4021'],
  4013: ['4012', '4021'],
  5001: ['5020', '5022', '5040'],
  5003: ['5001', '5020', '5069'],
  5007: ['5001', '5020', '5069'],
  5020: ['5001', '5022', '5040'],
  ...Object.fromEntries(
    ['5022', '5029', '5040', '5050', '5051', '5052', '5058', '5059', '5069'].map((code) => [
      code,
      ['5001', '5020', '5022', '5040'],
    ]),
  ),
  1401: ['1404'],
  1402: ['1401'],
  1403: ['1401'],
  1404: ['1401'],
  1525: ['1529', '1521'],
  1526: ['1530', '1522'],
  1527: ['1529', '1521'],
  1528: ['1530', '1522'],
  5312: ['5311'],
  1181: ['1499'],
  1405: ['1499'],
  1520: ['1698'],
  1521: ['1529'],
  1522: ['1530'],
  1523: ['1521'],
  1524: ['1522'],
  1529: ['1521'],
  1530: ['1522'],
  1533: ['1529', '1521'],
  1534: ['1530', '1522'],
  1541: ['1551'],
  1551: ['1541'],
  1601: ['1600'],
  2186: ['2203'],
  2312: ['2998'],
  2322: ['2998'],
};

const otherRow: Record<string, string> = { 1: '1698', 2: '2228', 3: '3298', 5: '5399' };

/** The input row of this form that takes `code`. Undefined for non-operating income, which L3A has no row for. */
export function placeOnForm(rows: readonly FormRow[], code: string): string | undefined {
  return [code, ...(substitutes[code] ?? []), otherRow[code.charAt(0)]].find((candidate) =>
    rows.some((row) => row.code === candidate && !isTotal(rows, row.code)),
  );
}

/** FPO-03 is left out: the live form no longer offers it. */
export const correctionCodes: Readonly<Record<string, Text>> = {
  'FPO-01': text(
    'Kepentingan pribadi pemilik atau tanggungannya',
    'Private spending of the owners or their dependants',
  ),
  'FPO-02': text('Premi asuransi pribadi wajib pajak', "The taxpayer's own insurance premiums"),
  'FPO-04': text('Imbalan di atas kewajaran kepada pihak berelasi', "Pay to related parties above arm's length"),
  'FPO-05': text('Hibah, bantuan atau sumbangan', 'Gifts, aid and donations'),
  'FPO-06': text('Pajak penghasilan', 'Income tax'),
  'FPO-07': text('Gaji kepada pemilik atau tanggungannya', 'Salary to the owner or dependants'),
  'FPO-08': text('Sanksi administrasi', 'Tax fines and interest'),
  'FPO-09': text('Penyusutan komersial di atas fiskal', 'Book depreciation above fiscal'),
  'FPO-10': text('Amortisasi komersial di atas fiskal', 'Book amortisation above fiscal'),
  'FPO-11': text('Biaya atas penghasilan final dan bukan objek pajak', 'Costs of final-taxed or non-taxable income'),
  'FPO-12': text('Penyesuaian positif lainnya', 'Any other addition'),
  'FNE-01': text(
    'Penghasilan final dan bukan objek dalam peredaran usaha',
    'Final-taxed or non-taxable income within turnover',
  ),
  'FNE-02': text('Penyusutan komersial di bawah fiskal', 'Book depreciation below fiscal'),
  'FNE-03': text('Amortisasi komersial di bawah fiskal', 'Book amortisation below fiscal'),
  'FNE-04': text('Penyesuaian negatif lainnya', 'Any other deduction'),
};

export const corrections = {
  incomeTax: 'FPO-06',
  costOfFinalIncome: 'FPO-11',
  other: 'FPO-12',
  otherDeduction: 'FNE-04',
};
