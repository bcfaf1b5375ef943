// An assistant that may only propose, and one proposal that waits. Its key is thrown away.

import type { Story } from './story.ts';

export function planAgent(story: Story): void {
  const [name, date] = ['Asisten kas kecil', '2026-11-30'];
  story.on(date, async () => {
    await story.call('access.grant', { name, package: 'propose-only' });
    await story.callAs(name)('proposals.create', {
      operation: 'money.out',
      input: {
        date,
        description: 'Makan siang dengan pemasok',
        amount: 385_000,
        account: 'Kas',
        category: 'Beban Jamuan',
        post: true,
      },
    });
  });
}
