import { accountCategories, type AccountCategory } from '#shared/chart';
import type { Account } from '../../app/queries.ts';

/** The first free code just after `code`: in tens where it ends in a zero, else in ones. */
function codeAfter(code: string, taken: ReadonlySet<string>): string {
  const [, prefix = '', digits = ''] = /^(.*?)(\d{0,9})$/.exec(code) ?? [];
  const step = digits.endsWith('0') ? 10 : 1;
  for (let number = Number(digits) + step; ; number += step) {
    const candidate = prefix + String(number).padStart(digits.length, '0');
    if (!taken.has(candidate)) return candidate;
  }
}

/** Where a new account of this category belongs: beside the last one like it. */
export function placeFor(
  category: AccountCategory,
  accounts: readonly Account[],
): Pick<Account, 'code' | 'parent' | 'cashFlow'> & { sptCode: string } {
  const { cashFlow, sptCode } = accountCategories[category];
  const sibling = accounts.findLast((account) => account.category === category && !account.isHeader);
  return {
    code: sibling ? codeAfter(sibling.code, new Set(accounts.map(({ code }) => code))) : '',
    parent: sibling?.parent ?? null,
    cashFlow,
    sptCode,
  };
}
