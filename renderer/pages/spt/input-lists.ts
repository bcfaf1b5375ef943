// The lists that a return needs besides the books, as data for one editor.

import type { Reply } from '#shared/contracts/index';
import type { Book } from '../../app/queries.ts';
import type { MessageKey } from '../../locales/index.ts';

export type SptInputs = Reply<'spt.inputs'>['inputs'];
export type ListName = {
  [Name in keyof SptInputs]-?: SptInputs[Name] extends unknown[] ? Name : never;
}[keyof SptInputs];

export interface ListField {
  name: string;
  label: MessageKey;
  type?: 'amount' | 'date' | 'year' | 'percent' | 'account' | 'incomeKind';
}

const name: ListField = { name: 'name', label: 'common.name' };
const npwp: ListField = { name: 'npwp', label: 'profile.npwp' };
const year: ListField = { name: 'year', label: 'spt.year', type: 'year' };

function money(field: string, label: MessageKey): ListField {
  return { name: field, label, type: 'amount' };
}

export const inputLists: Record<ListName, ListField[]> = {
  dependants: [
    name,
    { name: 'nik', label: 'audit.nik' },
    { name: 'relation', label: 'spt.relation' },
    { name: 'birthDate', label: 'spt.birthDate', type: 'date' },
    { name: 'occupation', label: 'spt.occupation' },
  ],
  assets: [
    name,
    { name: 'code', label: 'assets.djpCode' },
    year,
    money('cost', 'assets.cost'),
    money('value', 'spt.valueNow'),
  ],
  debts: [
    { name: 'name', label: 'spt.creditor' },
    { name: 'description', label: 'common.description' },
    year,
    money('balance', 'spt.balance'),
  ],
  employment: [
    { name: 'name', label: 'spt.employer' },
    npwp,
    { name: 'slipNumber', label: 'spt.slip' },
    money('netIncome', 'spt.netIncome'),
    money('withheld', 'spt.withheld'),
  ],
  outsideIncome: [
    { name: 'name', label: 'common.description' },
    { name: 'kind', label: 'documents.kind', type: 'incomeKind' },
    money('amount', 'common.amount'),
    money('tax', 'spt.tax'),
  ],
  normaRates: [
    { name: 'account', label: 'common.account', type: 'account' },
    { name: 'percent', label: 'profile.normaPercent', type: 'percent' },
  ],
  owners: [
    name,
    npwp,
    { name: 'position', label: 'employees.position' },
    { name: 'percent', label: 'spt.share', type: 'percent' },
    money('capital', 'spt.capital'),
  ],
  dividends: [name, money('amount', 'common.amount')],
  affiliates: [
    name,
    npwp,
    money('capital', 'spt.investment'),
    money('payable', 'dashboard.payable'),
    money('receivable', 'dashboard.receivable'),
  ],
};

export function listsFor(entity: Book['entity'], regime: string | undefined): ListName[] {
  if (entity !== 'individual') return ['owners', 'dividends', 'affiliates', 'outsideIncome'];
  return [
    'dependants',
    'assets',
    'debts',
    'employment',
    'outsideIncome',
    ...(regime === 'NORMA' ? (['normaRates'] as const) : []),
  ];
}
