// Random posting, voiding, locking and closing, held against a list of entries and plain sums.
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { owner } from '#kernel/context';
import { core, openBook, scratchFolder } from '#testing/books';

const accounts = {
  cash: { type: 'ASSET', isCash: true },
  bank: { type: 'ASSET', isCash: true },
  tools: { type: 'ASSET', category: 'FIXED_ASSET' },
  loan: { type: 'LIABILITY', category: 'LONG_TERM_LOAN' },
  capital: { type: 'EQUITY' },
  drawings: { type: 'EQUITY', category: 'DRAWINGS' },
  retained: { type: 'EQUITY', category: 'RETAINED_EARNINGS', role: 'RETAINED_EARNINGS' },
  sales: { type: 'REVENUE' },
  rent: { type: 'EXPENSE' },
};
const names = Object.keys(accounts);

const iso = (year, monthIndex, dayOfMonth) =>
  new Date(Date.UTC(year, monthIndex, dayOfMonth)).toISOString().slice(0, 10);
const toSen = (decimal) => Number(decimal.replace('.', ''));
const toLines = (lines) =>
  lines.map(([account, sen]) => ({ account, [sen > 0 ? 'debit' : 'credit']: (Math.abs(sen) / 100).toFixed(2) }));

const day = fc
  .tuple(fc.integer({ min: 0, max: 35 }), fc.constantFrom(0, 1, 2, 15, 16, 28))
  .map(([month, dayOfMonth]) => iso(2023, month + 1, dayOfMonth));
const year = fc.integer({ min: 2023, max: 2025 });
const lines = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...names), fc.integer({ min: -1e9, max: 1e9 }).filter(Boolean)), {
      minLength: 1,
      maxLength: 4,
    }),
    fc.constantFrom(...names),
  )
  .map(([some, last]) =>
    [...some, [last, -some.reduce((total, [, sen]) => total + sen, 0)]].filter(([, sen]) => sen !== 0),
  );
const step = fc.oneof(
  { weight: 10, arbitrary: fc.record({ kind: fc.constant('post'), date: day, lines }) },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('void'),
      which: fc.nat(),
      date: fc.option(day, { freq: 2, nil: undefined }),
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('correct'), which: fc.nat(), date: day, lines }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('close', 'reopen'), year }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('lock', 'unlock'), date: day }) },
);

class Model {
  entries = [];
  closings = [];
  lockedThrough = '';

  constructor(startMonth) {
    this.yearEnd = (fiscalYear) => iso(fiscalYear + (startMonth > 7 ? 0 : 1), startMonth - 1, 0);
  }

  isOpen = (date) => date > this.lockedThrough && date > (this.closings.at(-1)?.date ?? '');

  sum(wanted, { from = '', to }, entries = this.entries) {
    return entries
      .filter(({ date }) => date >= from && date <= to)
      .flatMap((entry) => entry.lines)
      .reduce((total, [account, sen]) => total + (wanted.includes(account) ? sen : 0), 0);
  }

  balance = (account, to) => this.sum([account], { to }, [...this.entries, ...this.closings]);

  reverse(entry, date) {
    entry.isVoid = true;
    this.entries.push({ date, lines: entry.lines.map(([account, sen]) => [account, -sen]) });
  }

  close(fiscalYear) {
    const date = this.yearEnd(fiscalYear);
    const swept = ['sales', 'rent', 'drawings'].map((account) => [account, this.balance(account, date)]);
    this.closings.push({
      year: fiscalYear,
      date,
      lines: swept.flatMap(([account, sen]) => [
        [account, -sen],
        ['retained', sen],
      ]),
    });
  }

  /** The operation for a step, whether the model allows it, and its effect on the model. */
  plan({ kind, date, lines: given, which, year: fiscalYear }) {
    const own = this.entries.filter(({ id }) => id);
    const target = own[which % own.length] ?? { id: 'none', isVoid: true };
    const add = ({ id }) => this.entries.push({ id, date, lines: given });
    const mayVoid = (on) => !target.isVoid && on >= target.date && this.isOpen(on);
    const plans = {
      post: () => [
        'journal.create',
        { date, description: 'x', lines: toLines(given), post: true },
        this.isOpen(date),
        add,
      ],
      void: () => [
        'journal.void',
        { id: target.id, reason: 'x', reversalDate: date },
        mayVoid(date ?? target.date),
        () => this.reverse(target, date ?? target.date),
      ],
      correct: () => [
        'journal.correct',
        { id: target.id, reason: 'x', date, lines: toLines(given) },
        mayVoid(target.date) && this.isOpen(date),
        (reply) => [this.reverse(target, target.date), add(reply)],
      ],
      close: () => [
        'periods.closeYear',
        { year: fiscalYear },
        fiscalYear > (this.closings.at(-1)?.year ?? 0),
        () => this.close(fiscalYear),
      ],
      reopen: () => [
        'periods.reopenYear',
        { year: fiscalYear, reason: 'x' },
        fiscalYear === this.closings.at(-1)?.year,
        () => this.closings.pop(),
      ],
      lock: () => ['periods.lock', { through: date }, date >= this.lockedThrough, () => (this.lockedThrough = date)],
      unlock: () => ['periods.unlock', { reason: 'x' }, this.lockedThrough !== '', () => (this.lockedThrough = '')],
    };
    return plans[kind]();
  }
}

