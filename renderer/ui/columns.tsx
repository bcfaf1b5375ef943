// Columns and cells that many lists share.
import { ActionIcon, Anchor, Menu, Text, VisuallyHidden } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDay, type Day } from '#shared/dates';
import { t } from '../locales/index.ts';
import type { Column } from './DataTable.tsx';
import { ActionItems, type Action } from './menus.tsx';

export function dateColumn<Row extends { date: Day }>(): Column<Row> {
  return { header: t('common.date'), cell: ({ date }) => formatDay(date), width: 104, nowrap: true };
}

export function numberColumn<Row extends { number: string | null }>(): Column<Row> {
  return { header: t('common.number'), cell: ({ number }) => <Dimmed>{number}</Dimmed>, width: 150, nowrap: true };
}

export function actionsColumn<Row>(cell: (row: Row) => ReactNode, width?: number): Column<Row> {
  return { header: <VisuallyHidden>{t('common.actions')}</VisuallyHidden>, cell, width, right: true };
}

export function menuColumn<Row extends { name: string }>(actionsFor: (row: Row) => Action[]): Column<Row> {
  return actionsColumn(
    (row) => (
      <Menu position="bottom-end" shadow="md" returnFocus={false}>
        <Menu.Target>
          <ActionIcon
            variant="subtle"
            color="gray"
            size="sm"
            display="block"
            aria-label={t('common.actionsFor', { name: row.name })}
          >
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <ActionItems actions={actionsFor(row)} />
        </Menu.Dropdown>
      </Menu>
    ),
    44,
  );
}

export function Dimmed({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text span inherit c="dimmed">
      {children}
    </Text>
  );
}

/** Text in a row that opens a dialog, reachable by keyboard. */
export function RowButton({ onClick, children }: { onClick(): void; children: ReactNode }): ReactNode {
  return (
    <Anchor component="button" type="button" inherit c="inherit" ta="left" onClick={onClick}>
      {children}
    </Anchor>
  );
}
