import type { Handlers } from '#kernel/context';
import type { dimensionContracts } from '#shared/contracts/dimensions';
import { exportBudget } from './budget-export.ts';
import { compareBudget, setBudget } from './budgets.ts';
import { createClass, deleteClass, updateClass } from './classes.ts';
import { getLabels, listLabels, setLabels } from './labels.ts';

export const dimensionHandlers: Handlers<typeof dimensionContracts> = {
  'labels.list': listLabels,
  'labels.get': getLabels,
  'labels.set': setLabels,
  'classes.create': createClass,
  'classes.update': updateClass,
  'classes.delete': deleteClass,
  'budgets.set': setBudget,
  'budgets.compare': compareBudget,
  'budgets.export': exportBudget,
};

export { storeLabels } from './labels.ts';
