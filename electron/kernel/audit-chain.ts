// The SHA-256 chain. An event's hash covers the one before, its changed records and the entries it posted.
import { createHash, hash as hashOnce, type Hash } from 'node:crypto';
import type { Db, Row } from './db.ts';

type EventContent = Omit<Row<'auditEvents'>, 'hash'>;
type ChangeContent = Omit<Row<'auditChanges'>, 'id' | 'event'>;

export const GENESIS_HASH = '0'.repeat(64);

/** Hashes a run of records. Each is one line of JSON, so no two runs can read alike. */
export class Digest {
  readonly #hash: Hash = createHash('sha256');
  count = 0n;

  add(fields: readonly unknown[]): void {
    this.#hash.update(`${JSON.stringify(fields)}\n`);
    this.count += 1n;
  }

  finish(): string {
    return this.#hash.digest('hex');
  }
}

export function changeFields(change: ChangeContent): unknown[] {
  return [change.entity, change.recordId, change.label, change.before, change.after];
}

export function eventHash(previousHash: string, event: EventContent): string {
  const { sequence, at, actor, door, operation, postedEntries, postingsHash, changeCount, changesHash } = event;
  const fields = [
    previousHash,
    sequence,
    at,
    actor,
    door,
    operation,
    postedEntries,
    postingsHash,
    changeCount,
    changesHash,
  ];
  return hashOnce('sha256', JSON.stringify(fields.map(String)));
}

export interface AuditHead {
  sequence: bigint;
  hash: string;
}

export function auditHead(db: Db): AuditHead {
  const last = db.prepare<AuditHead>('SELECT sequence, hash FROM auditEvents ORDER BY sequence DESC LIMIT 1').get();
  return last ?? { sequence: 0n, hash: GENESIS_HASH };
}
