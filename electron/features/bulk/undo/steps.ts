// How each kind of change is taken back. Every step is an ordinary operation, so every rule of the books still holds.

import { storeLabels } from '#features/dimensions';
import { asWritten } from '#features/trade';
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { asInputOf } from '#kernel/records';
import { restoreShelved } from '#kernel/shelf';
import type { AuditedEntity } from '#shared/contracts/audit';
import { labels } from '#shared/contracts/dimensions';
import { documentView as documentViewSchema } from '#shared/contracts/documents';
import { defined, NeracaError } from '#shared/errors';
import { keysOf, mapValues } from '#shared/records';
import { text, type Text } from '#shared/text';
import { documentFamilies, documentKinds, type WrittenKind } from '#shared/trade';
import { comparable, type NetChange, type Snapshot } from './history.ts';

/** In the order in which they run: what others depend on is restored first and removed last. */
export const phases = ['restore', 'unmatch', 'payments', 'documents', 'entries', 'drafts', 'remove'] as const;

export interface Step {
  phase: (typeof phases)[number];
  says: Text;
  /** It writes over the record, so later work on that would be lost. */
  overwrites?: boolean;
  run(context: WriteContext): unknown;
}

export const REASON = 'Diurungkan';
const [RESTORED, REMOVED, VOIDED, REDONE] = [
  text('dipulihkan', 'restored'),
  text('dihapus, atau diarsipkan bila sudah dipakai', 'deleted, or archived if in use'),
  text('dibatalkan', 'voided'),
  text('dibukukan lagi dengan nomor baru', 'posted again under a new number'),
];

type Planner = (change: NetChange, db: Db) => Step[] | undefined;

function calling(phase: Step['phase'], says: Text, operation: string, record: object, overwrites = false): Step {
  return {
    phase,
    says,
    overwrites,
    run: ({ perform }) => perform(operation, asInputOf(operation, { ...record, version: undefined })),
  };
}

function voiding(phase: Step['phase'], operation: string, id: string): Step {
  return calling(phase, VOIDED, operation, { id, reason: REASON });
}

function removing(family: string, id: string): Step {
  const archive = ({ perform }: WriteContext): Promise<unknown> =>
    family === 'accounts' ? perform('accounts.archive', { id }) : perform(`${family}.update`, { id, isArchived: true });
  const canArchive = /^(accounts|contacts|items)$/.test(family);
  return {
    phase: 'remove',
    says: REMOVED,
    overwrites: true,
    run: (context) =>
      context
        .perform(`${family}.delete`, { id })
        .catch((error: unknown) =>
          canArchive && error instanceof NeracaError && error.code === 'IN_USE'
            ? archive(context)
            : Promise.reject(error as Error),
        ),
  };
}

function master(family: string, idOf = (recordId: string): string => recordId): Planner {
  return ({ recordId, before, after }) => {
    const id = idOf(recordId);
    if (!before) return after && !after.mergedInto && !after.disposal ? [removing(family, id)] : undefined;
    if (!after) return [calling('restore', RESTORED, `${family}.create`, before, true)];
    if (after.mergedInto ?? JSON.stringify(before.disposal) !== JSON.stringify(after.disposal)) return undefined;
    const archiving =
      family === 'accounts' && before.isArchived !== after.isArchived
        ? [
            calling(
              before.isArchived ? 'remove' : 'restore',
              RESTORED,
              before.isArchived ? 'accounts.archive' : 'accounts.unarchive',
              { id },
            ),
          ]
        : [];
    return [
      calling('restore', RESTORED, `${family}.update`, { ...mapValues(after, () => null), ...before, id }, true),
      ...archiving,
    ];
  };
}

/** A draft that was posted comes back as a new draft, since its number stays with what was voided. */
function draftSteps(
  family: string,
  { recordId: id, before, after }: NetChange,
  written: (snapshot: Snapshot) => object,
): Step[] {
  const [was, is] = [before, after].map((snapshot) =>
    snapshot && /^(DRAFT|SUBMITTED)$/.test(String(snapshot.status)) ? snapshot : undefined,
  );
  if (was)
    return [
      calling('drafts', RESTORED, `${family}.${is ? 'update' : 'create'}`, { ...written(was), id }, is !== undefined),
    ];
  return is ? [calling('drafts', text('dihapus', 'deleted'), `${family}.delete`, { id }, true)] : [];
}

