import type { Handlers } from '#kernel/context';
import type { templateContracts } from '#shared/contracts/templates';
import { applyTemplate } from './applying.ts';
import { createTemplate, deleteTemplate, updateTemplate } from './editing.ts';
import { exportTemplates, getTemplate, listTemplates } from './store.ts';

export const templateHandlers: Handlers<typeof templateContracts> = {
  'templates.list': listTemplates,
  'templates.get': getTemplate,
  'templates.create': createTemplate,
  'templates.update': updateTemplate,
  'templates.delete': deleteTemplate,
  'templates.apply': applyTemplate,
  'templates.export': exportTemplates,
};

export { createTemplate };
