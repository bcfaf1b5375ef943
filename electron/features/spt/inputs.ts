import { z } from 'zod';
import { chartOf } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { profileOf } from '#kernel/profile';
import { Shelf } from '#kernel/shelf';
import type { Input, Output } from '#shared/contracts/index';
import { annualReturn } from '#shared/contracts/spt';
import { CARRIED, earlierLosses, sptInputs, type SptInputs } from '#shared/contracts/spt-inputs';
import { defined, Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';

const entered = new Shelf('sptInputs', 'spt', sptInputs.partial());
const losses = new Shelf('fiscalLosses', 'spt', earlierLosses);
export const finalReturns = new Shelf('finalReturn', 'spt', z.object({ spt: annualReturn }));

const BLANK: SptInputs = {
  form: null,
  spouse: null,
  dependants: [],
  assets: [],
  debts: [],
  normaRates: [],
  owners: [],
  affiliates: [],
  employment: [],
  outsideIncome: [],
  dividends: [],
  spouseNetIncome: 0n,
  zakat: 0n,
  billedInstalments: 0n,
  irregularIncome: 0n,
};

export function inputsOf(db: Db, year: number): SptInputs {
  let inputs = BLANK;
  for (const [stated, own] of entered.all(db)) {
    if (Number(stated) < year) inputs = withChanges(inputs, Object.fromEntries(CARRIED.map((key) => [key, own[key]])));
    if (Number(stated) === year) inputs = withChanges(inputs, own);
  }
  return inputs;
}

export function asWritten(inputs: SptInputs): Output<'spt.inputs'>['inputs'] {
  return JSON.parse(amountsToJson(inputs)) as Output<'spt.inputs'>['inputs'];
}

export function enteredLosses(db: Db): Output<'spt.setLosses'>['items'] {
  return losses.get(db)?.items ?? [];
}

export function assertNotFinal(db: Db, year: number): void {
  if (db.prepare("SELECT 1 FROM storedValues WHERE shelf = 'finalReturn' AND key = ?").get(String(year)))
    throw refusal(
      'WRONG_STATUS',
      text(
        `SPT ${year} sudah final. Buka kembali untuk mengubahnya.`,
        `The return of ${year} is final. Reopen it to change it.`,
      ),
    );
}

export function getInputs({ year }: Input<'spt.inputs'>, { db }: ReadContext): Output<'spt.inputs'> {
  return { inputs: asWritten(inputsOf(db, year)), losses: enteredLosses(db) };
}

const OF_INDIVIDUALS = [
  'spouse',
  'dependants',
  'assets',
  'debts',
  'normaRates',
  'employment',
  'outsideIncome',
  'spouseNetIncome',
  'zakat',
] as const;
const OF_COMPANIES = ['owners', 'affiliates', 'dividends'] as const;

export function setInputs(
  { year, ...changes }: Input<'spt.setInputs'>,
  context: WriteContext,
): Output<'spt.setInputs'> {
  const { db } = context;
  assertNotFinal(db, year);
  const problems = new Problems();
  const isIndividual = profileOf(db).entity === 'individual';
  const misplaced = text('Tidak ada dalam SPT wajib pajak ini.', "This taxpayer's return has no such part.");
  for (const field of isIndividual ? OF_COMPANIES : OF_INDIVIDUALS)
    if (Array.isArray(changes[field]) ? changes[field].length > 0 : changes[field])
      problems.add('INVALID_INPUT', misplaced, { field });
  if (changes.form && changes.form.startsWith('L3A') !== isIndividual)
    problems.add('INVALID_INPUT', misplaced, { field: 'form' });
  const accounts = changes.normaRates?.map(({ account }, index) =>
    problems.attempt({ field: `normaRates.${index}.account` }, () => chartOf(db).find(account).uuid),
  );
  problems.throwIfAny();
  const normaRates = changes.normaRates?.map(({ percent }, index) => ({
    account: defined(accounts?.[index]),
    percent,
  }));
  entered.put(
    context,
    String(year),
    `Data SPT ${year}`,
    withChanges(entered.get(db, String(year)) ?? {}, { ...changes, normaRates }),
  );
  return { inputs: asWritten(inputsOf(db, year)) };
}

export function setLosses({ items }: Input<'spt.setLosses'>, context: WriteContext): Output<'spt.setLosses'> {
  const repeated = items.findIndex(({ year }, index) => items.findIndex((other) => other.year === year) < index);
  if (repeated >= 0)
    throw refusal('DUPLICATE', text('Tahun ini disebut dua kali.', 'This year is named twice.'), {
      field: `items.${repeated}.year`,
    });
  losses.put(context, '', 'Rugi fiskal', { items: items.toSorted((a, b) => a.year - b.year) });
  return { items: enteredLosses(context.db) };
}
