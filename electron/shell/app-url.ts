// Decisions of the shell that need no Electron, so that plain tests can hold them.
import { resolve } from 'node:path';
import { BOOK_EXTENSION } from '#shared/desk';

export const APP_SCHEME = 'app';
export const APP_URL = `${APP_SCHEME}://neraca/`;

/** Compares protocol and host, because Node gives "null" as the origin of an app:// URL. */
export function isOwnPage(url: string | undefined, home: string): boolean {
  const [page, own] = [URL.parse(url ?? ''), new URL(home)];
  return page?.protocol === own.protocol && page.host === own.host;
}

/** The book that a double click or a command line names. */
export function bookInArguments(argv: readonly string[], folder: string): string | undefined {
  const named = argv.findLast(
    (argument) => argument.startsWith('--book=') || argument.toLowerCase().endsWith(`.${BOOK_EXTENSION}`),
  );
  return named && resolve(folder, named.replace(/^--book=/, ''));
}

interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const GRABBABLE_PIXELS = 100;

/** False for a window left on a monitor that is no longer there. */
export function isOnScreen(window: Rectangle, screens: readonly Rectangle[]): boolean {
  return screens.some(
    (screen) =>
      Math.min(window.x + window.width, screen.x + screen.width) - Math.max(window.x, screen.x) >= GRABBABLE_PIXELS &&
      window.y + GRABBABLE_PIXELS > screen.y &&
      window.y + GRABBABLE_PIXELS <= screen.y + screen.height,
  );
}
