import type { Db, RowId } from '#kernel/db';
import { accountLabel } from '#shared/chart';
import type { LineInput } from '#shared/contracts/journal';
import { inRupiah, RUPIAH, type Priced } from '#shared/currency';
import { refusal, type Problems } from '#shared/errors';
import { abs, sumOf } from '#shared/money';
import { text } from '#shared/text';
import { isCash, postableAccount, type Account } from './chart.ts';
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

/** Lines that balance in their currency still balance in rupiah: the largest that is not cash takes the rounding. */
function converted(lines: Line[], priced: Priced): Line[] {
  const valued = lines.map((line) => ({
    ...line,
    amount: inRupiah(line.amount, priced),
    currency: priced.currency,
    foreignAmount: line.amount,
  }));
  const largest = valued.toSorted(
    (a, b) => Number(isCash(a.account)) - Number(isCash(b.account)) || Number(abs(b.amount) - abs(a.amount)),
  )[0];
  if (largest && sumOf(lines, ({ amount }) => amount) === 0n) largest.amount -= sumOf(valued, ({ amount }) => amount);
  return valued.filter(({ amount }) => amount !== 0n);
}

function foreignPart(account: Account, { debit, foreignAmount }: LineInput, entryCurrency: string): Partial<Line> {
  const [label, { currency }] = [accountLabel(account), account];
  const isGiven = typeof foreignAmount === 'bigint';
  if (entryCurrency !== RUPIAH) {
    if (!isGiven && (currency ?? entryCurrency) === entryCurrency) return {};
    throw refusal(
      'CURRENCY_MISMATCH',
      text(`Seluruh jurnal ini dalam ${entryCurrency}.`, `The whole of this entry is in ${entryCurrency}.`),
    );
  }
  if (currency && isGiven) return { currency, foreignAmount: debit ? foreignAmount : -foreignAmount };
  if (!currency && !isGiven) return {};
  throw refusal(
    'CURRENCY_MISMATCH',
    currency
      ? text(`Isi juga jumlahnya dalam ${currency}.`, `Give its amount in ${currency} too.`)
      : text(`${label} dicatat dalam rupiah.`, `${label} is kept in rupiah.`),
  );
}

/** Turns the lines that a caller wrote into ledger lines. Undefined if any is wrong; `problems` then says how. */
export function resolveLines(
  db: Db,
  inputs: readonly LineInput[],
  problems: Problems,
  priced: Priced = { currency: RUPIAH, rate: '1' },
): Line[] | undefined {
  const problemsBefore = problems.count;
  const lines = inputs.flatMap((input, index): Line[] => {
    const { account: name, debit = 0n, credit = 0n, contact, memo, tax } = input;
    const account = problems.attempt({ field: `lines.${index}.account` }, () => postableAccount(db, name));
    const contactId = resolveContact(db, contact, problems, `lines.${index}.contact`);
    if ((debit === 0n) === (credit === 0n)) {
      problems.add(
        'INVALID_INPUT',
        text('Isi debit atau kredit, salah satu saja.', 'Give either a debit or a credit.'),
        { field: `lines.${index}.debit` },
      );
    }
    if (!account) return [];
    const foreign = problems.attempt({ field: `lines.${index}.foreignAmount` }, () =>
      foreignPart(account, input, priced.currency),
    );
    return [{ account, amount: debit - credit, contactId, memo, tax, ...foreign }];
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
  return priced.currency === RUPIAH ? lines : converted(lines, priced);
}
