// Work across many books. One that is missing or damaged is reported, and stops nothing.

import { readdirSync, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lastAutomaticBackup } from '#kernel/backups';
import { writeExport } from '#kernel/files';
import type { Job } from '#kernel/job';
import { asInputOf } from '#kernel/records';
import type { Call } from '#kernel/runner';
import { clientSummary, type Client, type ClientSummary, type PackResult } from '#shared/clients';
import type { Reply, Request } from '#shared/contracts/index';
import { monthOf, type Day } from '#shared/dates';
import { BOOK_EXTENSION, type DeskInput } from '#shared/desk';
import { toErrorData } from '#shared/errors';
import type { Language } from '#shared/text';
import type { Preferences } from './preferences.ts';

/** Lends a book for one piece of work, opening it if it is not the open one. */
export type Borrow = <T>(path: string, work: (call: Call) => Promise<T>) => Promise<T>;

async function summarise(call: Call): Promise<ClientSummary> {
  const [{ name }, { items }, accounts] = [
    await call('book.get', {}),
    await call('tax.reminders', {}),
    await call('bank.accounts', {}),
  ];
  const unfiled = new Set(
    items.filter(({ action, period }) => action === 'FILE' && period.length > 4).map(({ period }) => period),
  );
  return clientSummary.parse({
    name,
    nextDeadline: items[0] ?? null,
    unfiledMonths: unfiled.size,
    openLines: accounts.items.reduce((count, { open }) => count + open, 0),
  });
}

/** Changes whenever the book does, or the month: only a month that has ended has duties to remind of. */
function stampOf(path: string, today: Day): string {
  const [file, log] = [statSync(path, { throwIfNoEntry: false }), statSync(`${path}-wal`, { throwIfNoEntry: false })];
  return [monthOf(today), file?.mtimeMs, file?.size, log?.size ? log.mtimeMs : 0].join();
}

export function clientPaths({ values: { clients, recent, hiddenClients } }: Preferences, folder: string): string[] {
  const inFolder = existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => name.endsWith(`.${BOOK_EXTENSION}`))
        .map((name) => join(folder, name))
    : [];
  return [...new Set([...Object.keys(clients), ...recent.map(({ path }) => path), ...inFolder])].filter(
    (path) => !hiddenClients.includes(path),
  );
}

function lastBackupOf({ values }: Preferences, path: string): Day | null {
  return (
    [values.backedUp[path], lastAutomaticBackup(path)]
      .filter((day) => day !== undefined)
      .toSorted()
      .at(-1) ?? null
  );
}

/** The books as they were last seen, without opening any: what the page shows while `listClients` works. */
export function keptClients(preferences: Preferences, paths: string[]): Client[] {
  return paths.map((path) => ({
    path,
    summary: preferences.values.clients[path]?.summary ?? null,
    error: null,
    lastBackup: lastBackupOf(preferences, path),
  }));
}

/** A summary is kept until its book or the month changes, so that the page does not open every book each time. */
export async function listClients(
  preferences: Preferences,
  paths: string[],
  borrow: Borrow,
  today: Day,
  job: Job,
): Promise<Client[]> {
  const [known, clients] = [{ ...preferences.values.clients }, [] as Client[]];
  for (const path of paths) {
    const lastBackup = lastBackupOf(preferences, path);
    try {
      const summary = known[path]?.stamp === stampOf(path, today) ? known[path].summary : await borrow(path, summarise);
      known[path] = { stamp: stampOf(path, today), summary };
      clients.push({ path, summary, error: null, lastBackup });
    } catch (error) {
      clients.push({ path, summary: null, error: toErrorData(error), lastBackup });
    }
    await job.step(clients.length / paths.length);
  }
  preferences.update({ clients: known });
  return clients;
}

export async function writePacks(
  { paths, period }: DeskInput<'writePacks'>,
  folder: string,
  language: Language,
  borrow: Borrow,
  job: Job,
): Promise<PackResult[]> {
  const results: PackResult[] = [];
  for (const path of paths) {
    try {
      const { fileName, content } = await borrow(path, (call) => call('tax.pack', { period, language }));
      // An earlier pack may hold files that were not uploaded yet, and that a new one leaves out.
      let file = join(folder, period, fileName);
      for (let count = 2; existsSync(file); count += 1)
        file = join(folder, period, fileName.replace(/\.zip$/, `-${count}.zip`));
      await writeExport(file, content);
      results.push({ path, file, error: null });
    } catch (error) {
      results.push({ path, file: null, error: toErrorData(error) });
    }
    await job.step(results.length / paths.length);
  }
  return results;
}

export async function consolidateBooks(
  { paths, from, to, ...terms }: DeskInput<'consolidate'>,
  borrow: Borrow,
  calculate: Call,
): Promise<Reply<'calc.consolidate'>> {
  const books: Reply<'groups.figures'>[] = [];
  for (const path of new Set(paths)) books.push(await borrow(path, (call) => call('groups.figures', { from, to })));
  return calculate('calc.consolidate', { books, ...terms });
}

/** Gives a book without accounts the accounts and templates of another. */
export async function copySetup(source: Call, target: Call): Promise<void> {
  const { items: accounts } = await source('accounts.list', { includeArchived: true });
  const codes = new Map(accounts.map(({ id, code }) => [id, code]));
  const byCode = <Part extends { account: string | null }>(part: Part): Part => ({
    ...part,
    account: codes.get(part.account ?? '') ?? null,
  });
  for (const account of accounts)
    await target(
      'accounts.create',
      asInputOf('accounts.create', { ...account, isCash: undefined }) as Request<'accounts.create'>,
    );
  for (const { slots, lines, ...template } of (await source('templates.list', {})).items)
    await target(
      'templates.create',
      asInputOf('templates.create', {
        ...template,
        slots: slots.map(byCode),
        lines: lines.map(byCode),
      }) as Request<'templates.create'>,
    );
  for (const { code } of accounts.filter(({ isArchived }) => isArchived).toReversed())
    await target('accounts.archive', { id: code });
}
