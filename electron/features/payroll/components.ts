import { chartOf, isCash, isKeptByContact, postableAccount } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { flag, query, type Db, type Row, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { pageInMemory } from '#kernel/paging';
import { ambiguous, notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import type { ComponentView } from '#shared/contracts/employees';
import type { Input, Output } from '#shared/contracts/index';
import { defined, Problems, refusal } from '#shared/errors';
import type { ComponentKind } from '#shared/payroll';
import { withChanges } from '#shared/records';
import { foldName, quote, text } from '#shared/text';

export type Component = Row<'salaryComponents'>;

function loadComponents(db: Db): Component[] {
  return db.all(query.selectFrom('salaryComponents').selectAll().orderBy('id'));
}

export function componentById(db: Db, id: RowId): Component {
  return defined(db.remember(loadComponents).find((component) => component.id === id));
}

export function builtInComponent(db: Db, kind: ComponentKind): Component {
  return defined(db.remember(loadComponents).find((component) => component.isBuiltIn && component.kind === kind));
}

export function findComponent(db: Db, reference: string): Component {
  const all = db.remember(loadComponents);
  const exact =
    all.find(({ uuid, code }) => uuid === reference || code?.toLowerCase() === reference.toLowerCase()) ??
    all.find(({ kind, isBuiltIn }) => isBuiltIn && kind === reference);
  if (exact) return exact;
  const [named, ...others] = all.filter(({ name }) => foldName(name) === foldName(reference));
  if (!named)
    throw notFound(
      auditedEntities.salaryComponent,
      reference,
      all.map(({ name }) => name),
    );
  if (others.length > 0)
    throw ambiguous(
      auditedEntities.salaryComponent,
      reference,
      [named, ...others].map(({ code, uuid }) => code ?? uuid),
    );
  return named;
}

function view(db: Db, { id: _id, uuid, accountId, isBuiltIn, isArchived, ...fields }: Component): ComponentView {
  return {
    ...fields,
    id: uuid,
    account: accountId === null ? null : chartOf(db).get(accountId).uuid,
    isBuiltIn: isBuiltIn === 1n,
    isArchived: isArchived === 1n,
  };
}

export function listComponents(
  { includeArchived, ...page }: Input<'salaryComponents.list'>,
  { db }: ReadContext,
): Output<'salaryComponents.list'> {
  const shown = db.remember(loadComponents).filter(({ isArchived }) => includeArchived || !isArchived);
  return pageInMemory(
    shown.map((component) => view(db, component)),
    page,
  );
}

function accountIdOf(db: Db, reference: string): RowId {
  const account = postableAccount(db, reference);
  if (isCash(account) || isKeptByContact(account))
    throw refusal(
      'INVALID_INPUT',
      text(
        'Kas, bank, piutang usaha dan utang usaha tidak dapat dipakai di sini.',
        'Cash, bank, trade receivables and trade payables cannot be used here.',
      ),
    );
  return account.id;
}

function save(
  context: WriteContext,
  fields: Omit<Component, 'id'>,
  account: string | null | undefined,
  before?: Component,
): ComponentView {
  const { db, trail } = context;
  const problems = new Problems();
  const { code, uuid } = fields;
  if (code && db.prepare('SELECT 1 FROM salaryComponents WHERE code = ? AND uuid <> ?').get(code, uuid))
    problems.add('DUPLICATE', text(`Kode ${quote(code)} sudah dipakai.`, `The code ${quote(code)} is taken.`), {
      field: 'code',
    });
  if (before?.isBuiltIn && before.kind !== fields.kind)
    problems.add(
      'INVALID_INPUT',
      text('Jenis komponen bawaan tidak dapat diubah.', 'The kind of a built-in component is fixed.'),
      { field: 'kind' },
    );
  const accountId =
    typeof account === 'string' ? problems.attempt({ field: 'account' }, () => accountIdOf(db, account)) : account;
  problems.throwIfAny();
  const row = withChanges(fields, { accountId });
  db.run(
    before
      ? query.updateTable('salaryComponents').set(row).where('id', '=', before.id)
      : query.insertInto('salaryComponents').values(row),
  );
  db.forget(loadComponents);
  const after = view(db, findComponent(db, uuid));
  trail.changed({ entity: 'salaryComponent', id: uuid, label: after.name, before: before && view(db, before), after });
  return after;
}

export function createComponent(
  { account, ...fields }: Input<'salaryComponents.create'>,
  context: WriteContext,
): ComponentView {
  const { name, kind, code = null, description = null, defaultAmount = null, defaultPercent = null } = fields;
  return save(
    context,
    {
      uuid: newId(),
      name,
      kind,
      code,
      description,
      defaultAmount,
      defaultPercent,
      accountId: null,
      isBuiltIn: 0n,
      isArchived: 0n,
    },
    account,
  );
}

export function updateComponent(
  { id, account, isArchived, ...changes }: Input<'salaryComponents.update'>,
  context: WriteContext,
): ComponentView {
  const before = findComponent(context.db, id);
  return save(
    context,
    withChanges(before, { ...changes, isArchived: isArchived === undefined ? undefined : flag(isArchived) }),
    account,
    before,
  );
}
