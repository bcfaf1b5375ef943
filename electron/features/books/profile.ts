import { entryDateRange, locksOf, openingEntry, replaceOpeningBalances } from '#features/ledger';
import { installPack } from '#features/packs';
import type { z } from 'zod';
import type { ReadContext, WriteContext } from '#kernel/context';
import { newId } from '#kernel/identifiers';
import { fiscalYearAt, profileOf, saveProfile } from '#kernel/profile';
import { entityTypes, regimesFor } from '#shared/business';
import type { newBook, Profile } from '#shared/contracts/book';
import type { Input, Output } from '#shared/contracts/index';
import { Problems } from '#shared/errors';
import { intervalAround } from '#shared/periods';
import { withChanges } from '#shared/records';
import { checkNitku, identityDoubts } from '#shared/tax-identity';
import { text } from '#shared/text';

function store(context: WriteContext, after: Profile, before?: Profile): Profile {
  const problems = new Problems();
  checkNitku(after, problems);
  if (!regimesFor(after.entity).includes(after.taxRegime)) {
    const entity = entityTypes[after.entity];
    problems.add(
      'INVALID_INPUT',
      text(`${entity.id} tidak dapat memakai cara hitung pajak ini.`, `A ${entity.en} cannot use this tax regime.`),
      { field: 'taxRegime', candidates: regimesFor(after.entity) },
    );
  }
  const { closedThrough, lockedThrough } = locksOf(context.db);
  if (before && before.fiscalYearStartMonth !== after.fiscalYearStartMonth && (closedThrough ?? lockedThrough)) {
    problems.add(
      'WRONG_STATUS',
      text(
        'Tahun buku tidak dapat diubah selama ada periode yang dikunci atau ditutup.',
        'The fiscal year cannot change while a period is locked or closed.',
      ),
      { field: 'fiscalYearStartMonth' },
    );
  }
  problems.throwIfAny();

  saveProfile(context.db, after);
  for (const doubt of identityDoubts(after)) context.warn(doubt);
  context.trail.changed({ entity: 'book', id: after.id, label: after.name, before, after });
  return after;
}

export function setUpBook(
  input: z.output<typeof newBook>,
  { isDemo, hasPack }: Record<'isDemo' | 'hasPack', boolean>,
  context: WriteContext,
): Profile {
  const { name, industry, entity = 'individual', fiscalYearStartMonth = 1 } = input;
  const defaults: Profile = {
    id: newId(),
    name,
    entity,
    industry,
    npwp: null,
    nitku: null,
    pkp: false,
    taxRegime: regimesFor(entity)[0],
    normaPercent: null,
    ptkpStatus: 'TK_0',
    startDate: intervalAround(context.today, 'year', fiscalYearStartMonth).from,
    fiscalYearStartMonth,
    address: null,
    city: null,
    phone: null,
    email: null,
    signerName: null,
    signerTitle: null,
    isDemo,
  };
  const profile = store(context, withChanges(defaults, input));
  if (hasPack) installPack(context);
  return profile;
}

function warnIfPastReturnsChange({ db, today, warn }: WriteContext, before: Profile, after: Profile): void {
  const changesTax = (['entity', 'taxRegime', 'normaPercent', 'ptkpStatus'] as const).some(
    (key) => before[key] !== after[key],
  );
  if (!changesTax || (entryDateRange(db).first ?? today) >= fiscalYearAt(db, today).from) return;
  warn(
    text(
      'Perubahan ini berlaku juga untuk SPT tahun-tahun sebelumnya. Bila tidak demikian, atur tiap tahun di Status pajak.',
      'This change applies to the returns of earlier years too. If that is wrong, set each year under Tax status.',
    ),
  );
}

export function updateProfile(changes: Input<'book.update'>, context: WriteContext): Profile {
  const before = profileOf(context.db);
  const after = store(context, withChanges(before, changes), before);
  warnIfPastReturnsChange(context, before, after);
  const opening = openingEntry(context.db);
  if (opening && after.startDate !== before.startDate) {
    const problems = new Problems();
    problems.attempt({ field: 'startDate' }, () => replaceOpeningBalances(context, opening.lines));
    problems.throwIfAny();
    context.warn(
      text('Saldo awal ikut pindah ke hari pertama yang baru.', 'The opening balances moved with the first day.'),
    );
  }
  return after;
}

export function getProfile(_input: unknown, { db, today }: ReadContext): Output<'book.get'> {
  const { first, last } = entryDateRange(db);
  return { ...profileOf(db), today, firstEntryDate: first, lastEntryDate: last };
}
