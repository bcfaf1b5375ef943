import type { Handlers } from '#kernel/context';
import type { importContracts } from '#shared/contracts/imports';

// Loaded on first use: the table reader and its decoders would slow every start.
const load = () => import('./imports.ts');

export const importHandlers: Handlers<typeof importContracts> = {
  'imports.inspect': async (input) => (await load()).inspectFile(input),
  'imports.run': async (input, context) => (await load()).runImport(input, context),
  'imports.seed': async (input, context) => (await import('./seed.ts')).importSeed(input, context),
  'imports.template': async (input) => (await load()).blankTemplate(input),
};
