// A filled book of each released format, beside what that release answered about it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

const FOLDER = join(import.meta.dirname, 'formats');

export const releasedFormats = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => name.replace('.json', ''));

export function unpackBook(name, path) {
  writeFileSync(path, gunzipSync(readFileSync(join(FOLDER, `${name}.neraca.gz`))));
  return path;
}

export function recordedFigures(name) {
  return JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
}

/** Only operations and fields that the first release had. */
export async function figuresOf(call) {
  const { head, events, entries, lines, faults } = await call('book.verify', {});
  const balancesAt = async (asOf) =>
    (await call('reports.trialBalance', { asOf })).items.map(
      ({ accountCode, debit, credit }) => `${accountCode} ${debit} ${credit}`,
    );
  const invoices = (await call('invoices.list', { limit: 1000 })).items.map(
    ({ number, total, amountDue }) => `${number} ${total} ${amountDue}`,
  );
  return {
    chain: { head, events, entries, lines, faults },
    balances: { 2025: await balancesAt('2025-12-31'), 2026: await balancesAt('2026-11-15') },
    contacts: (await call('contacts.list', { limit: 1000 })).items.map(({ name }) => name).toSorted(),
    invoices: invoices.toSorted(),
  };
}

export function recordBook(name, path, figures) {
  writeFileSync(join(FOLDER, `${name}.neraca.gz`), gzipSync(readFileSync(path), { level: 9 }));
  writeFileSync(join(FOLDER, `${name}.json`), `${JSON.stringify(figures, null, 2)}\n`);
}
