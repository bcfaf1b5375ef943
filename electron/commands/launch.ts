// Opens the app: in its window where that is possible, else in a browser.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Core } from '#features';
import { defaultFolders, Desk } from '#features/desk';
import { startBrowserHost } from '../port/browser-host.ts';

import { startPort } from '../port/index.ts';

export interface LaunchOptions {
  browser?: boolean;
  port?: number;
}

const NO_DISPLAY = 'there is no display';

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
}

/** Looks at the package's files, because importing `electron` would start a download. */
function electronBinary(built: string): string | undefined {
  try {
    const folder = dirname(createRequire(join(built, 'main', 'cli.js')).resolve('electron/package.json'));
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

const STARTUP_MS = 10_000;

/** Runs the window until it is closed. Returns the reason if it could not be opened. */
async function tryWindow(built: string, book: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return NO_DISPLAY;
  const binary = electronBinary(built);
  if (!binary) return 'the Electron binary is not installed';
  const started = performance.now();
  // Editors built on Electron leave this set in their terminals, where it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [dirname(built), ...(book ? [`--book=${resolve(book)}`] : [])], {
    stdio: 'inherit',
    env,
  });
  const exitCode = await new Promise((settle) => child.on('error', () => settle(null)).on('exit', settle));
  return exitCode !== 0 && performance.now() - started < STARTUP_MS ? 'Electron failed to start' : undefined;
}

function openInBrowser(link: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command = 'xdg-open', ...options] = openers[process.platform] ?? [];
  // The link is on the screen anyway, so a missing opener is no fault.
  spawn(command, [...options, link], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export async function launch(
  core: Core,
  built: string,
  book: string | undefined,
  { browser, port }: LaunchOptions,
): Promise<void> {
  const reason = browser ? undefined : await tryWindow(built, book);
  if (!browser && !reason) return;

  const desk = new Desk(core, 'browser', defaultFolders(), startPort);
  const host = await startBrowserHost(desk, join(built, 'renderer'), port ?? 0);
  if (book) await desk.openOrReport(book);
  console.log(host.newLink());
  if (reason) console.error(`Neraca runs in the browser because ${reason}.`);
  console.error('Open the link above; it works once. Enter prints another, and Ctrl+C stops Neraca.');
  if (hasDisplay() && process.stdout.isTTY) openInBrowser(host.newLink());

  const input = createInterface({ input: process.stdin }).on('line', () => console.log(host.newLink()));
  await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  input.close();
  await host.close();
  await desk.close();
  core.stop();
}
