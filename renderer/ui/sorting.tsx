import { UnstyledButton } from '@mantine/core';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Sort } from '#shared/contracts/fields';
import { useFilters } from '../app/navigation.ts';

/** The order in the page's address, if it is one that the list has. */
export function useSort<const Field extends string>(...fields: Field[]): Sort<Field> | undefined {
  const [{ sort }] = useFilters();
  return fields.flatMap((field): Sort<Field>[] => [field, `-${field}`]).find((order) => order === sort);
}

/** Figures start with the largest. A third click goes back to the list's own order. */
export function SortHeader({
  field,
  isFigure,
  children,
}: {
  field: string;
  isFigure: boolean;
  children: ReactNode;
}): ReactNode {
  const [{ sort }, setFilters] = useFilters();
  const orders = isFigure ? [`-${field}`, field] : [field, `-${field}`];
  const position = orders.indexOf(sort ?? '');
  const Arrow = sort === field ? IconArrowUp : IconArrowDown;
  return (
    <UnstyledButton
      className="quiet-link"
      fz="inherit"
      fw="inherit"
      aria-pressed={position >= 0}
      onClick={() => setFilters({ sort: orders[position + 1] })}
    >
      {children}
      {position >= 0 && <Arrow size={12} style={{ marginLeft: 3, verticalAlign: -2 }} />}
    </UnstyledButton>
  );
}
