import { taxFactsIn } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import type { Input, Output } from '#shared/contracts/index';
import { taxKinds } from '#shared/journal';
import { sumOf } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { keysOf } from '#shared/records';

export function taxSummary(
  { language, ...period }: Input<'reports.taxSummary'>,
  { db }: ReadContext,
): Output<'reports.taxSummary'> {
  assertOrdered(period);
  return {
    items: keysOf(taxKinds).map((kind) => ({
      kind,
      label: taxKinds[kind][language],
      amount: sumOf(taxFactsIn(db, [kind], period), ({ amount }) => amount),
    })),
  };
}
