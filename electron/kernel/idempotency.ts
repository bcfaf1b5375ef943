// A repeated write with the same key gets the first reply. The key is stored in the write's own transaction.
import { hash } from 'node:crypto';
import { refusal } from '#shared/errors';
import { quote, text } from '#shared/text';
import type { AuditHead } from './audit-chain.ts';
import { query, type Db } from './db.ts';

export interface KeyedRequest {
  actor: string;
  key: string;
  requestHash: string;
}

/** Hashes the checked input, whose fields stand in the schema's order however the caller wrote them. */
export function keyedRequest(actor: string, key: string, operation: string, input: unknown): KeyedRequest {
  const canonical = JSON.stringify([operation, input], function (this: Record<string, unknown>, field, value: unknown) {
    const original = this[field];
    if (original instanceof Uint8Array) return hash('sha256', original);
    return typeof value === 'bigint' ? String(value) : value;
  });
  return { actor, key, requestHash: hash('sha256', canonical) };
}

export function findReply(
  db: Db,
  { actor, key, requestHash }: KeyedRequest,
): { reply: object; audit: AuditHead } | undefined {
  const stored = db.first(
    query
      .selectFrom('idempotencyKeys')
      .innerJoin('auditEvents', 'sequence', 'event')
      .select(['requestHash', 'reply', 'sequence', 'hash'])
      .where('idempotencyKeys.actor', '=', actor)
      .where('key', '=', key),
  );
  if (!stored) return undefined;
  if (stored.requestHash !== requestHash) {
    throw refusal(
      'IDEMPOTENCY_KEY_REUSE',
      text(
        `Kunci ${quote(key)} sudah dipakai untuk permintaan lain.`,
        `The key ${quote(key)} was used for another request.`,
      ),
    );
  }
  return { reply: JSON.parse(stored.reply) as object, audit: { sequence: stored.sequence, hash: stored.hash } };
}

export function storeReply(db: Db, request: KeyedRequest, reply: object, event: bigint): void {
  db.run(query.insertInto('idempotencyKeys').values({ ...request, reply: JSON.stringify(reply), event }));
}
