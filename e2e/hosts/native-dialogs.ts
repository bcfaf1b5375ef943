import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';

/** Runs in the main process: answers the next file dialog with a path, or with its suggested name in a folder. */
export function answerDialogs({ dialog }, { path, folder }) {
  dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
  dialog.showSaveDialog = async (_window, { defaultPath }) => ({
    canceled: false,
    filePath: path ?? `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`,
  });
}

export function nativeFiles(home, answer) {
  return {
    async saveFile(trigger) {
      const folder = mkdtempSync(join(home, 'saved-'));
      await answer({ folder });
      await trigger();
      const saved = () => (existsSync(folder) ? readdirSync(folder).filter((name) => !name.endsWith('.part')) : []);
      await expect.poll(saved).toHaveLength(1);
      return { name: saved()[0], content: readFileSync(join(folder, saved()[0])) };
    },
    async choosePath(path, trigger) {
      await answer({ path });
      await trigger();
    },
  };
}
