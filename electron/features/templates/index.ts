import type { Handlers } from '#kernel/context';
import type { templateContracts } from '#shared/contracts/templates';
import { applyTemplate, reapplyTemplate } from './applying.ts';
import { getUse } from './uses.ts';
import { createTemplate, deleteTemplate, updateTemplate } from './editing.ts';
import { exportTemplates, getTemplate, listTemplates } from './store.ts';

export const templateHandlers: Handlers<typeof templateContracts> = {
  'templates.list': listTemplates,
  'templates.get': getTemplate,
  'templates.create': createTemplate,
  'templates.update': updateTemplate,
  'templates.delete': deleteTemplate,
  'templates.apply': applyTemplate,
  'templates.reapply': reapplyTemplate,
  'templates.getUse': getUse,
  'templates.export': exportTemplates,
};

export { createTemplate };
export { templateNamed } from './store.ts';
