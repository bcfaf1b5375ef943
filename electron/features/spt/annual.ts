import { z } from 'zod';
import { fileResult } from '#formats/file-result';
import type { ReadContext } from '#kernel/context';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { sptContracts } from '#shared/contracts/spt';
import { Problems } from '#shared/errors';
import { checksFor } from './checks.ts';
import { companyReturn } from './company.ts';
import { individualReturn } from './individual.ts';
import { loadTaxYear } from './tax-year.ts';

export function annualReturn(
  { year, lossCarriedForward }: Input<'spt.annual'>,
  context: ReadContext,
): Output<'spt.annual'> {
  const taxYear = loadTaxYear(context, year);
  const { name, npwp, entity, taxRegime, ptkpStatus } = taxYear.profile;
  const isIndividual = entity === 'individual';
  const { figures, lampiran } = (isIndividual ? individualReturn : companyReturn)(taxYear, lossCarriedForward ?? 0n);
  return {
    form: isIndividual ? 'OP' : 'BADAN',
    year,
    ...taxYear.period,
    induk: { name, npwp, taxRegime, ptkpStatus: isIndividual ? ptkpStatus : null, ...figures },
    lampiran,
    checks: checksFor(taxYear, lampiran, context.today, lossCarriedForward !== undefined),
  };
}

export function exportReturn(input: Input<'spt.export'>, context: ReadContext): FileResult {
  const spt = z.encode(sptContracts['spt.annual'].output, annualReturn(input, context));
  return fileResult(`SPT Tahunan ${spt.year} ${spt.induk.name}`, 'json', `${JSON.stringify(spt, null, 2)}\n`);
}

/** Undefined where the return cannot be computed yet, as without a norma percentage. */
export function annualFigures(context: ReadContext, year: number): Output<'spt.annual'>['induk'] | undefined {
  return new Problems().attempt({}, () => annualReturn({ year }, context).induk);
}
