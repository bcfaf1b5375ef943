// The columns that a report's period, interval and comparison ask for.
import type { Db } from '#kernel/db';
import { fiscalYearAt, profileOf } from '#kernel/profile';
import type { Input } from '#shared/contracts/index';
import type { PeriodReportInput, Statement } from '#shared/contracts/reports';
import { formatDay, type Period } from '#shared/dates';
import { refusal } from '#shared/errors';
import { assertOrdered, formatPeriod, previousPeriod, samePeriodLastYear, splitPeriod } from '#shared/periods';
import { text } from '#shared/text';

const MAX_COLUMNS = 120;

export interface Columns {
  columns: Statement['columns'];
  /** The column that the report's own totals come from: the one for the whole period, or its last day. */
  main: number;
}

function partsOf(db: Db, { from, to, by }: PeriodReportInput): Period[] {
  assertOrdered({ from, to });
  const parts = by ? splitPeriod({ from, to }, by, profileOf(db).fiscalYearStartMonth) : [{ from, to }];
  if (parts.length > MAX_COLUMNS) {
    throw refusal(
      'LIMIT_EXCEEDED',
      text(`Laporan memuat paling banyak ${MAX_COLUMNS} kolom.`, `A report has at most ${MAX_COLUMNS} columns.`),
      { field: 'by' },
    );
  }
  return parts;
}

function comparisonOf({ from, to, compare }: PeriodReportInput): Period[] {
  if (!compare) return [];
  return [compare === 'previous-year' ? samePeriodLastYear({ from, to }) : previousPeriod({ from, to })];
}

export function periodColumns(db: Db, input: PeriodReportInput): Columns {
  const parts = partsOf(db, input);
  const shown = parts.length > 1 ? [...parts, { from: input.from, to: input.to }] : parts;
  const columns = [...shown, ...comparisonOf(input)].map((period) => ({
    ...period,
    label: formatPeriod(period, input.language),
  }));
  return { columns, main: shown.length - 1 };
}

export function positionColumns(db: Db, { asOf, from, ...layout }: Input<'reports.balanceSheet'>): Columns {
  const input = { ...layout, from: from ?? fiscalYearAt(db, asOf).from, to: asOf };
  const parts = partsOf(db, input);
  return {
    columns: [...parts, ...comparisonOf(input)].map((period) => ({ ...period, label: formatDay(period.to) })),
    main: parts.length - 1,
  };
}
