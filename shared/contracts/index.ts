// The list of operations. Every door is derived from it.
import type { z } from 'zod';
import type { Notice } from '../text.ts';
import { accessContracts } from './access.ts';
import { accountContracts } from './accounts.ts';
import { assetContracts } from './assets.ts';
import { attachmentContracts } from './attachments.ts';
import { auditContracts } from './audit.ts';
import { bankContracts } from './bank.ts';
import { bankRuleContracts } from './bank-rules.ts';
import { bookContracts } from './book.ts';
import { bulkContracts } from './bulk.ts';
import { closingContracts } from './closing.ts';
import { contactContracts } from './contacts.ts';
import { coretaxContracts } from './coretax.ts';
import { currencyContracts } from './currencies.ts';
import { dimensionContracts } from './dimensions.ts';
import { employeeContracts } from './employees.ts';
import { eventContracts } from './events.ts';
import { groupContracts } from './groups.ts';
import { importContracts } from './imports.ts';
import { invoiceContracts } from './invoices.ts';
import { itemContracts } from './items.ts';
import { journalContracts } from './journal.ts';
import { paymentContracts } from './payments.ts';
import { payrollContracts } from './payroll.ts';
import { payrollReportContracts } from './payroll-reports.ts';
import { periodContracts } from './periods.ts';
import { pph21Contracts } from './pph21.ts';
import { ppnContracts } from './ppn.ts';
import type { Preview } from './preview.ts';
import { proposalContracts } from './proposals.ts';
import { rateContracts } from './rates.ts';
import { reportContracts } from './reports.ts';
import { scheduleContracts } from './schedules.ts';
import { searchContracts } from './search.ts';
import { slipContracts } from './slips.ts';
import { sptContracts } from './spt.ts';
import { sptInputContracts } from './spt-inputs.ts';
import { stationeryContracts } from './stationery.ts';
import { taskContracts } from './tasks.ts';
import { taxContracts } from './tax.ts';
import { taxpayerContracts } from './taxpayer.ts';
import { templateContracts } from './templates.ts';
import { tradeReportContracts } from './trade-reports.ts';

export const contracts = {
  ...bookContracts,
  ...accountContracts,
  ...journalContracts,
  ...periodContracts,
  ...templateContracts,
  ...contactContracts,
  ...invoiceContracts,
  ...paymentContracts,
  ...stationeryContracts,
  ...itemContracts,
  ...currencyContracts,
  ...scheduleContracts,
  ...employeeContracts,
  ...payrollContracts,
  ...payrollReportContracts,
  ...pph21Contracts,
  ...importContracts,
  ...reportContracts,
  ...tradeReportContracts,
  ...taxpayerContracts,
  ...ppnContracts,
  ...slipContracts,
  ...coretaxContracts,
  ...taxContracts,
  ...rateContracts,
  ...sptContracts,
  ...sptInputContracts,
  ...assetContracts,
  ...closingContracts,
  ...bankContracts,
  ...dimensionContracts,
  ...taskContracts,
  ...searchContracts,
  ...bulkContracts,
  ...groupContracts,
  ...attachmentContracts,
  ...bankRuleContracts,
  ...auditContracts,
  ...accessContracts,
  ...eventContracts,
  ...proposalContracts,
};

export type Contracts = typeof contracts;
export type OperationName = keyof Contracts;
export type WriteName = {
  [Name in OperationName]: Contracts[Name]['kind'] extends 'read' ? never : Name;
}[OperationName];

/** What a caller sends. */
export type Request<Name extends OperationName> = z.input<Contracts[Name]['input']>;
/** What a handler receives: checked, with defaults filled in and amounts in sen. */
export type Input<Name extends OperationName> = z.output<Contracts[Name]['input']>;
/** What a handler returns. */
export type Output<Name extends OperationName> = z.output<Contracts[Name]['output']>;
/** What a caller receives. */
export type Reply<Name extends OperationName> = z.input<Contracts[Name]['output']> & ReplyExtras;

/** What the runner adds to any output. */
export interface ReplyExtras {
  warnings?: Notice[];
  dryRun?: Preview;
}
