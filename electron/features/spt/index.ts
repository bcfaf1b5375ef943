import type { Handlers } from '#kernel/context';
import { correctionCodes, mappableCodes } from '#law/spt-forms';
import type { sptContracts } from '#shared/contracts/spt';
import { annualReturn, exportReturn } from './annual.ts';

export const sptHandlers: Handlers<typeof sptContracts> = {
  'spt.annual': annualReturn,
  'spt.export': exportReturn,
  'spt.codes': () => ({
    accountCodes: mappableCodes(),
    correctionCodes: Object.entries(correctionCodes).map(([code, label]) => ({ code, label })),
  }),
};

export { annualFigures } from './annual.ts';
