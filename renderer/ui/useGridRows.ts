import type { UseFormReturnType } from '@mantine/form';
import { useLayoutEffect } from 'react';

export interface KeyedRow {
  key: string;
}

export function keyed<Row>(row: Row): Row & KeyedRow {
  return { ...row, key: crypto.randomUUID() };
}

interface GridRows<Row> {
  rowKeys: string[];
  onRemove(row: number): void;
  /** The rows that hold something, and where each stands in the form. */
  filled: Row[];
  filledAt: number[];
}

/** Keeps an empty row at the end of `lines`, so that there is never a button to press for another. */
export function useGridRows<Values extends { lines: KeyedRow[] }>(
  form: UseFormReturnType<Values>,
  blank: () => Values['lines'][number],
  isBlank: (row: Values['lines'][number]) => boolean,
  minimum = 1,
): GridRows<Values['lines'][number]> {
  const { lines } = form.values;
  const setLines = (next: KeyedRow[]): void => form.setValues({ lines: next } as Partial<Values>);
  useLayoutEffect(() => {
    const current = form.getValues().lines;
    const last = current.at(-1);
    if (!last || !isBlank(last) || current.length < minimum) setLines([...current, blank()]);
  });
  return {
    rowKeys: lines.map(({ key }) => key),
    onRemove(row) {
      form.clearErrors();
      setLines(lines.toSpliced(row, 1));
    },
    filled: lines.filter((row) => !isBlank(row)),
    filledAt: lines.flatMap((row, index) => (isBlank(row) ? [] : [index])),
  };
}
