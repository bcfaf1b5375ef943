// Who may do what. `decide` is the one decision point behind every door.
import { scopes, type Scope } from './contracts/operation.ts';
import { text, type Text } from './text.ts';

export const DEFAULT_AGENT_PORT = 4747;

/** Consent is the owner's alone, so its scope cannot be granted. */
export const grantableScopes = scopes.filter((scope) => scope !== 'access:consent');

/** Salaries are read only by those who are given payroll by name. */
const reading = grantableScopes.filter((scope) => scope.endsWith(':read') && scope !== 'payroll:read');
const bookkeeping: Scope[] = [
  ...reading,
  'ledger:write',
  'contacts:write',
  'sales:write',
  'purchases:write',
  'stock:write',
  'schedules:write',
  'import:write',
];
const payroll: Scope[] = ['payroll:read', 'payroll:write'];

export const accessPackages = {
  'read-only': { label: text('Hanya membaca', 'Read only'), scopes: reading },
  'propose-only': { label: text('Hanya mengusulkan', 'Propose only'), scopes: [...reading, 'proposals:write'] },
  bookkeeper: {
    label: text('Pembukuan harian', 'Bookkeeper'),
    scopes: bookkeeping,
  },
  payroll: { label: text('Penggajian', 'Payroll'), scopes: [...reading, ...payroll] },
  'bookkeeper-payroll': {
    label: text('Pembukuan, penggajian dan pajak', 'Bookkeeper, payroll and tax'),
    scopes: [...bookkeeping, ...payroll, 'tax:write'],
  },
  tax: { label: text('Pajak', 'Tax'), scopes: [...reading, 'tax:write', 'contacts:write', 'periods:write'] },
  full: { label: text('Penuh', 'Full'), scopes: grantableScopes },
} satisfies Record<string, { label: Text; scopes: Scope[] }>;
export type AccessPackage = keyof typeof accessPackages;

/** Scripts written for Balaka come by the device flow, and expect to run payroll and enter fiscal adjustments. */
export function usualPackage(isDeviceFlow: boolean): AccessPackage {
  return isDeviceFlow ? 'bookkeeper-payroll' : 'bookkeeper';
}

export const accessStatuses = {
  ACTIVE: text('Aktif', 'Active'),
  EXPIRED: text('Berakhir', 'Expired'),
  REVOKED: text('Dicabut', 'Revoked'),
};

export interface Holder {
  name: string;
  scopes: 'all' | readonly Scope[];
}

/** A proposal can be previewed, which shows the records, so it needs the scope that reads them. */
const readNeededToPropose: Partial<Record<Scope, Scope>> = {
  'ledger:write': 'ledger:read',
  'contacts:write': 'contacts:read',
  'sales:write': 'sales:read',
  'purchases:write': 'purchases:read',
  'stock:write': 'stock:read',
};

export function isProposable(scope: Scope | null): boolean {
  return scope !== null && scope in readNeededToPropose;
}

export function decide(
  { name, scopes: held }: Holder,
  scope: Scope | null,
): { permitted: boolean; needsApproval: boolean; reason: Text } {
  const outright = { permitted: true, needsApproval: false };
  if (scope === null) return { ...outright, reason: text('Tidak memerlukan izin.', 'No scope is needed.') };
  if (held === 'all' || held.includes(scope))
    return { ...outright, reason: text(`${name} memiliki izin ${scope}.`, `${name} holds the scope ${scope}.`) };
  const read = readNeededToPropose[scope];
  return read && held.includes(read) && held.includes('proposals:write')
    ? {
        permitted: true,
        needsApproval: true,
        reason: text(
          `Tanpa izin ${scope}, ${name} hanya dapat mengusulkan.`,
          `Without the scope ${scope}, ${name} may only propose.`,
        ),
      }
    : {
        permitted: false,
        needsApproval: false,
        reason: text(`${name} tidak memiliki izin ${scope}.`, `${name} lacks the scope ${scope}.`),
      };
}

export function isLoopback({ hostname }: URL): boolean {
  return hostname === '127.0.0.1' || hostname === 'localhost' || hostname === '[::1]';
}
