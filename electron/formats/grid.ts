// A titled table of typed cells, which the XLSX and PDF writers both take.
import type { Day } from '#shared/dates';
import type { Sen } from '#shared/money';

export interface GridColumn {
  header: string;
  /** A quantity is a number, or text that is already formatted. */
  type?: 'amount' | 'quantity' | 'date';
  /** In characters. */
  width?: number;
}

export type GridCell = string | Day | Sen | number | null;

export interface GridRow {
  cells: GridCell[];
  style?: 'heading' | 'line' | 'subtotal' | 'total';
  /** How far the label is indented. */
  depth?: number;
}

export interface Grid {
  business: string;
  title: string;
  subtitle?: string;
  columns: GridColumn[];
  /** The column that holds the labels, and takes the indent. */
  labelColumn?: number;
  rows: Iterable<GridRow> | AsyncIterable<GridRow>;
}

export function widthOf({ type, width }: GridColumn): number {
  return width ?? (type === 'date' ? 12 : 18);
}

export function isFigure(type: GridColumn['type']): boolean {
  return type === 'amount' || type === 'quantity';
}
