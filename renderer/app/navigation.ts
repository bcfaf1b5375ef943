// Where things are. Pages link through these, so each address is written once.
import { createHashHistory, useMatch } from '@tanstack/react-router';
import type { ReportName } from '#shared/contracts/reports';
import type { TradeReportName } from '#shared/contracts/trade-reports';
import type { Side, WrittenKind } from '#shared/trade';

export const history = createHashHistory();

export type Query = Partial<Record<string, string | null>>;

export function withQuery(path: string, query: Query = {}): string {
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([key, value]) => (value ? [[key, value]] : [])),
  ).toString();
  return search ? `${path}?${search}` : path;
}

export type RecordKind = 'in' | 'out' | 'transfer' | 'template' | 'journal';

export const documentPaths: Record<WrittenKind, string> = {
  INVOICE: '/invoices',
  QUOTE: '/quotes',
  CREDIT_NOTE: '/credit-notes',
  BILL: '/bills',
  SUPPLIER_CREDIT: '/supplier-credits',
};
export const paymentPaths: Record<Side, string> = { SALES: '/customer-payments', PURCHASES: '/supplier-payments' };

export const paths = {
  home: '/',
  journal: (query?: Query): string => withQuery('/journal', query),
  entry: (id: string): string => `/journal/${id}`,
  editEntry: (id: string): string => `/journal/${id}/edit`,
  record: (kind: RecordKind, query?: Query): string => withQuery(`/record/${kind}`, query),
  documents: (kind: WrittenKind, query?: Query): string => withQuery(documentPaths[kind], query),
  newDocument: (kind: WrittenKind, query?: Query): string => withQuery(`${documentPaths[kind]}/new`, query),
  document: (kind: WrittenKind, id: string): string => `${documentPaths[kind]}/${id}`,
  editDocument: (kind: WrittenKind, id: string): string => `${documentPaths[kind]}/${id}/edit`,
  payments: (side: Side): string => paymentPaths[side],
  newPayment: (side: Side, query?: Query): string => withQuery(`${paymentPaths[side]}/new`, query),
  payment: (side: Side, id: string): string => `${paymentPaths[side]}/${encodeURIComponent(id)}`,
  items: (query?: Query): string => withQuery('/items', query),
  stockCard: (id: string, query?: Query): string => withQuery(`/items/${id}`, query),
  newAdjustment: '/items/adjustments/new',
  adjustment: (id: string): string => `/items/adjustments/${id}`,
  payroll: (tab?: string): string => withQuery('/payroll', { tab }),
  run: (id: string): string => `/payroll/runs/${id}`,
  employee: (id: string): string => `/payroll/employees/${id}`,
  bank: (query?: Query): string => withQuery('/bank', query),
  attachments: (query?: Query): string => withQuery('/documents', query),
  attachment: (id: string): string => `/documents/${id}`,
  clients: '/clients',
  search: (query?: Query): string => withQuery('/search', query),
  budgets: '/budgets',
  tasks: '/tasks',
  assets: '/assets',
  asset: (id: string): string => `/assets/${id}`,
  schedules: '/schedules',
  newSchedule: (query: Query): string => withQuery('/schedules/new', query),
  schedule: (id: string): string => `/schedules/${id}`,
  editSchedule: (id: string, query?: Query): string => withQuery(`/schedules/${id}/edit`, query),
  currencies: (tab?: string): string => withQuery('/currencies', { tab }),
  tradeReport: (report: TradeReportName, query?: Query): string => withQuery(`/reports/trade/${report}`, query),
  contacts: '/contacts',
  report: (report: ReportName, query?: Query): string => withQuery(`/reports/${report}`, query),
  statements: '/statements',
  taxMonth: (query?: Query): string => withQuery('/tax/month', query),
  spt: '/tax/spt',
  calculators: '/tax/calculators',
  accounts: '/accounts',
  templates: '/templates',
  newTemplate: '/templates/new',
  template: (id: string): string => `/templates/${id}`,
  openingBalances: '/opening-balances',
  imports: (kind?: string): string => withQuery('/import', { kind }),
  periods: '/periods',
  audit: (query?: Query): string => withQuery('/audit', query),
  settings: (tab?: string): string => withQuery('/settings', { tab }),
};

export function go(path: string): void {
  history.push(path);
}

/** For leaving a form that has just been saved, which must not ask about losing it. */
export function leaveFor(path: string): void {
  history.replace(path, undefined, { ignoreBlocker: true });
}

interface Address {
  pathname: string;
  params: Partial<Record<string, string>>;
  search: Partial<Record<string, string>>;
}

function useAddress(): Address {
  return useMatch({ strict: false }) as Address;
}

/** A page's filters live in its address, so that Back returns to the same view. */
export function useFilters(): [Address['search'], (changes: Query) => void] {
  const { pathname, search } = useAddress();
  return [search, (changes) => history.replace(withQuery(pathname, { ...search, ...changes }))];
}

/** The first part of the page's address, such as `/bills`. */
export function useSection(): string {
  return `/${useAddress().pathname.split('/')[1]}`;
}

export function useParameter(name: string): string {
  return useAddress().params[name] ?? '';
}

/** The filter's value if it is one of the table's keys. */
export function keyIn<Key extends string>(
  table: Readonly<Record<Key, unknown>>,
  value: string | null | undefined,
): Key | undefined {
  return value && Object.hasOwn(table, value) ? (value as Key) : undefined;
}
