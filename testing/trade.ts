// A book with one customer and one supplier, and short ways to trade with them.
import { linesOf, newPkpBook } from './books.ts';

export const line = (unitPrice, extra = {}) => ({ description: 'Meja', quantity: 1, unitPrice, ...extra });
export const cost = (unitPrice, extra = {}) => line(unitPrice, { account: 'Beban Jasa Profesional', ...extra });

export async function shop(profile = {}) {
  const book = await newPkpBook(profile);
  const { call } = book;
  await call('contacts.create', { name: 'PT Pembeli', npwp: '0999900012421000', address: 'Jl. Mawar 1' });
  await call('contacts.create', { name: 'PT Pemasok', npwp: '0999900079038000', isPkp: true });
  const entryOf = ({ entry }) => call('journal.get', { id: entry });
  return {
    ...book,
    sell: (lines, extra = {}) =>
      call('invoices.create', { contact: 'PT Pembeli', date: '2025-11-03', lines, post: true, ...extra }),
    buy: (lines, extra = {}) =>
      call('bills.create', { contact: 'PT Pemasok', date: '2025-11-03', lines, post: true, ...extra }),
    entryOf,
    /** A document's or payment's entry by account name, debits positive. */
    booked: async (record) => Object.fromEntries(linesOf(await entryOf(record))),
    async taxes(month = '2025-11') {
      const { items } = await call('reports.taxSummary', { from: `${month}-01`, to: `${month}-28` });
      return Object.fromEntries(items.flatMap(({ kind, amount }) => (Number(amount) ? [[kind, Number(amount)]] : [])));
    },
    faults: async () => (await call('book.verify', {})).faults,
  };
}

export const warningsOf = ({ warnings = [] }) => warnings.map(({ messageEn }) => messageEn).join('\n');
