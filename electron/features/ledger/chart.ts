import { query, type Db, type Row, type RowId } from '#kernel/db';
import { ambiguous, notFound } from '#kernel/references';
import { accountLabel, accountRoles, type AccountRole } from '#shared/chart';
import type { AccountView } from '#shared/contracts/accounts';
import { defined, refusal } from '#shared/errors';
import { foldName, text } from '#shared/text';

export type Account = Row<'accounts'>;

const ACCOUNT = text('Akun', 'Account');

export function isCash(account: Account): boolean {
  return account.category === 'CASH' && !account.isHeader;
}

/** All accounts of a book, in order of code. */
export class Chart {
  readonly accounts: readonly Account[];
  readonly #byId: Map<RowId, Account>;
  readonly #byKey = new Map<string, Account>();
  readonly #byRole: Map<AccountRole | null, Account>;
  #byName: Map<string, Account[]> | undefined;

  constructor(accounts: Account[]) {
    this.accounts = accounts;
    this.#byRole = new Map(accounts.map((account) => [account.role, account]));
    this.#byId = new Map(accounts.map((account) => [account.id, account]));
    for (const account of accounts) this.#byKey.set(account.uuid, account).set(account.code.toLowerCase(), account);
  }

  get leaves(): Account[] {
    return this.accounts.filter(({ isHeader }) => !isHeader);
  }

  get(id: RowId): Account {
    return defined(this.#byId.get(id));
  }

  withCode(code: string): Account | undefined {
    return this.#byKey.get(code.toLowerCase());
  }

  /** By id, code, name, or code and name together. A name shared with a header or an archived account means the usable one. */
  find(reference: string): Account {
    const keyed = this.withCode(reference);
    if (keyed) return keyed;
    const named = this.#named().get(foldName(reference)) ?? [];
    const usable = named.filter(({ isHeader, isArchived }) => !isHeader && !isArchived);
    const [match, ...others] = usable.length > 0 ? usable : named;
    if (!match) throw notFound(ACCOUNT, reference, this.leaves.map(accountLabel));
    if (others.length > 0) throw ambiguous(ACCOUNT, reference, [match, ...others].map(accountLabel));
    return match;
  }

  /** As `find`, but a name means the header. */
  findHeader(reference: string): Account {
    const [match, ...others] = (this.#named().get(foldName(reference)) ?? []).filter(({ isHeader }) => isHeader);
    return this.withCode(reference) ?? (match && others.length === 0 ? match : this.find(reference));
  }

  holderOf(role: AccountRole): Account | undefined {
    return this.#byRole.get(role);
  }

  withRole(role: AccountRole): Account {
    const holder = this.holderOf(role);
    if (holder) return holder;
    const { label } = accountRoles[role];
    throw refusal(
      'ROLE_MISSING',
      text(`Belum ada akun dengan peran "${label.id}".`, `No account has the role "${label.en}" (${role}).`),
    );
  }

  childrenOf(parentId: RowId | null): Account[] {
    return this.accounts.filter((account) => account.parentId === parentId);
  }

  /** The account itself, or every leaf under a header. */
  leavesUnder(account: Account): Account[] {
    return account.isHeader ? this.childrenOf(account.id).flatMap((child) => this.leavesUnder(child)) : [account];
  }

  /** Each account followed by its children. */
  tree(parentId: RowId | null = null, depth = 0): { account: Account; depth: number }[] {
    return this.childrenOf(parentId).flatMap((account) => [
      { account, depth },
      ...(account.isHeader ? this.tree(account.id, depth + 1) : []),
    ]);
  }

  view(account: Account): AccountView {
    const { id: _id, uuid, parentId, isHeader, isArchived, ...fields } = account;
    const parent = parentId === null ? null : this.get(parentId).code;
    return {
      id: uuid,
      ...fields,
      parent,
      isHeader: isHeader === 1n,
      isArchived: isArchived === 1n,
      isCash: isCash(account),
    };
  }

  #named(): Map<string, Account[]> {
    if (this.#byName) return this.#byName;
    this.#byName = new Map();
    for (const account of this.accounts) {
      for (const name of [account.name, accountLabel(account), `${account.code} - ${account.name}`].map(foldName)) {
        this.#byName.set(name, [...(this.#byName.get(name) ?? []), account]);
      }
    }
    return this.#byName;
  }
}

function loadChart(db: Db): Chart {
  return new Chart(db.all(query.selectFrom('accounts').selectAll().orderBy('code')));
}

export function chartOf(db: Db): Chart {
  return db.remember(loadChart);
}

export function chartChanged(db: Db): void {
  db.forget(loadChart);
}

export function assertPostable(account: Account): Account {
  if (!account.isHeader && !account.isArchived) return account;
  const label = accountLabel(account);
  throw refusal(
    'ACCOUNT_NOT_POSTABLE',
    account.isHeader
      ? text(`${label} adalah akun induk. Pilih akun di bawahnya.`, `${label} is a header. Choose an account under it.`)
      : text(`${label} sudah diarsipkan.`, `${label} is archived.`),
  );
}

export function postableAccount(db: Db, reference: string): Account {
  return assertPostable(chartOf(db).find(reference));
}

/** The named cash or bank account, else the main one. */
export function cashAccount(db: Db, reference: string | undefined): Account {
  if (reference === undefined) return chartOf(db).withRole('DEFAULT_CASH');
  const account = postableAccount(db, reference);
  if (isCash(account)) return account;
  const label = accountLabel(account);
  const candidates = chartOf(db).accounts.filter(isCash).map(accountLabel);
  throw refusal(
    'INVALID_INPUT',
    text(`${label} bukan akun kas atau bank.`, `${label} is not a cash or bank account.`),
    { candidates },
  );
}
