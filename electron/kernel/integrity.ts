// The checks of `verify` that concern the file and the audit chain. Features add their own.
import type { Output } from '#shared/contracts/index';
import { text, type Text } from '#shared/text';
import { changeFields, Digest, eventHash, GENESIS_HASH } from './audit-chain.ts';
import type { ReadContext } from './context.ts';
import type { Row } from './db.ts';

export type ReportFault = (check: Output<'book.verify'>['faults'][number]['check'], message: Text) => void;

const EVENTS_PER_SLICE = 500;

export async function checkFile({ db, job }: ReadContext, report: ReportFault): Promise<void> {
  const tables = db.prepare<{ name: string }>("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
  for (const { name } of tables) {
    for (const { finding } of db
      .prepare<{ finding: string }>('SELECT integrity_check AS finding FROM pragma_integrity_check(?)')
      .all(name)) {
      if (finding !== 'ok') report('file', text(`Berkas rusak: ${finding}`, `The file is damaged: ${finding}`));
    }
    await job.step(0.1);
    const orphan = db.prepare<{ parent: string }>('SELECT parent FROM pragma_foreign_key_check(?)').get(name);
    if (orphan) {
      report(
        'file',
        text(
          `Tabel ${name} merujuk baris ${orphan.parent} yang tidak ada.`,
          `Table ${name} refers to a missing row of ${orphan.parent}.`,
        ),
      );
    }
    await job.step(0.1);
  }
}

/** `knownHead` is the hash, or the start of one, that the chain had at some earlier time. */
export async function checkChain({ db, job }: ReadContext, report: ReportFault, knownHead?: string): Promise<void> {
  const nextEvents = db.prepare<Row<'auditEvents'>>(
    `SELECT * FROM auditEvents WHERE sequence > ? ORDER BY sequence LIMIT ${EVENTS_PER_SLICE}`,
  );
  const changesOf = db.prepare<Row<'auditChanges'>>('SELECT * FROM auditChanges WHERE event = ? ORDER BY id');
  let previous = { sequence: 0n, hash: GENESIS_HASH };
  let sawKnownHead = false;

  for (let events = nextEvents.all(0); events.length > 0; events = nextEvents.all(previous.sequence)) {
    for (const event of events) {
      const changes = new Digest();
      for (const change of changesOf.iterate(event.sequence)) changes.add(changeFields(change));
      if (event.hash !== eventHash(previous.hash, event) || event.changesHash !== changes.finish()) {
        report(
          'chain',
          text(
            `Jejak audit no. ${event.sequence} telah diubah, atau yang sebelumnya dihapus.`,
            `Audit event ${event.sequence} was altered, or the one before it removed.`,
          ),
        );
      }
      sawKnownHead ||= knownHead !== undefined && event.hash.startsWith(knownHead);
      previous = event;
    }
    await job.step(0.2);
  }
  if (knownHead !== undefined && !sawKnownHead) {
    report(
      'chain',
      text(
        `Sidik ${knownHead} tidak ada dalam jejak audit: riwayatnya ditulis ulang, atau ini buku lain.`,
        `The head ${knownHead} is not in the audit chain: the history was rewritten, or this is another book.`,
      ),
    );
  }
}
