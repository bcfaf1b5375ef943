import type { Handlers } from '#kernel/context';
import type { bankContracts } from '#shared/contracts/bank';
import type { bankRuleContracts } from '#shared/contracts/bank-rules';
import { importStatement, undoImport } from './importing.ts';
import { listAccounts, listImports, listLines, exportLines, listCandidates } from './lists.ts';
import { ignore, match, unmatch } from './matching.ts';
import { exportReconciliation, reconcile } from './reconciliation.ts';
import { createRule, deleteRule, listRules, moveRule, previewRule, updateRule } from './rules.ts';
import { acceptSure, listSuggestions } from './suggesting/suggestions.ts';

export const bankHandlers: Handlers<typeof bankContracts & typeof bankRuleContracts> = {
  'bank.accounts': listAccounts,
  'bank.import': importStatement,
  'bank.imports': listImports,
  'bank.undoImport': undoImport,
  'bank.lines': listLines,
  'bank.exportLines': exportLines,
  'bank.suggestions': listSuggestions,
  'bank.candidates': listCandidates,
  'bank.match': match,
  'bank.acceptSure': acceptSure,
  'bank.ignore': ignore,
  'bank.unmatch': unmatch,
  'bank.reconciliation': reconcile,
  'bank.exportReconciliation': exportReconciliation,
  'bankRules.list': listRules,
  'bankRules.preview': previewRule,
  'bankRules.create': createRule,
  'bankRules.update': updateRule,
  'bankRules.move': moveRule,
  'bankRules.delete': deleteRule,
};

export { importStatement };
export { countOpenLines, statementDays } from './store.ts';
