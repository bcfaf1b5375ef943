// What each tax comes to in a period, and what has been paid of it.
import {
  balanceOfPeriod,
  entryDateRange,
  monthBefore,
  periodPayments,
  taxByMonth,
  taxFactsIn,
  type PeriodPayment,
} from '#features/ledger';
import { ppnByMonth, ppnPayments } from '#features/ppn';
import { annualFigures } from '#features/spt';
import { finalTaxMonths, taxProfileOf, taxProfileOn, taxSettingsOf, type FinalTaxMonth } from '#features/taxpayer';
import type { ReadContext } from '#kernel/context';
import { fiscalYear, fiscalYearAt, profileOf } from '#kernel/profile';
import { annualDueDate } from '#law/deadlines';
import { FIRST_DAY, LAST_DAY, monthOf, type Month } from '#shared/dates';
import { max, type Sen } from '#shared/money';
import { memoised } from '#shared/records';
import { collectedTaxes, isCollected, type Tax } from '#shared/tax';

export type Payment = Pick<PeriodPayment, 'id' | 'entryId' | 'date' | 'reference' | 'source' | 'period' | 'amount'>;
export type Balance = ReturnType<typeof balanceOfPeriod>;

/** These are no debt in the ledger until they are paid, so their payments are tax facts. */
export const paidFacts = { PPH25: 'PPH25_PAID', UMKM: 'UMKM_PAID' } as const;

/** Reads each source once, however many periods are asked for. Make a new one after a write. */
export class Dues {
  readonly context: ReadContext;

  constructor(context: ReadContext) {
    this.context = context;
  }

  readonly #quietly = (): ReadContext => ({ ...this.context, warn: () => undefined });
  readonly #ppn = memoised(() => ppnByMonth(this.context.db));
  readonly #finalTax = memoised((year: number) => finalTaxMonths(this.#quietly(), year));
  readonly #collected = memoised((tax: keyof typeof collectedTaxes) =>
    taxByMonth(this.context.db, collectedTaxes[tax].kind),
  );

  /** Undefined for a year that the book does not reach, or cannot compute. */
  readonly annual = memoised((year: number) => {
    const { db } = this.context;
    const { startDate } = profileOf(db);
    return fiscalYear(db, year).to < startDate || !entryDateRange(db).first
      ? undefined
      : annualFigures(this.#quietly(), year);
  });

  readonly payments = memoised((tax: Tax): Payment[] => {
    const { db } = this.context;
    if (tax === 'PPN') return ppnPayments(db).filter(({ amount }) => amount !== 0n);
    if (tax === 'PPH29')
      return periodPayments(db, tax, 'INCOME_TAX_PAYABLE', (date) => String(fiscalYearAt(db, date).year - 1));
    if (isCollected(tax)) return periodPayments(db, tax, collectedTaxes[tax].role, monthBefore);
    return taxFactsIn(db, [paidFacts[tax]], { from: FIRST_DAY, to: LAST_DAY }).map((fact) => ({
      ...fact,
      id: fact.entry,
      reference: fact.document,
    }));
  });

  ppn(month: Month): ReturnType<ReturnType<typeof ppnByMonth>> {
    return this.#ppn(undefined)(month);
  }

  arises(tax: keyof typeof collectedTaxes, month: Month): boolean {
    return this.#collected(tax).has(month);
  }

  finalTax(month: Month): FinalTaxMonth | undefined {
    const { db } = this.context;
    const { year } = fiscalYearAt(db, `${month}-01`);
    return taxProfileOf(db, year).taxRegime === 'UMKM'
      ? this.#finalTax(year).find((row) => row.month === month)
      : undefined;
  }

  /**
   * A return's instalment holds from the month in which that return is due; until then December's runs on (UU PPh Pasal
   * 25(2)). A typed amount holds until the next return's. Null where neither is known.
   */
  instalment(month: Month): Sen | null {
    const { db } = this.context;
    const { entity, taxRegime } = taxProfileOn(db, `${month}-01`);
    const startOf = (year: number): Month => monthOf(annualDueDate(entity, fiscalYear(db, year).to));
    const lastYear = fiscalYearAt(db, `${month}-01`).year - 1;
    const year = month >= startOf(lastYear) ? lastYear : lastYear - 1;
    const typed = taxSettingsOf(db).instalments.findLast(({ from }) => from <= month);
    if (typed && typed.from >= startOf(year)) return typed.amount;
    if (taxRegime === 'UMKM') return 0n;
    return this.annual(year)?.nextInstalment ?? typed?.amount ?? null;
  }

  balance(tax: Tax, period: string): Balance {
    const owed =
      isCollected(tax) && tax !== 'PPN' ? this.#collected(tax) : new Map([[period, this.#owed(tax, period)]]);
    return balanceOfPeriod(owed, this.payments(tax), period, tax === 'PPH21');
  }

  #owed(tax: Tax, period: string): Sen {
    if (tax === 'PPN') return max(0n, this.ppn(period).balance);
    if (tax === 'PPH25') return this.instalment(period) ?? 0n;
    if (tax === 'PPH29') return max(0n, this.annual(Number(period))?.balance ?? 0n);
    const { tax: owed = 0n, withheld = 0n } = this.finalTax(period) ?? {};
    return max(0n, owed - withheld);
  }
}