async function expectReportsToMatch(call, model, { from, to }) {
  const trial = await call('reports.trialBalance', { asOf: to });
  expect(
    Object.fromEntries(
      trial.items.map(({ accountCode, debit, credit }) => [accountCode, toSen(debit) - toSen(credit)]),
    ),
  ).toEqual(
    Object.fromEntries(names.map((account) => [account, model.balance(account, to)]).filter(([, sen]) => sen !== 0)),
  );

  const credit = (wanted, period) => 0 - model.sum(wanted, period);
  const equity = ['capital', 'drawings', 'retained', 'sales', 'rent'];
  const lastYearEnd = [2021, 2022, 2023, 2024, 2025].map(model.yearEnd).findLast((end) => end < to);
  const position = await call('reports.balanceSheet', { asOf: to });
  const profitThisYear = position.rows.find(({ key }) => key === 'profitThisYear')?.amounts[0] ?? '0.00';
  expect([position.totalAssets, position.totalLiabilities, position.totalEquity, profitThisYear].map(toSen)).toEqual([
    model.sum(['cash', 'bank', 'tools'], { to }),
    credit(['loan'], { to }),
    credit(equity, { to }),
    credit(['sales', 'rent'], { to }) - credit(['sales', 'rent'], { to: lastYearEnd }),
  ]);

  expect(toSen((await call('reports.profitAndLoss', { from, to })).netProfit)).toBe(
    credit(['sales', 'rent'], { from, to }),
  );
  expect(toSen((await call('reports.cashFlow', { from, to })).closingCash)).toBe(model.sum(['cash', 'bank'], { to }));
  expect(toSen((await call('reports.equityChanges', { from, to })).closingEquity)).toBe(credit(equity, { to }));
  const ledger = await call('reports.generalLedger', { account: 'rent', from, to, limit: 1000 });
  expect([ledger.closingBalance, ledger.items.at(-1)?.balance ?? ledger.openingBalance].map(toSen)).toEqual([
    model.balance('rent', to),
    model.balance('rent', to),
  ]);
}

test('the ledger follows the model', async () => {
  const outcomes = new Set();
  const scenario = fc.asyncProperty(
    fc.constantFrom(1, 4, 10),
    fc.array(step, { minLength: 30, maxLength: 50 }),
    fc.array(fc.tuple(day, day), { minLength: 4, maxLength: 4 }),
    async (startMonth, steps, periods) => {
      const path = join(scratchFolder(), 'model.neraca');
      await core.create(
        path,
        { name: 'Model', industry: 'empty', startDate: '2023-01-01', fiscalYearStartMonth: startMonth },
        owner('cli'),
      );
      const { call } = await openBook(path);
      for (const [code, fields] of Object.entries(accounts))
        await call('accounts.create', { code, name: code, ...fields });

      const model = new Model(startMonth);
      for (const next of steps) {
        const [operation, input, isAllowed, apply] = model.plan(next);
        const reply = await call(operation, input).catch((error) => (error.data ? undefined : Promise.reject(error)));
        expect([operation, reply !== undefined]).toEqual([operation, isAllowed]);
        if (reply) apply(reply);
        outcomes.add(`${next.kind} ${isAllowed}`);
      }
      for (const [from, to] of periods.map((ends) => ends.toSorted()))
        await expectReportsToMatch(call, model, { from, to });
      expect((await call('book.verify', {})).faults).toEqual([]);
    },
  );
  await fc.assert(scenario, { seed: 20_251_231, numRuns: 30 });
  // Each of the seven kinds of step was both accepted and refused at some point.
  expect(outcomes.size).toBe(14);
}, 180_000);
