import { mkdir } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { extensions, type Dialogs } from '#features/desk';
import { writeExport } from '#kernel/files';

/** Since Electron 43 a dialog opens in Downloads and forgets its folder, so each is told where to start. */
export function nativeDialogs(parent: () => BrowserWindow, booksFolder: string): Dialogs {
  let exportFolder = app.getPath('documents');
  return {
    async choosePath({ kind, suggested }) {
      const filters = [{ name: 'Neraca', extensions: [extensions[kind]] }];
      if (suggested === undefined) {
        const { filePaths } = await dialog.showOpenDialog(parent(), {
          defaultPath: booksFolder,
          filters,
          properties: ['openFile'],
        });
        return filePaths[0] ?? null;
      }
      await mkdir(dirname(suggested), { recursive: true }).catch(() => undefined);
      const { canceled, filePath } = await dialog.showSaveDialog(parent(), { defaultPath: suggested, filters });
      return canceled ? null : filePath;
    },

    async saveFile({ name, content }) {
      const extension = extname(name).slice(1);
      const filters = [{ name: extension.toUpperCase(), extensions: [extension] }];
      const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
        defaultPath: join(exportFolder, name),
        filters,
      });
      if (canceled) return null;
      await writeExport(filePath, content);
      exportFolder = dirname(filePath);
      return filePath;
    },
  };
}
