// Turns the stored before and after of a record into words. Ids and other inner fields are left out.
import { accessPackages, accessStatuses } from '#shared/access';
import { assetKinds, assetStatuses, depreciationMethods, fiscalGroups } from '#shared/assets';
import { entityTypes, taxRegimes } from '#shared/business';
import { accountCategories, accountRoles, accountTypes, cashFlowClasses, taxTreatments } from '#shared/chart';
import { lineStatuses } from '#shared/contracts/bank';
import { importKinds } from '#shared/contracts/imports';
import { proposalStatuses } from '#shared/contracts/proposals';
import { frequencies, scheduleKinds, scheduleStatuses } from '#shared/contracts/schedules';
import { taskParties, taskPriorities, taskStatuses } from '#shared/contracts/tasks';
import { templateGroups } from '#shared/contracts/templates';
import { rateKinds, RUPIAH } from '#shared/currency';
import { formatDay, formatInstantDay } from '#shared/dates';
import { entryStatuses, taxKinds } from '#shared/journal';
import { collectors } from '#shared/line-taxes';
import { formatAmount, formatDecimal, sen } from '#shared/money';
import { componentKinds, dtpSectors, prorations, runKinds, runStatuses, workerKinds } from '#shared/payroll';
import { costingMethods } from '#shared/stock';
import { nameOfPeriod } from '#shared/tax';
import type { Text } from '#shared/text';
import {
  contactTypes,
  documentStatuses,
  numberResets,
  paymentTypes,
  statusLabel,
  supplyKinds,
  documentKinds,
  type DocumentKind,
  type DocumentStatus,
} from '#shared/trade';
import { say, t, type MessageKey } from '../../locales/index.ts';

export type Snapshot = Record<string, unknown>;
type Format = (value: unknown, record?: Snapshot | null) => string;

const asText: Format = (value) => String(value);
const day: Format = (value) => formatDay(String(value));
const amount: Format = (value) => formatAmount(sen(String(value)));
const decimal: Format = (value) => formatDecimal(String(value));
const yesOrNo: Format = (value) => t(value ? 'common.yes' : 'common.no');

function named(table: Partial<Record<string, Text | { label: Text }>>): Format {
  return (value) => {
    const entry = table[String(value)];
    return entry ? say('label' in entry ? entry.label : entry) : String(value);
  };
}

function listed(describe: (item: Snapshot) => string): Format {
  return (value) => (value as Snapshot[]).map(describe).join('\n');
}

const status: Format = (value, record) =>
  String(record?.kind) in documentKinds && record && 'dueDate' in record
    ? say(statusLabel({ kind: record.kind as DocumentKind, status: value as DocumentStatus }))
    : named({
        ...taskStatuses,
        ...assetStatuses,
        ...lineStatuses,
        ...runStatuses,
        ...scheduleStatuses,
        ...documentStatuses,
        ...entryStatuses,
        ...accessStatuses,
        ...proposalStatuses,
      })(value);

/** A line of an entry, a document, a stock adjustment or a template. */
function describeLine(line: Snapshot): string {
  if ('formula' in line)
    return `${t(line.side === 'DEBIT' ? 'common.debit' : 'common.credit')}: ${String(line.formula)}`;
  if ('quantity' in line)
    return `${String(line.description)}: ${formatDecimal(String(line.quantity))} × ${decimal(line.unitPrice ?? '?')}`;
  if ('component' in line) return line.amount ? amount(line.amount) : say(componentKinds.OVERTIME.label);
  if ('change' in line) return `${String(line.itemName)}: ${decimal(line.change)}`;
  const side = sen(String(line.debit)) > 0n ? 'debit' : 'credit';
  return `${String(line.accountName)}: ${t(`common.${side}`).toLowerCase()} ${amount(line[side])}`;
}

/** A row of one of the annual return's lists. */
function describeListed({ name, ...row }: Snapshot): string {
  const figure = row.amount ?? row.cost ?? row.balance ?? row.netIncome ?? row.capital;
  return figure ? `${String(name)}: ${amount(figure)}` : String(name);
}

