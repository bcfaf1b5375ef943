import type { Day, Period } from '#shared/dates';
import type { Text } from '#shared/text';

/** The dates for which these values were checked against the law. Outside them, figures come with a warning. */
export const VERIFIED: Period = { from: '2024-01-01', to: '2026-12-31' };

export interface Step {
  from: Day;
  value: string;
  basis: string;
}

export interface DatedValue {
  label: Text;
  unit: 'percent' | 'rupiah' | 'number' | 'day';
  steps: Step[];
}

export function dated(unit: DatedValue['unit'], label: Text, ...steps: [Day, string, string][]): DatedValue {
  return { label, unit, steps: steps.map(([from, value, basis]) => ({ from, value, basis })) };
}
