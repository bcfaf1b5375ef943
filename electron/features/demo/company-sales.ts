// The company's quotes, invoices, returns and maintenance contract.
import { addDays, yearOf, type Day, type Month } from '#shared/dates';
import { defined } from '#shared/errors';
import { customers, goods, INSTALLATION, WALK_IN } from './company-partners.ts';
import { dayIn, type Story } from './story.ts';

function order(story: Story, month: Month): { contact: string; lines: { item: string; quantity: number }[] } {
  const lines = [...new Set([story.pick(goods), story.pick(goods), story.pick(goods)])].map(({ code }) => ({
    item: code,
    quantity: story.between(2, yearOf(month) === 2025 ? 7 : 8),
  }));
  const service = { item: INSTALLATION, quantity: 1, unitPrice: story.between(750_000, 2_500_000, 50_000) };
  return { contact: story.pick(customers).name, lines: [...lines, service] };
}

/** One customer in six pays in two parts. */
function collect(story: Story, id: string, date: Day): void {
  const paidOn = addDays(date, story.between(12, 44));
  if (story.between(1, 6) > 1) return story.on(paidOn, () => story.call('invoices.pay', { id, date: paidOn }));
  const rest = addDays(paidOn, 30);
  story.on(paidOn, () => story.call('invoices.pay', { id, date: paidOn, amount: 2_500_000 }));
  story.on(rest, () => story.call('invoices.pay', { id, date: rest }));
}

function sale(story: Story, month: Month): void {
  const [date, ordered] = [dayIn(month, story.between(3, 27)), order(story, month)];
  story.on(date, async () => {
    const { id } = await story.call('invoices.create', { ...ordered, date, post: true });
    collect(story, id, date);
  });
}

/** Two in three are accepted, within a fortnight. */
function quote(story: Story, month: Month): void {
  const [date, ordered] = [dayIn(month, story.between(10, 27)), order(story, month)];
  const [answeredOn, isAccepted] = [addDays(date, 14), story.pick([true, true, false])];
  story.on(date, async () => {
    const { id } = await story.call('quotes.create', { ...ordered, date, post: true });
    story.on(answeredOn, async () => {
      if (!isAccepted) return story.call('quotes.answer', { id, status: 'DECLINED' });
      const invoice = await story.call('quotes.convert', { id, date: answeredOn, post: true });
      return collect(story, invoice.id, answeredOn);
    });
  });
}

export function sell(story: Story, month: Month): void {
  for (let count = story.between(7, 10); count > 0; count -= 1) sale(story, month);
  quote(story, month);
  const [date, lines] = [dayIn(month, 16), [{ item: 'KS-ER', quantity: 1 }]];
  story.on(date, async () => {
    const { id } = await story.call('invoices.create', { contact: WALK_IN, date, lines, post: true });
    await story.call('invoices.pay', { id, date });
  });
}

function returnedChairs(story: Story): void {
  const [contact, date] = [defined(customers[5]).name, '2026-08-04'];
  story.on(date, async () => {
    const lines = [{ item: 'KS-ER', quantity: 12 }];
    const advance = await story.call('customerPayments.create', {
      contact,
      date,
      amount: 5_000_000,
      remainder: 'ADVANCE',
      notes: 'Uang muka kursi ruang rapat',
    });
    const { id } = await story.call('invoices.create', { contact, date, lines, post: true });
    await story.call('customerPayments.applyCredit', { credit: advance.number, allocations: [{ document: id }] });
    story.on('2026-08-11', () =>
      story.call('creditNotes.create', {
        original: id,
        date: '2026-08-11',
        notes: 'Dua kursi salah warna',
        lines: [{ item: 'KS-ER', quantity: 2 }],
        post: true,
      }),
    );
    collect(story, id, date);
  });
}

/** The customer withholds PPh 23 when it pays. */
function maintenance(story: Story): void {
  const startDate = '2026-02-10';
  story.on(startDate, () =>
    story.call('schedules.create', {
      kind: 'SUBSCRIPTION',
      name: 'Perawatan printer Bumi Sehat Farma',
      startDate,
      endDate: '2026-11-30',
      post: true,
      invoice: {
        contact: defined(customers[1]).name,
        lines: [
          { description: 'Perawatan printer {{Period}}', unitPrice: 4_200_000, kind: 'SERVICES', account: '4-1200' },
        ],
      },
    }),
  );
  for (const month of story.months.filter((each) => each >= '2026-02')) {
    story.repeat('Perawatan printer Bumi Sehat Farma', dayIn(month, 10), (id) => {
      const date = dayIn(month, 6, 1);
      story.on(date, () =>
        story.call('invoices.pay', {
          id,
          date,
          withholding: { type: 'PPH23_SERVICES', document: month < '2026-09' ? `26${month.slice(5)}9BSF1` : null },
        }),
      );
    });
  }
}

export function planSalesEvents(story: Story): void {
  returnedChairs(story);
  maintenance(story);
  story.on('2026-11-30', async () => {
    const { id } = await story.call('invoices.create', { ...order(story, '2026-11'), date: '2026-11-30' });
    await story.call('invoices.submit', { id });
  });
}
