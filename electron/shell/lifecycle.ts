import { join } from 'node:path';
import { app, dialog, nativeTheme, type BrowserWindow } from 'electron';
import { Core } from '#features';
import { defaultFolders, Desk, logIn, type StartPort } from '#features/desk';
import { channels } from '#shared/channels';
import { defined } from '#shared/errors';
import { registerAppScheme, serveRenderer } from './app-protocol.ts';
import { APP_URL, bookInArguments } from './app-url.ts';
import { nativeDialogs } from './dialogs.ts';
import { answerWindow } from './ipc.ts';
import { startUtilityProcess } from './job-process.ts';
import { installMenu } from './menu.ts';
import { createWindow, reloadAfterCrash, restrictPermissions } from './window.ts';

function followDesk(desk: Desk, window: BrowserWindow): void {
  const reflectState = (): void => {
    installMenu(desk);
    const { theme } = desk.preferences.values;
    nativeTheme.themeSource = theme === 'auto' ? 'system' : theme;
  };
  reflectState();
  const stop = desk.onEvent((event) => {
    if (event.type === 'state-changed') reflectState();
    window.webContents.send(channels.event, event);
  });
  window.on('closed', stop);
}

/** `built` is the folder that holds `main`, `preload` and `renderer`. */
export function runDesktopApp(built: string, startPort: StartPort): void {
  const folders = defaultFolders(app.getPath('documents'));
  // The single-instance lock lives in this folder too.
  app.setPath('userData', folders.settings);
  if (!app.requestSingleInstanceLock()) return app.quit();
  registerAppScheme();

  let window: BrowserWindow | undefined;
  const core = new Core(undefined, {
    log: logIn(folders),
    startJobProcess: () => startUtilityProcess(join(built, 'main', 'jobs.js')),
  });
  process.on('uncaughtExceptionMonitor', (error) => core.log.fault('main process', error));
  const desk = new Desk(
    core,
    'app',
    folders,
    startPort,
    nativeDialogs(() => defined(window), folders.books),
  );
  const show = async (book: string | undefined): Promise<void> => {
    if (window?.isMinimized()) window.restore();
    window?.focus();
    if (book) await desk.openOrReport(book);
  };

  app.on('second-instance', (_event, argv, folder) => void show(bookInArguments(argv, folder)));
  // macOS reports a double click this way, even before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void app.whenReady().then(() => show(path));
  });
  app.on('window-all-closed', () => app.quit());
  // Nothing depends on this but tidiness: every write is already on disk.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void desk.close().finally(() => {
      core.stop();
      app.quit();
    });
  });

  const start = async (): Promise<void> => {
    const home = (!app.isPackaged && process.env.ELECTRON_RENDERER_URL) || APP_URL;
    serveRenderer(join(built, 'renderer'));
    restrictPermissions();
    answerWindow(desk, home);
    window = createWindow(desk.preferences, join(built, 'preload', 'preload.cjs'));
    followDesk(desk, window);
    reloadAfterCrash(window, core.log);
    await Promise.all([window.loadURL(home), show(bookInArguments(process.argv, process.cwd()))]);
  };
  // Awaiting `whenReady` at the top level of an ES module hangs Electron.
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      core.log.fault('start', error);
      dialog.showErrorBox('Neraca', String(error));
      app.exit(1);
    });
}
