import type { Handlers } from '#kernel/context';
import type { invoiceContracts } from '#shared/contracts/invoices';
import type { paymentContracts } from '#shared/contracts/payments';
import { prefixed, withFirstArgument } from '#shared/records';
import { applyCredit, refundCredit, writeOff } from './credits.ts';
import { exportDocuments, listDocuments, openItems } from './document-list.ts';
import { documentDetails } from './document-views.ts';
import {
  approveDocument,
  calculateDocument,
  createDocument,
  deleteDocument,
  getDocument,
  rejectDocument,
  submitDocument,
  updateDocument,
  voidDocument,
} from './documents.ts';
import { exportPayments, getPayment, listPayments } from './payment-views.ts';
import { createPayment, payDocument, voidPayment, voidPaymentOf } from './payments.ts';
import { documentPdf } from './print/document-pdf.ts';
import { receiptPdf } from './print/receipt-pdf.ts';
import { answerQuote, convertQuote } from './quotes.ts';
import { setFaktur } from './faktur-pajak.ts';

const documents = {
  list: listDocuments,
  get: getDocument,
  details: documentDetails,
  calculate: calculateDocument,
  create: createDocument,
  update: updateDocument,
  delete: deleteDocument,
  submit: submitDocument,
  reject: rejectDocument,
  post: approveDocument,
  void: voidDocument,
  pdf: documentPdf,
  export: exportDocuments,
};

const paying = { pay: payDocument, voidPayment: voidPaymentOf };

const payments = {
  list: listPayments,
  get: getPayment,
  openItems,
  create: createPayment,
  applyCredit,
  refund: refundCredit,
  writeOff,
  void: voidPayment,
  pdf: receiptPdf,
  export: exportPayments,
};

export const tradeHandlers: Handlers<typeof invoiceContracts & typeof paymentContracts> = {
  ...prefixed('invoices', { ...withFirstArgument('INVOICE', documents), ...withFirstArgument('SALES', paying) }),
  ...prefixed('quotes', withFirstArgument('QUOTE', documents)),
  'invoices.setFaktur': (input, context) => setFaktur('INVOICE', input, context),
  'bills.setFaktur': (input, context) => setFaktur('BILL', input, context),
  'quotes.answer': answerQuote,
  'quotes.convert': convertQuote,
  ...prefixed('creditNotes', withFirstArgument('CREDIT_NOTE', documents)),
  ...prefixed('bills', { ...withFirstArgument('BILL', documents), ...withFirstArgument('PURCHASES', paying) }),
  ...prefixed('supplierCredits', withFirstArgument('SUPPLIER_CREDIT', documents)),
  ...prefixed('customerPayments', withFirstArgument('SALES', payments)),
  ...prefixed('supplierPayments', withFirstArgument('PURCHASES', payments)),
};

export { calculateDocument, createDocument, setFaktur };
export { fakturIn, untaxedSales, type StatedFaktur } from './faktur-pajak.ts';
export { documentsOpenAt, openAt, type OpenDocument } from './balances.ts';
export { countUnposted, overdueTotals } from './document-list.ts';
export {
  documentById,
  documentNamed,
  linesOf,
  moveBalance,
  type Document,
  type DocumentLine,
} from './document-store.ts';
export { documentView } from './document-views.ts';
export { contentsOf } from './drafting.ts';
export { fakturTotals, type FakturTotals } from './faktur-totals.ts';
export { namesakeOf } from './lacks.ts';
export { checkDocuments } from './verification.ts';
export { findDocument } from './document-store.ts';
export { asWritten } from './drafting.ts';
export { listDocuments };
