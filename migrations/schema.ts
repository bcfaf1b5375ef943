// The tables as the last migration leaves them.
import type { Generated, Selectable } from 'kysely';
import type { EntityType, Industry, PtkpStatus, TaxRegime } from '#shared/business';
import type { AccountCategory, AccountRole, AccountType, CashFlowClass, TaxTreatment } from '#shared/chart';
import type { AuditedEntity, Door } from '#shared/contracts/audit';
import type { TemplateGroup } from '#shared/contracts/templates';
import type { RateKind } from '#shared/currency';
import type { Day, Month } from '#shared/dates';
import type { EntrySource, TaxKind } from '#shared/journal';
import type { Collector } from '#shared/line-taxes';
import type { Sen } from '#shared/money';
import type { ContactType } from '#shared/trade';
import type { BankSchema } from './bank-schema.ts';
import type { Flag, Identified, RowId, Versioned } from './columns.ts';
import type { PayrollSchema } from './payroll-schema.ts';
import type { TaxSchema } from './tax-schema.ts';
import type { TradeSchema } from './trade-schema.ts';

export type { Flag, RowId };

interface EntryHeader {
  date: Day;
  description: string;
  reference: string | null;
  source: EntrySource;
  sourceId: string | null;
  total: Sen;
}

interface EntryLine {
  position: bigint;
  accountId: RowId;
  amount: Sen;
  contactId: RowId | null;
  memo: string | null;
  currency: string | null;
  foreignAmount: Sen | null;
}

export interface Schema extends TradeSchema, PayrollSchema, TaxSchema, BankSchema {
  profile: {
    only: 1n;
    id: string;
    name: string;
    entity: EntityType;
    industry: Industry;
    npwp: string | null;
    nitku: string | null;
    pkp: Flag;
    taxRegime: TaxRegime;
    normaPercent: string | null;
    ptkpStatus: PtkpStatus;
    startDate: Day;
    fiscalYearStartMonth: bigint;
    address: string | null;
    city: string | null;
    phone: string | null;
    email: string | null;
    signerName: string | null;
    signerTitle: string | null;
    isDemo: Flag;
  };
  auditEvents: {
    sequence: bigint;
    at: string;
    actor: string;
    door: Door;
    operation: string;
    postedEntries: bigint;
    postingsHash: string;
    changeCount: bigint;
    changesHash: string;
    hash: string;
  };
  auditChanges: {
    id: Generated<RowId>;
    event: bigint;
    entity: AuditedEntity;
    recordId: string;
    label: string;
    before: string | null;
    after: string | null;
  };
  idempotencyKeys: { actor: string; key: string; requestHash: string; reply: string; event: bigint };
  counters: { series: string; last: bigint };
  lawOverrides: { key: string; from: Day; value: string; basis: string };
  accounts: Identified & {
    code: string;
    name: string;
    type: AccountType;
    parentId: RowId | null;
    isHeader: Flag;
    isArchived: Flag;
    category: AccountCategory;
    role: AccountRole | null;
    cashFlow: CashFlowClass;
    sptCode: string | null;
    taxTreatment: TaxTreatment;
    correctionCode: string | null;
    currency: string | null;
  };
  contacts: Versioned & {
    name: string;
    foldedName: string;
    code: string | null;
    npwp: string | null;
    nitku: string | null;
    nik: string | null;
    passport: string | null;
    otherId: string | null;
    country: string;
    address: string | null;
    email: string | null;
    phone: string | null;
    type: ContactType;
    isPkp: Flag;
    isRetail: Flag;
    collector: Collector | null;
    umkmCertificate: string | null;
    umkmValidUntil: Day | null;
    termDays: bigint | null;
    /** A JSON list. */
    groups: string;
    mergedIntoId: RowId | null;
    isArchived: Flag;
  };
  periodLock: { only: 1n; lockedThrough: Day | null };
  closedYears: { year: bigint; through: Day; entryId: RowId | null };
  entries: Identified &
    EntryHeader & {
      number: string;
      reversesId: RowId | null;
      voidReason: string | null;
      correctsId: RowId | null;
      event: bigint;
    };
  lines: EntryLine & { entryId: RowId; date: Day; layer: bigint };
  taxFacts: {
    id: Generated<RowId>;
    entryId: RowId;
    position: bigint | null;
    kind: TaxKind;
    period: Month;
    base: Sen | null;
    rate: string | null;
    amount: Sen;
    contactId: RowId | null;
    objectCode: string | null;
    document: string | null;
  };
  monthlyBalances: { accountId: RowId; layer: bigint; month: Month; debit: Sen; credit: Sen };
  dailyCashFlows: { date: Day; accountId: RowId; inflow: Sen; outflow: Sen };
  drafts: Versioned & EntryHeader;
  draftLines: EntryLine & {
    draftId: RowId;
    taxBase: Sen | null;
    taxRate: string | null;
    taxObjectCode: string | null;
    taxDocument: string | null;
    taxPeriod: Month | null;
  };
  templates: Versioned & {
    name: string;
    foldedName: string;
    group: TemplateGroup;
    hint: string | null;
    variables: string;
  };
  templateSlots: {
    templateId: RowId;
    position: bigint;
    key: string;
    label: string;
    category: AccountCategory | null;
    accountId: RowId | null;
  };
  templateLines: {
    templateId: RowId;
    position: bigint;
    side: 'DEBIT' | 'CREDIT';
    accountId: RowId | null;
    slot: string | null;
    formula: string;
    taxBase: string | null;
    taxRate: string | null;
  };
  exchangeRates: { id: Generated<RowId>; currency: string; kind: RateKind; date: Day; rate: string };
  systemUsers: Identified & {
    name: string;
    /** Separated by spaces. */
    scopes: string;
    parentId: RowId | null;
    createdAt: string;
    expiresAt: string | null;
    revokedAt: string | null;
    lastUsedAt: string | null;
  };
  credentials: {
    hash: string;
    userId: RowId;
    kind: 'key' | 'access' | 'refresh' | 'spent';
    clientId: string | null;
    expiresAt: string | null;
  };
  webhooks: Identified & {
    url: string;
    secret: string;
    userId: RowId | null;
    deliveredThrough: bigint;
    failures: bigint;
    nextAttemptAt: string | null;
  };
  webhookDeliveries: { id: Generated<RowId>; webhookId: RowId; sequence: bigint; at: string; status: bigint | null };
  purgedEntries: { entryId: RowId };
  templateUses: { entryUuid: string; filling: string };
  proposals: Identified & {
    operation: string;
    input: string;
    proposedBy: string;
    at: string;
    status: 'WAITING' | 'ACCEPTED' | 'REJECTED';
    reason: string | null;
  };
  accessRequests: {
    userCode: string;
    hash: string;
    stage: 'waiting' | 'denied' | 'approved' | 'redirected';
    clientId: string;
    clientName: string;
    redirectUri: string | null;
    state: string | null;
    challenge: string | null;
    expiresAt: string;
    userId: RowId | null;
  };
}

export type Row<Table extends keyof Schema> = Selectable<Schema[Table]>;
