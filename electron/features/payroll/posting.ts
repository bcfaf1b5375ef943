// A run's entry holds totals and no names, so that the ledger does not show anyone's pay.
import {
  accountFor,
  assertOpen,
  chartOf,
  postEntry,
  reversalDay,
  reverseEntry,
  type Account,
  type Line,
} from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { flag, query, type RowId } from '#kernel/db';
import type { AccountRole } from '#shared/chart';
import type { Input } from '#shared/contracts/index';
import type { RunView } from '#shared/contracts/payroll';
import { yearOf } from '#shared/dates';
import { sen, type Sen } from '#shared/money';
import { componentKinds, runTitle, type ComponentKind } from '#shared/payroll';
import { text } from '#shared/text';
import { findComponent } from './components.ts';
import { reviewRun } from './review.ts';
import { changeRun, runIn, type Run } from './run-store.ts';
import { assertSound, runView, startRun, UNREMARKED } from './runs.ts';

function usualRole(kind: ComponentKind): AccountRole {
  if (kind === 'LOAN') return 'EMPLOYEE_LOANS';
  return componentKinds[kind].flow === 'paid' ? 'WAGES_EXPENSE' : 'DEDUCTIONS_PAYABLE';
}

/** A benefit in kind was booked when it was bought, and is only taxed here. */
function entryLines(context: WriteContext, run: Run): Line[] {
  const { db } = context;
  const byAccount = new Map<RowId, Line>();
  const add = (target: Account | AccountRole, amount: Sen): void => {
    if (amount === 0n) return;
    const account = typeof target === 'string' ? accountFor(context, target) : target;
    byAccount.set(account.id, { account, amount: amount + (byAccount.get(account.id)?.amount ?? 0n) });
  };
  const lines = db.prepare<{ component: string; amount: string }>(
    "SELECT value ->> 'component' AS component, value ->> 'amount' AS amount FROM payslips, json_each(workings, '$.lines') WHERE runId = ?",
  );
  let allowances = run.earnings;
  for (const line of lines.all(run.id)) {
    const { kind, accountId } = findComponent(db, line.component);
    const [{ flow }, amount] = [componentKinds[kind], sen(line.amount)];
    if (flow === 'benefit') continue;
    add(accountId === null ? usualRole(kind) : chartOf(db).get(accountId), flow === 'paid' ? amount : -amount);
    if (flow === 'paid') allowances -= amount;
  }
  add('WAGES_EXPENSE', allowances);
  add('BPJS_EXPENSE', run.bpjsEmployer);
  add('BPJS_PAYABLE', -run.bpjsEmployer - run.bpjsEmployee);
  add('WAGES_PAYABLE', -run.netPay);
  const tax: Line[] =
    run.pph21 === 0n
      ? []
      : [
          {
            account: accountFor(context, 'PPH21_PAYABLE'),
            amount: -run.pph21,
            taxKind: 'PPH21_WITHHELD',
            tax: { period: run.period },
          },
        ];
  return [...byAccount.values(), ...tax]
    .filter(({ amount }) => amount !== 0n)
    .toSorted((a, b) => Number(b.amount > 0n) - Number(a.amount > 0n));
}

/** Marks the year's later runs, and works out which runs no longer hold. */
async function flagOthers(context: WriteContext, changed: Run): Promise<void> {
  const { db, warn } = context;
  const others = db.all(
    query
      .selectFrom('payrollRuns')
      .selectAll()
      .where('period', '>=', changed.period)
      .where('period', '<=', `${yearOf(changed.period)}-12`)
      .where('status', 'not in', ['DRAFT', 'VOID'])
      .where('id', '<>', changed.id)
      .orderBy('period'),
  );
  for (const run of others) {
    const { isStale } = await reviewRun(context, run);
    const earlierChange = run.period > changed.period ? changed.period : run.earlierChange;
    db.run(
      query
        .updateTable('payrollRuns')
        .set({ isStale: flag(isStale), earlierChange })
        .where('id', '=', run.id),
    );
    const title = runTitle(run);
    if (isStale)
      warn(
        text(
          `Angka ${title.id} tidak berlaku lagi. Buka untuk membetulkannya.`,
          `The figures of ${title.en} no longer hold. Open it to put them right.`,
        ),
      );
  }
}

export async function postRun(target: Input<'payroll.post'>, context: WriteContext): Promise<RunView> {
  const { db } = context;
  const before = runIn(db, target, ['APPROVED']);
  const { date, period, dtp, uuid } = before;
  assertOpen(db, date);
  const review = await assertSound(context, before);
  const lines = entryLines(context, before);
  const borne = {
    position: null,
    kind: 'PPH21_DTP',
    period,
    base: null,
    rate: null,
    amount: dtp,
    contactId: null,
    objectCode: null,
    document: null,
  } as const;
  const entry =
    lines.length > 0
      ? postEntry(context, {
          date,
          description: runTitle(before).id,
          source: 'payroll',
          sourceId: uuid,
          lines,
          unbookedFacts: dtp === 0n ? [] : [borne],
        })
      : undefined;
  const run = changeRun(context, before, { status: 'POSTED', entryId: entry?.id, earlierChange: null, isStale: 0n });
  await flagOthers(context, run);
  return runView(db, run, review);
}

export async function voidRun(
  { id, redo, ...voiding }: Input<'payroll.void'>,
  context: WriteContext,
): Promise<RunView> {
  const { db } = context;
  const before = runIn(db, { id }, ['POSTED']);
  const date = reversalDay(db, before, voiding.reversalDate);
  if (before.entryId !== null) reverseEntry(context, before.entryId, voiding);
  const run = changeRun(context, before, {
    status: 'VOID',
    voidReason: voiding.reason,
    earlierChange: null,
    isStale: 0n,
  });
  await flagOthers(context, run);
  if (!redo) return runView(db, run, UNREMARKED);
  const { period, kind, thrDate, notes, baseSalary, jkkRiskClass } = run;
  const draft = startRun(context, { period, kind, thrDate, notes, date }, { baseSalary, jkkRiskClass });
  db.prepare('INSERT INTO runInputs SELECT ?, employeeId, days, lines FROM runInputs WHERE runId = ?').run(
    draft.id,
    run.id,
  );
  return runView(db, draft, UNREMARKED);
}
