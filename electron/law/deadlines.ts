// When each tax is paid and filed (PMK 81/2024).
import type { EntityType } from '#shared/business';
import type { Deadline } from '#shared/contracts/taxpayer';
import { addDays, addMonths, dayWithin, monthOf, monthPeriod, type Day, type Month } from '#shared/dates';
import type { DeadlineAction, Obligation, Tax } from '#shared/tax';
import type { Law } from './law.ts';
import holidayNames from './tables/holidays.json' with { type: 'json' };
import type { LawKey } from './values.ts';

/** National holidays and cuti bersama, from each year's joint decree. */
export const holidays: Readonly<Record<Day, string>> = holidayNames;

export type MonthlyObligation = Exclude<Obligation, 'ANNUAL'>;

const withheld: [DeadlineAction, LawKey][] = [
  ['PAY', 'withheldPaymentDay'],
  ['FILE', 'withheldReturnDay'],
];

const steps: Record<MonthlyObligation, [DeadlineAction, LawKey][]> = {
  UMKM: [['PAY', 'ownPaymentDay']],
  PPH25: [['PAY', 'ownPaymentDay']],
  PPH21: withheld,
  UNIFIKASI: withheld,
  FAKTUR: [['UPLOAD', 'fakturUploadDay']],
  PPN: [
    ['PAY', 'ppnDay'],
    ['FILE', 'ppnDay'],
  ],
};

export interface TaxCalendar {
  lawOn(day: Day): Law;
  isHoliday(day: Day): boolean;
}

function nextWorkingDay(day: Day, calendar: TaxCalendar): Day {
  const isWeekend = [0, 6].includes(new Date(day).getUTCDay());
  return isWeekend || calendar.isHoliday(day) ? nextWorkingDay(addDays(day, 1), calendar) : day;
}

/** Paying and filing move to the next working day (Pasal 100, 173). No such rule was found for uploading faktur. */
export function monthlyDeadlines(calendar: TaxCalendar, obligation: MonthlyObligation, period: Month): Deadline[] {
  const dueMonth = addMonths(period, 1);
  return steps[obligation].map(([action, key]) => {
    const law = calendar.lawOn(`${dueMonth}-01`);
    const stated = dayWithin(dueMonth, Number(law.value(key)));
    const dueDate = action === 'UPLOAD' ? stated : nextWorkingDay(stated, calendar);
    return { obligation, action, period, dueDate, adjustedFrom: dueDate === stated ? null : stated, basis: law.basis };
  });
}

/** Pasal 173 does not cover it, so it never moves. */
export function annualDueDate(entity: EntityType, yearEnd: Day): Day {
  return monthPeriod(addMonths(monthOf(yearEnd), entity === 'individual' ? 3 : 4)).to;
}

export function annualDeadlines(entity: EntityType, year: number, yearEnd: Day): Deadline[] {
  return (['PAY', 'FILE'] as const).map((action) => ({
    obligation: 'ANNUAL',
    action,
    period: String(year),
    dueDate: annualDueDate(entity, yearEnd),
    adjustedFrom: null,
    basis: action === 'PAY' ? 'UU PPh Pasal 29' : 'PMK 81/2024 Pasal 169',
  }));
}

/** KAP and KJS (PER-10/PJ/2024). Where the KJS was not found, or depends on the object, only the KAP. */
export function depositCode(tax: Tax, entity: EntityType, objectCodes: readonly (string | null)[] = []): string | null {
  const isIndividual = entity === 'individual';
  const finalCodes: Partial<Record<string, string>> = { '28-402': '-402', '28-403': '-403', '28-423': '-423' };
  const [object = '', ...others] = new Set(objectCodes.map((code) => code?.slice(0, 6)));
  const codes: Record<Tax, string | null> = {
    UMKM: '411128-420',
    PPH25: isIndividual ? '411125-100' : '411126-100',
    PPH29: isIndividual ? '411125-200' : '411126',
    PPH21: '411121-100',
    PPH22: '411122',
    PPH23: '411124-100',
    PPH26: '411127',
    PPH4_2: `411128${(others.length === 0 && finalCodes[object]) || ''}`,
    PPH15: null,
    PPN: '411211-100',
    PPNBM: null,
  };
  return codes[tax];
}
