// Lampiran 1 (companies) and 3A (individuals): the ledger mapped to DJP's rows, with the corrections that accounts imply.
import { balancesAt, balancesBefore, profitOf, type Account } from '#features/ledger';
import { EMPTY_INPUT, fiscalProfit, reconcileRow, rowValue, type GridInput } from '#law/reconciliation';
import {
  corrections,
  effectOf,
  forms,
  isTotal,
  placeOnForm,
  RETAINED_EARNINGS_ROW,
  stockRowsFor,
  PURCHASES_ROW,
  ASSETS_ROW,
  LIABILITIES_AND_EQUITY_ROW,
  type FormName,
  type FormRow,
} from '#law/spt-forms';
import { sellsServices } from '#shared/business';
import { isProfitAndLoss, naturalSign } from '#shared/chart';
import type { Profile } from '#shared/contracts/book';
import type { Lampiran, PositionRow, ReconciliationRow } from '#shared/contracts/spt';
import { max, sumOf, type Sen } from '#shared/money';
import { mapValues } from '#shared/records';
import { defined } from '#shared/errors';
import { roundToRupiah } from '#shared/rounding';
import { depreciationCorrections, enteredCorrections } from './corrections.ts';
import { sourceOf, sptCodeOf, type TaxYear } from './tax-year.ts';

interface Contribution {
  code: string;
  input: Partial<GridInput>;
  account?: Account;
  correctionCode?: string;
}

export interface Reconciliation {
  schedule: NonNullable<Lampiran['reconciliation']>;
  fiscalProfit: Sen;
  /** Income that the form has no row for. An individual declares it outside the business. */
  offForm: Account[];
  corrections: Lampiran['corrections'];
}

function formFor({ profile: { entity, industry }, inputs: { form } }: TaxYear): FormName {
  if (form && form.startsWith('L3A') === (entity === 'individual')) return form;
  if (entity === 'individual') return sellsServices(industry) ? 'L3A-2' : 'L3A-1';
  if (sellsServices(industry)) return 'L1-D';
  return industry === 'trading' || industry === 'online' ? 'L1-C' : 'L1-A';
}

function addBackCode(account: Account, { taxRegime }: Profile): string | undefined {
  if (account.category === 'INCOME_TAX') return corrections.incomeTax;
  if (account.taxTreatment === 'NON_DEDUCTIBLE') return account.correctionCode ?? corrections.other;
  return taxRegime === 'UMKM' ? corrections.costOfFinalIncome : undefined;
}

function contributionOf(
  account: Account,
  code: string,
  rows: readonly FormRow[],
  { moved, profile }: TaxYear,
): Contribution {
  const cost = moved.beforeClosing(account);
  const commercial = -cost * effectOf(rows, code);
  if (account.type === 'REVENUE') {
    const nonTaxable = account.taxTreatment === 'NON_TAXABLE';
    const final =
      !nonTaxable &&
      (account.taxTreatment === 'FINAL' || (profile.taxRegime === 'UMKM' && account.category !== 'OTHER_INCOME'));
    return {
      code,
      account,
      input: { commercial, nonTaxable: nonTaxable ? commercial : 0n, final: final ? commercial : 0n },
    };
  }
  const addBack = addBackCode(account, profile);
  if (!addBack) return { code, account, input: { commercial } };
  const input = { commercial, positiveCorrection: max(cost, 0n), negativeCorrection: max(-cost, 0n) };
  return { code, account, input, correctionCode: cost > 0n ? addBack : corrections.otherDeduction };
}

/** The form counts cost of sales from purchases and stock; a ledger that books it directly must work purchases back. */
function stockContributions(rows: readonly FormRow[], { db, chart, period, moved }: TaxYear): Contribution[] {
  const before = balancesBefore(db, period.from);
  return chart.leaves
    .filter(({ category }) => category === 'INVENTORY')
    .flatMap((account) => {
      const stock = stockRowsFor(rows, sptCodeOf(account));
      if (!stock) return [];
      const { opening: broughtIn, ordinary: change } = moved.layered(account);
      const opening = before.of(account) + broughtIn;
      const amounts = {
        [stock[0]]: opening,
        [stock[1]]: opening + change,
        [defined(placeOnForm(rows, PURCHASES_ROW))]: change,
      };
      return Object.entries(amounts).map(([code, commercial]) => ({ code, account, input: { commercial } }));
    });
}

