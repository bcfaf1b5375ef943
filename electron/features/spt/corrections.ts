// Fiscal corrections that no account implies: those from the asset register, and those entered by hand.
import { assetYears } from '#features/assets';
import { chartOf, type Account } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { notFound } from '#kernel/references';
import { Shelf } from '#kernel/shelf';
import { correctionCodes, OTHER_EXPENSE_ROW, placeOnForm, type FormRow } from '#law/spt-forms';
import { isIntangible } from '#shared/assets';
import { accountLabel, isProfitAndLoss } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import type { Lampiran } from '#shared/contracts/spt';
import { correction, type Correction } from '#shared/contracts/spt-inputs';
import { defined, Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { quote, text } from '#shared/text';
import { assertNotFinal } from './inputs.ts';
import { sptCodeOf, type TaxYear } from './tax-year.ts';

const entered = new Shelf('fiscalCorrection', 'spt', correction);

function rowOf(rows: readonly FormRow[], account: Account | undefined): string {
  return (account && placeOnForm(rows, sptCodeOf(account))) ?? OTHER_EXPENSE_ROW;
}

/** Costs that are added back whole need no second correction. */
export function depreciationCorrections(
  rows: readonly FormRow[],
  { db, year, chart, profile }: TaxYear,
): Lampiran['corrections'] {
  // Under the final tax no depreciation is deducted, but the gain on a sale is still taxed by the fiscal value.
  const isFinal = profile.taxRegime === 'UMKM';
  return assetYears(db, year).flatMap(({ asset, difference, gainDifference }) => {
    const amount = isFinal ? gainDifference : difference;
    const account = (isFinal && chart.holderOf('ASSET_GAIN')) || chart.get(defined(asset.expenseAccountId));
    if (amount === 0n || account.taxTreatment === 'NON_DEDUCTIBLE') return [];
    const [above, below] = isIntangible(asset) ? ['FPO-10', 'FNE-03'] : ['FPO-09', 'FNE-02'];
    return {
      id: null,
      row: rowOf(rows, account),
      code: amount > 0n ? above : below,
      description: asset.name,
      amount,
      isTemporary: true,
      record: { entity: 'asset', id: asset.uuid },
    };
  });
}

export function listCorrections(
  { year }: Input<'fiscalCorrections.list'>,
  { db }: Pick<ReadContext, 'db'>,
): Output<'fiscalCorrections.list'> {
  return { items: [...entered.all(db).values()].filter((item) => item.year === year) };
}

export function enteredCorrections(rows: readonly FormRow[], taxYear: TaxYear): Lampiran['corrections'] {
  return listCorrections(taxYear, taxYear).items.map(({ id, code, amount, description, account, isTemporary }) => ({
    id,
    code,
    description,
    isTemporary,
    row: rowOf(rows, account === null ? undefined : taxYear.chart.withCode(account)),
    amount: code.startsWith('FPO') ? amount : -amount,
  }));
}

function resultAccount(db: Db, reference: string): string {
  const account = chartOf(db).find(reference);
  if (isProfitAndLoss(account.type)) return account.uuid;
  throw refusal(
    'INVALID_INPUT',
    text(`${accountLabel(account)} bukan akun laba rugi.`, `${accountLabel(account)} is no revenue or expense.`),
  );
}

function save(context: WriteContext, stated: Correction): Correction {
  const { db } = context;
  const { id, year, code, account: reference, description } = stated;
  assertNotFinal(db, year);
  const problems = new Problems();
  if (!Object.hasOwn(correctionCodes, code))
    problems.add(
      'INVALID_INPUT',
      text(`Kode koreksi ${quote(code)} tidak dikenal.`, `The correction code ${quote(code)} is not known.`),
      { field: 'code', candidates: Object.keys(correctionCodes) },
    );
  const account = (reference && problems.attempt({ field: 'account' }, () => resultAccount(db, reference))) ?? null;
  problems.throwIfAny();
  entered.put(context, id, description, { ...stated, account });
  return { ...stated, account };
}

function findOpen(db: Db, id: string): Correction {
  const found = entered.get(db, id);
  if (!found) throw notFound(text('Koreksi fiskal', 'Fiscal correction'), id);
  assertNotFinal(db, found.year);
  return found;
}

export function createCorrection(
  { account = null, isTemporary = false, notes = null, ...fields }: Input<'fiscalCorrections.create'>,
  context: WriteContext,
): Correction {
  return save(context, { id: newId(), ...fields, account, isTemporary, notes });
}

export function updateCorrection(changes: Input<'fiscalCorrections.update'>, context: WriteContext): Correction {
  return save(context, withChanges(findOpen(context.db, changes.id), changes));
}

export function deleteCorrection({ id }: Input<'fiscalCorrections.delete'>, context: WriteContext): { id: string } {
  entered.put(context, id, findOpen(context.db, id).description, undefined);
  return { id };
}
