import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { ambiguous } from '#kernel/references';
import type { BulkResults } from '#shared/contracts/bulk';
import type { Input } from '#shared/contracts/index';
import { defined, refusal } from '#shared/errors';
import { stripPunctuation, toNpwp16 } from '#shared/tax-identity';
import { foldName, text } from '#shared/text';
import { runRows, type BulkRow } from './rows.ts';

export function modeOf({ allOrNothing }: { allOrNothing: boolean }): 'allOrNothing' | 'each' {
  return allOrNothing ? 'allOrNothing' : 'each';
}

/** A row with a code is never taken for a record that has another. */
function existingFor(
  db: Db,
  list: Input<'bulk.upsert'>['list'],
  { code, npwp, name }: Record<string, unknown>,
): string | undefined {
  const keys = {
    code,
    ...(list === 'contacts' && { npwp: typeof npwp === 'string' && toNpwp16(stripPunctuation(npwp)) }),
    [list === 'accounts' ? 'lower(name)' : 'foldedName']: typeof name === 'string' && foldName(name),
  };
  for (const [column, value] of Object.entries(keys).filter(([, given]) => given)) {
    const conditions = [
      `${column} = ?`,
      list === 'contacts' && 'mergedIntoId IS NULL',
      Boolean(code) && column !== 'code' && 'code IS NULL',
    ].filter(Boolean);
    const found = db
      .prepare<{ uuid: string }>(`SELECT uuid FROM ${list} WHERE ${conditions.join(' AND ')}`)
      .all(String(value))
      .map(({ uuid }) => uuid);
    if (found.length > 1) throw ambiguous(text('Catatan', 'Record'), String(value), found);
    if (found[0]) return found[0];
  }
  return undefined;
}

export function upsert(input: Input<'bulk.upsert'>, context: WriteContext): Promise<BulkResults> {
  const { list } = input;
  const rows = input.rows.map((row): BulkRow => ({
    name: String(row.name ?? row.code ?? ''),
    async run({ db, perform }) {
      const id = existingFor(db, list, row);
      return {
        id: (await perform(`${list}.${id ? 'update' : 'create'}`, id ? { ...row, id } : row)).id,
        outcome: id ? 'CHANGED' : 'CREATED',
      };
    },
  }));
  return runRows(context, rows, modeOf(input));
}

function eachOf(ids: string[], operation: string, changes: object = {}): BulkRow[] {
  return [...new Set(ids)].map((id) => ({
    name: id,
    run: async ({ perform }) => ({ id: (await perform(operation, { ...changes, id })).id }),
  }));
}

export function fix(input: Input<'bulk.fix'>, context: WriteContext): Promise<BulkResults> {
  return runRows(context, eachOf(input.ids, `${input.list}.update`, input.changes), modeOf(input));
}

export function advance(input: Input<'bulk.advance'>, context: WriteContext): Promise<BulkResults> {
  const { list, step, ids } = input;
  if (list === 'journal' && step === 'submit')
    throw refusal(
      'INVALID_INPUT',
      text('Jurnal dibukukan tanpa diajukan.', 'An entry is posted without being submitted.'),
      { field: 'step' },
    );
  // Numbers are given at posting, so the earliest goes first.
  const dateOf = (id: string): string =>
    context.db
      .prepare<{ date: string }>(`SELECT date FROM ${list === 'journal' ? 'drafts' : 'documents'} WHERE uuid = ?`)
      .get(id)?.date ?? '';
  const ordered = step === 'approve' ? ids.toSorted((a, b) => dateOf(a).localeCompare(dateOf(b))) : ids;
  const rows = eachOf(ordered, `${list}.${step === 'approve' || step === 'validate' ? 'post' : step}`);
  return runRows(context, rows, step === 'validate' ? 'checkOnly' : modeOf(input)).then((results) => ({
    ...results,
    items: results.items
      .map((item) => ({ ...item, row: ids.indexOf(defined(rows[item.row]).name) }))
      .toSorted((a, b) => a.row - b.row),
  }));
}
