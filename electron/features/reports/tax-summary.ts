import { taxByMonth } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { monthsOf } from '#shared/dates';
import { taxKinds } from '#shared/journal';
import { sumOf } from '#shared/money';
import { assertOrdered, formatPeriod } from '#shared/periods';
import { keysOf } from '#shared/records';
import { translator } from '#shared/text';

export function taxSummary(
  { language, ...period }: Input<'reports.taxSummary'>,
  { db }: ReadContext,
): Output<'reports.taxSummary'> {
  assertOrdered(period);
  const items = keysOf(taxKinds).map((kind) => {
    const amounts = taxByMonth(db, kind);
    return {
      kind,
      label: taxKinds[kind][language],
      amount: sumOf(monthsOf(period), (month) => amounts.get(month) ?? 0n),
    };
  });
  return { items };
}

export function exportTaxSummary(input: Input<'reports.taxSummary'>, context: ReadContext): Promise<FileResult> {
  const say = translator(input.language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Ringkasan Pajak', 'Tax Summary'),
    subtitle: formatPeriod(input, input.language),
    columns: [
      { header: say('Pajak', 'Tax'), width: 44 },
      { header: say('Jumlah', 'Amount'), type: 'amount' },
    ],
    rows: taxSummary(input, context).items.map(({ label, amount }) => ({ cells: [label, amount] })),
  });
}
