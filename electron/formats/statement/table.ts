// A statement as CSV or XLSX.

import { OTHER_TABLE } from '#shared/contracts/bank';
import { Problems } from '#shared/errors';
import { findLayout, foldHeader, layoutWarnings, reportMissing, type Layout } from '../table/layout.ts';
import { assertWithinRowLimit, cellText, spillingRow, type SheetRow } from '../table/sheet.ts';
import type { OnProgress } from '../table/table.ts';
import { recogniseLayout, statementFields } from './layouts.ts';
import { readRows } from './rows.ts';
import type { Statement, StatementRequest } from './statement.ts';

/** The cells that a description with the delimiter in it was cut into are joined again, so the rest count from the right. */
function rejoined({ number, cells }: SheetRow, at: number, width: number): SheetRow {
  const extra = cells.findLastIndex((cell) => cell !== '') + 1 - width;
  return {
    number,
    cells:
      extra > 0
        ? cells.toSpliced(
            at,
            extra + 1,
            cells
              .slice(at, at + extra + 1)
              .map(cellText)
              .join(', '),
          )
        : cells,
  };
}

export function signatureOf({ headers }: Layout): string {
  return headers.map(foldHeader).filter(Boolean).join('|').slice(0, 500);
}

function assertStatementColumns(layout: Layout): void {
  const [problems, { columns }] = [new Problems(), layout];
  const hasAmounts = columns.has('amount') || (columns.has('debit') && columns.has('credit'));
  const lacking = [
    !columns.has('date') && 'date',
    !hasAmounts && (columns.has('debit') ? 'credit' : columns.has('credit') ? 'debit' : 'amount'),
  ];
  for (const field of statementFields.filter(({ key }) => lacking.includes(key)))
    reportMissing(layout, field, problems);
  problems.throwIfAny();
}

export async function readTable(
  content: Uint8Array,
  stated: StatementRequest,
  onProgress: OnProgress,
): Promise<Statement> {
  const found = await findLayout(content, statementFields, stated);
  const signature = signatureOf(found);
  const recalled = Object.keys(stated.columns ?? {}).length === 0 ? stated.recall?.(signature) : undefined;
  const layout = recalled
    ? await findLayout(content, statementFields, { ...stated, columns: recalled.columns })
    : found;
  const { headers, headerRow, columns, sheet } = layout;
  const bank = recogniseLayout(headers);
  for (const [role, [other, distance]] of Object.entries(bank?.beside ?? {}))
    if (!columns.has(role)) columns.set(role, (columns.get(other) ?? 0) + distance);
  assertStatementColumns(layout);

  const [rows, width] = [[] as SheetRow[], headers.findLastIndex(Boolean) + 1];
  for await (const batch of sheet.batches()) {
    for (const row of batch.rows) rows.push(bank?.spills ? rejoined(row, columns.get('description') ?? 1, width) : row);
    assertWithinRowLimit(rows.at(-1)?.number ?? 0);
    await onProgress(batch.fraction / 2);
  }
  const spilt =
    sheet.name === null &&
    rows.find(
      ({ number, cells }) =>
        number > headerRow && /^'?\d/.test(cellText(cells[0])) && cells.slice(headers.length).some(Boolean),
    );
  if (spilt) throw spillingRow(spilt.number);
  const request = {
    ...stated,
    decimalMark: stated.decimalMark ?? recalled?.decimalMark,
    dateOrder: stated.dateOrder ?? recalled?.dateOrder ?? bank?.dateOrder,
  };
  const statement = await readRows(
    { name: bank?.name ?? OTHER_TABLE, headers, headerRow, columns, rows },
    request,
    (fraction) => onProgress(0.5 + fraction / 2),
  );
  return { ...statement, signature, warnings: [...layoutWarnings(layout), ...statement.warnings] };
}
