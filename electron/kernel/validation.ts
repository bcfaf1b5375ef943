import type { z } from 'zod';
import { Problems, type Place } from '#shared/errors';
import { quote, text, type Text } from '#shared/text';

type Issue = z.core.$ZodIssue;

const typeNames: Record<string, Text> = {
  string: text('teks', 'text'),
  number: text('angka', 'a number'),
  int: text('bilangan bulat', 'a whole number'),
  boolean: text('true atau false', 'true or false'),
  array: text('daftar', 'a list'),
  object: text('objek', 'an object'),
  record: text('objek', 'an object'),
};

const REQUIRED = text('Wajib diisi.', 'Required.');

function describeBound(origin: string, bound: number | bigint, side: Text): Text {
  if (origin === 'string') return text(`${side.id} ${bound} karakter.`, `${side.en} ${bound} characters.`);
  if (origin === 'array') return text(`${side.id} ${bound} butir.`, `${side.en} ${bound} items.`);
  return text(`${side.id} ${bound}.`, `${side.en} ${bound}.`);
}

function describe(issue: Issue): Text {
  if (issue.code === 'custom' && issue.params?.text) return issue.params.text as Text;
  if (issue.input === undefined || issue.input === null || issue.input === '') return REQUIRED;
  switch (issue.code) {
    case 'invalid_type': {
      const expected = typeNames[issue.expected] ?? text(issue.expected, issue.expected);
      return text(`Harus berupa ${expected.id}.`, `Must be ${expected.en}.`);
    }
    case 'too_small':
      return describeBound(issue.origin, issue.minimum, text('Paling sedikit', 'At least'));
    case 'too_big':
      return describeBound(issue.origin, issue.maximum, text('Paling banyak', 'At most'));
    case 'invalid_value': {
      const [given, allowed] = [quote(String(issue.input)), issue.values.join(', ')];
      return text(`${given} tidak dikenal. Pilihannya: ${allowed}.`, `${given} is not one of: ${allowed}.`);
    }
    default:
      return text('Bentuk nilainya tidak sesuai.', 'The value has the wrong form.');
  }
}

function placeOf(path: readonly PropertyKey[]): Place {
  return path.length > 0 ? { field: path.map(String).join('.') } : {};
}

/** Checks an input against its schema. Every problem comes back at once, in both languages, with its field. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  const problems = new Problems();
  for (const issue of result.error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys') {
      problems.add('INVALID_INPUT', describe(issue), placeOf(issue.path));
      continue;
    }
    for (const key of issue.keys) {
      problems.add(
        'INVALID_INPUT',
        text(`Isian ${quote(key)} tidak dikenal.`, `Unknown field ${quote(key)}.`),
        placeOf([...issue.path, key]),
      );
    }
  }
  return problems.settle(result.data);
}
