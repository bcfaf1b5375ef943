import type { Handlers } from '#kernel/context';
import type { currencyContracts } from '#shared/contracts/currencies';
import { deleteRate, exportRates, listRates, lookUpRate, setRate, storedRate } from './exchange-rates.ts';
import { getRevaluation, postRevaluation } from './revaluation.ts';

export const currencyHandlers: Handlers<typeof currencyContracts> = {
  'exchangeRates.list': listRates,
  'exchangeRates.lookup': lookUpRate,
  'exchangeRates.set': setRate,
  'exchangeRates.delete': deleteRate,
  'exchangeRates.export': exportRates,
  'revaluations.get': getRevaluation,
  'revaluations.post': postRevaluation,
};

export { setRate, storedRate };
export { getRevaluation };
