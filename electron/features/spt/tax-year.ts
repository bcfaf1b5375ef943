// One fiscal year of the ledger, as the return reads it.
import {
  chartOf,
  entryDateRange,
  openingEntry,
  movementIn,
  type Account,
  type Balances,
  type Chart,
} from '#features/ledger';
import { taxProfileOf } from '#features/taxpayer';
import { lawOn } from '#features/rates';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { fiscalYear } from '#kernel/profile';
import { taxYearDay, type Law } from '#law/law';
import { accountCategories, naturalSign, type TaxTreatment } from '#shared/chart';
import type { Profile } from '#shared/contracts/book';
import type { Lampiran } from '#shared/contracts/spt';
import { earlier, monthsOf, type Period } from '#shared/dates';
import { roundToRupiah } from '#shared/rounding';
import { sumOf, type Sen } from '#shared/money';
import type { SptInputs } from '#shared/contracts/spt-inputs';
import { inputsOf } from './inputs.ts';

export interface TaxYear {
  context: ReadContext;
  db: Db;
  year: number;
  period: Period;
  profile: Profile;
  chart: Chart;
  law: Law;
  moved: Balances;
  inputs: SptInputs;
}

export type AccountList = Lampiran['finalIncome'];

export function loadTaxYear(context: ReadContext, year: number): TaxYear {
  const { db } = context;
  const period = fiscalYear(db, year);
  return {
    db,
    year,
    period,
    context,
    profile: taxProfileOf(db, year),
    chart: chartOf(db),
    law: lawOn(context, taxYearDay(year)),
    moved: movementIn(db, period),
    inputs: inputsOf(db, year),
  };
}

export function sptCodeOf(account: Account): string {
  return account.sptCode ?? accountCategories[account.category].sptCode;
}

export function sourceOf({ uuid, code, name }: Account, amount: Sen): AccountList['items'][number] {
  return { account: uuid, accountCode: code, accountName: name, amount };
}

export function accountList(name: string, accounts: readonly Account[], balances: Balances): AccountList {
  const items = accounts
    .map((account) => sourceOf(account, roundToRupiah(naturalSign(account.type) * balances.beforeClosing(account))))
    .filter(({ amount }) => amount !== 0n);
  return { name, items, total: sumOf(items, ({ amount }) => amount) };
}

export function revenueAccounts({ chart }: TaxYear, treatment?: TaxTreatment): Account[] {
  return chart.leaves.filter(
    ({ type, taxTreatment }) => type === 'REVENUE' && (treatment ?? taxTreatment) === taxTreatment,
  );
}

export function incomeOf(accounts: readonly Account[], moved: Balances): Sen {
  return roundToRupiah(-sumOf(accounts, (account) => moved.beforeClosing(account)));
}

/** Sales before returns and discounts, without income that is taxed in another way. */
export function turnoverOf(taxYear: TaxYear, moved: Balances): Sen {
  return incomeOf(
    revenueAccounts(taxYear, 'ORDINARY').filter(({ category }) => category === 'SALES'),
    moved,
  );
}

/** A book that starts within the year, without opening balances, is of a business that began then. */
export function monthsInBusiness({ db, period, profile }: TaxYear): number {
  const began = earlier(profile.startDate, entryDateRange(db).first ?? profile.startDate);
  const isPartYear = began > period.from && began <= period.to && !openingEntry(db);
  return monthsOf({ from: isPartYear ? began : period.from, to: period.to }).length;
}
