// Reading tax facts, each under the notes that were added to it after posting.
import type { Db, Row, RowId } from '#kernel/db';
import { monthOf, monthPeriod, type Day, type Month, type Period } from '#shared/dates';
import type { EntrySource, TaxKind } from '#shared/journal';
import type { Sen } from '#shared/money';
import { memoised } from '#shared/records';
import { HAS_NO_FACT, IS_STANDING } from './period-payments.ts';

export type StandingFact = Row<'taxFacts'> &
  Record<'sourceId' | 'reference' | 'contact' | 'contactName' | 'npwp' | 'slipNumber' | 'slipDate', string | null> & {
    entry: string;
    number: string;
    source: EntrySource;
    date: Day;
  };

const NOTED = ['period', 'base', 'rate', 'objectCode', 'document'].map(
  (column) => `coalesce(notes.${column}, taxFacts.${column}) AS ${column}`,
);

const FACTS = `SELECT taxFacts.id, entryId, position, kind, amount, ${NOTED.join(', ')}, slipNumber, slipDate,
    entries.uuid AS entry, number, source, sourceId, reference, date,
    contacts.id AS contactId, contacts.uuid AS contact, contacts.name AS contactName, coalesce(contacts.npwp, contacts.nik) AS npwp
  FROM taxFacts CROSS JOIN entries ON entries.id = entryId
  LEFT JOIN taxFactNotes AS notes ON factId = taxFacts.id
  LEFT JOIN contacts AS named ON named.id = coalesce(notes.contactId, taxFacts.contactId)
  LEFT JOIN contacts ON contacts.id = coalesce(named.mergedIntoId, named.id)
  WHERE ${IS_STANDING}`;

/** The facts whose tax month lies in the period, without those that were voided. */
export function taxFactsIn(
  db: Db,
  kinds: readonly TaxKind[],
  { from, to }: Period,
  except: readonly EntrySource[] = [],
): StandingFact[] {
  return db
    .prepare<StandingFact>(
      `${FACTS} AND taxFacts.id IN (
         SELECT id FROM taxFacts WHERE kind IN (SELECT value FROM json_each(@kinds)) AND period BETWEEN @from AND @to
         UNION SELECT factId FROM taxFactNotes WHERE period BETWEEN @from AND @to)
       AND +kind IN (SELECT value FROM json_each(@kinds)) AND coalesce(notes.period, taxFacts.period) BETWEEN @from AND @to
       AND +source NOT IN (SELECT value FROM json_each(@except))
       ORDER BY date, taxFacts.id`,
    )
    .all({ kinds: JSON.stringify(kinds), except: JSON.stringify(except), from: monthOf(from), to: monthOf(to) });
}

export function standingFact(db: Db, id: RowId): StandingFact | undefined {
  return db.prepare<StandingFact>(`${FACTS} AND taxFacts.id = ?`).get(id);
}

/** A reversal mirrors its facts in their own months, so only a fact that was moved needs a second look. */
function sumByMonth(db: Db, kind: TaxKind): ReadonlyMap<Month, Sen> {
  const rows = db
    .prepare<{ period: Month; amount: Sen }>(
      `WITH moved AS (SELECT taxFacts.period AS was, notes.period AS now, amount FROM taxFactNotes AS notes
         CROSS JOIN taxFacts ON taxFacts.id = factId CROSS JOIN entries ON entries.id = entryId
         WHERE notes.period IS NOT NULL AND kind = @kind AND ${IS_STANDING})
       SELECT period, sum(amount) AS amount FROM (
         SELECT period, sum(amount) AS amount FROM taxFacts WHERE kind = @kind GROUP BY period
         UNION ALL SELECT was, -amount FROM moved UNION ALL SELECT now, amount FROM moved)
       GROUP BY period HAVING sum(amount) <> 0 ORDER BY period`,
    )
    .all({ kind });
  return new Map(rows.map(({ period, amount }) => [period, amount]));
}

function sumsOf(db: Db): (kind: TaxKind) => ReadonlyMap<Month, Sen> {
  return memoised((kind: TaxKind) => sumByMonth(db, kind));
}

export function taxByMonth(db: Db, kind: TaxKind): ReadonlyMap<Month, Sen> {
  return db.rememberIfReading(sumsOf)(kind);
}

/** The code of the latest withholding of this kind from a contact. */
export function lastObjectCode(db: Db, kind: TaxKind, contactId: RowId, pattern: string): string | undefined {
  return db
    .prepare<{ code: string }>(
      `SELECT coalesce(notes.objectCode, taxFacts.objectCode) AS code FROM taxFacts LEFT JOIN taxFactNotes AS notes ON factId = id
       WHERE kind = ? AND taxFacts.contactId = ? AND code GLOB ? ORDER BY taxFacts.period DESC, id DESC LIMIT 1`,
    )
    .get(kind, contactId, pattern)?.code;
}

/** What entries put on an account without recording a fact: payments, and whatever came while it had no tax role. */
export function linesWithoutFacts(
  db: Db,
  accountId: RowId,
  { from, to }: Period,
): { entryId: RowId; entry: string; number: string; amount: Sen }[] {
  return db
    .prepare<{ entryId: RowId; entry: string; number: string; amount: Sen }>(
      `SELECT entryId, uuid AS entry, number, sum(amount) AS amount FROM lines CROSS JOIN entries ON entries.id = entryId
       WHERE accountId = ? AND lines.date BETWEEN ? AND ? AND ${HAS_NO_FACT} AND ${IS_STANDING} GROUP BY entryId`,
    )
    .all(accountId, from, to);
}

/** Tax of this month that the ledger still shows in it, because it was voided only in a later one. */
export function taxVoidedLater(db: Db, kind: TaxKind, month: Month): Sen {
  const row = db
    .prepare<{ total: Sen | null }>(
      `SELECT sum(amount) AS total FROM taxFacts CROSS JOIN entries AS reversal ON reversal.reversesId = entryId
       WHERE kind = ? AND period = ? AND reversal.date > ?`,
    )
    .get(kind, month, monthPeriod(month).to);
  return row?.total ?? 0n;
}
