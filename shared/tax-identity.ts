// NPWP, NIK and NITKU. Only length and digits can refuse a number: newly issued ones fit no published check rule.
import { makeDay } from './dates.ts';
import type { Problems } from './errors.ts';
import { text, type Text } from './text.ts';

/** Drops the dots, dashes and spaces that people type, and the apostrophe that keeps a cell as text. */
export function stripPunctuation(identifier: string): string {
  return identifier.replace(/[\s.'-]/g, '');
}

/** The 16-digit form. An old 15-digit NPWP gains a leading zero. */
export function toNpwp16(digits: string): string {
  return digits.padStart(16, '0');
}

export function headOfficeNitku(npwp: string): string {
  return `${npwp}000000`;
}

/** False only for a converted NPWP whose first nine digits fail the Luhn check. */
function npwpLooksRight(npwp16: string): boolean {
  if (!npwp16.startsWith('0')) return true;
  const total = Array.from(npwp16.slice(1, 10), Number).reduce((sum, digit, index) => {
    const weighted = index % 2 === 1 ? digit * 2 : digit;
    return sum + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return total % 10 === 0;
}

/** Digits 7 to 10 are the birthday, with 40 added to the day for a woman. */
function nikLooksRight(nik: string): boolean {
  const day = Number(nik.slice(6, 8));
  return makeDay(2000, Number(nik.slice(8, 10)), day > 40 ? day - 40 : day) !== undefined;
}

export function isWomansNik(nik: string): boolean {
  return Number(nik.slice(6, 8)) > 40;
}

export function formatTaxId(digits: string): string {
  return digits.replace(/(\d{4})(?=\d)/g, '$1 ');
}

interface Identity {
  name: string;
  npwp: string | null;
  nik?: string | null;
  nitku: string | null;
}

export function checkNitku({ npwp, nik, nitku }: Identity, problems: Problems): void {
  if (!nitku || nitku.slice(0, 16) === (npwp ?? nik)) return;
  problems.add(
    'INVALID_INPUT',
    text('NITKU harus diawali 16 angka NPWP-nya.', 'A NITKU must begin with the 16 digits of its NPWP.'),
    { field: 'nitku' },
  );
}

/** Signs of a typing mistake. They warn and never refuse. */
export function identityDoubts({ name, npwp, nik }: Identity): Text[] {
  const doubts: Text[] = [];
  if (npwp && !npwpLooksRight(npwp))
    doubts.push(
      text(
        `NPWP ${name} tidak lolos uji angka pemeriksa. Periksa ketikannya.`,
        `The NPWP of ${name} fails its check digit. Check the typing.`,
      ),
    );
  if (nik && !nikLooksRight(nik))
    doubts.push(
      text(
        `NIK ${name} tidak memuat tanggal lahir yang sah. Periksa ketikannya.`,
        `The NIK of ${name} holds no valid birthday. Check the typing.`,
      ),
    );
  return doubts;
}
