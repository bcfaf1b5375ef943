import { z } from 'zod';
import type { ReadContext, WriteContext } from '#kernel/context';
import { amountsToJson } from '#kernel/json';
import type { Input, Output } from '#shared/contracts/index';
import { annualReturn as returnSchema, type AnnualReturn, type Lampiran } from '#shared/contracts/spt';
import { formatDay } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { formatRupiah, toDecimal, type Sen } from '#shared/money';
import { fromNotice, text } from '#shared/text';
import { check, checksFor } from './checks.ts';
import { companyReturn } from './company.ts';
import { equalise } from './equalisation.ts';
import { individualReturn } from './individual.ts';
import type { Return } from './induk.ts';
import { assertNotFinal, asWritten, finalReturns } from './inputs.ts';
import { scheduleChecks } from './schedule-checks.ts';
import { depreciationSchedule, spendingList } from './schedules.ts';
import { loadTaxYear, type TaxYear } from './tax-year.ts';

/** The columns of the reconciliation, by their numbers on the form. */
const gridColumns = {
  3: 'commercial',
  4: 'nonTaxable',
  5: 'final',
  6: 'nonFinal',
  7: 'positiveCorrection',
  8: 'negativeCorrection',
  10: 'fiscal',
} as const;

function compute(taxYear: TaxYear, statedLosses?: Sen): Return {
  return (taxYear.profile.entity === 'individual' ? individualReturn : companyReturn)(taxYear, statedLosses);
}

function fieldsOf({
  figures: { lines },
  lampiran: { reconciliation: grid, umkm, norma },
}: Return): Record<string, string> {
  const amounts: [string, Sen][] = [
    ...(grid?.profitAndLoss.flatMap((row) =>
      Object.entries(gridColumns).map(([number, column]): [string, Sen] => [
        `${grid.name}.${row.code}.${number}`,
        row[column],
      ]),
    ) ?? []),
    ...(grid?.balanceSheet.map(({ code, amount }): [string, Sen] => [`${grid.name}.${code}`, amount]) ?? []),
    ...((umkm ?? norma)?.months.map(({ month, turnover }): [string, Sen] => [
      `${umkm?.name ?? 'L3B-C'}.${month}`,
      turnover,
    ]) ?? []),
  ];
  return Object.fromEntries([
    ...lines.map(({ field, amount }) => [field, toDecimal(amount)]),
    ...amounts.flatMap(([field, amount]) => (amount === 0n ? [] : [[field, toDecimal(amount)]])),
    ...(grid?.profitAndLoss.flatMap(({ code, correctionCodes }) =>
      correctionCodes.length > 0 ? [[`${grid.name}.${code}.9`, correctionCodes.join(', ')]] : [],
    ) ?? []),
  ]) as Record<string, string>;
}

function liveReturn(context: ReadContext, year: number, stated?: Sen): AnnualReturn {
  const taxYear = loadTaxYear(context, year);
  const { name, npwp, entity, taxRegime, ptkpStatus } = taxYear.profile;
  const isIndividual = entity === 'individual';
  const computed = compute(taxYear, stated);
  const listed = (row: string): Lampiran['promotion'] =>
    computed.lampiran.reconciliation
      ? spendingList(isIndividual ? 'L3D' : 'L11A', row, taxYear)
      : { name: 'L3D', items: [], total: 0n, unlisted: 0n };
  const lampiran: Lampiran = {
    ...computed.lampiran,
    depreciation: depreciationSchedule(isIndividual ? 'L3C' : 'L9', taxYear),
    promotion: listed('5320'),
    entertainment: listed('5321'),
    equalisation: equalise(taxYear),
    inputs: asWritten(taxYear.inputs),
  };
  return {
    form: isIndividual ? 'OP' : 'BADAN',
    year,
    ...taxYear.period,
    induk: { name, npwp, taxRegime, ptkpStatus: isIndividual ? ptkpStatus : null, ...computed.figures },
    lampiran,
    fields: fieldsOf(computed),
    finalisedOn: null,
    checks: [
      ...checksFor(taxYear, lampiran, context.today),
      ...scheduleChecks(taxYear, lampiran, { available: computed.lossesAvailable, stated }),
    ],
  };
}

