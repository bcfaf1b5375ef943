import { useState } from 'react';
import { t } from '../locales/index.ts';
import type { Column } from './DataTable.tsx';

interface Ticking<Row> {
  /** Of the rows that are listed now. */
  ticked: string[];
  column: Column<Row>;
}

/** A column of checkboxes for the rows in `ids`. They are plain ones, since a list has a hundred of them. */
export function useTicking<Row extends { id: string }>(
  ids: string[],
  allLabel: string,
  nameOf: (row: Row) => string,
): Ticking<Row> {
  const [chosen, setChosen] = useState<string[]>([]);
  const ticked = ids.filter((id) => chosen.includes(id));
  const toggle = (id: string): void =>
    setChosen(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id]);
  const column: Column<Row> = {
    header: (
      <input
        type="checkbox"
        className="row-tick"
        aria-label={allLabel}
        checked={ticked.length === ids.length}
        onChange={({ currentTarget }) => setChosen(currentTarget.checked ? ids : [])}
      />
    ),
    cell: (row) =>
      ids.includes(row.id) && (
        <input
          type="checkbox"
          className="row-tick"
          aria-label={t('journal.select', { description: nameOf(row) })}
          checked={ticked.includes(row.id)}
          onChange={() => toggle(row.id)}
        />
      ),
    width: 36,
  };
  return { ticked, column };
}
