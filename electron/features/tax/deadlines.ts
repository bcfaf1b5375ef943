// The deadlines that one business has, each with its state.
import { calendarOf, isPkpIn, taxSettingsOf } from '#features/taxpayer';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { fiscalYear, profileOf } from '#kernel/profile';
import { VERIFIED } from '#law/dated-values';
import { annualDeadlines, monthlyDeadlines, type TaxCalendar } from '#law/deadlines';
import type { DatedDuty } from '#shared/contracts/tax';
import type { Deadline } from '#shared/contracts/taxpayer';
import { later, monthOf, monthPeriod, type Day, type Month } from '#shared/dates';
import { max, sumOf } from '#shared/money';
import { keysOf } from '#shared/records';
import { isCollected, obligations, taxesOf, type DeadlineStatus, type Obligation } from '#shared/tax';
import { Dues } from './dues.ts';
import { filings, filingKey } from './filing-shelf.ts';

/** No reminder reaches further back than the book, or than the law's tables. */
export function firstTrackedMonth(db: Db): Month {
  return later(taxSettingsOf(db).trackedFrom ?? monthOf(profileOf(db).startDate), monthOf(VERIFIED.from));
}

export class Deadlines {
  readonly dues: Dues;
  readonly #context: ReadContext;
  readonly #calendar: TaxCalendar;

  constructor(context: ReadContext) {
    this.#context = context;
    this.dues = new Dues(context);
    this.#calendar = calendarOf(context);
  }

  #exists(statement: string, ...parameters: string[]): boolean {
    return this.#context.db.prepare(statement).get(...parameters) !== undefined;
  }

  #endOf(period: string): Day {
    return (period.length === 4 ? fiscalYear(this.#context.db, Number(period)) : monthPeriod(period)).to;
  }

  /** Whether anything has to be paid or filed. A PKP and an employer also file a nil month. */
  arises(obligation: Obligation, period: string): boolean {
    const { dues } = this;
    const { db } = this.#context;
    if (obligation === 'ANNUAL' || period.length === 4) return obligation === 'ANNUAL' && period.length === 4;
    const hasFigures = taxesOf(obligation).some(
      (tax) =>
        (isCollected(tax) && dues.arises(tax, period)) ||
        dues.payments(tax).some((payment) => payment.period === period),
    );
    if (hasFigures || filings.get(db, filingKey({ obligation, period }))) return true;
    const { from, to } = monthPeriod(period);
    if (to < profileOf(db).startDate) return false;
    const tests: Record<typeof obligation, () => boolean> = {
      UMKM: () => dues.finalTax(period) !== undefined,
      PPH25: () => dues.instalment(period) !== 0n,
      PPH21: () => this.#exists("SELECT 1 FROM payrollRuns WHERE period = ? AND status = 'POSTED'", period),
      UNIFIKASI: () => false,
      FAKTUR: () =>
        this.#exists(
          `SELECT 1 FROM documents CROSS JOIN documentLines ON documentId = id
         WHERE documents.kind = 'INVOICE' AND date BETWEEN ? AND ? AND entryId IS NOT NULL AND +status <> 'VOID' AND NOT isRetail AND transactionCode IS NOT NULL`,
          from,
          to,
        ),
      PPN: () => isPkpIn(db, period),
    };
    return tests[obligation]();
  }

  #stateOf({ obligation, action, period, dueDate }: Deadline): Pick<DatedDuty, 'status' | 'amount'> {
    const { db, today } = this.#context;
    const isOver = this.#endOf(period) < today;
    let waiting: DeadlineStatus = isOver ? 'DUE' : 'UPCOMING';
    if (dueDate < today) waiting = 'OVERDUE';
    if (action !== 'PAY') {
      const isDone =
        filings.get(db, filingKey({ obligation: action === 'UPLOAD' ? 'PPN' : obligation, period })) !== undefined ||
        (action === 'UPLOAD' &&
          isOver &&
          this.#exists(
            "SELECT 1 FROM sentFiles WHERE period = ? AND document = 'faktur-keluaran' AND NOT isWithdrawn AND at > ?",
            period,
            this.#endOf(period),
          ));
      return { status: isDone ? 'DONE' : waiting, amount: null };
    }
    const balances = taxesOf(obligation).map((tax) => this.dues.balance(tax, period));
    const [due, paid] = [
      sumOf(balances, (balance) => max(0n, balance.due)),
      sumOf(balances, (balance) => balance.paid),
    ];
    if (due > 0n) return { status: waiting, amount: due };
    if (paid > 0n) return { status: 'DONE', amount: paid };
    const isUnknown = obligation === 'PPH25' && this.dues.instalment(period) === null;
    return { status: isOver ? 'NOTHING' : 'UPCOMING', amount: isUnknown ? null : 0n };
  }

  of(obligation: Obligation, period: string): DatedDuty[] {
    const deadlines =
      obligation === 'ANNUAL'
        ? annualDeadlines(profileOf(this.#context.db).entity, Number(period), this.#endOf(period))
        : monthlyDeadlines(this.#calendar, obligation, period);
    return deadlines.map((deadline) => ({ ...deadline, ...this.#stateOf(deadline) }));
  }

  arisingIn(period: string): Obligation[] {
    return keysOf(obligations).filter((obligation) => this.arises(obligation, period));
  }
}
