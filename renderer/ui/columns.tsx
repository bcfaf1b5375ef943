// Columns and cells that many lists share.
import { VisuallyHidden } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { formatDay, type Day } from '#shared/dates';
import { t } from '../locales/index.ts';
import type { Column } from './DataTable.tsx';
import { ActionItems, ButtonMenu, type Action } from './menus.tsx';

export function dateColumn<Row extends { date: Day }>(): Column<Row> {
  return { header: t('common.date'), cell: ({ date }) => formatDay(date), width: 104, nowrap: true };
}

export function numberColumn<Row extends { number: string | null }>(): Column<Row> {
  return { header: t('common.number'), cell: ({ number }) => <Dimmed>{number}</Dimmed>, width: 150, nowrap: true };
}

export function actionsColumn<Row>(cell: (row: Row) => ReactNode, width?: number): Column<Row> {
  return { header: <VisuallyHidden>{t('common.actions')}</VisuallyHidden>, cell, width, right: true };
}

/** The menu is made when it is first asked for, since a list has a hundred of them. */
function RowMenu({ name, actions }: { name: string; actions: () => Action[] }): ReactNode {
  const [isOpen, setOpen] = useState<boolean>();
  const button = (
    <button
      type="button"
      className="quiet-link row-button row-menu"
      aria-haspopup="menu"
      aria-label={t('common.actionsFor', { name })}
      onClick={isOpen === undefined ? () => setOpen(true) : undefined}
    >
      <IconDots size={16} />
    </button>
  );
  if (isOpen === undefined) return button;
  return (
    <ButtonMenu button={button} opened={isOpen} onChange={setOpen}>
      <ActionItems actions={actions()} />
    </ButtonMenu>
  );
}

export function menuColumn<Row extends { name: string }>(actionsFor: (row: Row) => Action[]): Column<Row> {
  return actionsColumn((row) => <RowMenu name={row.name} actions={() => actionsFor(row)} />, 44);
}

export function Dimmed({ children }: { children: ReactNode }): ReactNode {
  return <span className="dimmed">{children}</span>;
}

/** Text in a row that opens a dialog, reachable by keyboard. */
export function RowButton({ onClick, children }: { onClick(): void; children: ReactNode }): ReactNode {
  return (
    <button type="button" className="quiet-link row-button" onClick={onClick}>
      {children}
    </button>
  );
}
