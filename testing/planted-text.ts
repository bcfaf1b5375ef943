// Text that a spreadsheet would run and a page or XML would parse, put into every kind of record of the company demo.

export const PLANTED = '=1+1<i id="planted">&amp;';

export async function plantText(call) {
  const first = async (list) => (await call(list, {})).items[0].id;
  const date = '2026-11-20';
  await call('book.update', { name: PLANTED, address: PLANTED });
  await call('accounts.update', { id: '6-2100', name: PLANTED });
  await call('items.update', { id: await first('items.list'), name: PLANTED });
  await call('employees.update', { id: await first('employees.list'), name: PLANTED, position: PLANTED });
  await call('assets.update', { id: await first('assets.list'), name: PLANTED });
  const { id: contact } = await call('contacts.create', { name: PLANTED, address: PLANTED, npwp: '0123456789012000' });
  const lines = [{ description: PLANTED, quantity: 1, unitPrice: 1000 }];
  await call('money.out', { date, description: PLANTED, amount: 1000, account: 'Kas', category: '6-2100', post: true });
  await call('stock.adjust', { date, notes: PLANTED, lines: [{ item: PLANTED, change: -1 }] });
  await call('tasks.create', { title: PLANTED });
  await call('attachments.update', { id: await first('attachments.list'), folder: PLANTED });
  return call('invoices.create', { contact, date, reference: PLANTED, lines, post: true });
}
