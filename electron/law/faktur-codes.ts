// DJP's code lists, from its Faktur PK template 1.6.1.
import { foldName } from '#shared/text';
import countryNames from './tables/countries.json' with { type: 'json' };
import facilityNames from './tables/facilities.json' with { type: 'json' };
import unitNames from './tables/units.json' with { type: 'json' };

export const units: Readonly<Record<string, string>> = unitNames;
export const countries: Readonly<Record<string, string>> = countryNames;

/** The same code means different things under 07 and 08. */
export const facilities: Readonly<Record<keyof typeof facilityNames, Record<string, string>>> = facilityNames;

/** A facility and its stamp pair by their last two digits. */
export function facilityStamp(facility: string): string {
  return `TD.011${facility.slice(-2)}`;
}

/** Not IND, which is India. */
export const INDONESIA = 'IDN';
export const GENERIC_ITEM_CODE = '000000';
export const OTHER_UNIT = 'UM.0033';
export const defaultUnits = { GOODS: 'UM.0018', SERVICES: 'UM.0030' } as const;

export const FIRST_CORETAX_MONTH = '2025-01';
/** The only rate that the template's cell takes. */
export const FAKTUR_RATE = '12';
export const MAX_FAKTUR_PER_FILE = 1000;

export function findUnit(codeOrName: string): string | undefined {
  const wanted = foldName(codeOrName);
  return Object.entries(units).find((unit) => unit.some((name) => foldName(name) === wanted))?.[0];
}
