import { Button, Center, Loader, Paper, Table } from '@mantine/core';
import { useDeferredValue, type MouseEvent, type ReactNode } from 'react';
import type { Paged } from '../app/queries.ts';
import { t } from '../locales/index.ts';
import { Amount, anyHasSen } from './Amount.tsx';
import { ErrorAlert } from './ErrorAlert.tsx';
import { SortHeader } from './sorting.tsx';

const SCREENFUL = 18;

export interface Column<Row> {
  header: ReactNode;
  cell?: (row: Row) => ReactNode;
  /** Makes it a column of figures. */
  amount?: (row: Row) => string | null | undefined;
  /** Where the figure is explained. */
  link?: (row: Row) => string | undefined;
  blankZero?: boolean;
  footer?: ReactNode;
  width?: number;
  right?: boolean;
  pinned?: boolean;
  nowrap?: boolean;
  /** In a paged list: the field that a click on its header orders by. */
  sortBy?: string;
}

interface DataTableProps<Row> {
  label: string;
  columns: (Column<Row> | false)[];
  rows: readonly Row[];
  onOpen?: (row: Row) => void;
  styleOf?: (row: Row) => string | undefined;
  dense?: boolean;
  /** Even where all are zero, as for a foreign currency. */
  showsSen?: boolean;
  children?: ReactNode;
}

function cellProps<Row>({ amount, right, pinned, nowrap }: Column<Row>): { className: string } {
  return {
    className: [(amount || right) && 'right', pinned ? 'pinned' : nowrap && 'figure'].filter(Boolean).join(' '),
  };
}

export function DataTable<Row>({
  label,
  columns: offered,
  rows,
  onOpen,
  styleOf,
  dense,
  showsSen,
  children,
}: DataTableProps<Row>): ReactNode {
  const columns = offered.filter((column) => column !== false);
  // What is in view is drawn at once, and the rest straight after.
  const isWhole = useDeferredValue(true, rows.length <= SCREENFUL);
  const showSen =
    showsSen || columns.some(({ amount }) => amount && anyHasSen(rows.flatMap((row) => amount(row) ?? [])));
  const content = ({ cell, amount, link, blankZero }: Column<Row>, row: Row): ReactNode => {
    const value = amount?.(row);
    return value ? <Amount value={value} to={link?.(row)} showSen={showSen} blankZero={blankZero} /> : cell?.(row);
  };
  // A click on a link or a control in the row belongs to that, not to the row.
  const open = (event: MouseEvent, row: Row): void => {
    const target = event.target as Element;
    if (event.currentTarget.contains(target) && !target.closest('a, button, input, label')) onOpen?.(row);
  };

  return (
    <Paper className="sheet" tabIndex={columns.length > 7 ? 0 : undefined}>
      <Table aria-label={label} verticalSpacing={dense ? 4 : undefined} withRowBorders={!dense}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column, index) => (
              <Table.Th key={index} w={column.width} py={7} {...cellProps(column)}>
                {column.header}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody className="rows" data-dense={dense ? '' : undefined}>
          {(isWhole ? rows : rows.slice(0, SCREENFUL)).map((row, rowIndex) => (
            // Plain elements, since Mantine's cost too much by the thousand.
            <tr
              key={rowIndex}
              data-style={styleOf?.(row)}
              data-clickable={onOpen && ''}
              onClick={onOpen && ((event) => open(event, row))}
            >
              {columns.map((column, index) => (
                <td key={index} {...cellProps(column)}>
                  {content(column, row)}
                </td>
              ))}
            </tr>
          ))}
        </Table.Tbody>
        {columns.some(({ footer }) => footer) && (
          <Table.Tfoot>
            <Table.Tr data-style="total">
              {columns.map((column, index) => (
                <Table.Td key={index} {...cellProps(column)}>
                  {column.amount && typeof column.footer === 'string' ? (
                    <Amount value={column.footer} showSen={showSen} />
                  ) : (
                    column.footer
                  )}
                </Table.Td>
              ))}
            </Table.Tr>
          </Table.Tfoot>
        )}
      </Table>
      {children}
    </Paper>
  );
}

export function Waiting(): ReactNode {
  return (
    <Center py={60}>
      <Loader size="sm" role="progressbar" aria-label={t('common.loading')} />
    </Center>
  );
}

function withSorting<Row>(column: Column<Row> | false): Column<Row> | false {
  if (!column || !column.sortBy) return column;
  const { sortBy, header, amount, right } = column;
  return {
    ...column,
    header: (
      <SortHeader field={sortBy} isFigure={Boolean(amount ?? right)}>
        {header}
      </SortHeader>
    ),
  };
}

/** A list that comes in pages, with its waiting, failed and empty states. */
export function PagedTable<Row>({
  list,
  empty,
  ...table
}: Omit<DataTableProps<Row>, 'rows'> & { list: Paged<Row>; empty: ReactNode }): ReactNode {
  if (list.error) return <ErrorAlert error={list.error} />;
  if (!list.items) return <Waiting />;
  if (list.items.length === 0) return <Paper>{empty}</Paper>;
  return (
    <DataTable {...table} rows={list.items} columns={table.columns.map(withSorting)}>
      {list.loadMore && (
        <Button variant="subtle" fullWidth radius={0} onClick={list.loadMore}>
          {t('common.loadMore')}
        </Button>
      )}
    </DataTable>
  );
}
