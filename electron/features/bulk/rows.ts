import type { WriteContext } from '#kernel/context';
import { recordNamed } from '#kernel/records';
import type { BulkResults } from '#shared/contracts/bulk';
import { defined, NeracaError } from '#shared/errors';

type Result = BulkResults['items'][number];

export interface BulkRow {
  /** How the row is known before it has run. */
  name: string;
  run(context: WriteContext): Promise<{ id: unknown; outcome?: Result['outcome'] }>;
}

async function tryRow(context: WriteContext, { name, run }: BulkRow, row: number): Promise<Result> {
  const labelOf = (id: string): string => recordNamed(context.db, id)?.label ?? name;
  const label = labelOf(name);
  try {
    const { id, outcome = 'CHANGED' } = await context.db.orNothing(() => run(context));
    return { row, id: String(id), label: label === name ? labelOf(String(id)) : label, outcome };
  } catch (error) {
    if (!(error instanceof NeracaError) || error.code === 'CANCELLED') throw error;
    const { code, message, messageEn } = error.data;
    return { row, id: null, label, outcome: 'FAILED', error: { code, message, messageEn } };
  }
}

/** All rows are rehearsed first, since a row that fails halfway must leave nothing in the audit chain. */
export async function runRows(
  context: WriteContext,
  rows: BulkRow[],
  mode: 'allOrNothing' | 'each' | 'checkOnly',
): Promise<BulkResults> {
  const items = await context.rehearse(async (rehearsal) => {
    const results: Result[] = [];
    for (const row of rows) {
      results.push(await tryRow(rehearsal, row, results.length));
      await context.job.step(results.length / rows.length / 2);
    }
    return results;
  });
  const good = items.filter(({ error }) => !error);
  const failed = items.length - good.length;
  const isApplied = good.length > 0 && (mode === 'each' || (mode === 'allOrNothing' && failed === 0));
  for (const [index, item] of good.entries()) {
    if (isApplied) item.id = String((await defined(rows[item.row]).run(context)).id);
    else Object.assign(item, { outcome: 'VALID', id: item.outcome === 'CREATED' ? null : item.id });
    await context.job.step(0.5 + index / good.length / 2);
  }
  return { isApplied, succeeded: good.length, failed, items };
}
