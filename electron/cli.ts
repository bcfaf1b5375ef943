import { dirname } from 'node:path';
import { runCommandLine } from './commands/program.ts';

// Not awaited: a lazily loaded chunk may import from this module, and would wait on it for ever.
void runCommandLine(process.argv, dirname(import.meta.dirname));
