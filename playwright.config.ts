import { defineConfig } from '@playwright/test';
import { installedElectron } from './e2e/hosts/electron.ts';
import { findBrowser } from './scripts/find-browser.js';

const JOURNEY = /(year|books|agents)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  reporter: 'list',
  // A test that passes only the second time is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  // The built app must run as it was built.
  build: { external: ['**/out/**'] },
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  projects: [
    { name: 'browser', testIgnore: /shell\.spec/ },
    { name: 'stand-in', testMatch: [JOURNEY, /shell\.spec/] },
    ...(installedElectron() ? [{ name: 'electron', testMatch: JOURNEY }] : []),
  ],
});
