import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { neraca } from '#testing/command';
import { startInBrowser } from './hosts/browser.ts';
import { startInElectron } from './hosts/electron.ts';
import { startInStandIn } from './hosts/stand-in.ts';

const hosts = { browser: startInBrowser, 'stand-in': startInStandIn, electron: startInElectron };

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async home({}, provide) {
    const home = mkdtempSync(join(tmpdir(), 'neraca-e2e-'));
    await provide(home);
    rmSync(home, { recursive: true, force: true });
  },

  /** Starts the app in this project's host. Any error in the page fails the test. */
  async start({ page, home }, provide, { project }) {
    const errors = [];
    let app;
    await provide(async (book, inPage = page) => {
      app = await hosts[project.name]({ page: inPage, home, book });
      app.page.on('pageerror', (error) => errors.push(error.message));
      app.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      return app;
    });
    const whileRunning = [...errors];
    await app?.stop();
    expect(whileRunning).toEqual([]);
  },

  /** Makes a book on the command line. `call` runs operations on it from outside the app. */
  async makeBook({ home }, provide) {
    await provide((...flags) => {
      const path = join(home, 'Usaha.neraca');
      neraca('new', path, '--name', 'Usaha Uji', '--start', '2025-01-01', ...flags);
      return { path, call: (operation, input = {}) => neraca('call', path, operation, JSON.stringify(input)) };
    });
  },
});

export { expect };

export async function unfoldMenu(page) {
  const heading = page.getByRole('navigation').getByRole('button', { name: /^(Pembukuan|Bookkeeping)$/ });
  if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
}

export async function openPage(page, name) {
  await unfoldMenu(page);
  await page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
}

export function button(scope, name) {
  return scope.getByRole('button', { name, exact: true });
}

export function field(scope, name) {
  return scope.getByLabel(name, { exact: true }).and(scope.locator('input, textarea'));
}

export async function choose(page, name, option) {
  await field(page, name).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** Types into a searching picker and takes its best match. */
export async function pick(page, name, words) {
  await field(page, name).fill(words);
  await expect(page.getByRole('option', { selected: true })).not.toContainText('+ Buat');
  await page.keyboard.press('Tab');
}

export function row(page, words) {
  return page.getByRole('row').filter({ hasText: words });
}

/** The input of `money.in` for a sale of Rp1.000.000. */
export function moneyIn(description, overrides) {
  return {
    date: '2025-03-10',
    description,
    amount: 1_000_000,
    account: 'Bank',
    category: '4-1100',
    post: true,
    ...overrides,
  };
}