const shownFields: Record<string, [label: MessageKey, format?: Format]> = {
  number: ['common.number'],
  code: ['common.code'],
  name: ['common.name'],
  contactName: ['common.contact'],
  status: ['common.status', status],
  date: ['common.date', day],
  dueDate: ['documents.dueDate', day],
  description: ['common.description'],
  reference: ['common.reference'],
  lines: ['audit.lines', listed(describeLine)],
  ppn: ['audit.ppn', amount],
  total: ['common.total', amount],
  amountDue: ['documents.amountDue', amount],
  payments: [
    'payments.list',
    listed(
      (payment) =>
        `${day(payment.date)}: ${amount(payment.amount)}${payment.isVoid ? ` (${t('documents.voided')})` : ''}`,
    ),
  ],
  notes: ['documents.notes'],
  voidReason: ['common.reason'],
  reason: ['common.reason'],
  type: ['accounts.type', named({ ...accountTypes, ...contactTypes, ...paymentTypes })],
  category: ['accounts.category', named(accountCategories)],
  parent: ['accounts.parent'],
  isHeader: ['accounts.isHeader', yesOrNo],
  isArchived: ['common.archived', yesOrNo],
  role: ['accounts.role', named(accountRoles)],
  cashFlow: ['accounts.cashFlow', named(cashFlowClasses)],
  sptCode: ['accounts.sptCode'],
  taxTreatment: ['accounts.taxTreatment', named(taxTreatments)],
  correctionCode: ['accounts.correctionCode'],
  entity: ['profile.entity', named(entityTypes)],
  npwp: ['profile.npwp'],
  nitku: ['audit.nitku'],
  nik: ['audit.nik'],
  passport: ['contacts.passport'],
  otherId: ['contacts.otherId'],
  country: ['contacts.country'],
  pkp: ['profile.pkp', yesOrNo],
  taxRegime: ['profile.taxRegime', named(taxRegimes)],
  normaPercent: ['profile.normaPercent'],
  ptkpStatus: ['profile.ptkp', (value) => String(value).replaceAll('_', '/')],
  startDate: ['profile.startDate', day],
  fiscalYearStartMonth: ['audit.firstMonth'],
  address: ['common.address'],
  city: ['profile.city'],
  phone: ['common.phone'],
  email: ['audit.email'],
  signerName: ['profile.signerName'],
  signerTitle: ['profile.signerTitle'],
  group: ['templates.group', named(templateGroups)],
  hint: ['templates.hint'],
  variables: ['templates.variables', listed(({ label }) => String(label))],
  slots: ['templates.question', listed(({ label }) => String(label))],
  lockedThrough: ['periods.lockThrough', day],
  isClosed: ['periods.closed', yesOrNo],
  kind: [
    'accounts.type',
    (value, record) =>
      record && 'dueDate' in record
        ? ''
        : named({
            ...importKinds,
            ...supplyKinds,
            ...rateKinds,
            ...scheduleKinds,
            ...runKinds,
            ...componentKinds,
            ...taxKinds,
            ...assetKinds,
          })(value),
  ],
  created: ['imports.new'],
  skipped: ['imports.known'],
  from: ['law.from', day],
  value: ['law.value', decimal],
  basis: ['law.basis'],
  currency: ['currency.label', (value) => (value === RUPIAH ? '' : String(value))],
  rate: ['currency.rate', decimal],
  taxRate: ['currency.taxRate', decimal],
  accountName: ['common.account'],
  amount: ['common.amount', amount],
  isVoid: ['documents.voided', yesOrNo],
  allocations: ['payments.documents', listed((share) => `${String(share.number)}: ${amount(share.amount)}`)],
  fakturNumber: ['documents.fakturNumber'],
  isPkp: ['contacts.isPkp', yesOrNo],
  collector: ['contacts.collector', named(collectors)],
  umkmCertificate: ['contacts.umkmCertificate'],
  umkmValidUntil: ['contacts.umkmValidUntil', day],
  termDays: ['contacts.termDays'],
  groups: ['contacts.groups'],
  mergedInto: ['contacts.mergedInto'],
  unitName: ['documents.unit'],
  salePrice: ['items.salePrice', decimal],
  purchasePrice: ['items.purchasePrice', decimal],
  costing: ['items.costing', named(costingMethods)],
  blocksNegative: ['items.blocksNegative', yesOrNo],
  frequency: ['schedules.frequency', named(frequencies)],
  endDate: ['schedules.endDate', day],
  paymentInstructions: ['stationery.bank'],
  footer: ['stationery.footer'],
  pattern: ['stationery.pattern'],
  resets: ['stationery.resets', named(numberResets)],
  position: ['employees.position'],
  recipient: ['documents.kind', named(workerKinds)],
  hireDate: ['employees.hireDate', day],
  leaveDate: ['employees.leaveDate', day],
  bankAccount: ['employees.bankAccount'],
  grossUp: ['employees.grossUp', yesOrNo],
  salaries: [
    'employees.salaries',
    listed(
      (salary) =>
        `${String(salary.componentName)}, ${day(salary.from)}–${salary.to ? day(salary.to) : ''}: ${salary.amount ? amount(salary.amount) : `${decimal(salary.percent)}%`}`,
    ),
  ],
  years: [
    'employees.years',
    listed(({ year, ptkpStatus }) => `${String(year)}: ${String(ptkpStatus).replace('_', '/')}`),
  ],
  netPay: ['payroll.netPay', amount],
  programmes: ['payroll.programmes'],
  jkkRiskClass: ['payroll.riskClass'],
  proration: ['payroll.proration', named(prorations)],
  dtpSector: ['payroll.dtpSector', named(dtpSectors)],
  isRetail: ['contacts.isRetail', yesOrNo],
  customsDocument: ['tax.customsDocument'],
  period: ['journal.taxPeriod', (value) => say(nameOfPeriod(String(value)))],
  objectCode: ['documents.objectCode'],
  slipNumber: ['payments.slipNumber'],
  slipDate: ['slips.date', day],
  filedOn: ['tax.filingDate', day],
  receipt: ['tax.receipt'],
  requestsRefund: ['ppn.requestsRefund', yesOrNo],
  isWithdrawn: ['tax.withdraw', yesOrNo],
  registeredOn: ['taxStatus.registeredOn', day],
  pkpSince: ['taxStatus.pkpSince'],
  trackedFrom: ['taxStatus.trackedFrom'],
  isAppointedWithholder: ['taxStatus.isAppointed', yesOrNo],
  instalments: ['taxStatus.instalments', listed((step) => `${String(step.from)}: ${amount(step.amount)}`)],
  otherTurnover: ['taxStatus.otherTurnover', amount],
  folder: ['files.folder'],
  records: ['files.attachedTo'],
  entries: ['bank.splits', listed(({ number }) => String(number))],
  title: ['tasks.title'],
  assignee: ['tasks.assignee', named(taskParties)],
  priority: ['tasks.priority', named(taskPriorities)],
  comments: ['tasks.answer', listed(({ text }) => String(text))],
  tags: ['labels.edit'],
  query: ['search.query'],
  acquiredOn: ['assets.acquiredOn', day],
  cost: ['assets.cost', amount],
  residual: ['assets.residual', amount],
  lifeMonths: ['assets.lifeMonths'],
  method: ['assets.method', named(depreciationMethods)],
  fiscalGroup: ['assets.fiscalGroup', named(fiscalGroups)],
  fiscalMethod: ['assets.fiscalMethod', named(depreciationMethods)],
  djpCode: ['assets.djpCode'],
  openingDepreciation: ['assets.accumulatedThen', amount],
  zakat: ['spt.zakat', amount],
  spouseNetIncome: ['spt.spouseNetIncome', amount],
  billedInstalments: ['spt.billedInstalments', amount],
  irregularIncome: ['spt.irregularIncome', amount],
  form: ['spt.form'],
  ...Object.fromEntries(
    (
      ['dependants', 'assets', 'debts', 'employment', 'outsideIncome', 'owners', 'dividends', 'affiliates'] as const
    ).map((list) => [list, [`spt.list.${list}`, listed(describeListed)]]),
  ),
  package: ['access.package', named(accessPackages)],
  expiresAt: ['access.expiresAt', (value) => formatInstantDay(String(value))],
};

export function differences(
  before: Snapshot | null,
  after: Snapshot | null,
): { label: string; before: string; after: string }[] {
  return Object.entries(shownFields).flatMap(([key, [label, format = asText]]) => {
    const [was, is] = [before, after].map((snapshot) => {
      const value = snapshot?.[key] ?? null;
      // In a record that is new or gone, a flag that is off says nothing.
      return value === null || (value === false && !(before && after)) ? '' : format(value, snapshot);
    });
    return was === is ? [] : { label: t(label), before: was ?? '', after: is ?? '' };
  });
}
