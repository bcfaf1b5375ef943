// Fiscal depreciation and amortisation (UU PPh Pasal 11 and 11A).
import { fiscalGroups, isBuilding, type DepreciationMethod, type FiscalGroup } from '#shared/assets';
import { addMonths, monthsOf, spanOfMonths, type Month } from '#shared/dates';
import { refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { fiscalYearOf } from '#shared/periods';
import { proportion, roundToRupiah, rupiah } from '#shared/rounding';
import { text } from '#shared/text';

export interface FiscalAsset {
  cost: Sen;
  group: FiscalGroup;
  method: DepreciationMethod;
  /** It counts in full. */
  startMonth: Month;
}

export interface FiscalYear {
  year: number;
  months: Month[];
  charge: Sen;
  remaining: Sen;
}

export function assertMethodAllowed(group: FiscalGroup | null, method: DepreciationMethod, field: string): void {
  if (isBuilding(group) && method === 'DECLINING_BALANCE')
    throw refusal(
      'INVALID_INPUT',
      text(
        'Bangunan hanya boleh disusutkan dengan garis lurus.',
        'A building may be depreciated only in a straight line.',
      ),
      { field },
    );
}

/** The declining rate is on the value at the start of a year. The year in which the life ends takes all that is left. */
export function fiscalSchedule({ cost, group, method, startMonth }: FiscalAsset, yearStartMonth = 1): FiscalYear[] {
  const lifeMonths = fiscalGroups[group].years * 12;
  const years = [
    ...Map.groupBy(monthsOf(spanOfMonths(startMonth, addMonths(startMonth, lifeMonths - 1))), (month) =>
      fiscalYearOf(`${month}-01`, yearStartMonth),
    ),
  ];
  let remaining = cost;
  return years.map(([year, months], index) => {
    const base = method === 'STRAIGHT_LINE' ? cost : remaining * 2n;
    const share = roundToRupiah(rupiah(base).times(String(months.length)).div(String(lifeMonths)));
    const charge = index === years.length - 1 || share > remaining ? remaining : share;
    remaining -= charge;
    return { year, months, charge, remaining };
  });
}

/** Up to the end of a month. Within a year, the charge is spread evenly. */
export function fiscalAccumulated(schedule: readonly FiscalYear[], through: Month): Sen {
  return sumOf(schedule, ({ months, charge }) => {
    const elapsed = months.filter((month) => month <= through).length;
    return elapsed === months.length
      ? charge
      : roundToRupiah(proportion(charge, BigInt(elapsed), BigInt(months.length)));
  });
}
