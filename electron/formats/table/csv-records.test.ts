import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitRecords } from './csv-records.ts';

test('agrees with csv-parse, wherever the text is cut', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'é', '1', ';', ',', '"', '\n', '\r\n', 'b c'), maxLength: 5 });
  const written = fc
    .tuple(cell, fc.boolean())
    .map(([value, always]) => (always || /[;"\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value));
  const rows = fc.array(fc.array(written, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
  const property = fc.property(
    rows,
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
    fc.nat(),
    (table, lineBreak, endsInBreak, position) => {
      const text = table.map((cells) => cells.join(';')).join(lineBreak) + (endsInBreak ? lineBreak : '');
      const cut = position % (text.length + 1);
      const first = splitRecords(text.slice(0, cut), ';', false);
      const second = splitRecords(first.rest + text.slice(cut), ';', true);
      expect([...first.records, ...second.records]).toEqual(
        parse(text, { delimiter: ';', relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] }),
      );
      expect(second.rest).toBe('');
    },
  );
  fc.assert(property, { seed: 2025, numRuns: 2000 });
});

test.each([
  ['Pipa 5";10', [['Pipa 5"', '10']], ''],
  ['"Maju" Jaya;10', [['"Maju" Jaya', '10']], ''],
  ['a; "b;c" ;', [['a', 'b;c', '']], ''],
  ['a;b\n"never;closed\nc', [['a', 'b']], '"never;closed\nc'],
])('reads the loosely quoted %j', (text, records, rest) => {
  expect(splitRecords(text, ';', true)).toEqual({ records, rest });
});
