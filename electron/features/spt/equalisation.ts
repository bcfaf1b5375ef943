// Ekualisasi: the tax office holds turnover against the PPN returns, and wages against PPh 21.
import { taxFactsIn } from '#features/ledger';
import { quietLawOn } from '#features/rates';
import { isPkpIn } from '#features/taxpayer';
import { ppnRule } from '#law/ppn';
import type { Lampiran } from '#shared/contracts/spt';
import { monthOf } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { roundToRupiah, rupiah } from '#shared/rounding';
import { incomeOf, revenueAccounts, sptCodeOf, type TaxYear } from './tax-year.ts';

const WAGES_ROW = '5311';

/** Totals only, so that a year of a hundred thousand invoices stays quick. A journal's price is worked back from its PPN. */
function againstPpn(taxYear: TaxYear): NonNullable<Lampiran['equalisation']['ppn']> {
  const { context, db, period, moved } = taxYear;
  const invoiced = db
    .prepare<{ isTurnover: bigint; price: Sen }>(
      `SELECT accounts.category = 'SALES' AS isTurnover, sum(iif(documents.kind = 'INVOICE', 1, -1) * iif(transactionCode IS NULL, iif(accounts.category = 'SALES', value, 0), fakturPrice)) AS price
       FROM documents CROSS JOIN documentLines AS lines ON documentId = documents.id CROSS JOIN accounts ON accounts.id = lines.accountId
       WHERE documents.kind IN ('INVOICE', 'CREDIT_NOTE') AND date BETWEEN @from AND @to AND +status <> 'VOID' AND entryId IS NOT NULL GROUP BY 1`,
    )
    .all(period);
  const journals = db
    .prepare<{ month: string; ppn: Sen }>(
      `SELECT period AS month, sum(amount) AS ppn FROM taxFacts CROSS JOIN entries ON entries.id = entryId
       WHERE kind = 'PPN_OUTPUT' AND period BETWEEN ? AND ? AND source NOT IN ('invoice', 'credit-note', 'opening') GROUP BY period`,
    )
    .all(monthOf(period.from), monthOf(period.to));
  const byJournal = sumOf(journals, ({ month, ppn }) => {
    const { rate, baseTwelfths } = ppnRule(quietLawOn(context, `${month}-28`));
    return roundToRupiah(rupiah(ppn).times('1200').div(rate).div(baseTwelfths));
  });
  const turnover = incomeOf(
    revenueAccounts(taxYear).filter(({ category }) => category !== 'OTHER_INCOME'),
    moved,
  );
  const other = roundToRupiah(sumOf(invoiced, ({ isTurnover, price }) => (isTurnover ? 0n : price)));
  const reported = roundToRupiah(sumOf(invoiced, ({ price }) => price)) + byJournal;
  return { turnover, other, reported, difference: turnover + other - reported };
}

function againstPph21({ db, period, chart, moved }: TaxYear): Lampiran['equalisation']['wages'] {
  const accounts = chart.leaves.filter(
    (account) => sptCodeOf(account) === WAGES_ROW || account.role === 'WAGES_EXPENSE',
  );
  const expense = -incomeOf(accounts, moved);
  const postedRuns = "status = 'POSTED' AND date BETWEEN @from AND @to";
  const { booked, gross } = defined(
    db
      .prepare<Record<'booked' | 'gross', Sen>>(
        `SELECT (SELECT coalesce(sum(amount), 0) FROM lines WHERE entryId IN (SELECT entryId FROM payrollRuns WHERE ${postedRuns}) AND +accountId IN (SELECT value FROM json_each(@accounts))) AS booked,
         (SELECT coalesce(sum(gross), 0) FROM payslips WHERE runId IN (SELECT id FROM payrollRuns WHERE ${postedRuns})) AS gross`,
      )
      .get({ ...period, accounts: `[${accounts.map(({ id }) => id).join()}]` }),
  );
  const byJournal = sumOf(taxFactsIn(db, ['PPH21_WITHHELD'], period, ['payroll', 'opening']), ({ base }) => base ?? 0n);
  const paid = roundToRupiah(booked + byJournal);
  return expense === 0n && gross === 0n
    ? undefined
    : { expense, paid, reported: roundToRupiah(gross + byJournal), difference: expense - paid };
}

export function equalise(taxYear: TaxYear): Lampiran['equalisation'] {
  return {
    ppn: isPkpIn(taxYear.db, monthOf(taxYear.period.to)) ? againstPpn(taxYear) : undefined,
    wages: againstPph21(taxYear),
  };
}
