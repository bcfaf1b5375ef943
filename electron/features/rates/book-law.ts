// The law as one book sees it: the built-in tables, and its own overrides.
import type { Context, ReadContext, WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { notFound } from '#kernel/references';
import { Law, type Override } from '#law/law';
import { VERIFIED } from '#law/dated-values';
import { lawValues, type LawKey } from '#law/values';
import type { Input, Output } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import { refusal } from '#shared/errors';
import { parseSen } from '#shared/money';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';

type LawList = Output<'law.list'>;

const RULE = text('Aturan', 'Rule');

function loadOverrides(db: Db): Override[] {
  return db.all(query.selectFrom('lawOverrides').selectAll());
}

/** Warns the caller when the day lies outside what was verified. A calculator has no book, and so no overrides. */
export function lawOn(context: Context & { db?: Db }, day: Day): Law {
  const law = new Law(day, context.db?.remember(loadOverrides));
  if (law.caveat) context.warn(law.caveat);
  return law;
}

/** For a date that is only worked out, such as a deadline, and so needs no warning of its own. */
export function quietLawOn(context: Context & { db?: Db }, day: Day): Law {
  return lawOn({ ...context, warn: () => undefined }, day);
}

export function listLaw(_input: unknown, { db }: ReadContext): LawList {
  const overrides = loadOverrides(db);
  const items = keysOf(lawValues).flatMap((key) => {
    const { label, unit, steps } = lawValues[key];
    return [
      ...steps.map((step) => ({ ...step, key, label, unit, isOverride: false })),
      ...overrides
        .filter((override) => override.key === key)
        .map((override) => ({ ...override, label, unit, isOverride: true })),
    ].toSorted((a, b) => a.from.localeCompare(b.from));
  });
  return { verifiedThrough: VERIFIED.to, items };
}

function keyNamed(key: string): LawKey {
  if (Object.hasOwn(lawValues, key)) return key as LawKey;
  throw notFound(RULE, key, keysOf(lawValues));
}

function replace(context: WriteContext, key: LawKey, from: Day, after?: Override): LawList {
  const { db, trail } = context;
  const before = loadOverrides(db).find((override) => override.key === key && override.from === from);
  if (!before && !after) throw notFound(RULE, `${key} ${from}`);
  db.run(query.deleteFrom('lawOverrides').where('key', '=', key).where('from', '=', from));
  if (after) db.run(query.insertInto('lawOverrides').values(after));
  db.forget(loadOverrides);
  trail.changed({ entity: 'law', id: `${key} ${from}`, label: lawValues[key].label.id, before, after });
  return listLaw({}, context);
}

export function overrideLaw(override: Input<'law.override'>, context: WriteContext): LawList {
  const key = keyNamed(override.key);
  const { unit } = lawValues[key];
  const fits =
    unit === 'rupiah'
      ? parseSen(override.value) !== undefined
      : Number(override.value) <= { percent: 100, number: 12, day: 31 }[unit] &&
        (unit !== 'day' || /^[1-9]\d?$/.test(override.value));
  if (!fits)
    throw refusal(
      'INVALID_INPUT',
      text('Nilai ini di luar batas untuk aturan tersebut.', 'This value is out of range for that rule.'),
      { field: 'value' },
    );
  return replace(context, key, override.from, override);
}

export function removeOverride({ key, from }: Input<'law.removeOverride'>, context: WriteContext): LawList {
  return replace(context, keyNamed(key), from);
}
