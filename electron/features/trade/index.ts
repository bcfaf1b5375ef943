import type { Handlers } from '#kernel/context';
import type { invoiceContracts } from '#shared/contracts/invoices';
import { exportInvoices, listInvoices } from './invoice-list.ts';
import { getInvoice, invoiceDetails } from './invoice-store.ts';
import { createInvoice, deleteInvoice, postInvoice, updateInvoice, voidInvoice } from './invoices.ts';
import { payInvoice, voidPayment } from './payments.ts';
import { calculateInvoice } from './pricing.ts';

export const tradeHandlers: Handlers<typeof invoiceContracts> = {
  'invoices.list': listInvoices,
  'invoices.get': getInvoice,
  'invoices.details': invoiceDetails,
  'invoices.calculate': calculateInvoice,
  'invoices.create': createInvoice,
  'invoices.update': updateInvoice,
  'invoices.delete': deleteInvoice,
  'invoices.post': postInvoice,
  'invoices.void': voidInvoice,
  'invoices.pay': payInvoice,
  'invoices.voidPayment': voidPayment,
  'invoices.export': exportInvoices,
};

export { countDraftInvoices, invoicesWithPpn, overdueInvoices } from './invoice-list.ts';
export { linesOf, type Invoice } from './invoice-store.ts';
export { checkInvoices } from './verification.ts';
