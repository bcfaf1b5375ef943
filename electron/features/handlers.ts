// Every feature's handlers. The compiler checks that no operation lacks one.
import { accessHandlers } from '#features/access';
import { assetHandlers } from '#features/assets';
import { attachmentHandlers } from '#features/attachments';
import { auditHandlers } from '#features/audit';
import { bankHandlers } from '#features/bank';
import { bookHandlers } from '#features/books';
import { bulkHandlers } from '#features/bulk';
import { closingHandlers } from '#features/closing';
import { contactHandlers } from '#features/contacts';
import { coretaxHandlers } from '#features/coretax';
import { currencyHandlers } from '#features/currencies';
import { dimensionHandlers } from '#features/dimensions';
import { eventHandlers } from '#features/events';
import { importHandlers } from '#features/imports';
import { inventoryHandlers } from '#features/inventory';
import { ledgerHandlers } from '#features/ledger';
import { payrollHandlers } from '#features/payroll';
import { ppnHandlers } from '#features/ppn';
import { rateHandlers } from '#features/rates';
import { reportHandlers } from '#features/reports';
import { scheduleHandlers } from '#features/schedules';
import { searchHandlers } from '#features/search';
import { slipHandlers } from '#features/slips';
import { sptHandlers } from '#features/spt';
import { stationeryHandlers } from '#features/stationery';
import { taskHandlers } from '#features/tasks';
import { taxHandlers } from '#features/tax';
import { taxpayerHandlers } from '#features/taxpayer';
import { templateHandlers } from '#features/templates';
import { tradeHandlers } from '#features/trade';
import type { Handlers } from '#kernel/context';

export const handlers: Handlers = {
  ...bookHandlers,
  ...ledgerHandlers,
  ...templateHandlers,
  ...contactHandlers,
  ...tradeHandlers,
  ...stationeryHandlers,
  ...inventoryHandlers,
  ...currencyHandlers,
  ...scheduleHandlers,
  ...payrollHandlers,
  ...importHandlers,
  ...reportHandlers,
  ...taxpayerHandlers,
  ...ppnHandlers,
  ...slipHandlers,
  ...coretaxHandlers,
  ...taxHandlers,
  ...rateHandlers,
  ...sptHandlers,
  ...assetHandlers,
  ...closingHandlers,
  ...bankHandlers,
  ...dimensionHandlers,
  ...taskHandlers,
  ...searchHandlers,
  ...bulkHandlers,
  ...attachmentHandlers,
  ...auditHandlers,
  ...accessHandlers,
  ...eventHandlers,
};
