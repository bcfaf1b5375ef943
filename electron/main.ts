import { dirname } from 'node:path';
import { startPort } from './port/index.ts';
import { runDesktopApp } from './shell/lifecycle.ts';

runDesktopApp(dirname(import.meta.dirname), startPort);
