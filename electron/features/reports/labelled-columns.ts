// The columns of a profit and loss, and what moved in each, narrowed or parted by labels.

import {
  balancesOf,
  classTree,
  filteredLines,
  findClass,
  labelledLines,
  labelNames,
  movementIn,
  withAnyOf,
  type Balances,
} from '#features/ledger';
import type { Db } from '#kernel/db';
import { dimensions, type Dimension } from '#shared/contracts/dimensions';
import type { Input } from '#shared/contracts/index';
import { defined, refusal } from '#shared/errors';
import { assertOrdered } from '#shared/periods';
import { keysOf } from '#shared/records';
import { text, translator } from '#shared/text';
import { periodColumns, type Columns } from './columns.ts';

type Asked = Input<'reports.profitAndLoss'>;
type Filled = Columns & { movements: Balances[]; isWhole: boolean };

const MAX_COLUMNS = 60;

/** Below the class that is filtered on, else the topmost classes. */
function headsOf(db: Db, kind: Dimension, { class: within }: Asked): { label: string; names: string[] }[] {
  if (kind !== 'class') return labelNames(db, kind).map((name) => ({ label: name, names: [name] }));
  const parent = within ? findClass(db, within).id : null;
  return classTree(db)
    .filter((node) => node.parent === parent)
    .map(({ name, family }) => ({ label: name, names: family }));
}

function across(db: Db, kind: Dimension, input: Asked): Filled {
  const [{ from, to }, say] = [input, translator(input.language)];
  assertOrdered(input);
  const passing = filteredLines(db, input, input);
  const keys = passing && new Set(passing.map(({ key }) => key));
  const lines = labelledLines(db, kind, input).filter(({ key }) => keys?.has(key) ?? true);
  const parts = headsOf(db, kind, input)
    .map((head) => ({ ...head, lines: withAnyOf(lines, head.names) }))
    .filter((part) => part.lines.length > 0);
  if (parts.length > MAX_COLUMNS)
    throw refusal(
      'LIMIT_EXCEEDED',
      text(`Laporan ini memuat paling banyak ${MAX_COLUMNS} kolom.`, `This report has at most ${MAX_COLUMNS} columns.`),
      { field: 'across' },
    );
  const whole = passing ? balancesOf(passing) : movementIn(db, input);
  const rest = whole.plus(
    balancesOf(
      withAnyOf(
        lines,
        parts.flatMap(({ names }) => names),
      ),
    ),
    -1n,
  );
  const columns = [...parts.map(({ label }) => label), say('Lainnya', 'The rest'), say('Jumlah', 'Total')].map(
    (label) => ({ label, from, to }),
  );
  return {
    columns,
    main: columns.length - 1,
    movements: [...parts.map((part) => balancesOf(part.lines)), rest, whole],
    isWhole: false,
  };
}

export function columnsAndMovements(db: Db, input: Asked): Filled {
  const isFiltered = keysOf(dimensions).some((kind) => input[kind]);
  if (
    (isFiltered || input.across) &&
    (input.basis === 'cash' || input.includeClosing || (input.across && (input.by ?? input.compare)))
  )
    throw refusal(
      'INVALID_INPUT',
      text(
        'Label tidak dapat digabung dengan basis kas, dan kolom label tidak dengan kolom periode.',
        'Labels do not combine with the cash basis, nor columns of labels with columns of periods.',
      ),
    );
  if (input.across) return across(db, input.across, input);
  const layout = periodColumns(db, input);
  const movements = layout.columns.map((period) =>
    isFiltered ? balancesOf(defined(filteredLines(db, input, period))) : movementIn(db, period),
  );
  return { ...layout, movements, isWhole: !isFiltered };
}
