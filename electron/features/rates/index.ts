import type { Handlers } from '#kernel/context';
import type { pph21Contracts } from '#shared/contracts/pph21';
import type { rateContracts } from '#shared/contracts/rates';
import { listLaw, overrideLaw, removeOverride } from './book-law.ts';
import { calculateCorporateTax, calculateIndividualTax, calculatePpn, calculateUmkm } from './calculators.ts';

import { calculateBpjs, calculatePph21Employee, calculatePph21Other } from './payroll-calculators.ts';

export const rateHandlers: Handlers<typeof rateContracts & typeof pph21Contracts> = {
  'law.list': listLaw,
  'law.override': overrideLaw,
  'law.removeOverride': removeOverride,
  'calc.ppn': calculatePpn,
  'calc.umkm': calculateUmkm,
  'calc.individualTax': calculateIndividualTax,
  'calc.corporateTax': calculateCorporateTax,
  'calc.pph21Employee': calculatePph21Employee,
  'calc.pph21Other': calculatePph21Other,
  'calc.bpjs': calculateBpjs,
};

export { lawOn, quietLawOn } from './book-law.ts';
