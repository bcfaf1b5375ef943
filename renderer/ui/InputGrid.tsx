import { ActionIcon, Paper, Table } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { t } from '../locales/index.ts';

export interface GridColumn {
  header: string;
  width?: number;
  right?: boolean;
  /** `label` names the cell for a screen reader. */
  cell(row: number, label: string): ReactNode;
  footer?: ReactNode;
}

interface InputGridProps {
  label: string;
  columns: (GridColumn | false)[];
  /** One for each row, and stable while rows come and go. */
  rowKeys: readonly string[];
  onRemove(row: number): void;
  /** Shown under a row, across its whole width. */
  below?(row: number): ReactNode;
}

function gridInput(event: KeyboardEvent): HTMLInputElement | undefined {
  const { target, ctrlKey, metaKey, altKey } = event;
  return target instanceof HTMLInputElement && target.closest('[data-row]') && !ctrlKey && !metaKey && !altKey
    ? target
    : undefined;
}

/** The arrows move between rows, unless a list is open in the cell. */
function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const input = gridInput(event);
  if (!input || !['ArrowDown', 'ArrowUp'].includes(event.key) || input.getAttribute('aria-expanded') === 'true') return;
  event.preventDefault();
  event.stopPropagation();
  const row = Number(input.closest<HTMLElement>('[data-row]')?.dataset.row) + (event.key === 'ArrowDown' ? 1 : -1);
  const { column } = input.closest<HTMLElement>('[data-column]')?.dataset ?? {};
  event.currentTarget.querySelector<HTMLElement>(`[data-row="${row}"] [data-column="${column}"] input`)?.focus();
}

/** Enter goes to the next field that is usually needed; Tab still visits all. */
function moveOn(event: KeyboardEvent<HTMLElement>): void {
  const input = gridInput(event);
  if (!input || event.key !== 'Enter') return;
  const inputs = [...event.currentTarget.querySelectorAll<HTMLInputElement>('[data-row] input:not([type=hidden])')];
  inputs
    .slice(inputs.indexOf(input) + 1)
    .find(({ dataset }) => dataset.optional !== 'true')
    ?.focus();
}

export function InputGrid({ label, columns: offered, rowKeys, onRemove, below }: InputGridProps): ReactNode {
  const columns = offered.filter((column) => column !== false);
  return (
    <Paper className="sheet">
      <Table
        aria-label={label}
        className="input-grid"
        withRowBorders={false}
        onKeyDownCapture={moveBetweenRows}
        onKeyDown={moveOn}
        layout="fixed"
      >
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ header, width, right }) => (
              <Table.Th key={header} w={width} ta={right ? 'right' : undefined} px={16}>
                {header}
              </Table.Th>
            ))}
            <Table.Td w={38} bg="var(--band)" />
          </Table.Tr>
        </Table.Thead>
        {rowKeys.map((key, row) => {
          const extra = below?.(row);
          return (
            <Table.Tbody key={key}>
              <Table.Tr data-row={row}>
                {columns.map(({ header, cell, right }, column) => (
                  <Table.Td key={header} data-column={column} ta={right ? 'right' : undefined}>
                    {cell(row, `${header} ${row + 1}`)}
                  </Table.Td>
                ))}
                <Table.Td>
                  <ActionIcon
                    variant="subtle"
                    color="gray"
                    mt={4}
                    tabIndex={-1}
                    aria-label={t('common.removeRow', { row: row + 1 })}
                    onClick={() => onRemove(row)}
                  >
                    <IconX size={15} />
                  </ActionIcon>
                </Table.Td>
              </Table.Tr>
              {extra && (
                <Table.Tr>
                  <Table.Td colSpan={columns.length}>{extra}</Table.Td>
                </Table.Tr>
              )}
            </Table.Tbody>
          );
        })}
        {columns.some(({ footer }) => footer) && (
          <Table.Tfoot>
            <Table.Tr data-style="total">
              {columns.map(({ header, footer, right }) => (
                <Table.Td key={header} ta={right ? 'right' : undefined} px={16}>
                  {footer}
                </Table.Td>
              ))}
              <Table.Td />
            </Table.Tr>
          </Table.Tfoot>
        )}
      </Table>
    </Paper>
  );
}
