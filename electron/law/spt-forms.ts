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
export const stockRows = { purchases: '5001', opening: '5008', closing: '5009' };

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
      const isDerived = isTotal(rows, code) || code === stockRows.opening || code === stockRows.closing;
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
  5001: ['5020'],
  5003: ['5001', '5020'],
  5007: ['5001', '5020'],
  5020: ['5001'],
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
};

export const corrections = {
  incomeTax: 'FPO-06',
  costOfFinalIncome: 'FPO-11',
  other: 'FPO-12',
  otherDeduction: 'FNE-04',
};
