import { Archive } from '#formats/table/archive';
import type { WriteContext } from '#kernel/context';
import type { Input, Output } from '#shared/contracts/index';
import { refusal } from '#shared/errors';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
import { runImport } from './imports.ts';

const parts = [
  ['accounts', 'chart_of_accounts.csv'],
  ['templates', 'journal_template_lines.csv'],
] as const;

export async function importSeed(
  { file }: Input<'imports.seed'>,
  context: WriteContext,
): Promise<Output<'imports.seed'>> {
  const zip = await Archive.open(Buffer.from(file.content)).catch(() => undefined);
  const names = zip?.names.filter((name) => name.endsWith('.csv') && !name.startsWith('__MACOSX')) ?? [];
  const found = parts.flatMap(([kind, ending]) =>
    names.filter((name) => name.endsWith(ending)).map((name) => ({ kind, name })),
  );
  if (!zip || found.length === 0)
    throw refusal(
      'UNREADABLE_FILE',
      text(`Ini bukan ZIP yang memuat ${parts[0][1]}.`, `This is no ZIP that holds ${parts[0][1]}.`),
      { field: 'file' },
    );

  const totals = { created: 0, skipped: 0 };
  for (const { kind, name } of found) {
    const { created, skipped } = await runImport(
      { kind, columns: {}, file: { name, content: await zip.bytesOf(name, limits.jsonBytes) } },
      context,
    );
    totals.created += created;
    totals.skipped += skipped;
  }
  const unread = names.filter((name) => !found.some((part) => part.name === name)).join(', ');
  if (unread) context.warn(text(`Tidak dibaca: ${unread}.`, `Not read: ${unread}.`));
  return totals;
}
