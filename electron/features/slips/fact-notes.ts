// What is learnt about a tax after it was posted. Its kind and amount stay as the ledger has them.
import { findContact, standingFact, type StandingFact } from '#features/ledger';
import { quietLawOn } from '#features/rates';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { notFound } from '#kernel/references';
import { objectCodes } from '#law/object-codes';
import { auditedEntities } from '#shared/contracts/audit';
import type { Input } from '#shared/contracts/index';
import type { FactView } from '#shared/contracts/slips';
import { addMonths, formatMonth, monthOf, type Month } from '#shared/dates';
import { defined, Problems } from '#shared/errors';
import { taxKinds } from '#shared/journal';
import { pick, withChanges } from '#shared/records';
import { text, type Text } from '#shared/text';

export function findFact(db: Db, id: string): StandingFact {
  const fact = /^\d{1,15}$/.test(id) ? standingFact(db, BigInt(id)) : undefined;
  if (!fact) throw notFound(auditedEntities.taxFact, id);
  return fact;
}

/** A receipt or a journal may have stated the slip. Where it did not, its document is our own number. */
function statedSlip(db: Db, { kind, source, document, reference }: StandingFact): string | null {
  if (!document || document === reference || source === 'invoice' || !/_CREDIT$|_BORNE$|^UMKM_WITHHELD$/.test(kind))
    return null;
  return db.prepare("SELECT 1 FROM documents WHERE kind = 'INVOICE' AND number = ?").get(document) ? null : document;
}

export function factView(db: Db, fact: StandingFact): FactView {
  return {
    id: String(fact.id),
    ...pick(
      fact,
      'entry',
      'number',
      'date',
      'kind',
      'period',
      'contact',
      'contactName',
      'npwp',
      'objectCode',
      'document',
      'base',
      'rate',
      'amount',
      'slipDate',
    ),
    slipNumber: fact.slipNumber ?? statedSlip(db, fact),
  };
}

function periodFault(context: ReadContext, { kind, source, date }: StandingFact, period: Month): Text | undefined {
  if (kind === 'PPN_INPUT' && source !== 'supplier-credit') {
    const [first, months] = [monthOf(date), Number(quietLawOn(context, date).value('inputCreditMonths'))];
    const last = addMonths(first, months);
    return period >= first && period <= last
      ? undefined
      : text(
          `Dapat dikreditkan pada ${formatMonth(first, 'id')} sampai ${formatMonth(last, 'id')}.`,
          `It may be credited from ${formatMonth(first, 'en')} to ${formatMonth(last, 'en')}.`,
        );
  }
  return kind.startsWith('PPN') || source === 'payroll'
    ? text('Masa pajak ini mengikuti dokumennya.', "This tax's month follows its document.")
    : undefined;
}

function check(
  context: ReadContext,
  fact: StandingFact,
  { id: _id, period, ...details }: Input<'taxFacts.update'>,
  problems: Problems,
): void {
  const fault = period && periodFault(context, fact, period);
  if (fault) problems.add('INVALID_INPUT', fault, { field: 'period' });
  const isOfFaktur =
    fact.kind.startsWith('PPN') && ['invoice', 'credit-note', 'bill', 'supplier-credit'].includes(fact.source);
  for (const field of isOfFaktur ? Object.keys(details) : [])
    problems.add('OWNED_BY_SOURCE', text('Ini diambil dari dokumennya.', 'This is taken from its document.'), {
      field,
    });
  const { objectCode } = details;
  if (objectCode && /^PPH.*_WITHHELD$/.test(fact.kind) && objectCodes.get(objectCode)?.kind !== fact.kind) {
    const { id, en } = taxKinds[fact.kind];
    problems.add('INVALID_INPUT', text(`Bukan kode objek untuk ${id}.`, `Not an object code for ${en}.`), {
      field: 'objectCode',
    });
  }
}

export function updateFact(input: Input<'taxFacts.update'>, context: WriteContext): FactView {
  const { db, trail } = context;
  const { id, contact, base, ...details } = input;
  const fact = findFact(db, id);
  const problems = new Problems();
  check(context, fact, input, problems);
  const contactId = contact
    ? problems.attempt({ field: 'contact' }, () => findContact(db, contact).id)
    : contact === null
      ? null
      : undefined;
  problems.throwIfAny();
  const stored = db.first(query.selectFrom('taxFactNotes').selectAll().where('factId', '=', fact.id));
  const notes = withChanges(
    { ...stored, factId: fact.id },
    { ...details, contactId, base: base && fact.amount < 0n ? -base : base },
  );
  db.run(query.replaceInto('taxFactNotes').values(notes));
  const after = factView(db, defined(standingFact(db, fact.id)));
  trail.changed({
    entity: 'taxFact',
    id: `taxFact:${id}`,
    label: `${taxKinds[fact.kind].id}, ${fact.number}`,
    before: factView(db, fact),
    after,
  });
  return after;
}
