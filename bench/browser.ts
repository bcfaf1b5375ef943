// The built app in Chromium, over the browser host.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/find-browser.js';
import { LAUNCHER } from './measure.ts';

const SETTLE_MS = 2000;

interface Watched extends Window {
  unanswered?: number;
}

/** Runs in the page. */
function countRequests(): void {
  const [watched, send] = [window as Watched, fetch];
  window.fetch = (...request) => {
    watched.unanswered = (watched.unanswered ?? 0) + 1;
    return send(...request).finally(() => (watched.unanswered = (watched.unanswered ?? 0) - 1));
  };
}

/** Runs in the page: from the click until the new page is drawn, with nothing left to wait for. */
export async function timeVisit(address: string): Promise<number> {
  const heading = (): string | undefined => document.querySelector('h1')?.textContent;
  const [previous, started] = [heading(), performance.now()];
  document.querySelector<HTMLElement>(`nav a[href$="${address}"]`)?.click();
  const isWaiting = (): boolean =>
    !heading() ||
    heading() === previous ||
    Boolean((window as Watched).unanswered) ||
    document.querySelector('[role=progressbar].mantine-Loader-root') !== null;
  while (isWaiting()) await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  return performance.now() - started;
}

/** Starts the app on a book, and gives `work` its dashboard and the milliseconds that this took to show. */
export async function usingApp<T>(book: string, work: (page: Page, startTime: number) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(countRequests);
  await page.waitForTimeout(SETTLE_MS);
  const started = performance.now();
  const app = spawn(process.execPath, [LAUNCHER, book, '--browser'], { stdio: ['pipe', 'pipe', 'ignore'] });
  try {
    const [link] = (await once(createInterface({ input: app.stdout }), 'line')) as [string];
    await page.goto(link, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('main')?.textContent.includes('Beban terbesar'));
    const startTime = performance.now() - started;
    await page.waitForTimeout(SETTLE_MS);
    return await work(page, startTime);
  } finally {
    await browser.close();
    app.kill();
    await once(app, 'exit');
  }
}
