// Random trade in random order. At every date the subledgers must equal the ledger, and a separate tally of quantities.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '#shared/dates';
import { NeracaError } from '#shared/errors';
import { sen } from '#shared/money';
import { shop } from '#testing/trade';

const DAYS = Array.from({ length: 14 }, (_, index) => addDays('2025-01-25', index));
const ITEMS = ['Rata', 'Tetap'];
const REFUSALS = ['WRONG_STATUS', 'OVERPAYMENT', 'INVALID_INPUT', 'CURRENCY_MISMATCH'];

const step = fc.record({
  action: fc.constantFrom(
    'document',
    'document',
    'document',
    'document',
    'credit',
    'pay',
    'pay',
    'advance',
    'apply',
    'refund',
    'writeOff',
    'voidPayment',
    'void',
    'void',
    'count',
    'revalue',
  ),
  isSale: fc.boolean(),
  day: fc.constantFrom(...DAYS),
  pick: fc.nat(1000),
  item: fc.constantFrom(...ITEMS),
  quantity: fc.integer({ min: 1, max: 40 }).map((quarters) => quarters / 4),
  price: fc.integer({ min: 100, max: 9_999_999 }).map((cents) => (cents / 100).toFixed(2)),
  tax: fc.constantFrom('PPN', 'NONE', 'PPN_LUXURY', 'PBJT'),
  odd: fc.constantFrom('', '', 'inclusive', 'discount', 'foreign', 'withheld', 'later'),
});

async function play(steps) {
  const book = await shop();
  const { call } = book;
  await call('items.create', { name: 'Rata', costing: 'AVERAGE' });
  await call('items.create', { name: 'Tetap', costing: 'FIXED', fixedCost: '33333.33' });
  for (const [index, date] of DAYS.entries())
    for (const kind of ['MARKET', 'TAX'])
      await call('exchangeRates.set', {
        currency: 'THB',
        kind,
        date,
        rate: `${470 + index * (kind === 'TAX' ? 2 : 3)}.37`,
      });
  const sideOf = (debts, credits, payments, contact) => ({
    debts,
    credits,
    payments,
    contact,
    made: [],
    paid: [],
    spare: [],
  });
  const [sales, purchases] = [
    sideOf('invoices', 'creditNotes', 'customerPayments', 'PT Pembeli'),
    sideOf('bills', 'supplierCredits', 'supplierPayments', 'PT Pemasok'),
  ];
  const moves = [];

  async function act({ action, isSale, day, pick, item, quantity, price, tax, odd }) {
    const side = isSale ? sales : purchases;
    const { contact, payments } = side;
    const any = (list) => list[pick % list.length];
    const [debt, spare] = [any(side.made.filter(({ family }) => family === side.debts)), any(side.spare)];
    const notBefore = (...records) => [day, ...records.map((record) => record.date)].toSorted().at(-1);
    const document = async (family, fields, moved) => {
      const made = { ...(await call(`${family}.create`, { ...fields, post: true })), family, ...moved };
      side.made.push(made);
      moves.push({ date: made.date, ...moved });
      return made;
    };
    const settle = async (verb, input) => side.paid[side.paid.push(await call(`${payments}.${verb}`, input)) - 1];

    if (action === 'document') {
      const lines = [
        { item, quantity, unitPrice: price, tax, withholding: odd === 'withheld' ? 'PPH22_GOODS' : undefined },
      ];
      const extras = {
        inclusive: { pricesIncludeTax: true },
        discount: { discountPercent: '7.5' },
        foreign: { currency: 'THB' },
      }[odd];
      return document(
        side.debts,
        { contact, date: day, lines, ...extras },
        { item, change: isSale ? -quantity : quantity },
      );
    }
    if (action === 'credit' && debt) {
      const returnsGoods = odd !== 'discount';
      const lines = [{ item: debt.item, quantity: 0.25, unitPrice: (debt.lines[0].unitPrice * 0.9).toFixed(2) }];
      const change = returnsGoods ? (isSale ? 0.25 : -0.25) : 0;
      return side.spare.push(
        await document(
          side.credits,
          { original: debt.id, date: notBefore(debt), lines, returnsGoods },
          { item: debt.item, change },
        ),
      );
    }
    if (action === 'pay' && debt) {
      const withholding = odd === 'withheld' ? { type: 'PPH23_SERVICES' } : undefined;
      const { advance } = await settle('create', {
        date: notBefore(debt),
        amount: odd === '' ? undefined : price,
        fee: 1,
        remainder: 'ADVANCE',
        allocations: [{ document: debt.id, withholding }],
      });
      return advance && side.spare.push(advance);
    }
    if (action === 'advance')
      return side.spare.push(
        (
          await settle('create', {
            contact,
            date: day,
            amount: price,
            remainder: 'ADVANCE',
            currency: odd === 'foreign' ? 'THB' : undefined,
          })
        ).advance,
      );
    if (action === 'apply' && debt && spare)
      return settle('applyCredit', {
        credit: spare.id,
        date: notBefore(debt, spare),
        allocations: [{ document: debt.id }],
      });
    if (action === 'refund' && spare) return settle('refund', { credit: spare.id, date: notBefore(spare) });
    if (action === 'writeOff' && debt) return settle('writeOff', { document: debt.id, date: notBefore(debt) });
    const voiding = (record) => ({
      id: record.id,
      reason: 'Uji',
      reversalDate: odd === 'later' || odd === 'foreign' ? notBefore(record) : record.date,
    });
    if (action === 'voidPayment' && side.paid.length > 0) return call(`${payments}.void`, voiding(any(side.paid)));
    if (action === 'void' && side.made.length > 0) {
      const made = any(side.made);
      await call(`${made.family}.void`, voiding(made));
      return moves.push({ date: voiding(made).reversalDate, item: made.item, change: -made.change });
    }
    if (action === 'count') {
      await call('stock.adjust', {
        date: day,
        lines: [{ item, counted: quantity, unitCost: odd === '' ? undefined : price }],
      });
      return moves.push({ date: day, item, counted: quantity });
    }
    return action === 'revalue' && call('revaluations.post', { month: '2025-01' });
  }

  let done = 0;
  for (const next of steps) {
    try {
      if (await act(next)) done += 1;
    } catch (error) {
      if (!(error instanceof NeracaError) || !REFUSALS.includes(error.code)) throw error;
    }
  }
  return { ...book, moves, done };
}

