import type { z } from 'zod';
import type { AuditedEntity } from '#shared/contracts/audit';
import type { preview } from '#shared/contracts/preview';
import type { Day } from '#shared/dates';
import { toSides, type Sen } from '#shared/money';
import { auditHead, changeFields, Digest, eventHash, type AuditHead } from './audit-chain.ts';
import type { Caller } from './context.ts';
import { query, type Db } from './db.ts';
import { amountsToJson } from './json.ts';

const PREVIEWED_ENTRIES = 100;

export interface Change {
  entity: AuditedEntity;
  id: string;
  /** How a person would name the record. */
  label: string;
  before?: object | null;
  after?: object | null;
}

interface AccountName {
  code: string;
  name: string;
}

interface Posting {
  number: string;
  date: Day;
  description: string;
  lines: readonly { account: AccountName; amount: Sen }[];
}

type PreviewData = z.output<typeof preview>;

function snapshot(record: object | null | undefined): string | null {
  return record ? amountsToJson(record) : null;
}

function movement({ code, name }: AccountName, amount: Sen): PreviewData['balanceChanges'][number] {
  return { accountCode: code, accountName: name, ...toSides(amount) };
}

/** What one write has done so far. It ends as an audit event, or as the preview of a dry run. */
export class Trail {
  /** The number of the audit event that this write becomes. */
  readonly event: bigint;
  readonly #db: Db;
  readonly #previousHash: string;
  readonly #changes = new Digest();
  readonly #postings = new Digest();
  readonly #firstPostings: Posting[] = [];
  readonly #firstRecords: PreviewData['records'] = [];
  readonly #balanceChanges = new Map<string, { account: AccountName; amount: Sen }>();

  constructor(db: Db) {
    const head = auditHead(db);
    this.#db = db;
    this.#previousHash = head.hash;
    this.event = head.sequence + 1n;
  }

  get postedEntries(): bigint {
    return this.#postings.count;
  }

  changed({ entity, id, label, before, after }: Change): void {
    const fields = changeFields({ entity, recordId: id, label, before: snapshot(before), after: snapshot(after) });
    this.#db
      .prepare('INSERT INTO auditChanges (event, entity, recordId, label, before, after) VALUES (?, ?, ?, ?, ?, ?)')
      .run(this.event, fields);
    this.#changes.add(fields);
    if (this.#firstRecords.length < PREVIEWED_ENTRIES) this.#firstRecords.push({ entity, label, isRemoved: !after });
  }

  /** `sealedFields` is everything stored for the entry, in the form that verification rebuilds. */
  posted(posting: Posting, sealedFields: readonly unknown[]): void {
    this.#postings.add(sealedFields);
    if (this.#firstPostings.length < PREVIEWED_ENTRIES) this.#firstPostings.push(posting);
    for (const { account, amount } of posting.lines) {
      const change = this.#balanceChanges.get(account.code);
      if (change) change.amount += amount;
      else this.#balanceChanges.set(account.code, { account, amount });
    }
  }

  preview(): PreviewData {
    return {
      records: this.#firstRecords,
      entryCount: Number(this.#postings.count),
      entries: this.#firstPostings.map(({ number, date, description, lines }) => ({
        number,
        date,
        description,
        lines: lines.map(({ account, amount }) => movement(account, amount)),
      })),
      balanceChanges: [...this.#balanceChanges.values()]
        .filter(({ amount }) => amount !== 0n)
        .map(({ account, amount }) => movement(account, amount)),
    };
  }

  append(operation: string, caller: Caller, at: Date): AuditHead {
    const event = {
      sequence: this.event,
      at: at.toISOString(),
      actor: caller.name,
      door: caller.door,
      operation,
      postedEntries: this.#postings.count,
      postingsHash: this.#postings.finish(),
      changeCount: this.#changes.count,
      changesHash: this.#changes.finish(),
    };
    const hash = eventHash(this.#previousHash, event);
    this.#db.run(query.insertInto('auditEvents').values({ ...event, hash }));
    return { sequence: this.event, hash };
  }
}
