// Work that goes on until it is cut short, and how to read from the files how many of its steps were made.

import { deepEqual, equal } from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { Core } from '#features';
import type { Book } from '#kernel/book';
import { backUpBook, openBookFile } from '#kernel/book-files';
import { owner } from '#kernel/context';
import type { Call } from '#kernel/runner';
import { migrations } from '#migrations/index';
import { statements } from '#migrations/statements';
import { Db } from '#kernel/db';
import type { Request } from '#shared/contracts/index';
import { defined } from '#shared/errors';
import { addMonths } from '#shared/dates';

export const core = new Core(() => new Date(2026, 11, 20, 10));

const [CAPITAL, SALES, WAGE, EMPLOYEES, IMPORTED] = [1_000_000, 5000, 4_000_000, 5, 200];

type Step = (done: number) => Promise<unknown>;

interface Scenario {
  /** Opens what it needs, and returns its next step. */
  start(path: string): Promise<Step>;
  /** The number of steps that the files hold. Throws if any is there only in part. */
  count(path: string, acknowledged: number): Promise<number>;
}

function sale(date: string, amount: number, account = '4-1100'): Request<'journal.create'> {
  return {
    date,
    description: 'Uji',
    lines: [
      { account: 'Kas', debit: amount },
      { account, credit: amount },
    ],
  };
}

function post(call: Call, entry: Request<'journal.create'>): Promise<unknown> {
  return call('journal.create', { ...entry, post: true });
}

async function balanceOf(call: Call, name: string): Promise<number> {
  const { items } = await call('reports.trialBalance', { asOf: '2199-12-31' });
  return Number(items.find(({ accountName }) => accountName === name)?.debit ?? 0);
}

/** Verifies a book, reads from it, and closes it. */
export async function inspect<T>(book: Book, read: (call: Call) => Promise<T>): Promise<T> {
  try {
    const call = core.runner.bind(book, owner('cli'));
    deepEqual((await call('book.verify', {})).faults, []);
    return await read(call);
  } finally {
    await book.close();
  }
}

export async function assertAsMade(call: Call): Promise<void> {
  equal(await balanceOf(call, 'Kas'), CAPITAL + SALES);
}

export async function makeBook(path: string): Promise<void> {
  await core.create(path, { name: 'Uji', startDate: '2024-01-01' }, owner('cli'));
  await inspect(await core.open(path), async (call) => {
    await post(call, sale('2024-01-02', CAPITAL, 'Modal Pemilik'));
    await post(call, sale('2024-01-03', SALES));
    for (let index = 0; index < EMPLOYEES; index += 1)
      await call('employees.create', {
        name: `Karyawan ${index}`,
        nik: `327301150390000${index}`,
        ptkpStatus: 'TK_0',
        hireDate: '2020-01-01',
        salary: WAGE,
      });
  });
}

/** Each step is one operation, and so one audit event. `check` holds the figures against that many steps. */
function operations(
  step: (call: Call, done: number) => Promise<unknown>,
  check: (call: Call, steps: number) => Promise<void>,
): Scenario {
  return {
    async start(path) {
      const call = core.runner.bind(await core.open(path), { ...owner('cli'), name: 'worker' });
      return (done) => step(call, done);
    },
    count: async (path) =>
      inspect(await core.open(path), async (call) => {
        const { items } = await call('audit.list', { actor: 'worker', limit: 1000 });
        await check(call, items.length);
        return items.length;
      }),
  };
}

function journalFile(batch: number): { name: string; content: Uint8Array } {
  const rows = Array.from({ length: IMPORTED }, (_, index) =>
    ['Kas,1,', '4-1100,,1'].map((side) => `2025-01-15,${batch}-${index},Impor,${side}`),
  );
  return {
    name: 'uji.csv',
    content: Buffer.from(['date,number,description,account,debit,credit', ...rows.flat()].join('\n')),
  };
}

async function payrollStep(call: Call, done: number): Promise<unknown> {
  const period = addMonths('2024-01', Math.floor(done / 4));
  const step = ([undefined, 'calculate', 'approve', 'post'] as const)[done % 4];
  if (!step) return call('payroll.create', { period });
  const { items } = await call('payroll.list', {});
  return call(`payroll.${step}`, { id: defined(items.find((run) => run.period === period)).id });
}

/** Opens the book as a release with this many more migrations would. */
function openAfter(path: string, count: number): Promise<Book> {
  const later = Array.from({ length: count }, (_, index) => [
    `9${String(index).padStart(3, '0')}-later`,
    statements(`CREATE TABLE later${index} (x INTEGER) STRICT`),
  ]);
  return openBookFile(path, { ...core.format, migrations: { ...migrations, ...Object.fromEntries(later) } });
}

export const scenarios = {
  posting: operations(
    (call) => post(call, sale('2025-01-15', 1)),
    async (call, steps) => equal(await balanceOf(call, 'Kas'), CAPITAL + SALES + steps),
  ),
  import: operations(
    (call, done) => call('imports.run', { kind: 'journal', file: journalFile(done) }),
    async (call, steps) => equal(await balanceOf(call, 'Kas'), CAPITAL + SALES + steps * IMPORTED),
  ),
  payroll: operations(payrollStep, async (call, steps) =>
    equal(await balanceOf(call, 'Beban Gaji dan Tunjangan'), Math.floor(steps / 4) * EMPLOYEES * WAGE),
  ),
  closing: operations(
    (call, done) =>
      done % 2 === 0
        ? call('periods.closeYear', { year: 2024 })
        : call('periods.reopenYear', { year: 2024, reason: 'Uji' }),
    async (call, steps) => {
      const { items } = await call('reports.trialBalance', { asOf: '2025-01-01' });
      equal((await call('periods.get', {})).closedThrough, steps % 2 === 1 ? '2024-12-31' : null);
      equal(
        items.some(({ accountCode }) => accountCode === '4-1100'),
        steps % 2 === 0,
      );
    },
  ),
  backup: {
    async start(path) {
      const book = await core.open(path);
      return (done) => backUpBook(book, `${path}-${done}`);
    },
    async count(path) {
      let count = 0;
      while (existsSync(`${path}-${count}`)) count += 1;
      await inspect(await core.open(path), assertAsMade);
      if (count > 0) {
        await core.perform('restore', { backup: `${path}-${count - 1}`, path: `${path}-restored` });
        await inspect(await core.open(`${path}-restored`), assertAsMade);
      }
      return count;
    },
  },
  migration: {
    start: async (path) => async (done) => (await openAfter(path, done + 1)).close(),
    async count(path, acknowledged) {
      const db = new Db(path);
      const applied = db.prepare('SELECT name FROM kysely_migration').all().length - Object.keys(migrations).length;
      db.close();
      await inspect(await openAfter(path, acknowledged + 1), assertAsMade);
      return applied;
    },
  },
} satisfies Record<string, Scenario>;

export type ScenarioName = keyof typeof scenarios;