export function annualReturn(
  { year, lossCarriedForward, live }: Input<'spt.annual'>,
  context: ReadContext,
): AnnualReturn {
  const stored = live || lossCarriedForward !== undefined ? undefined : finalReturns.get(context.db, String(year))?.spt;
  if (!stored) return liveReturn(context, year, lossCarriedForward);
  const now = new Problems().attempt({}, () => compute(loadTaxYear(context, year)));
  const [tax, isSame] = [formatRupiah(now?.figures.tax ?? 0n), now?.figures.tax === stored.induk.tax];
  const unchanged = check(
    'BOOKS_UNCHANGED',
    text('Buku tidak berubah sejak SPT ini difinalkan.', 'The books have not changed since this return was finalised.'),
    (!now || amountsToJson(fieldsOf(now)) !== amountsToJson(stored.fields)) &&
      text(
        `Buku berubah sejak SPT ini difinalkan; PPh terutang ${isSame ? 'tetap' : 'kini'} ${tax}. Buka kembali untuk membetulkannya.`,
        `The books have changed since this return was finalised; the tax is ${isSame ? 'still' : 'now'} ${tax}. Reopen it to amend it.`,
      ),
  );
  return { ...stored, checks: [unchanged, ...stored.checks] };
}

/** Without the checks. Undefined where the return cannot be computed yet, as without a norma percentage. */
export function annualFigures(
  context: ReadContext,
  year: number,
): (Return['figures'] & Pick<Return, 'lampiran'>) | undefined {
  const stored = finalReturns.get(context.db, String(year))?.spt;
  const computed = stored
    ? { figures: stored.induk, lampiran: stored.lampiran }
    : new Problems().attempt({}, () => compute(loadTaxYear(context, year)));
  return computed && { ...computed.figures, lampiran: computed.lampiran };
}

export function finalise({ year }: Input<'spt.finalise'>, context: WriteContext): Output<'spt.finalise'> {
  const { db, today, warn } = context;
  assertNotFinal(db, year);
  const spt = liveReturn(context, year);
  const problems = new Problems();
  if (spt.to >= today)
    problems.add(
      'WRONG_STATUS',
      text(`Tahun buku baru berakhir ${formatDay(spt.to)}.`, `The year runs until ${formatDay(spt.to)}.`),
    );
  for (const failed of spt.checks.filter(({ passed }) => !passed)) {
    if (failed.blocks) problems.add('EXPORT_BLOCKED', fromNotice(failed));
    else warn(fromNotice(failed));
  }
  problems.throwIfAny();
  const { chart, moved } = loadTaxYear(context, year);
  const expense = chart.holderOf('INCOME_TAX_EXPENSE');
  if (spt.lampiran.reconciliation && spt.induk.tax > 0n && (!expense || moved.beforeClosing(expense) === 0n))
    warn(
      text(
        'Beban pajak tahun itu belum dibukukan. Membukukannya nanti mengubah laporan keuangan dalam SPT ini, tetapi tidak pajaknya.',
        "That year's tax is not accrued. Accruing it later changes the statements in this return, though not its tax.",
      ),
    );
  // Through its wire form and back, which leaves only what the contract names.
  finalReturns.put(context, String(year), `SPT Tahunan ${year}`, {
    spt: z.decode(returnSchema, z.encode(returnSchema, { ...spt, finalisedOn: today })),
  });
  return { finalisedOn: today };
}

export function reopen({ year, reason }: Input<'spt.reopen'>, context: WriteContext): Output<'spt.reopen'> {
  if (!finalReturns.get(context.db, String(year)))
    throw refusal('WRONG_STATUS', text(`SPT ${year} belum final.`, `The return of ${year} is not final.`));
  finalReturns.put(context, String(year), `SPT Tahunan ${year}: ${reason}`, undefined);
  return { year };
}
