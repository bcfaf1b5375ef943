import { isProfitAndLoss } from '#shared/chart';
import type { Period } from '#shared/dates';
import { paths } from '../app/navigation.ts';
import { useAccounts } from '../app/queries.ts';

/** The way to the entries behind an account's figure. Revenue and expenses are figures before closing. */
export function useLedgerPath(): (account: string, period: Period) => string {
  const accounts = useAccounts();
  return (account, { from, to }) => {
    const isActivity = accounts.some(({ id, type }) => id === account && isProfitAndLoss(type));
    return paths.report('generalLedger', { account, from, to, only: isActivity ? 'activity' : null });
  };
}
