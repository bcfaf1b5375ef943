// A line on a tax account records a tax fact by itself, so that facts and accounts cannot drift apart.
import { type Db, type RowId } from '#kernel/db';
import type { AccountRole } from '#shared/chart';
import { usualTaxPeriod, type TaxKind } from '#shared/journal';
import { abs, sumOf } from '#shared/money';
import { isCash } from './chart.ts';
import type { Entry, Line, TaxFact } from './entry.ts';

/** The side on which each tax arises. A line on the other side settles it, and is no new fact. */
const arisingOnDebit: Partial<Record<AccountRole, TaxKind>> = {
  PPN_INPUT: 'PPN_INPUT',
  PREPAID_PPH22: 'PPH22_CREDIT',
  PREPAID_PPH23: 'PPH23_CREDIT',
  PREPAID_PPH25: 'PPH25_PAID',
  FINAL_TAX_EXPENSE: 'PPH4_2_BORNE',
};
const arisingOnCredit: Partial<Record<AccountRole, TaxKind>> = {
  PPN_OUTPUT: 'PPN_OUTPUT',
  PPNBM_PAYABLE: 'PPNBM_OUTPUT',
  PBJT_PAYABLE: 'PBJT_COLLECTED',
  PPH21_PAYABLE: 'PPH21_WITHHELD',
  PPH22_PAYABLE: 'PPH22_WITHHELD',
  PPH23_PAYABLE: 'PPH23_WITHHELD',
  PPH15_PAYABLE: 'PPH15_WITHHELD',
  PPH26_PAYABLE: 'PPH26_WITHHELD',
  PPH4_2_PAYABLE: 'PPH4_2_WITHHELD',
};

const arisingOn = { ...arisingOnDebit, ...arisingOnCredit };

/** Taxes that get booked as one another by mistake. */
const families: AccountRole[][] = [
  ['PREPAID_PPH22', 'PREPAID_PPH23', 'PREPAID_PPH25'],
  ['PPH15_PAYABLE', 'PPH21_PAYABLE', 'PPH22_PAYABLE', 'PPH23_PAYABLE', 'PPH26_PAYABLE', 'PPH4_2_PAYABLE'],
];

/** A line that hands its tax to a like account settles nothing: it takes back a fact that the other line states anew. */
function isTakenBack({ account: { role }, amount }: Line, lines: readonly Line[]): boolean {
  const family = role && families.find((roles) => roles.includes(role));
  if (!family || (amount > 0n ? arisingOnDebit : arisingOnCredit)[role]) return false;
  return lines.every(
    (other) => other.amount > 0n === amount > 0n || family.some((like) => like === other.account.role),
  );
}

export function taxKindOf(line: Line, lines: readonly Line[]): TaxKind | undefined {
  const {
    account: { role },
    amount,
  } = line;
  if (role === null) return undefined;
  if (isTakenBack(line, lines)) return arisingOn[role];
  if (amount < 0n) return arisingOnCredit[role];
  if (role !== 'UMKM_TAX_EXPENSE' && role !== 'UMKM_TAX_PAYABLE') return arisingOnDebit[role];
  // The final tax is paid when cash goes out, withheld when it comes off a receipt, and otherwise only accrued.
  const cash = sumOf(lines, (other) => (isCash(other.account) ? other.amount : 0n));
  if (cash === 0n) return undefined;
  return cash < 0n ? 'UMKM_PAID' : 'UMKM_WITHHELD';
}

/** Whether a debit to an account of this role pays the tax of some month. */
export function paysMonthlyTax(role: AccountRole | null): boolean {
  return role === 'PREPAID_PPH25' || role === 'UMKM_TAX_EXPENSE' || role === 'UMKM_TAX_PAYABLE';
}

/** -1 where the line takes tax back. */
function factSign(line: Line, lines: readonly Line[]): bigint {
  if (!line.taxKind) return isTakenBack(line, lines) ? -1n : 1n;
  return Object.values(arisingOnCredit).includes(line.taxKind) === line.amount < 0n ? 1n : -1n;
}

export function taxFactsOf({ date, reference, lines }: Pick<Entry, 'date' | 'reference' | 'lines'>): TaxFact[] {
  return lines.flatMap((line, position) => {
    const kind = line.taxKind ?? taxKindOf(line, lines);
    if (!kind) return [];
    const { tax } = line;
    const sign = factSign(line, lines);
    return {
      position: BigInt(position),
      kind,
      period: tax?.period ?? usualTaxPeriod(kind, date),
      base: typeof tax?.base === 'bigint' ? sign * tax.base : null,
      rate: tax?.rate ?? null,
      amount: sign * abs(line.amount),
      contactId: line.contactId ?? null,
      objectCode: tax?.objectCode ?? null,
      document: tax?.document ?? reference ?? null,
    };
  });
}

export function insertTaxFacts(db: Db, entryId: RowId, facts: readonly TaxFact[]): void {
  const insert = db.prepare(
    'INSERT INTO taxFacts (entryId, position, kind, period, base, rate, amount, contactId, objectCode, document) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
  );
  for (const fact of facts) insert.run(entryId, ...taxFactFields(fact));
}

export function taxFactFields({
  position,
  kind,
  period,
  base,
  rate,
  amount,
  contactId,
  objectCode,
  document,
}: TaxFact): (string | bigint | null)[] {
  return [position, kind, period, base, rate, amount, contactId, objectCode, document];
}
