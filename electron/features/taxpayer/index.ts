import type { Handlers } from '#kernel/context';
import type { taxpayerContracts } from '#shared/contracts/taxpayer';
import { calculateDeadlines, listHolidays, setHoliday } from './calendar.ts';
import { settingsView, setYear, updateSettings } from './settings.ts';
import { calculateEligibility } from './turnover.ts';

export const taxpayerHandlers: Handlers<typeof taxpayerContracts> = {
  'taxpayer.get': (_input, { db }) => settingsView(db),
  'taxpayer.update': updateSettings,
  'taxpayer.setYear': setYear,
  'holidays.list': listHolidays,
  'holidays.set': setHoliday,
  'calc.deadlines': calculateDeadlines,
  'calc.umkmEligibility': calculateEligibility,
};

export { byDueDate, calendarOf, warnIfHolidaysUnknown } from './calendar.ts';
export { isPkpIn, isWithholder, taxProfileOf, taxProfileOn, taxSettingsOf } from './settings.ts';
export { eligibilityIn, finalTaxMonths, monthlyTurnover, turnoverIn, type FinalTaxMonth } from './turnover.ts';
