// What makes an account valid, given the rest of the chart.
import type { Db, RowId } from '#kernel/db';
import { correctionCodes, mappableCodes } from '#law/spt-forms';
import { accountLabel, accountCategories, accountRoles, accountTypes, treatmentsFor } from '#shared/chart';
import type { Problems } from '#shared/errors';
import { quote, text, type Text } from '#shared/text';
import { chartOf, type Account, type Chart } from './chart.ts';

/** An account as it would be stored. A new one has no id yet. */
export type Proposed = Omit<Account, 'id'> & { id?: RowId };

const sptCodeTypes = new Map(mappableCodes().map(({ code, type }) => [code, type]));

export function hasPostings(db: Db, id: RowId): boolean {
  return db.prepare('SELECT 1 FROM monthlyBalances WHERE accountId = ?').get(id) !== undefined;
}

function isWithin(chart: Chart, account: Account, ancestorId: RowId | undefined): boolean {
  return (
    account.id === ancestorId || (account.parentId !== null && isWithin(chart, chart.get(account.parentId), ancestorId))
  );
}

function parentFault(chart: Chart, account: Proposed): Text | undefined {
  if (account.parentId === null) return undefined;
  const parent = chart.get(account.parentId);
  const label = accountLabel(parent);
  if (isWithin(chart, parent, account.id))
    return text('Akun tidak dapat berada di bawah dirinya sendiri.', 'An account cannot be under itself.');
  if (!parent.isHeader) return text(`${label} bukan akun induk.`, `${label} is not a header.`);
  if (parent.isArchived && !account.isArchived) return text(`${label} sudah diarsipkan.`, `${label} is archived.`);
  return parent.type === account.type
    ? undefined
    : text(`${label} berbeda jenis dengan akun ini.`, `${label} is of another type than this account.`);
}

function fieldFaults(account: Proposed): Record<string, Text | false> {
  const { type, role, sptCode, correctionCode } = account;
  const typeName = accountTypes[type];
  const misfit = text(
    `Tidak cocok untuk akun ${typeName.id.toLowerCase()}.`,
    `Does not fit an account of type ${type}.`,
  );
  const roleMisfits =
    role !== null && (accountRoles[role].type !== type || (role === 'DEFAULT_CASH' && account.category !== 'CASH'));
  return {
    category: accountCategories[account.category].type !== type && misfit,
    role:
      (roleMisfits && misfit) ||
      (role !== null &&
        account.isHeader === 1n &&
        text('Akun induk tidak dapat memegang peran.', 'A header cannot hold a role.')),
    currency:
      account.currency !== null &&
      (account.category !== 'CASH' || account.isHeader === 1n || role !== null) &&
      text(
        'Hanya akun kas atau bank selain yang utama yang dapat bermata uang asing.',
        'Only a cash or bank account other than the main one can be in a foreign currency.',
      ),
    taxTreatment: !treatmentsFor(type).includes(account.taxTreatment) && misfit,
    sptCode:
      sptCode !== null &&
      sptCodeTypes.get(sptCode) !== type &&
      text(
        `${quote(sptCode)} bukan baris SPT untuk jenis akun ini.`,
        `${quote(sptCode)} is no SPT row for this type of account.`,
      ),
    correctionCode:
      correctionCode !== null &&
      !(correctionCode.startsWith('FPO') && Object.hasOwn(correctionCodes, correctionCode)) &&
      text(`Kode koreksi ${quote(correctionCode)} tidak dikenal.`, `Unknown correction code ${quote(correctionCode)}.`),
  };
}

function checkChange(db: Db, before: Account, after: Proposed, problems: Problems): void {
  const hasChildren = chartOf(db).childrenOf(before.id).length > 0;
  const isUsed = hasPostings(db, before.id);
  if (after.type !== before.type && (isUsed || hasChildren)) {
    problems.add(
      'IN_USE',
      text('Jenis akun yang sudah dipakai tidak dapat diubah.', 'An account in use keeps its type.'),
      { field: 'type' },
    );
  }
  if (after.currency !== before.currency && isUsed) {
    problems.add(
      'IN_USE',
      text('Mata uang akun yang sudah dipakai tidak dapat diubah.', 'An account in use keeps its currency.'),
      { field: 'currency' },
    );
  }
  if (after.isHeader && isUsed) {
    const label = accountLabel(before);
    problems.add(
      'IN_USE',
      text(
        `${label} sudah memiliki transaksi, jadi tidak dapat menjadi akun induk.`,
        `${label} has postings, so it cannot become a header.`,
      ),
      { field: 'isHeader' },
    );
  }
  if (!after.isHeader && hasChildren) {
    problems.add('IN_USE', text('Masih ada akun di bawahnya.', 'There are still accounts under it.'), {
      field: 'isHeader',
    });
  }
}

export function checkAccount(db: Db, account: Proposed, problems: Problems): void {
  const chart = chartOf(db);
  const sameCode = chart.withCode(account.code);
  if (sameCode && sameCode.id !== account.id) {
    problems.add(
      'DUPLICATE',
      text(`Kode ini sudah dipakai ${accountLabel(sameCode)}.`, `This code is taken by ${accountLabel(sameCode)}.`),
      { field: 'code' },
    );
  }
  for (const [field, fault] of Object.entries({ ...fieldFaults(account), parent: parentFault(chart, account) })) {
    if (fault) problems.add('INVALID_INPUT', fault, { field });
  }
  if (account.id !== undefined) checkChange(db, chart.get(account.id), account, problems);
}
