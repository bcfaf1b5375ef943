import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exact } from '#shared/rounding';
import { codeOf, linesOf, newBook, newPkpBook, refusalOf } from '#testing/books';
import { computeLines, toVariables } from './computation.ts';
import { parseFormula } from './formula.ts';

const ON = { date: '2025-03-10', post: true };
const debit = (account, formula) => ({ side: 'DEBIT', account, formula });
const credit = (account, formula) => ({ side: 'CREDIT', account, formula });

describe('formulas', () => {
  test('any run of tokens is computed or refused by name', () => {
    const token = fc.constantFrom(
      ...'amount 1 0 0.5 1e3 0x1 + - * / % ** ( ) , . [ ] ? : " round min this constructor'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 9 }), (tokens) => {
        try {
          parseFormula(tokens.join(' ')).compute(new Map([['amount', exact('7')]]));
        } catch (error) {
          expect(error.code).toBe('INVALID_FORMULA');
        }
      }),
      { seed: 10, numRuns: 3000 },
    );
  });

  test('whole numbers come out as BigInt computes them', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.bigInt(0n, 10n ** 12n).map((value) => [String(value), value]),
        fc
          .tuple(tie('tree'), tie('tree'), tie('tree'))
          .map(([a, b, c]) => [`(${a[0]} - ${b[0]} * ${c[0]})`, a[1] - b[1] * c[1]]),
        fc.tuple(tie('tree'), tie('tree')).map(([a, b]) => [`max(-${a[0]}, ${b[0]})`, -a[1] > b[1] ? -a[1] : b[1]]),
      ),
    }));
    fc.assert(
      fc.property(tree, ([source, value]) => BigInt(parseFormula(source).compute(new Map()).toFixed()) === value),
      { seed: 10, numRuns: 300 },
    );
  });

  test.each([
    ['amount * 0.11', '110.055'],
    ['0.1 + 0.2', '0.3'],
    ['round(amount)', '1001'],
    ['floor(-amount)', '-1001'],
    ['ceil(amount / 1000)', '2'],
    ['max(0, min(amount - 2000, 5))', '0'],
    ['(amount - .5) * 2', '2000'],
  ])('%s is %s', (formula, value) =>
    expect(
      parseFormula(formula)
        .compute(new Map([['amount', exact('1000.5')]]))
        .toString(),
    ).toBe(value),
  );

  test.each([
    'amount *',
    'amount * 0,11',
    'process.exit()',
    'constructor("x")',
    'a ? b : c',
    '"1"',
    '1e9',
    'amount % 2',
    'round(1, 2)',
    'min(1)',
    'this',
  ])('%s is refused', (formula) => {
    expect(() => parseFormula(formula)).toThrow('cannot be read');
  });

  test('rounding never unbalances an entry', () => {
    const lines = [
      { side: 'DEBIT', formula: 'amount', isExact: true },
      ...['amount / 3', 'amount / 3', 'round(amount / 3)'].map((formula) => ({
        side: 'CREDIT',
        formula,
        isExact: false,
      })),
    ];
    fc.assert(
      fc.property(fc.bigInt(1000n, 10n ** 15n), (amount) => {
        const [paid, ...shares] = computeLines(lines, toVariables({ amount }));
        expect([paid, shares.reduce((total, share) => total + share)]).toEqual([amount, -amount]);
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

test('a template fills slots and variables, and leaves out lines of zero', async () => {
  const { call } = await newBook();
  const entry = await call('templates.apply', {
    id: 'bayar gaji',
    ...ON,
    amount: 5_000_000,
    variables: { pph21: 75_000 },
    slots: { BANK: 'Kas' },
  });
  expect(linesOf(entry)).toEqual([
    ['Beban Gaji dan Tunjangan', 5_000_000],
    ['Utang PPh 21', -75_000],
    ['Kas', -4_925_000],
  ]);
  expect(entry.lines[1].tax).toMatchObject({ kind: 'PPH21_WITHHELD', base: '5000000.00', period: '2025-03' });
});

test('PPh 23 on Rp10 million of services is Rp200.000', async () => {
  const { call } = await newPkpBook();
  const entry = await call('templates.apply', {
    id: 'Bayar jasa, potong PPh 23 (2%)',
    ...ON,
    amount: 10_000_000,
    variables: { ppn: 1_100_000 },
  });
  expect(linesOf(entry)).toEqual([
    ['Beban Jasa Profesional', 10_000_000],
    ['PPN Masukan', 1_100_000],
    ['Utang PPh 23', -200_000],
    ['Bank', -10_900_000],
  ]);
});

test('the remainder spares cash and tax', async () => {
  const { call } = await newPkpBook();
  await call('templates.create', {
    name: 'Termasuk PPN',
    lines: [
      debit('Bank', 'amount'),
      credit('4-1100', 'floor(amount / 1.11)'),
      credit('PPN Keluaran', 'floor(amount / 1.11 * 0.11)'),
    ],
  });
  expect(linesOf(await call('templates.apply', { id: 'Termasuk PPN', ...ON, amount: 100_000 }))).toEqual([
    ['Bank', 100_000],
    ['Penjualan Barang', -90_091],
    ['PPN Keluaran', -9909],
  ]);
});

test('what is missing or unknown is named', async () => {
  const { call } = await newBook();
  const { details } = await refusalOf(
    call('templates.apply', { id: 'Bayar gaji', ...ON, variables: { bonus: 1 }, slots: { KAS: 'Kas' } }),
  );
  expect(details.map(({ field }) => field)).toEqual(['variables.bonus', 'variables.amount', 'slots.KAS']);
  expect(await codeOf(call('templates.apply', { id: 'Bayar gaji', ...ON, amount: 0 }))).toBe('UNBALANCED');
});

test('deductions larger than the amount are refused, not booked the other way round', async () => {
  const { call } = await newBook();
  expect(
    (await refusalOf(call('templates.apply', { id: 'Bayar gaji', ...ON, amount: 100, variables: { loan: 500 } })))
      .messageEn,
  ).toContain('below zero');
});

test('a template that cannot balance is refused when it is saved', async () => {
  const { call } = await newBook();
  expect(
    await codeOf(
      call('templates.create', { name: 'Salah', lines: [debit('Kas', 'amount * 1.11'), credit('4-1100', 'amount')] }),
    ),
  ).toBe('UNBALANCED');
  expect(
    (
      await refusalOf(
        call('templates.create', {
          name: 'Bayar gaji',
          lines: [debit('Kas', 'amount *'), { side: 'CREDIT', slot: 'X', formula: 'amount' }],
        }),
      )
    ).details.map(({ field }) => field),
  ).toEqual(['lines.0.formula', 'lines.1.slot', 'name']);
});

test('a template is edited in the form in which it is read', async () => {
  const { call } = await newBook();
  const { asksTaxPeriod: _derived, ...template } = await call('templates.get', { id: 'Bayar gaji' });
  expect(await call('templates.update', { ...template, name: 'Gajian' })).toMatchObject({
    ...template,
    name: 'Gajian',
    version: 2,
  });
  expect(await codeOf(call('templates.update', template))).toBe('VERSION_CONFLICT');
  await call('templates.delete', { id: 'Gajian' });
  expect(await codeOf(call('templates.get', { id: template.id }))).toBe('NOT_FOUND');
});
