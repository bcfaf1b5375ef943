import type { FileResult } from '#shared/contracts/fields';
import type { Language } from '#shared/text';
import type { Grid } from './grid.ts';
import { gridToPdf } from './pdf/grid-pdf.ts';
import { gridToXlsx } from './xlsx.ts';

export function gridToFile(
  format: 'xlsx' | 'pdf',
  language: Language,
  job: { step(fraction: number): Promise<void> },
  grid: Grid,
): Promise<FileResult> {
  return format === 'xlsx' ? gridToXlsx(grid) : gridToPdf(grid, language, (fraction) => job.step(fraction));
}
