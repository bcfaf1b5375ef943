import type { Handlers } from '#kernel/context';
import type { rateContracts } from '#shared/contracts/rates';
import { listLaw, overrideLaw, removeOverride } from './book-law.ts';
import { calculateCorporateTax, calculateIndividualTax, calculatePpn, calculateUmkm } from './calculators.ts';

export const rateHandlers: Handlers<typeof rateContracts> = {
  'law.list': listLaw,
  'law.override': overrideLaw,
  'law.removeOverride': removeOverride,
  'calc.ppn': calculatePpn,
  'calc.umkm': calculateUmkm,
  'calc.individualTax': calculateIndividualTax,
  'calc.corporateTax': calculateCorporateTax,
};

export { lawOn } from './book-law.ts';
