import type { Handlers } from '#kernel/context';
import type { taxContracts } from '#shared/contracts/tax';
import { exportCalendar, listCalendar, listReminders } from './calendar.ts';
import { markFiled, unmarkFiled } from './filings.ts';
import { listObligations } from './obligations.ts';
import { writePack } from './pack.ts';
import { assignPayment, payTax, voidPayment } from './payments.ts';
import { periodView } from './period.ts';

export const taxHandlers: Handlers<typeof taxContracts> = {
  'tax.month': periodView,
  'tax.obligations': listObligations,
  'tax.calendar': listCalendar,
  'tax.exportCalendar': exportCalendar,
  'tax.reminders': listReminders,
  'tax.pay': (input, context) => periodView(payTax(input, context), context),
  'tax.assignPayment': async (input, context) => periodView(await assignPayment(input, context), context),
  'tax.voidPayment': (input, context) => periodView(voidPayment(input, context), context),
  'tax.markFiled': (input, context) => periodView(markFiled(input, context), context),
  'tax.unmarkFiled': (input, context) => periodView(unmarkFiled(input, context), context),
  'tax.pack': writePack,
};

export { openDutiesOf } from './calendar.ts';
