import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { breaksBetween, RELEASED, surfaceOf } from './surface.ts';

test('every released operation still takes and gives what it did', () => {
  const released = readFileSync(RELEASED, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(released.length).toBeGreaterThan(100);
  expect(breaksBetween(Object.fromEntries(released), surfaceOf())).toEqual([]);
});

const input = z.object({ side: z.enum(['IN', 'OUT']) });
const was = { route: 'GET /a', scope: null, input, output: z.object({ total: z.string() }) };

test.each([
  [{ input: input.extend({ more: z.object({ name: z.string() }).optional() }) }, []],
  [{ route: 'GET /b' }, ['a has another route']],
  [{ input: z.object({ side: z.enum(['IN']) }) }, ['a no longer takes .side=OUT']],
  [{ input: input.extend({ name: z.string() }) }, ['a now needs .name!']],
  [{ output: z.object({ total: z.number() }) }, ['a no longer gives .total:string']],
])('a change is told from a break: %#', (change, breaks) => {
  expect(breaksBetween(surfaceOf({ a: was }), surfaceOf({ a: { ...was, ...change } }))).toEqual(breaks);
});
