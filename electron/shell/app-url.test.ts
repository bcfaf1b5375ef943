import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { APP_URL, bookInArguments, isOnScreen, isOwnPage } from './app-url.ts';

test.each([
  ['app://neraca/#/journal', true],
  ['app://other/', false],
  ['https://neraca/', false],
  ['about:blank', false],
  [undefined, false],
])('%s is our page: %s', (url, isOwn) => expect(isOwnPage(url, APP_URL)).toBe(isOwn));

test('the book is found among the arguments', () => {
  expect(bookInArguments(['neraca', '--flag', 'Toko.NERACA'], '/data')).toBe(resolve('/data/Toko.NERACA'));
  expect(bookInArguments(['electron', '.', '--book=/x/buku'], '/data')).toBe(resolve('/x/buku'));
  expect(bookInArguments(['electron', '.'], '/data')).toBeUndefined();
});

test.each([
  [100, 50, true],
  [1900, 50, false],
  [-1200, 50, false],
  [100, 1050, false],
])('a window at %i, %i is on screen: %s', (x, y, isVisible) => {
  expect(isOnScreen({ x, y, width: 1280, height: 800 }, [{ x: 0, y: 0, width: 1920, height: 1080 }])).toBe(isVisible);
});
