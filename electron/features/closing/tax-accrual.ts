// The year's income tax as an expense of that year, and a debt at its end.
import {
  accountFor,
  assertOpen,
  chartOf,
  loadEntry,
  movementIn,
  postEntry,
  reverseEntry,
  taxFactsIn,
  type StandingFact,
} from '#features/ledger';
import { annualFigures } from '#features/spt';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { fiscalYear } from '#kernel/profile';
import type { AccountRole } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import { refusal } from '#shared/errors';
import { formatRupiah, max, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';

interface Accrual {
  date: Day;
  description: string;
  amounts: [AccountRole, Sen][];
}

const prepaid = { PPH22_CREDIT: 'PREPAID_PPH22', PPH23_CREDIT: 'PREPAID_PPH23', PPH25_PAID: 'PREPAID_PPH25' } as const;

function ownEntries(db: Db, year: number): RowId[] {
  return db
    .prepare<{ id: RowId }>(
      `SELECT id FROM entries WHERE sourceId = ? AND source = 'tax' AND reversesId IS NULL
       AND id NOT IN (SELECT entryId FROM periodPayments) AND NOT EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id) ORDER BY id`,
    )
    .all(String(year))
    .map(({ id }) => id);
}

/** What the year owes in all, and the entries that book it. Tax paid after its last day is still a debt on that day. */
export function plannedAccruals(context: ReadContext, year: number): { expense: Sen; accruals: Accrual[] } {
  const { db } = context;
  const [period, figures] = [fiscalYear(db, year), annualFigures(context, year)];
  if (!figures)
    throw refusal(
      'EXPORT_BLOCKED',
      text(
        `SPT ${year} belum dapat dihitung. Buka untuk melihat sebabnya.`,
        `The return of ${year} cannot be computed yet. Open it to see why.`,
      ),
    );
  const facts = taxFactsIn(db, [...(Object.keys(prepaid) as (keyof typeof prepaid)[]), 'UMKM_PAID'], period);
  const roleOf = ({ entryId, position }: StandingFact): AccountRole =>
    loadEntry(db, entryId).lines[Number(position)]?.account.role ?? 'UMKM_TAX_EXPENSE';
  const [credits, late] = [
    facts.filter(({ kind }) => kind !== 'UMKM_PAID'),
    facts.filter(({ date }) => date > period.to),
  ];
  const [lateCredits, lateFinal] = [
    late.filter(({ kind }) => kind !== 'UMKM_PAID'),
    late.filter(({ kind }) => kind === 'UMKM_PAID'),
  ];
  const total = (among: StandingFact[]): Sen => sumOf(among, ({ amount }) => amount);
  const {
    balance,
    lampiran: { umkm },
  } = figures;
  // An instalment that DJP has billed is a credit in the return, and still a debt.
  const billed =
    figures.credits -
    figures.lampiran.nextInstalment.withheld -
    sumOf(figures.lampiran.instalments, ({ amount }) => amount);
  const [incomeTax, finalTax] = [total(credits) + billed + balance, max(0n, umkm?.difference ?? 0n) + total(lateFinal)];
  const expense = max(0n, incomeTax);
  const atYearEnd: Accrual['amounts'] = [
    ['INCOME_TAX_EXPENSE', expense],
    ['INCOME_TAX_REFUND', max(0n, total(credits) - expense)],
    ...Object.entries(prepaid).map(([kind, role]): [AccountRole, Sen] => [
      role,
      -total(credits.filter((fact) => fact.kind === kind && fact.date <= period.to)),
    ]),
    ['INCOME_TAX_PAYABLE', -max(0n, expense - total(credits)) - total(lateCredits)],
    ['UMKM_TAX_EXPENSE', finalTax],
    ['UMKM_TAX_PAYABLE', -finalTax],
  ];
  const settlements = late.flatMap((fact): Accrual[] => {
    const [paidOn, owedOn]: AccountRole[] = [
      roleOf(fact),
      fact.kind === 'UMKM_PAID' ? 'UMKM_TAX_PAYABLE' : 'INCOME_TAX_PAYABLE',
    ];
    return paidOn && owedOn && paidOn !== owedOn
      ? [
          {
            date: fact.date,
            description: `${fact.number} melunasi pajak tahun ${year}`,
            amounts: [
              [owedOn, fact.amount],
              [paidOn, -fact.amount],
            ],
          },
        ]
      : [];
  });
  const accruals = [
    { date: period.to, description: `Pajak penghasilan tahun ${year}`, amounts: atYearEnd },
    ...settlements,
  ]
    .map((accrual) => ({ ...accrual, amounts: accrual.amounts.filter(([, amount]) => amount !== 0n) }))
    .filter(({ amounts }) => amounts.length > 0);
  return { expense: expense + finalTax, accruals };
}

/** The expense as this feature booked it, and what anything else put on the annual tax account. */
export function bookedAccrual(db: Db, year: number): { own: Sen; other: Sen } {
  const period = fiscalYear(db, year);
  const lines = ownEntries(db, year)
    .map((id) => loadEntry(db, id))
    .filter(({ date }) => date === period.to)
    .flatMap((entry) => entry.lines);
  const on = (...roles: AccountRole[]): Sen =>
    sumOf(lines, ({ account, amount }) => (roles.some((role) => role === account.role) ? amount : 0n));
  const account = chartOf(db).holderOf('INCOME_TAX_EXPENSE');
  return {
    own: on('INCOME_TAX_EXPENSE', 'UMKM_TAX_EXPENSE'),
    other: account ? movementIn(db, period).beforeClosing(account) - on('INCOME_TAX_EXPENSE') : 0n,
  };
}

/** Whether the entries that stand are the ones that would be posted now. */
export function isAccrued(db: Db, year: number, accruals: Accrual[]): boolean {
  const booked = ownEntries(db, year)
    .map((id) => loadEntry(db, id))
    .flatMap(({ date, lines }) => lines.map(({ account, amount }) => `${date} ${account.role} ${amount}`));
  return (
    booked.toSorted().join() ===
    accruals
      .flatMap(({ date, amounts }) => amounts.map(([role, amount]) => `${date} ${role} ${amount}`))
      .toSorted()
      .join()
  );
}

export function accrueTax({ year }: Input<'closing.accrueTax'>, context: WriteContext): Output<'closing.accrueTax'> {
  const { db, trail } = context;
  accountFor(context, 'INCOME_TAX_EXPENSE');
  const { other } = bookedAccrual(db, year);
  if (other !== 0n)
    throw refusal(
      'DUPLICATE',
      text(
        `Beban PPh tahunan ${formatRupiah(other)} sudah dibukukan lewat jurnal. Batalkan itu dahulu.`,
        `Income tax of ${formatRupiah(other)} is booked by journal already. Void that first.`,
      ),
    );
  const standing = plannedAccruals(context, year);
  if (isAccrued(db, year, standing.accruals))
    return { expense: standing.expense, entries: ownEntries(db, year).map((id) => loadEntry(db, id).uuid) };
  assertOpen(db, fiscalYear(db, year).to);
  for (const id of ownEntries(db, year)) reverseEntry(context, id, { reason: 'Dihitung ulang' });
  const { expense, accruals } = plannedAccruals(context, year);
  const entries = accruals.map(
    ({ date, description, amounts }) =>
      postEntry(context, {
        date,
        description,
        source: 'tax',
        sourceId: String(year),
        taxFacts: [],
        lines: amounts.map(([role, amount]) => ({ account: accountFor(context, role), amount })),
      }).uuid,
  );
  trail.changed({
    entity: 'period',
    id: `tax ${year}`,
    label: `Pajak penghasilan tahun ${year}`,
    after: { total: expense },
  });
  return { expense, entries };
}
