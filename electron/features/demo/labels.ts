// The company's branches, its budget, a saved filter and an open question.

import type { Story } from './story.ts';

export function planLabels(story: Story): void {
  const { call } = story;
  const idsOf = async (list: 'journal' | 'invoices', query: string): Promise<string[]> =>
    (await call('search.query', { list, query, limit: 1000 })).items.map(({ id }) => id);

  story.on('2026-11-29', async () => {
    await call('classes.create', { name: 'Penjualan' });
    for (const [name, query] of [
      ['Proyek', 'jumlah:>=50jt'],
      ['Toko', 'jumlah:<50jt'],
    ] as const) {
      await call('classes.create', { name, parent: 'Penjualan' });
      await call('labels.set', { records: await idsOf('invoices', `tanggal:2026 ${query}`), class: name });
    }
    const meals = await idsOf('journal', 'akun:jamuan tanggal:2026');
    await call('labels.set', { records: meals, tags: ['jamuan'] });
    await call('tasks.create', {
      title: 'Siapa saja yang hadir? Namanya diperlukan untuk daftar nominatif.',
      record: meals[0],
      assignee: 'OWNER',
      dueDate: '2026-12-15',
    });
    for (const [account, amount] of [
      ['4-1100', 6_000_000_000],
      ['Beban Jamuan', 18_000_000],
      ['6-3200', 40_000_000],
    ] as const)
      await call('budgets.set', { year: 2026, account, amount });
    await call('savedFilters.set', {
      name: 'Piutang besar',
      list: 'invoices',
      query: 'status:belum-lunas sisa:>10jt urut:-sisa',
    });
  });
}
