import { expect, test } from 'vitest';
import { contracts } from './index.ts';

const all = Object.entries(contracts);

test('no two operations share a route', () => {
  const routes = all.map(([, { route }]) => route.replace(/\{\w+\}/g, '{}'));
  expect(new Set(routes).size).toBe(routes.length);
});

test.each(all)('%s is declared whole', (_name, { route, kind, input, description }) => {
  for (const [, parameter] of route.matchAll(/\{(\w+)\}/g)) expect(input.shape).toHaveProperty(parameter);
  if (kind !== 'read') expect(route).not.toMatch(/^GET/);
  expect(description).toMatch(/^[A-Z].{15,}\.$/);
  expect(input.safeParse({ noSuchField: 1 }).error.issues.map(({ code }) => code)).toContain('unrecognized_keys');
});