function document(kind: WrittenKind): Planner {
  const family = documentFamilies[kind];
  const written = (snapshot: Snapshot): object =>
    JSON.parse(
      amountsToJson(asWritten(documentViewSchema.parse(snapshot), documentKinds[kind].nature === 'credit')),
    ) as object;
  return (change) => {
    const { recordId, before, after } = change;
    const [stood, stands] = [before, after].map(
      (snapshot) => snapshot !== null && !/^(DRAFT|SUBMITTED|VOID)$/.test(String(snapshot.status)),
    );
    if (before && stood && !stands)
      return [calling('drafts', REDONE, `${family}.create`, { ...written(before), number: null, post: true })];
    // Payments are taken back by themselves. A quote's answer and a faktur's details are not.
    if (stood && stands)
      return before?.fakturNumber === after?.fakturNumber && !/ACCEPTED|DECLINED/.test(String(after?.status))
        ? []
        : undefined;
    return [
      ...(stands ? [voiding('documents', `${family}.void`, recordId)] : []),
      ...draftSteps(family, change, written),
    ];
  };
}

function entryAsWritten(snapshot: Snapshot): object {
  const lines = (snapshot.lines as Snapshot[]).map(({ debit, credit, ...line }) => ({
    ...line,
    ...(Number(debit) > 0 ? { debit } : { credit }),
  }));
  return { ...snapshot, lines };
}

function shelved({ recordId, entity, label, before }: NetChange): Step[] {
  return [
    {
      phase: 'remove',
      says: before ? RESTORED : text('dihapus', 'deleted'),
      overwrites: true,
      run: (context) => restoreShelved(context, { entity, id: recordId, label }, before),
    },
  ];
}

const planners: Partial<Record<AuditedEntity, Planner>> = {
  contact: master('contacts'),
  item: master('items'),
  account: master('accounts'),
  template: master('templates'),
  class: master('classes', (recordId) => recordId.replace('classes:', '')),
  asset: (change, db) => (change.recordId.includes(' ') ? undefined : master('assets')(change, db)),
  schedule: (change) => (change.before ? undefined : [removing('schedules', change.recordId)]),
  attachment: (change) => (change.before || !change.after ? undefined : [removing('attachments', change.recordId)]),
  rate: ({ before, after }) => [
    calling('restore', RESTORED, before ? 'exchangeRates.set' : 'exchangeRates.delete', before ?? defined(after), true),
  ],
  ...Object.fromEntries(keysOf(documentFamilies).map((kind) => [documentKinds[kind].entity, document(kind)])),
  entry: (change) =>
    change.after === null && change.before?.status === 'VOID'
      ? undefined
      : draftSteps('journal', change, entryAsWritten),
  payment({ recordId, before, after }, db) {
    const isSale = db.prepare("SELECT 1 FROM payments WHERE uuid = ? AND side = 'SALES'").get(recordId);
    return before
      ? undefined
      : after?.isVoid
        ? []
        : [voiding('payments', isSale ? 'customerPayments.void' : 'supplierPayments.void', recordId)];
  },
  stock: ({ recordId, before, after }) =>
    before ? undefined : after?.voidReason ? [] : [voiding('documents', 'stock.voidAdjustment', recordId)],
  bankLine({ recordId: id, before }) {
    const release = ({ db, perform }: WriteContext): unknown =>
      db.prepare('SELECT 1 FROM bankLines WHERE uuid = ? AND matchId IS NOT NULL').get(id) &&
      perform('bank.unmatch', { id, keepEntries: true });
    return before?.status === 'OPEN'
      ? [{ phase: 'unmatch', says: text('dibuka lagi', 'opened again'), overwrites: true, run: release }]
      : undefined;
  },
  import({ recordId: id, before, after }) {
    if (before ?? String(after?.kind).startsWith('faktur')) return undefined;
    return after?.kind === 'bank' ? [calling('drafts', text('dihapus', 'deleted'), 'bank.undoImport', { id })] : [];
  },
  labels: ({ recordId, label, before }) => [
    {
      phase: 'drafts',
      says: RESTORED,
      overwrites: true,
      run: (context) => storeLabels(context, recordId.replace('labels:', ''), label, labels.parse(before)),
    },
  ],
  bankRule: shelved,
  budget: shelved,
  task: shelved,
  savedFilter: shelved,
  advance: () => [],
  proposal: () => [],
  revert: () => [],
};

/** Undefined for a change that only its own page can take back. */
export function stepsFor(change: NetChange, db: Db): Step[] | undefined {
  return comparable(change.before) === comparable(change.after) ? [] : planners[change.entity]?.(change, db);
}