function sourcesOf(contributions: readonly Contribution[]): ReconciliationRow['accounts'] {
  return contributions.flatMap(({ account, input: { commercial } }) =>
    account && commercial ? sourceOf(account, commercial) : [],
  );
}

function positionRows(rows: readonly FormRow[], { db, chart, period }: TaxYear): PositionRow[] {
  const balances = balancesAt(db, period.to);
  const contributions: Contribution[] = [
    ...chart.leaves
      .filter(({ type }) => !isProfitAndLoss(type))
      .flatMap((account) => {
        const code = placeOnForm(rows, sptCodeOf(account));
        return code
          ? {
              code,
              account,
              input: { commercial: naturalSign(account.type) * balances.beforeClosing(account) * effectOf(rows, code) },
            }
          : [];
      }),
    { code: RETAINED_EARNINGS_ROW, input: { commercial: profitOf(chart, balances) } },
  ];
  const byCode = Map.groupBy(contributions, ({ code }) => code);
  const exactly = (code: string): Sen => sumOf(byCode.get(code) ?? [], ({ input }) => input.commercial ?? 0n);
  const rounded = (code: string): Sen => roundToRupiah(exactly(code));
  const gap = (valueOf: typeof exactly): Sen =>
    rowValue(rows, ASSETS_ROW, valueOf) - rowValue(rows, LIABILITIES_AND_EQUITY_ROW, valueOf);
  // Coretax refuses a balance sheet that is a rupiah out, so retained earnings take the rounding.
  const inputOf = (code: string): Sen =>
    rounded(code) + (code === RETAINED_EARNINGS_ROW ? gap(rounded) - gap(exactly) : 0n);
  return rows.map(({ code, name }) => ({
    code,
    name,
    isTotal: isTotal(rows, code),
    accounts: sourcesOf(byCode.get(code) ?? []),
    amount: rowValue(rows, code, inputOf),
  }));
}

export function reconcile(taxYear: TaxYear): Reconciliation {
  const name = formFor(taxYear);
  const rows = forms[name].profitAndLoss;
  const contributions = stockContributions(rows, taxYear);
  const offForm: Account[] = [];
  for (const account of taxYear.chart.leaves.filter(
    (leaf) => isProfitAndLoss(leaf.type) && taxYear.moved.beforeClosing(leaf) !== 0n,
  )) {
    const code = placeOnForm(rows, sptCodeOf(account));
    if (code) contributions.push(contributionOf(account, code, rows, taxYear));
    else offForm.push(account);
  }
  const arising = contributions.flatMap(
    ({ code: row, account, correctionCode: code, input: { positiveCorrection = 0n, negativeCorrection = 0n } }) =>
      account && code
        ? {
            id: null,
            row,
            code,
            description: account.name,
            amount: positiveCorrection - negativeCorrection,
            isTemporary: false,
            record: { entity: 'account', id: account.uuid },
          }
        : [],
  );
  const others = [...depreciationCorrections(rows, taxYear), ...enteredCorrections(rows, taxYear)];
  contributions.push(
    ...others.map(({ row, code, amount }) => ({
      code: row,
      correctionCode: code,
      input: { positiveCorrection: max(amount, 0n), negativeCorrection: max(-amount, 0n) },
    })),
  );

  const byCode = Map.groupBy(contributions, ({ code }) => code);
  const inputs = new Map(
    [...byCode].map(([code, parts]) => [
      code,
      mapValues(EMPTY_INPUT, (_zero, column) => roundToRupiah(sumOf(parts, ({ input }) => input[column] ?? 0n))),
    ]),
  );
  const profitAndLoss = rows.map((row): ReconciliationRow => {
    const parts = byCode.get(row.code) ?? [];
    const correctionCodes = [...new Set(parts.flatMap(({ correctionCode }) => correctionCode ?? []))].toSorted();
    return {
      code: row.code,
      name: row.name,
      isTotal: isTotal(rows, row.code),
      accounts: sourcesOf(parts),
      correctionCodes,
      ...reconcileRow(rows, row.code, inputs),
    };
  });
  return {
    schedule: { name, profitAndLoss, balanceSheet: positionRows(forms[name].balanceSheet, taxYear) },
    fiscalProfit: fiscalProfit(rows, inputs),
    offForm,
    corrections: [...arising, ...others],
  };
}
