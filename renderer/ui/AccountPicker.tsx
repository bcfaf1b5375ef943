import { useState, type ReactNode } from 'react';
import { accountLabel, accountTypes, isProfitAndLoss, type AccountCategory, type AccountType } from '#shared/chart';
import { foldName, hasWords } from '#shared/text';
import { useAccounts, type Account } from '../app/queries.ts';
import { say } from '../locales/index.ts';
import { editAccount } from '../pages/accounts/AccountForm.tsx';
import { everydayWords } from './everyday-words.ts';
import { Picker } from './Picker.tsx';
import type { ValueInputProps } from './TypedInput.tsx';

interface AccountPickerProps extends ValueInputProps {
  only?(account: Account): boolean;
  /** Accounts of this type are offered first. */
  prefer?: AccountType;
  /** The category of an account made from here. Null makes the user choose. */
  creates?: AccountCategory | null;
  /** A filter also offers archived accounts, and creates none. */
  isFilter?: boolean;
}

function rank({ code, name, type }: Account, wanted: string, prefer: AccountType | undefined): number {
  const folded = foldName(name);
  if (wanted === folded || wanted === foldName(code)) return 4;
  return (type === prefer ? 2 : 0) + (wanted !== '' && folded.startsWith(wanted) ? 1 : 0);
}

export function AccountPicker({
  only,
  prefer,
  creates = 'OPERATING_EXPENSE',
  isFilter,
  ...input
}: AccountPickerProps): ReactNode {
  const accounts = useAccounts();
  const [search, setSearch] = useState<string>();
  const chosen = accounts.find(({ id }) => id === input.value);
  const wanted = foldName(search ?? '');
  const options = accounts
    .filter(
      (account) =>
        !account.isHeader &&
        (isFilter || !account.isArchived) &&
        (only?.(account) ?? true) &&
        (!search || hasWords(`${accountLabel(account)} ${everydayWords(account.name)}`, search)),
    )
    .map((account) => ({
      value: account.id,
      label: accountLabel(account),
      aside: say(accountTypes[account.type]),
      rank: search || prefer ? rank(account, wanted, prefer) : 0,
    }))
    .toSorted((a, b) => b.rank - a.rank);
  const create = (name: string): void =>
    editAccount({ name, category: creates ?? undefined }, ({ id }) => input.onChange(id));
  return (
    <Picker
      {...input}
      chosenLabel={chosen ? accountLabel(chosen) : ''}
      options={options}
      search={search}
      onSearch={setSearch}
      onCreate={isFilter ? undefined : create}
    />
  );
}

export function CashPicker(input: ValueInputProps): ReactNode {
  return <AccountPicker only={({ isCash }) => isCash} creates="CASH" {...input} />;
}

export function useMainCash(): string {
  return useAccounts().find(({ role }) => role === 'DEFAULT_CASH')?.id ?? '';
}

export function ResultAccountPicker(input: ValueInputProps): ReactNode {
  return <AccountPicker only={({ type }) => isProfitAndLoss(type)} {...input} />;
}
