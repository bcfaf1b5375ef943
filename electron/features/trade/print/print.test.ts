import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { amountInWords } from '#shared/amount-words';
import { sen } from '#shared/money';
import { codeOf } from '#testing/books';
import { pdfPages } from '#testing/files';
import { line, shop } from '#testing/trade';

test.each([
  ['11', 'Sebelas rupiah'],
  ['119', 'Seratus sembilan belas rupiah'],
  ['1000', 'Seribu rupiah'],
  ['101001', 'Seratus satu ribu satu rupiah'],
  ['1001000', 'Satu juta seribu rupiah'],
  ['2000010020.05', 'Dua miliar sepuluh ribu dua puluh rupiah lima sen'],
  ['10000000000000', 'Sepuluh triliun rupiah'],
])('%s in words', (amount, words) => expect(amountInWords(sen(amount), 'IDR', 'id')).toBe(words));

test('dollars in English words', () => {
  expect(amountInWords(sen('1342.50'), 'USD', 'en')).toBe(
    'One thousand three hundred forty-two US Dollars and fifty cents',
  );
});

function png(pixels) {
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    const frame = Buffer.alloc(8);
    frame.writeUInt32BE(data.length);
    frame.writeUInt32BE(crc32(body), 4);
    return Buffer.concat([frame.subarray(0, 4), body, frame.subarray(4)]);
  };
  const header = Buffer.from('00000001000000010806000000', 'hex');
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

test('an invoice and its kuitansi carry the logo, the bank details and the amount in words', async () => {
  const { call, sell } = await shop();
  const setLogo = (content) =>
    call('stationery.update', {
      logo: { name: 'logo.png', content },
      paymentInstructions: 'BCA 123 456\na.n. Usaha Uji',
    });
  const sound = png(deflateSync(Buffer.of(0, 11, 107, 87, 255)));
  for (const broken of [
    sound.subarray(0, 50),
    png(Buffer.from('no stream')),
    png(deflateSync(Buffer.of(9, 0, 0, 0, 0))),
    Buffer.from('<svg/>'),
    Buffer.of(0xff, 0xd8, 0xff),
  ])
    expect(await codeOf(setLogo(broken))).toBe('INVALID_INPUT');
  await setLogo(sound);

  const { id } = await sell([line(10_000_000, { withholding: 'PPH23_SERVICES' })]);
  const invoice = await call('invoices.pdf', { id });
  expect([invoice.fileName, Buffer.from(invoice.content).includes('/Subtype /Image')]).toEqual([
    'INV-202511-0001-PT-Pembeli.pdf',
    true,
  ]);
  const [page] = await pdfPages(invoice.content);
  for (const words of [
    'BCA 123 456',
    'PPh 23 2% (200.000)',
    'Rp10.900.000',
    'Sepuluh juta sembilan ratus ribu rupiah',
    '9.166.667',
  ])
    expect(page).toContain(words);

  const receipt = async (amount) =>
    (
      await pdfPages(
        (
          await call('customerPayments.pdf', {
            id: (await call('invoices.pay', { id, date: '2025-11-09', amount })).payments.at(-1).id,
          })
        ).content,
      )
    )[0];
  expect([await receipt(5_000_000), await receipt(5_000_001)]).toEqual([
    expect.not.stringContaining('Meterai'),
    expect.stringMatching(/Kuitansi.*Lima juta satu rupiah.*Meterai/s),
  ]);
});

test('a long draft flows over pages and says that it is a draft', async () => {
  const { call, sell } = await shop();
  const { id } = await sell(
    Array.from({ length: 70 }, (_, index) => line(1000, { description: `Barang ${index + 1}` })),
    { post: false, notes: 'Baris\n'.repeat(200) },
  );
  const pages = await pdfPages((await call('invoices.pdf', { id, language: 'en' })).content);
  expect([pages[0], pages[1], pages.join()]).toEqual([
    expect.stringContaining('DRAFT'),
    expect.stringContaining('Unit price'),
    expect.stringContaining('Barang 70'),
  ]);
});
