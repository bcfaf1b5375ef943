import type { Handlers } from '#kernel/context';
import type { accountContracts } from '#shared/contracts/accounts';
import type { journalContracts } from '#shared/contracts/journal';
import type { periodContracts } from '#shared/contracts/periods';
import { createGuessedAccount } from './account-guesses.ts';
import { exportAccounts, getAccount, listAccounts } from './account-list.ts';
import { archiveAccount, deleteAccount, unarchiveAccount, updateAccount } from './accounts.ts';
import { exportJournal } from './journal-export.ts';
import { listEntries } from './journal-list.ts';
import {
  correctEntry,
  createEntry,
  deleteDraft,
  getEntry,
  postDraft,
  postDrafts,
  updateDraft,
  voidEntry,
} from './journal.ts';
import { latestLines } from './latest-lines.ts';
import { purgeVoided } from './purging.ts';
import { moneyIn, moneyOut, transferMoney } from './money.ts';
import { getOpeningBalances, setOpeningBalances } from './opening-balances.ts';
import { closeYear, getPeriods, lockPeriod, reopenYear, unlockPeriod } from './periods.ts';

export const ledgerHandlers: Handlers<typeof accountContracts & typeof journalContracts & typeof periodContracts> = {
  'accounts.list': listAccounts,
  'accounts.get': getAccount,
  'accounts.create': createGuessedAccount,
  'accounts.update': updateAccount,
  'accounts.archive': archiveAccount,
  'accounts.unarchive': unarchiveAccount,
  'accounts.delete': deleteAccount,
  'accounts.export': exportAccounts,
  'journal.list': listEntries,
  'journal.get': getEntry,
  'journal.latestLines': latestLines,
  'journal.create': createEntry,
  'journal.update': updateDraft,
  'journal.delete': deleteDraft,
  'journal.post': postDraft,
  'journal.postMany': postDrafts,
  'journal.void': voidEntry,
  'journal.correct': correctEntry,
  'journal.purgeVoided': purgeVoided,
  'journal.export': exportJournal,
  'money.in': moneyIn,
  'money.out': moneyOut,
  'money.transfer': transferMoney,
  'periods.get': getPeriods,
  'periods.lock': lockPeriod,
  'periods.unlock': unlockPeriod,
  'periods.closeYear': closeYear,
  'periods.reopenYear': reopenYear,
  'openingBalances.get': getOpeningBalances,
  'openingBalances.set': setOpeningBalances,
};

export { createGuessedAccount, guessCategory, type StatedType } from './account-guesses.ts';
export { createAccount, updateAccount } from './accounts.ts';
export { balancesAt, balancesBefore, layers, movementIn, type Balances } from './balances.ts';
export { cashFlowsIn, cashFlowsOf } from './cash-flows.ts';
export { assertPostable, cashAccount, chartOf, isCash, postableAccount, type Account, type Chart } from './chart.ts';
export { isKeptByContact } from './control-accounts.ts';
export { CONTACT, contactById, contactIdsOf, findContact, type Contact } from './counterparties.ts';
export { countDrafts, type Draft } from './drafts.ts';
export type { Entry, Line, TaxFact } from './entry.ts';
export {
  cashLine,
  currencyOf,
  findRate,
  foreignBalance,
  missingRate,
  pricedOn,
  rateOn,
  withExchangeDifference,
} from './foreign.ts';
export { draftNamed, postedNamed, recordEntry } from './journal.ts';
export { resolveContact } from './line-input.ts';
export { assertOpen, firstOpenDay, locksOf } from './locks.ts';
export { openingEntry, replaceOpeningBalances } from './opening-balances.ts';
export { entryDateRange, isTemporary, profitOf } from './periods.ts';
export { assertBalanced, assertWithinLimit, LedgerWriter, postEntry } from './posting.ts';
export { reversalDay, reverseEntry, type Voiding } from './reversal.ts';
export { accountFor, accountNamed } from './role-accounts.ts';
export { entryUuid, lastEntryId, loadEntry, type StoredEntry } from './stored-entries.ts';
export {
  lastObjectCode,
  linesWithoutFacts,
  standingFact,
  taxByMonth,
  taxFactsIn,
  taxVoidedLater,
  type StandingFact,
} from './tax-fact-queries.ts';
export { paysMonthlyTax } from './tax-facts.ts';
export {
  assertNotOverpaid,
  assignToPeriod,
  balanceOfPeriod,
  monthBefore,
  periodPayments,
  postForPeriod,
  type PeriodPayment,
} from './period-payments.ts';
export { checkLedger } from './verification.ts';
export { listEntries };
export { accountField, contactField } from './journal-query.ts';
export { findClass } from './label-queries.ts';
export { classes } from './label-queries.ts';
export { labelFields } from './label-queries.ts';
export { balancesOf } from './label-queries.ts';
export { filteredLines } from './label-queries.ts';
export { classTree } from './label-queries.ts';
export { labelNames } from './label-queries.ts';
export { labelledLines } from './label-queries.ts';
export { withAnyOf } from './label-queries.ts';
export { loadRange } from './stored-entries.ts';
