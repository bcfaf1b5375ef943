// Who may use the 0.5% regime, and until when (PP 55/2022 as changed by PP 20/2026).
import { entityTypes, type EntityType } from '#shared/business';
import { yearOf, type Day } from '#shared/dates';
import { formatRupiah, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import type { Law } from './law.ts';

const CHANGED_ON: Day = '2026-04-22';
const FIRST_COUNTED_YEAR = 2018;
/** A koperasi from before the change, whose period ended within these years, keeps the regime to the last of them. */
const KOPERASI_BRIDGE = { from: 2024, to: 2029 };
/** The year of registration is the first. The others have no limit. */
const yearsAllowed: Partial<Record<EntityType, number>> = { pt: 3, cv: 4, firma: 4, koperasi: 4 };

export interface Applicant {
  year: number;
  entity: EntityType;
  registeredOn?: Day | null;
  /** Both of the year before. */
  turnover: Sen;
  otherTurnover: Sen;
}

export interface Eligibility {
  eligible: boolean;
  testedTurnover: Sen;
  lastYear: number | null;
  reason: Text;
}

function lastYearOf({ entity, registeredOn }: Applicant): number | null {
  const years = yearsAllowed[entity];
  if (!years || !registeredOn) return null;
  const last = Math.max(yearOf(registeredOn), FIRST_COUNTED_YEAR) + years - 1;
  const isBridged = entity === 'koperasi' && registeredOn < CHANGED_ON && last >= KOPERASI_BRIDGE.from;
  return isBridged ? Math.max(last, KOPERASI_BRIDGE.to) : last;
}

export function umkmEligibility(law: Law, applicant: Applicant): Eligibility {
  const { year, entity, registeredOn, turnover, otherTurnover } = applicant;
  const testedTurnover = turnover + (year >= yearOf(CHANGED_ON) ? otherTurnover : 0n);
  const ceiling = law.amount('umkmCeiling');
  const [tested, limit, name] = [formatRupiah(testedTurnover), formatRupiah(ceiling), entityTypes[entity]];
  const isLimited = entity in yearsAllowed;
  const isClosed = entity === 'yayasan' || (isLimited && entity !== 'koperasi' && (registeredOn ?? '') >= CHANGED_ON);
  const lastYear = isClosed ? null : lastYearOf(applicant);
  const verdict = (eligible: boolean, id: string, en: string): Eligibility => ({
    eligible,
    testedTurnover,
    lastYear,
    reason: text(id, en),
  });

  if (isClosed)
    return verdict(false, `Tarif 0,5% tertutup bagi ${name.id} ini.`, `The 0.5% regime is closed to this ${name.en}.`);
  if (lastYear !== null && year > lastYear)
    return verdict(
      false,
      `Jangka waktu tarif 0,5% berakhir pada ${lastYear}.`,
      `The time allowed for the 0.5% regime ended in ${lastYear}.`,
    );
  if (testedTurnover > ceiling)
    return verdict(
      false,
      `Omzet ${year - 1} sebesar ${tested} melebihi ${limit}, jadi tarif 0,5% tidak boleh dipakai.`,
      `Turnover of ${tested} in ${year - 1} is above ${limit}, so the 0.5% rate may not be used.`,
    );
  const time =
    lastYear !== null
      ? text(`Berlaku sampai ${lastYear}.`, `It lasts through ${lastYear}.`)
      : isLimited
        ? text(
            'Jangka waktunya belum diperiksa: isi tanggal terdaftar.',
            'The time limit is not checked: enter the date of registration.',
          )
        : text('Tanpa batas waktu.', 'There is no time limit.');
  return verdict(
    true,
    `Omzet ${year - 1} tidak melebihi ${limit}. ${time.id}`,
    `Turnover in ${year - 1} is within ${limit}. ${time.en}`,
  );
}
