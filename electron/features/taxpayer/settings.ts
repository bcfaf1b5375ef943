import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { fiscalYearAt, profileOf } from '#kernel/profile';
import { Shelf } from '#kernel/shelf';
import { entityTypes, regimesFor } from '#shared/business';
import type { Profile } from '#shared/contracts/book';
import type { Input, Output } from '#shared/contracts/index';
import { taxSettings, yearSettings, type TaxSettings } from '#shared/contracts/taxpayer';
import type { Day, Month } from '#shared/dates';
import { refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';

type View = Output<'taxpayer.get'>;

const settings = new Shelf('taxSettings', 'taxpayer', taxSettings);
const years = new Shelf('taxYear', 'taxpayer', yearSettings);

export function taxSettingsOf(db: Db): TaxSettings {
  return settings.getOrBlank(db);
}

/** The profile, with what one fiscal year has of its own. */
export function taxProfileOf(db: Db, year: number): Profile & { otherTurnover: Sen } {
  const [profile, own] = [profileOf(db), years.getOrBlank(db, String(year))];
  return {
    ...profile,
    taxRegime: own.taxRegime && regimesFor(profile.entity).includes(own.taxRegime) ? own.taxRegime : profile.taxRegime,
    normaPercent: own.normaPercent ?? profile.normaPercent,
    ptkpStatus: own.ptkpStatus ?? profile.ptkpStatus,
    otherTurnover: own.otherTurnover,
  };
}

export function taxProfileOn(db: Db, day: Day): Profile {
  return taxProfileOf(db, fiscalYearAt(db, day).year);
}

export function isPkpIn(db: Db, month: Month): boolean {
  return profileOf(db).pkp && month >= (taxSettingsOf(db).pkpSince ?? '');
}

/** UU PPh Pasal 23(3). */
export function isWithholder(db: Db): boolean {
  return profileOf(db).entity !== 'individual' || taxSettingsOf(db).isAppointedWithholder;
}

export function settingsView(db: Db): View {
  return { ...taxSettingsOf(db), years: Array.from(years.all(db), ([year, own]) => ({ year: Number(year), ...own })) };
}

export function updateSettings({ instalments, ...changes }: Input<'taxpayer.update'>, context: WriteContext): View {
  const repeated =
    instalments?.findIndex(({ from }, index) => instalments.findIndex((other) => other.from === from) < index) ?? -1;
  if (repeated >= 0)
    throw refusal('DUPLICATE', text('Masa ini disebut dua kali.', 'This month is named twice.'), {
      field: `instalments.${repeated}.from`,
    });
  const ordered = instalments?.toSorted((a, b) => a.from.localeCompare(b.from));
  settings.put(
    context,
    '',
    'Status pajak',
    withChanges(taxSettingsOf(context.db), { ...changes, instalments: ordered }),
  );
  return settingsView(context.db);
}

export function setYear({ year, ...changes }: Input<'taxpayer.setYear'>, context: WriteContext): View {
  const { db } = context;
  const { entity } = profileOf(db);
  if (changes.taxRegime && !regimesFor(entity).includes(changes.taxRegime)) {
    const { id, en } = entityTypes[entity];
    throw refusal(
      'INVALID_INPUT',
      text(`${id} tidak dapat memakai cara hitung pajak ini.`, `A ${en} cannot use this tax regime.`),
      { field: 'taxRegime', candidates: regimesFor(entity) },
    );
  }
  years.put(context, String(year), `Tahun pajak ${year}`, withChanges(years.getOrBlank(db, String(year)), changes));
  return settingsView(db);
}
