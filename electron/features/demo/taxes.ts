// Both demos pay and file on time, and leave the last month for the visitor.
import type { Day, Month } from '#shared/dates';
import { sen } from '#shared/money';
import { isFiled, type Obligation } from '#shared/tax';
import { dayIn, type Story } from './story.ts';

function serial(story: Story, length: number): string {
  return Array.from({ length }, () => story.between(0, 15).toString(16).toUpperCase()).join('');
}

async function payAndFile(
  story: Story,
  period: string,
  date: Day,
  isDue: (obligation: Obligation) => boolean,
): Promise<void> {
  const { items } = await story.call('tax.month', { period });
  for (const { obligation, taxes } of items.filter((item) => isDue(item.obligation))) {
    for (const { tax } of taxes.filter(({ due }) => sen(due) > 0n))
      await story.call('tax.pay', { tax, period, date, ntpn: serial(story, 16) });
    if (obligation === 'PPN') await story.call('ppn.settle', { period });
    if (isFiled(obligation))
      await story.call('tax.markFiled', {
        obligation,
        period,
        filedOn: date,
        receipt: `BPE-${story.between(10_000, 99_999)}`,
      });
  }
}

export function doTaxes(story: Story, period: Month): void {
  const [early, late] = [dayIn(period, 10, 1), dayIn(period, 27, 1)];
  story.on(early, async () => {
    const { items } = await story.call('coretax.preflight', { period });
    for (const { document } of items) await story.call('coretax.send', { document, period });
    await payAndFile(story, period, early, (obligation) => obligation !== 'PPN');
  });
  story.on(late, () => payAndFile(story, period, late, (obligation) => obligation === 'PPN'));
}

export function fileYear(story: Story, year: number, date: Day): void {
  story.on(date, () => payAndFile(story, String(year), date, () => true));
}
