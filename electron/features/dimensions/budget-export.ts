import { findClass } from '#features/ledger';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { formatPeriod } from '#shared/periods';
import { translator } from '#shared/text';
import { compareBudget } from './budgets.ts';

export function exportBudget(
  { format, language, ...key }: Input<'budgets.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const [{ db, job }, say] = [context, translator(language)];
  const { items, budget, actual, variance, ...period } = compareBudget(key, context);
  return gridToFile(format, language, job, {
    business: profileOf(db).name,
    title: say('Anggaran dan Realisasi', 'Budget and Actual'),
    subtitle: [formatPeriod(period, language), key.class && findClass(db, key.class).name].filter(Boolean).join(' · '),
    columns: [
      { header: say('Kode', 'Code'), width: 10 },
      { header: say('Akun', 'Account'), width: 40 },
      ...[say('Anggaran', 'Budget'), say('Realisasi', 'Actual'), say('Lebih baik (buruk)', 'Better (worse)')].map(
        (header) => ({
          header,
          type: 'amount' as const,
        }),
      ),
    ],
    labelColumn: 1,
    rows: [
      ...items.map((item) => ({
        cells: [item.accountCode, item.accountName, item.budget, item.actual, item.variance],
      })),
      { cells: [null, say('Laba', 'Profit'), budget, actual, variance], style: 'total' },
    ],
  });
}