function tally(moves, item, day) {
  return moves
    .filter((move) => move.item === item && move.date <= day)
    .toSorted((a, b) => a.date.localeCompare(b.date) || ('counted' in a) - ('counted' in b))
    .reduce((held, { counted, change }) => counted ?? held + change, 0);
}

test('receivables, payables and stock equal their accounts at every date', async () => {
  let actions = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 45, maxLength: 60 }), async (steps) => {
      const { call, moves, done, faults } = await play(steps);
      actions += done;
      for (const asOf of DAYS) {
        const { items } = await call('reports.trialBalance', { asOf });
        const ledger = (code) =>
          items.reduce((total, row) => (row.accountCode === code ? sen(row.debit) - sen(row.credit) : total), 0n);
        const open = async (report, contact) =>
          (await call(report, { asOf, contact })).documents.reduce((total, { value }) => total + sen(value), 0n);
        const stock = await call('stock.valuation', { asOf });
        expect([
          asOf,
          await open('reports.agedReceivables', 'PT Pembeli'),
          await open('reports.agedPayables', 'PT Pemasok'),
          sen(stock.total),
        ]).toEqual([asOf, ledger('1-1210'), -ledger('2-1110'), ledger('1-1310')]);
        for (const report of ['reports.agedReceivables', 'reports.agedPayables'])
          expect((await call(report, { asOf })).totals.other).toBe('0.00');
        expect(stock.items.map(({ onHand }) => Number(onHand))).toEqual(ITEMS.map((item) => tally(moves, item, asOf)));
        for (const { onHand, value } of stock.items)
          expect(
            Math.sign(Number(value)) * Math.sign(Number(onHand)) >= 0 && (onHand !== '0' || value === '0.00'),
          ).toBe(true);
      }
      expect(await faults()).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 20_261_220), numRuns: Number(process.env.RUNS ?? 12), endOnFailure: true },
  );
  expect(actions).toBeGreaterThan(300);
}, 600_000);
