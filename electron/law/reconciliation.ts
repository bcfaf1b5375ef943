// The arithmetic of the SPT's reconciliation grid.
import { sumOf, type Sen } from '#shared/money';
import { effectOf, isTotal, PROFIT_ROW, type FormRow } from './spt-forms.ts';

/** What is typed into one row, in the sign that the row is read in. */
export interface GridInput {
  commercial: Sen;
  nonTaxable: Sen;
  final: Sen;
  positiveCorrection: Sen;
  negativeCorrection: Sen;
}

export interface GridRow extends GridInput {
  nonFinal: Sen;
  fiscal: Sen;
}

export const EMPTY_INPUT: GridInput = {
  commercial: 0n,
  nonTaxable: 0n,
  final: 0n,
  positiveCorrection: 0n,
  negativeCorrection: 0n,
};

/** The value of any row: an input as given, a total as the signed sum of the rows under it. */
export function rowValue(rows: readonly FormRow[], code: string, inputOf: (code: string) => Sen, signed = true): Sen {
  if (!isTotal(rows, code)) return inputOf(code);
  return sumOf(
    rows.filter(({ into }) => into === code),
    (part) => BigInt((signed && part.sign) || 1) * rowValue(rows, part.code, inputOf, signed),
  );
}

/** A positive correction always raises profit: it adds to an income row and takes from an expense row. */
export function reconcileRow(rows: readonly FormRow[], code: string, inputs: ReadonlyMap<string, GridInput>): GridRow {
  const column = (name: keyof GridInput, signed = true): Sen =>
    rowValue(rows, code, (part) => (inputs.get(part) ?? EMPTY_INPUT)[name], signed);
  const [commercial, nonTaxable, final] = [column('commercial'), column('nonTaxable'), column('final')];
  const [positiveCorrection, negativeCorrection] = [
    column('positiveCorrection', false),
    column('negativeCorrection', false),
  ];
  const nonFinal = commercial - nonTaxable - final;
  const fiscal = nonFinal + effectOf(rows, code) * (positiveCorrection - negativeCorrection);
  return { commercial, nonTaxable, final, nonFinal, positiveCorrection, negativeCorrection, fiscal };
}

export function fiscalProfit(rows: readonly FormRow[], inputs: ReadonlyMap<string, GridInput>): Sen {
  return reconcileRow(rows, PROFIT_ROW, inputs).fiscal;
}
