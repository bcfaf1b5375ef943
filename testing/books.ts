// Small real books for tests, on a clock that stands still.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Core } from '#features';
import { owner } from '#kernel/context';
import { NeracaError } from '#shared/errors';

export const core = new Core(() => new Date(2026, 11, 20, 10));

export const calculate = core.runner.bind(undefined, owner('cli'));

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'neraca-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function openBook(path) {
  const book = await core.open(path);
  onTestFinished(() => book.close());
  const call = core.runner.bind(book, owner('cli'));
  let party;
  return {
    path,
    book,
    call,

    /** `post('2025-01-10', { Kas: 100, 'Modal Pemilik': -100 })`: debits are positive. */
    async post(date, amounts, extra = {}) {
      const needsContact = (account) => /^((Piutang|Utang) Usaha|1-1210|2-1110)$/.test(account);
      if (Object.keys(amounts).some(needsContact)) party ??= await call('contacts.create', { name: 'Rekanan' });
      const lines = Object.entries(amounts).map(([account, amount]) => ({
        ...(Number(amount) > 0 ? { account, debit: amount } : { account, credit: String(amount).slice(1) }),
        ...(needsContact(account) && { contact: party.id }),
      }));
      return call('journal.create', { date, description: 'Uji', lines, post: true, ...extra });
    },

    /** The trial balance by account name, debits positive. */
    async balances(asOf = '2199-12-31') {
      const { items } = await call('reports.trialBalance', { asOf });
      return Object.fromEntries(
        items.map(({ accountName, debit, credit }) => [accountName, Number(debit) - Number(credit)]),
      );
    },

    importFile(kind, content, extra = {}, options = {}) {
      return call(
        'imports.run',
        {
          kind,
          file: { name: 'berkas', content: typeof content === 'string' ? Buffer.from(content) : content },
          ...extra,
        },
        options,
      );
    },
  };
}

export async function newBook(profile = {}) {
  const path = join(scratchFolder(), 'test.neraca');
  await core.create(path, { name: 'Usaha Uji', startDate: '2025-01-01', ...profile }, owner('cli'));
  return openBook(path);
}

export const SELLER_NPWP = '0999900004428000';

export function newPkpBook(profile = {}) {
  return newBook({ entity: 'pt', industry: 'trading', pkp: true, npwp: SELLER_NPWP, ...profile });
}

/** The error that a call is refused with. Fails if it is not refused. */
export async function refusalOf(promise) {
  const outcome = await promise.then(
    (reply) => new Error(`Not refused: ${JSON.stringify(reply)}`),
    (error) => error,
  );
  if (outcome instanceof NeracaError) return outcome.data;
  throw outcome;
}

export async function codeOf(promise) {
  return (await refusalOf(promise)).code;
}

/** An entry's lines by account name, debits positive. */
export function linesOf({ lines }) {
  return lines.map(({ accountName, debit, credit }) => [accountName, Number(debit) - Number(credit)]);
}
