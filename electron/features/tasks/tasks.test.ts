import { expect, test } from 'vitest';
import { codeOf, newBook } from '#testing/books';
import { readWorkbook, sheetRows } from '#testing/files';

test('a question on a record is answered, and leaves the top of the list when done', async () => {
  const { call, post } = await newBook();
  const entry = await post('2025-02-01', { 'Beban Sewa': 100, Bank: -100 });
  await call('tasks.create', { title: 'Kirim mutasi', priority: 'LOW' });
  const { id, record } = await call('tasks.create', { title: 'Sewa apa?', record: entry.id, priority: 'HIGH' });
  const titles = async (filter = {}) => (await call('tasks.list', filter)).items.map(({ title }) => title);
  expect(record.label).toContain(entry.number);
  expect(await titles()).toEqual(['Sewa apa?', 'Kirim mutasi']);
  expect(await titles({ record: entry.id })).toEqual(['Sewa apa?']);

  expect(await call('tasks.update', { id, comment: 'Kios', status: 'DONE' })).toMatchObject({
    comments: [{ text: 'Kios' }],
  });
  expect(await titles()).toEqual(['Kirim mutasi', 'Sewa apa?']);
  const { content } = await call('tasks.export', { status: 'DONE', language: 'en' });
  expect(sheetRows((await readWorkbook(content)).worksheets[0]).slice(-2)).toEqual([
    ['Task', 'Record', 'For', 'Priority', 'Due', 'Status', 'Comments'],
    ['Sewa apa?', record.label, 'Owner', 'High', null, 'Done', 'Kios'],
  ]);
  expect(await codeOf(call('tasks.create', { title: 'Apa?', record: 'nothing' }))).toBe('NOT_FOUND');
});
