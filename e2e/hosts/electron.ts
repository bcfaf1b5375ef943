// Real Electron, wherever its binary is already installed. Nothing here downloads it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { answerDialogs, nativeFiles } from './native-dialogs.ts';

const ROOT = join(import.meta.dirname, '../..');

export function installedElectron() {
  const marker = join(ROOT, 'node_modules/electron/path.txt');
  return existsSync(marker) ? join(ROOT, 'node_modules/electron/dist', readFileSync(marker, 'utf8').trim()) : undefined;
}

export async function startInElectron({ home, book }) {
  const app = await _electron.launch({
    executablePath: installedElectron(),
    args: [ROOT, ...(book ? [book] : [])],
    env: { ...process.env, NERACA_HOME: home },
  });
  return {
    page: await app.firstWindow(),
    stop: () => app.close(),
    ...nativeFiles(home, (answer) => app.evaluate(answerDialogs, answer)),
  };
}
