import type { Handlers } from '#kernel/context';
import { countries, facilities, units } from '#law/faktur-codes';
import type { coretaxContracts } from '#shared/contracts/coretax';
import { mapValues } from '#shared/records';
import { exportToCoretax } from './export.ts';
import { checkFaktur } from './faktur-batch.ts';
import { preflight } from './preflight.ts';
import { locateLine, sendToCoretax, sentFile, withdrawFile } from './sent-files.ts';

function toList(names: Readonly<Record<string, string>>): { code: string; name: string }[] {
  return Object.entries(names).map(([code, name]) => ({ code, name }));
}

export const coretaxHandlers: Handlers<typeof coretaxContracts> = {
  'coretax.check': checkFaktur,
  'coretax.export': exportToCoretax,
  'coretax.preflight': preflight,
  'coretax.send': sendToCoretax,
  'coretax.sentFile': sentFile,
  'coretax.withdraw': withdrawFile,
  'coretax.locate': locateLine,
  'coretax.codes': () => ({
    units: toList(units),
    countries: toList(countries),
    facilities: mapValues(facilities, toList),
  }),
};

export { findingsOn, findingViews, type Finding } from './findings.ts';
export { filesOfMonth } from './preflight.ts';
