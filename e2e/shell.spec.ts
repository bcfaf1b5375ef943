// The built main bundle, preload and renderer, with a stand-in for Electron.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, openPage, test } from './fixtures.ts';
import { runMainBundle } from './hosts/stand-in.ts';

const menuItem = ({ menu }, label) => menu.flatMap(({ submenu }) => submenu ?? []).find((item) => item.label === label);
const bookButton = (page) => page.getByRole('button', { name: 'Usaha Uji: menu buku' });

test('the window is sandboxed, and stays on its own page', async ({ start }) => {
  const { page, seen } = await start();
  await expect(button(page, 'Buku baru')).toBeVisible();
  const [window] = seen.windows;
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(seen.schemes).toMatchObject([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
  expect(window.onWindowOpen({ url: 'app://neraca/other' })).toEqual({ action: 'deny' });
  let isPrevented = false;
  window.webContents.emit('will-navigate', { preventDefault: () => (isPrevented = true) });
  expect(isPrevented).toBe(true);
  expect(['media', 'clipboard-sanitized-write'].map((name) => seen.permissions.check(null, name))).toEqual([
    false,
    true,
  ]);
  expect((await page.reload()).headers()['content-security-policy']).toContain("default-src 'self'");
});

test("only the app's own page is answered", async ({ start }) => {
  const { seen } = await start();
  const [answer] = seen.handlers.values();
  expect(await answer({ senderFrame: { url: 'app://other/' } }, 'state', {})).toMatchObject({
    error: { code: 'FORBIDDEN' },
  });
  expect(await answer({ senderFrame: null }, 'state', {})).toMatchObject({ error: { code: 'FORBIDDEN' } });
  expect(await answer({ senderFrame: { url: 'app://neraca/' } }, 'state', {})).not.toHaveProperty('error');
});

test('the menu drives the page, and follows the book and the language', async ({ start, makeBook }) => {
  const { page, seen } = await start(makeBook().path);
  await expect(bookButton(page)).toBeVisible();
  menuItem(seen, 'Keluar dari buku ini').click();
  await expect(button(page, 'Buku baru')).toBeVisible();
  expect(menuItem(seen, 'Buat cadangan…').enabled).toBe(false);

  await button(page, 'English').click();
  await expect.poll(() => seen.menu.at(-1).label).toBe('View');
  menuItem(seen, 'Recent books').submenu[0].click();
  await expect(page.getByRole('navigation')).toBeVisible();
  menuItem(seen, 'New book…').click();
  await expect(page.getByRole('dialog', { name: 'New book' })).toBeVisible();
});

test('a second start quits, and its book opens in the first window', async ({ start, makeBook, home }) => {
  const { page, electron, seen } = await start();
  makeBook();
  const second = await runMainBundle({ page, home, isFirstInstance: false });
  await second.seen.hasQuit.promise;
  expect(second.seen.windows).toEqual([]);

  const focusedBefore = seen.windows[0].focusCount;
  electron.app.emit('second-instance', {}, ['neraca', '--flag', 'Usaha.neraca'], home);
  await expect(bookButton(page)).toBeVisible();
  expect(seen.windows.map(({ focusCount }) => focusCount)).toEqual([focusedBefore + 1]);
});

test('a double click on macOS opens the book', async ({ start, makeBook }) => {
  const { page, electron } = await start();
  electron.app.emit('open-file', { preventDefault() {} }, makeBook().path);
  await expect(bookButton(page)).toBeVisible();
});

for (const [name, bounds, expected] of [
  [
    'the window comes back where it was',
    { x: 40, y: 30, width: 1111, height: 666 },
    { x: 40, y: 30, width: 1111, height: 666 },
  ],
  [
    'a window left on a screen that is gone comes back in view',
    { x: 4000, y: 0, width: 1111, height: 666 },
    { x: undefined, width: 1280 },
  ],
]) {
  test(name, async ({ start, context }) => {
    const first = await start();
    first.seen.windows[0].bounds = bounds;
    await first.stop();
    const second = await start(undefined, await context.newPage());
    expect({ x: undefined, ...second.seen.windows[0].options }).toMatchObject(expected);
  });
}

test('a job runs in a utility process, which ends with the app', async ({ start, makeBook }) => {
  const app = await start(makeBook().path);
  await openPage(app.page, 'Daftar akun');
  const { name } = await app.saveFile(() => app.page.getByRole('button', { name: 'Ekspor' }).click());
  expect([name, app.seen.utilityProcesses.length]).toEqual([expect.stringMatching(/\.xlsx$/), 1]);
  await app.stop();
  await expect.poll(() => app.seen.utilityProcesses[0].signalCode).toBe('SIGTERM');
});

test('a page that crashed is loaded again, and the log says why', async ({ start, makeBook, home }) => {
  const { page, seen } = await start(makeBook().path);
  await expect(bookButton(page)).toBeVisible();
  const loaded = page.waitForEvent('load');
  seen.windows[0].webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await loaded;
  await expect(bookButton(page)).toBeVisible();
  expect(readFileSync(join(home, 'neraca.log'), 'utf8')).toContain('The page ended: oom');
});
