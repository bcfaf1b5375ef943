import type { Handlers } from '#kernel/context';
import { correctionCodes, mappableCodes } from '#law/spt-forms';
import type { sptContracts } from '#shared/contracts/spt';
import type { sptInputContracts } from '#shared/contracts/spt-inputs';
import { annualReturn, finalise, reopen } from './annual.ts';
import { createCorrection, deleteCorrection, listCorrections, updateCorrection } from './corrections.ts';
import { exportReturn } from './export.ts';
import { getInputs, setInputs, setLosses } from './inputs.ts';
import { sheetsOf } from './sheets.ts';

export const sptHandlers: Handlers<typeof sptContracts & typeof sptInputContracts> = {
  'spt.annual': annualReturn,
  'spt.sheets'(input, context) {
    const spt = annualReturn(input, context);
    return { items: sheetsOf(spt, input.language), ...(input.withReturn && { spt }) };
  },
  'spt.export': exportReturn,
  'spt.finalise': finalise,
  'spt.reopen': reopen,
  'spt.inputs': getInputs,
  'spt.setInputs': setInputs,
  'spt.setLosses': setLosses,
  'spt.codes': () => ({
    accountCodes: mappableCodes(),
    correctionCodes: Object.entries(correctionCodes).map(([code, label]) => ({ code, label })),
  }),
  'fiscalCorrections.list': listCorrections,
  'fiscalCorrections.create': createCorrection,
  'fiscalCorrections.update': updateCorrection,
  'fiscalCorrections.delete': deleteCorrection,
};

export { annualFigures } from './annual.ts';
