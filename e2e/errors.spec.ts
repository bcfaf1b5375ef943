import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { neraca } from '#testing/command';
import { button, expect, openPage, test } from './fixtures.ts';
import { startInBrowser } from './hosts/browser.ts';

// These start the host themselves, since `start` fails a test on any error in the page.

test('a page that fails says so, is logged, and offers a way out', async ({ page, home, makeBook }) => {
  const app = await startInBrowser({ page, home, book: makeBook().path });
  await page.route('**/desk/call', (route) =>
    route.request().postDataJSON().operation === 'periods.get'
      ? route.fulfill({ json: { data: {} } })
      : route.fallback(),
  );
  await openPage(page, 'Tutup buku');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Halaman ini tidak dapat ditampilkan');
  await expect(page.getByText(join(home, 'neraca.log'))).toBeVisible();
  await expect(() => expect(readFileSync(join(home, 'neraca.log'), 'utf8')).toContain('window: TypeError')).toPass();
  await button(page, 'Beranda').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Beranda');
  await app.stop();
});

test('a book with a damaged page offers to restore its backup', async ({ page, home, makeBook }) => {
  const [{ path }, backup] = [makeBook(), join(home, 'Kemarin.neraca-backup')];
  neraca('backup', path, backup);
  const db = new Database(path).unsafeMode();
  db.exec(
    "PRAGMA writable_schema = ON; UPDATE sqlite_schema SET rootpage = (SELECT rootpage FROM sqlite_schema WHERE name = 'labels') WHERE name = 'accounts'",
  );
  db.close();

  const app = await startInBrowser({ page, home, book: path });
  await expect(page.getByRole('alert')).toContainText('rusak');
  await app.choosePath(backup, () => button(page, 'Pulihkan cadangan').click());
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Beranda');
  await app.stop();
});

test('the address of a deleted record shows no id', async ({ page, home, makeBook }) => {
  const app = await startInBrowser({ page, home, book: makeBook().path });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Beranda');
  await page.evaluate(() => (location.hash = '/bills/01a29756-4efd-7110-9f6c-13938627b74f'));
  await expect(page.getByRole('main')).toHaveText(/^Halaman ini tidak adaDatanya mungkin sudah dihapus\D+$/);
  await app.stop();
});
