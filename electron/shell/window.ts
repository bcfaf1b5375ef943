import { BrowserWindow, nativeTheme, screen, session } from 'electron';
import type { Preferences } from '#features/desk';
import type { Log } from '#kernel/log';
import { isOnScreen } from './app-url.ts';

const DEFAULT_SIZE = { width: 1280, height: 800 };
const CRASH_PAUSE_MS = 10_000;

/** Electron grants every permission unless told otherwise. Copying a figure is the only one needed. */
export function restrictPermissions(): void {
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
}

function rememberedBounds({ values: { window } }: Preferences): Partial<Electron.Rectangle> {
  if (!window) return DEFAULT_SIZE;
  const { x, y, width, height } = window;
  return isOnScreen(
    window,
    screen.getAllDisplays().map(({ workArea }) => workArea),
  )
    ? { x, y, width, height }
    : DEFAULT_SIZE;
}

export function createWindow(preferences: Preferences, preload: string): BrowserWindow {
  const window = new BrowserWindow({
    ...rememberedBounds(preferences),
    minWidth: 960,
    minHeight: 600,
    title: 'Neraca',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171b1a' : '#f6f8f7',
    // Spellcheck would fetch dictionaries from the network.
    webPreferences: {
      preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      spellcheck: false,
    },
  });
  if (preferences.values.window?.isMaximized) window.maximize();

  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.on('close', () =>
    preferences.update({ window: { ...window.getNormalBounds(), isMaximized: window.isMaximized() } }),
  );
  return window;
}

/** The book is the main process's, so a crashed page loses only what was being typed. One that keeps crashing is left. */
export function reloadAfterCrash({ webContents }: BrowserWindow, log: Log): void {
  let lastCrash = -Infinity;
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    log.fault('window', `The page ended: ${reason}`);
    if (performance.now() - lastCrash > CRASH_PAUSE_MS) webContents.reload();
    lastCrash = performance.now();
  });
}
