import { hash } from 'node:crypto';
import { button, choose, expect, field, moneyIn, openPage, row, test } from './fixtures.ts';

async function switchPortOn(page) {
  await openPage(page, 'Pengaturan');
  await page.getByRole('tab', { name: 'Perangkat terhubung' }).click();
  await field(page, 'Port').fill('0');
  await page.getByRole('switch').click();
  return /http:[/\d.:]+\d/.exec(await page.getByText('Menyala di').innerText())[0];
}

test('a key made in the app works until it is revoked, and the port closes when switched off', async ({
  start,
  makeBook,
}) => {
  const book = makeBook();
  const { page } = await start(book.path);
  const url = await switchPortOn(page);
  await button(page, 'Buat kunci').click();
  await field(page, 'Nama').fill('Kasir');
  await choose(page, 'Akses', 'Pembukuan harian');
  await button(page.getByRole('dialog'), 'Buat kunci').click();
  const headers = { authorization: `Bearer ${await page.getByText('neraca_live_').innerText()}` };
  await button(page.getByRole('dialog'), 'Tutup').click();

  const address = `${url}/api/v1/books/${book.call('book.get').id}/money/in`;
  const sell = async () =>
    (await fetch(address, { method: 'POST', headers, body: JSON.stringify(moneyIn('Dari kasir')) })).status;
  await expect(row(page, 'Kasir')).toContainText('Belum pernah');
  expect(await sell()).toBe(200);
  await expect(row(page, 'Kasir')).not.toContainText('Belum pernah');
  await button(page, 'Cabut akses Kasir').click();
  await button(page.getByRole('dialog'), 'Cabut').click();
  await expect(row(page, 'Kasir')).toContainText('Dicabut');
  expect(await sell()).toBe(401);

  await page.getByRole('switch').click();
  await expect(page.getByText('Menyala di')).toBeHidden();
  await expect(sell()).rejects.toThrow('fetch failed');
});

test('a client waits in the browser until the owner allows it in the app', async ({ start, makeBook, browser }) => {
  const { page } = await start(makeBook().path);
  const url = await switchPortOn(page);
  // The port's own guide stands in for the client's callback page.
  const redirect_uri = `${url}/llms.txt`;
  const body = JSON.stringify({ client_name: 'Asisten', redirect_uris: [redirect_uri] });
  const { client_id } = await (await fetch(`${url}/api/mcp/oauth/register`, { method: 'POST', body })).json();
  const query = {
    client_id,
    redirect_uri,
    response_type: 'code',
    code_challenge_method: 'S256',
    code_challenge: hash('sha256', 'v', 'base64url'),
  };
  const other = await browser.newPage();
  await other.goto(`${url}/api/mcp/oauth/authorize?${new URLSearchParams(query)}`);
  const code = await other.getByText(/^[A-Z]{4}-[A-Z]{4}$/).innerText();

  await expect(page.getByRole('alert').filter({ hasText: 'Asisten' })).toContainText(code);
  await button(page, 'Izinkan').click();
  await button(page.getByRole('dialog'), 'Izinkan').click();
  await expect(other).toHaveURL(/llms\.txt\?code=/);
  await expect(row(page, 'Asisten')).toContainText('Pembukuan harian');

  await other.goto(`${url}/swagger-ui.html`);
  await other.getByRole('link', { name: 'journal', exact: true }).click();
  await expect(other.getByText('journal.create')).toBeVisible();
  await other.close();
});

test('a proposal is found from the dashboard, shown as journal lines, and accepted', async ({ start, makeBook }) => {
  const book = makeBook();
  book.call('proposals.create', { operation: 'money.in', input: moneyIn('Usulan agen') });
  const { page } = await start(book.path);
  await page.getByText('menunggu persetujuan Anda').click();
  await expect(row(page, 'Pendapatan Jasa')).toContainText('1.000.000');
  expect(book.call('journal.list').items).toEqual([]);
  await button(page, 'Terima').click();
  await expect(page.getByText('Usulan yang menunggu')).toBeHidden();
  expect(book.call('journal.list').items).toMatchObject([{ description: 'Usulan agen', status: 'POSTED' }]);
});
