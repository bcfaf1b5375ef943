// Creating, changing, archiving and deleting accounts.
import type { WriteContext } from '#kernel/context';
import { flag, query, type Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { deleteUnlessUsed } from '#kernel/references';
import {
  accountLabel,
  accountCategories,
  accountRoles,
  defaultCategory,
  isProfitAndLoss,
  type AccountCategory,
  type AccountType,
} from '#shared/chart';
import type { AccountView } from '#shared/contracts/accounts';
import type { Input, Output } from '#shared/contracts/index';
import { RUPIAH } from '#shared/currency';
import { LAST_DAY } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { abs, formatRupiah } from '#shared/money';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';
import { checkAccount, hasPostings, type Proposed } from './account-rules.ts';
import { balancesAt } from './balances.ts';
import { chartChanged, chartOf, isCash, type Account } from './chart.ts';
import { rebuildTotals } from './totals.ts';

type Changes = Omit<Input<'accounts.update'>, 'id'>;

function chooseCategory(
  changes: Changes,
  type: AccountType,
  fallback: AccountCategory | undefined,
  problems: Problems,
): AccountCategory {
  const { category, isCash: wantsCash } = changes;
  if (
    wantsCash !== undefined &&
    ((wantsCash && type !== 'ASSET') || (category && wantsCash !== (category === 'CASH')))
  ) {
    problems.add(
      'INVALID_INPUT',
      text(
        'Hanya aset berkategori kas yang menjadi akun kas.',
        'Only an asset of the category CASH is a cash account.',
      ),
      { field: 'isCash' },
    );
  }
  if (category) return category;
  if (wantsCash && type === 'ASSET') return 'CASH';
  const fallbackFits =
    fallback && accountCategories[fallback].type === type && !(wantsCash === false && fallback === 'CASH');
  return fallbackFits ? fallback : defaultCategory[type];
}

function store({ db, trail }: WriteContext, account: Proposed): AccountView {
  const chart = chartOf(db);
  const before = account.id === undefined ? null : chart.view(chart.get(account.id));
  const { id, ...values } = account;
  let storedId = id;
  if (storedId === undefined) storedId = db.run(query.insertInto('accounts').values(values));
  else db.run(query.updateTable('accounts').set(values).where('id', '=', storedId));
  const after = chart.view({ ...values, id: storedId });
  chartChanged(db);
  trail.changed({ entity: 'account', id: account.uuid, label: accountLabel(account), before, after });
  return after;
}

/** Further fields, which follow from the category once that is settled. */
type Guess = (category: AccountCategory) => Pick<Changes, 'role' | 'taxTreatment' | 'correctionCode'>;

function save(context: WriteContext, base: Proposed, changes: Changes, guess?: Guess): AccountView {
  const chart = chartOf(context.db);
  const problems = new Problems();
  const { parent: parentName, isHeader, isCash: _isCash, category: _category, ...fields } = changes;
  const parent = parentName ? problems.attempt({ field: 'parent' }, () => chart.findHeader(parentName)) : undefined;
  const type = changes.type ?? base.type;
  const category = chooseCategory(changes, type, base.id === undefined ? parent?.category : base.category, problems);

  const account: Proposed = withChanges(
    {
      ...base,
      category,
      ...(category !== base.category && { cashFlow: accountCategories[category].cashFlow, sptCode: null }),
      ...(type !== base.type && { taxTreatment: 'ORDINARY' as const }),
      ...(parentName !== undefined && { parentId: parent?.id ?? null }),
      ...(isHeader !== undefined && { isHeader: flag(isHeader) }),
    },
    { ...fields, ...guess?.(category) },
  );
  if (account.taxTreatment !== 'NON_DEDUCTIBLE') account.correctionCode = null;
  if (account.currency === RUPIAH) account.currency = null;
  checkAccount(context.db, account, problems);
  problems.throwIfAny();

  const formerHolder = account.role && chart.holderOf(account.role);
  if (formerHolder && formerHolder.id !== account.id) store(context, { ...formerHolder, role: null });
  return store(context, account);
}

export function createAccount(input: Input<'accounts.create'>, context: WriteContext, guess?: Guess): AccountView {
  const { code, name, type } = input;
  const category = defaultCategory[type];
  const blank: Proposed = {
    uuid: newId(),
    code,
    name,
    type,
    parentId: null,
    isHeader: 0n,
    isArchived: 0n,
    category,
    role: null,
    cashFlow: accountCategories[category].cashFlow,
    sptCode: null,
    taxTreatment: 'ORDINARY',
    correctionCode: null,
    currency: null,
  };
  return save(context, blank, input, guess);
}

export function updateAccount({ id, ...changes }: Input<'accounts.update'>, context: WriteContext): AccountView {
  const before = chartOf(context.db).find(id);
  const after = save(context, before, changes);
  if (after.isCash !== isCash(before) && hasPostings(context.db, before.id)) context.beforeCommit(rebuildTotals);
  return after;
}

function assertNoRole(account: Account): void {
  if (!account.role) return;
  const [label, role] = [accountLabel(account), accountRoles[account.role].label];
  throw refusal(
    'IN_USE',
    text(
      `${label} memegang peran "${role.id}". Pindahkan perannya ke akun lain dahulu.`,
      `${label} holds the role "${role.en}". Give that to another account first.`,
    ),
  );
}

function assertArchivable(db: Db, account: Account): void {
  const label = accountLabel(account);
  assertNoRole(account);
  if (
    chartOf(db)
      .childrenOf(account.id)
      .some(({ isArchived }) => !isArchived)
  ) {
    throw refusal(
      'IN_USE',
      text(`Masih ada akun aktif di bawah ${label}.`, `There are still active accounts under ${label}.`),
    );
  }
  const balance = balancesAt(db, LAST_DAY).of(account);
  if (balance !== 0n && !isProfitAndLoss(account.type)) {
    const amount = formatRupiah(abs(balance));
    throw refusal(
      'IN_USE',
      text(
        `${label} masih bersaldo ${amount}. Pindahkan saldonya dahulu.`,
        `${label} still has a balance of ${amount}. Move it first.`,
      ),
    );
  }
}

export function archiveAccount({ id }: Input<'accounts.archive'>, context: WriteContext): AccountView {
  const account = chartOf(context.db).find(id);
  assertArchivable(context.db, account);
  return store(context, { ...account, isArchived: 1n });
}

export function unarchiveAccount({ id }: Input<'accounts.unarchive'>, context: WriteContext): AccountView {
  return save(context, { ...chartOf(context.db).find(id), isArchived: 0n }, {});
}

export function deleteAccount(
  { id }: Input<'accounts.delete'>,
  { db, trail }: WriteContext,
): Output<'accounts.delete'> {
  const chart = chartOf(db);
  const account = chart.find(id);
  const label = accountLabel(account);
  assertNoRole(account);
  deleteUnlessUsed(label, () => db.run(query.deleteFrom('accounts').where('id', '=', account.id)));
  chartChanged(db);
  trail.changed({ entity: 'account', id: account.uuid, label, before: chart.view(account) });
  return { id: account.uuid };
}
