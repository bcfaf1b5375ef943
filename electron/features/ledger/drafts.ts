// Drafts live apart from the ledger, which holds only what is posted.
import { query, type Db, type Row } from '#kernel/db';
import { chartOf } from './chart.ts';
import { totalOf, type Entry, type Line } from './entry.ts';

export interface Draft extends Row<'drafts'> {
  lines: Line[];
}

export function findDraft(db: Db, uuid: string): Draft | undefined {
  const draft = db.first(query.selectFrom('drafts').selectAll().where('uuid', '=', uuid));
  if (!draft) return undefined;
  const chart = chartOf(db);
  const rows = db.all(query.selectFrom('draftLines').selectAll().where('draftId', '=', draft.id).orderBy('position'));
  const lines = rows.map(
    ({
      accountId,
      amount,
      contactId,
      memo,
      currency,
      foreignAmount,
      taxBase,
      taxRate,
      taxObjectCode,
      taxDocument,
      taxPeriod,
    }) => ({
      account: chart.get(accountId),
      amount,
      contactId,
      memo,
      currency,
      foreignAmount,
      tax: { base: taxBase, rate: taxRate, objectCode: taxObjectCode, document: taxDocument, period: taxPeriod },
    }),
  );
  return { ...draft, lines };
}

export function removeDraft(db: Db, uuid: string): void {
  db.run(query.deleteFrom('drafts').where('uuid', '=', uuid));
}

/** `id` keeps an edited draft in its place in the list. */
export function storeDraft(db: Db, entry: Entry, identity: { id?: bigint; uuid: string; version: bigint }): void {
  const { date, description, reference, source, sourceId, lines } = entry;
  removeDraft(db, identity.uuid);
  const draftId = db.run(
    query
      .insertInto('drafts')
      .values({ ...identity, date, description, reference, source, sourceId, total: totalOf(lines) }),
  );
  for (const [position, { account, amount, contactId, memo, tax, currency, foreignAmount }] of lines.entries()) {
    db.run(
      query.insertInto('draftLines').values({
        draftId,
        position: BigInt(position),
        accountId: account.id,
        amount,
        contactId,
        memo,
        currency,
        foreignAmount,
        taxBase: tax?.base,
        taxRate: tax?.rate,
        taxObjectCode: tax?.objectCode,
        taxDocument: tax?.document,
        taxPeriod: tax?.period,
      }),
    );
  }
}

export function countDrafts(db: Db, from: string, to: string): number {
  return Number(
    db.prepare<{ count: bigint }>('SELECT count(*) AS count FROM drafts WHERE date BETWEEN ? AND ?').get(from, to)
      ?.count,
  );
}
