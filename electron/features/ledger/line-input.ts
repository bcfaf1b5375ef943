import type { Db, RowId } from '#kernel/db';
import type { LineInput } from '#shared/contracts/journal';
import type { Problems } from '#shared/errors';
import { text } from '#shared/text';
import { postableAccount } from './chart.ts';
import { findContact } from './counterparties.ts';
import type { Line } from './entry.ts';
import { taxKindOf } from './tax-facts.ts';

export function resolveContact(
  db: Db,
  reference: string | null | undefined,
  problems: Problems,
  field = 'contact',
): RowId | undefined {
  return reference ? problems.attempt({ field }, () => findContact(db, reference).id) : undefined;
}

/** Turns the lines that a caller wrote into ledger lines. Undefined if any is wrong; `problems` then says how. */
export function resolveLines(db: Db, inputs: readonly LineInput[], problems: Problems): Line[] | undefined {
  const problemsBefore = problems.count;
  const lines = inputs.flatMap(({ account: name, debit = 0n, credit = 0n, contact, memo, tax }, index): Line[] => {
    const account = problems.attempt({ field: `lines.${index}.account` }, () => postableAccount(db, name));
    const contactId = resolveContact(db, contact, problems, `lines.${index}.contact`);
    if ((debit === 0n) === (credit === 0n)) {
      problems.add(
        'INVALID_INPUT',
        text('Isi debit atau kredit, salah satu saja.', 'Give either a debit or a credit.'),
        { field: `lines.${index}.debit` },
      );
    }
    return account ? [{ account, amount: debit - credit, contactId, memo, tax }] : [];
  });
  if (problems.count > problemsBefore) return undefined;

  for (const [index, line] of lines.entries()) {
    if (line.tax && !taxKindOf(line, lines)) {
      problems.add(
        'INVALID_INPUT',
        text(
          'Rincian pajak hanya untuk baris yang menimbulkan pajak di akun pajak.',
          'Tax details belong on a line where tax arises on a tax account.',
        ),
        { field: `lines.${index}.tax` },
      );
    }
  }
  return lines;
}
