import { dirname } from 'node:path';
import { runDesktopApp } from './shell/lifecycle.ts';

runDesktopApp(dirname(import.meta.dirname));
