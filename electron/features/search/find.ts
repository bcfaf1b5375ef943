// One search over every kind of record.

import { sql } from 'kysely';
import { listAttachments } from '#features/attachments';
import { listEntries } from '#features/ledger';
import { allTasks } from '#features/tasks';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db } from '#kernel/db';
import { decide } from '#shared/access';
import type { AuditedEntity } from '#shared/contracts/audit';
import { contracts, type Input, type Output } from '#shared/contracts/index';
import type { EntrySummary } from '#shared/contracts/journal';
import type { Scope } from '#shared/contracts/operation';
import { formatDay } from '#shared/dates';
import { formatAmount } from '#shared/money';
import { keysOf } from '#shared/records';
import { hasWords } from '#shared/text';
import { documentFamilies, documentKinds, documentSources, type WrittenKind } from '#shared/trade';

type Hit = Output<'search.find'>['items'][number];

const EACH = 5;

/** Few enough to be read through. Entries, and by them every posted document, come from the word index. */
const tables: [
  entity: AuditedEntity,
  scope: Scope,
  table: 'contacts' | 'items' | 'accounts' | 'assets' | 'employees',
  others: string[],
  condition?: string,
][] = [
  ['contact', 'contacts:read', 'contacts', ['npwp'], 'mergedIntoId IS NULL'],
  ['item', 'stock:read', 'items', []],
  ['account', 'ledger:read', 'accounts', [], 'NOT isHeader'],
  ['asset', 'ledger:read', 'assets', []],
  ['employee', 'payroll:read', 'employees', ['nik']],
];

function unpostedDocuments(db: Db, kind: WrittenKind, search: string): Hit[] {
  const found = query
    .selectFrom('documents')
    .leftJoin('contacts', 'contacts.id', 'contactId')
    .select(['documents.uuid', 'number', 'name', 'date'])
    .where('kind', '=', kind)
    .where(sql<boolean>`${sql.raw(kind === 'QUOTE' ? '1' : "status IN ('DRAFT', 'SUBMITTED')")}`)
    .where(containsWords(search, 'number', 'reference', 'name'));
  return db.all(found.limit(EACH)).map(({ uuid, number, name, date }) => ({
    entity: documentKinds[kind].entity,
    id: uuid,
    label: [number, name].filter(Boolean).join(' · ') || '…',
    detail: formatDay(date),
  }));
}

function entryHit({ id, source, sourceId, description, date, total }: EntrySummary): Hit {
  const kind = keysOf(documentSources).find((each) => documentSources[each] === source);
  return {
    ...(kind && sourceId ? { entity: documentKinds[kind].entity, id: sourceId } : { entity: 'entry', id }),
    label: description,
    detail: `${formatDay(date)} · ${formatAmount(total)}`,
  };
}

export function findAnything({ search }: Input<'search.find'>, context: ReadContext): Output<'search.find'> {
  const { db, caller } = context;
  const within = (scope: Scope, find: () => Hit[]): Hit[] => (decide(caller, scope).permitted ? find() : []);
  const items = [
    ...tables.flatMap(([entity, scope, table, others, condition = '1']) =>
      within(scope, () =>
        db
          .all(
            query
              .selectFrom(table)
              .select(['uuid', 'name', 'code'])
              .where(containsWords(search, 'name', 'code', ...others))
              .where(sql.raw<boolean>(condition))
              .limit(EACH),
          )
          .map(({ uuid, name, code }) => ({ entity, id: uuid, label: name, detail: code })),
      ),
    ),
    ...keysOf(documentFamilies).flatMap((kind) =>
      within(contracts[`${documentFamilies[kind]}.list`].scope, () => unpostedDocuments(db, kind, search)),
    ),
    ...within('ledger:read', () => [
      ...listEntries({ search, limit: 2 * EACH }, context).items.map(entryHit),
      ...listAttachments({ search, limit: EACH }, context).items.map(({ id, name, folder }) => ({
        entity: 'attachment',
        id,
        label: name,
        detail: folder,
      })),
      ...allTasks(db)
        .filter(({ title }) => hasWords(title, search))
        .slice(0, EACH)
        .map(({ id, title }) => ({ entity: 'task', id, label: title, detail: null })),
    ]),
  ];
  return { items };
}
