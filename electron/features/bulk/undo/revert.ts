import { chartOf, lastEntryId, loadEntry, postEntry } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { Db, Row, RowId } from '#kernel/db';
import { auditedEntities, isConfidential } from '#shared/contracts/audit';
import type { Input, Output } from '#shared/contracts/index';
import { defined, NeracaError, Problems, refusal } from '#shared/errors';
import { isOwnedBySource } from '#shared/journal';
import { limits } from '#shared/limits';
import { text, toNotice, type Text } from '#shared/text';
import { eventsAskedFor, laterWork, netChanges, reverted } from './history.ts';
import { phases, REASON, stepsFor, type Step } from './steps.ts';

type Named = Step & { name: Text };

function plan(db: Db, events: bigint[], record: string | undefined, obstacles: Problems): Named[] {
  return netChanges(db, events)
    .filter(({ recordId }) => (record ?? recordId) === recordId)
    .flatMap((change) => {
      const { entity, label } = change;
      const shown = isConfidential(entity) ? '' : ` ${label}`;
      const [name, steps] = [
        text(auditedEntities[entity].id + shown, auditedEntities[entity].en + shown),
        stepsFor(change, db),
      ];
      const later = steps?.some(({ overwrites }) => overwrites) ? laterWork(db, change, events) : undefined;
      if (!steps)
        obstacles.add(
          'CANNOT_REVERT',
          text(
            `${name.id}: perubahan ini hanya dapat dibatalkan dari halamannya sendiri.`,
            `${name.en}: this change can only be taken back on its own page.`,
          ),
        );
      else if (later)
        obstacles.add(
          'CANNOT_REVERT',
          text(
            `${name.id} diubah lagi oleh ${later.actor} (jejak no. ${later.sequence}).`,
            `${name.en} was changed again by ${later.actor} (event ${later.sequence}).`,
          ),
        );
      return (steps ?? []).map((step) => ({ ...step, name }));
    });
}

/** Entries lie in the order of their events, so those of one event are found by halving. */
function entriesOf(db: Db, event: bigint): RowId[] {
  let [low, high] = [1n, lastEntryId(db) + 1n];
  while (low < high) {
    const middle = (low + high) / 2n;
    if ((db.prepare<{ event: bigint }>('SELECT event FROM entries WHERE id = ?').get(middle)?.event ?? 0n) < event)
      low = middle + 1n;
    else high = middle;
  }
  const count = db
    .prepare<{ postedEntries: bigint }>('SELECT postedEntries FROM auditEvents WHERE sequence = ?')
    .get(event)?.postedEntries;
  return Array.from({ length: Number(count) }, (_, index) => low + BigInt(index));
}

/** Free-standing entries. The others go with their documents. */
function entrySteps(db: Db, ids: RowId[]): Named[] {
  const own = new Set(ids);
  const read = db.prepare<Row<'entries'> & { reversal: RowId | null }>(
    'SELECT *, (SELECT id FROM entries AS later WHERE later.reversesId = entries.id) AS reversal FROM entries WHERE id = ?',
  );
  return ids.toReversed().flatMap((id): Named[] => {
    const { number, source, reversesId, reversal } = defined(read.get(id));
    if (isOwnedBySource(source) || own.has(reversesId ?? reversal ?? 0n)) return [];
    const run = (context: WriteContext): unknown => {
      if (db.prepare('SELECT 1 FROM clearedLines WHERE entryId = ?').get(id))
        throw refusal(
          'ALREADY_MATCHED',
          text('Sudah dicocokkan dengan mutasi bank.', 'It is matched with a statement line.'),
        );
      if (reversesId === null) return context.perform('journal.void', { id: number, reason: REASON });
      const { id: _id, uuid: _uuid, correctsId: _corrects, ...original } = loadEntry(db, reversesId);
      return postEntry(context, { ...original, date: loadEntry(db, id).date });
    };
    return [
      {
        phase: 'entries',
        name: text(number, number),
        says:
          reversesId === null
            ? text('dibalik', 'reversed')
            : text('jurnal yang dibatalkannya dibukukan lagi', 'the entry that it voided is posted again'),
        run,
      },
    ];
  });
}

/** The last guard: with the revert, the events must have moved no account. */
function assertCancelled(db: Db, ids: RowId[], firstOwn: RowId): void {
  const left = db
    .prepare<{ accountId: RowId }>(
      'SELECT accountId FROM lines WHERE entryId IN (SELECT value FROM json_each(?) UNION ALL SELECT id FROM entries WHERE id >= ?) GROUP BY accountId HAVING sum(amount) <> 0',
    )
    .all(`[${ids.join()}]`, firstOwn)
    .map(({ accountId }) => chartOf(db).get(accountId).name)
    .join(', ');
  if (left)
    throw refusal(
      'CANNOT_REVERT',
      text(
        `Saldo ${left} tidak akan kembali seperti semula, karena ada transaksi lain yang bergantung padanya.`,
        `${left} would not return to what it was, since other transactions depend on this.`,
      ),
    );
}

export async function revert(input: Input<'undo.revert'>, context: WriteContext): Promise<Output<'undo.revert'>> {
  const { db, job } = context;
  const [events, obstacles, firstOwn] = [eventsAskedFor(db, input), new Problems(), lastEntryId(db) + 1n];
  const entries = input.record ? [] : events.flatMap((event) => entriesOf(db, event));
  const steps = [...plan(db, events, input.record, obstacles), ...entrySteps(db, entries)].toSorted(
    (a, b) => phases.indexOf(a.phase) - phases.indexOf(b.phase),
  );
  obstacles.throwIfAny();
  if (steps.length === 0)
    throw refusal('NOT_FOUND', text('Tidak ada yang dapat diurungkan.', 'There is nothing to revert.'));
  for (const [index, { name, run }] of steps.entries()) {
    try {
      await db.orNothing(async () => run(context));
    } catch (error) {
      if (!(error instanceof NeracaError) || error.code === 'FORBIDDEN') throw error;
      obstacles.absorb(error, ({ message, messageEn }) => ({
        code: 'CANNOT_REVERT',
        field: undefined,
        message: `${name.id}: ${message}`,
        messageEn: `${name.en}: ${messageEn}`,
      }));
    }
    await job.step(index / steps.length);
  }
  obstacles.throwIfAny();
  assertCancelled(db, entries, firstOwn);
  for (const event of events)
    reverted.put(context, [event, input.record].filter(Boolean).join(' '), `Jejak no. ${event}`, {});
  return {
    batches: events.map(Number),
    steps: steps
      .slice(0, limits.listItems)
      .map(({ name, says }) => toNotice(text(`${name.id}: ${says.id}`, `${name.en}: ${says.en}`))),
  };
}
