// What programs may rely on in each operation, as flat lists that can be compared between releases.
import { z } from 'zod';
import { contracts } from '#shared/contracts/index';

export const RELEASED = new URL('released-operations.jsonl', import.meta.url);

/** Every field's path and type, each value of an enum, and `path!` for a field that is required. */
function factsOf(schema, path = '') {
  const fields = Object.entries(schema.properties ?? {});
  return [
    ...(schema.enum
      ? schema.enum.map((value) => `${path}=${value}`)
      : [schema.type ?? []].flat().map((type) => `${path}:${type}`)),
    ...(schema.required ?? []).map((name) => `${path}.${name}!`),
    ...fields.flatMap(([name, field]) => factsOf(field, `${path}.${name}`)),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((choice) => factsOf(choice, path)),
    ...(schema.items ? factsOf(schema.items, `${path}[]`) : []),
  ];
}

function flatten(schema) {
  return [...new Set(factsOf(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })))];
}

export function surfaceOf(operations = contracts) {
  return Object.fromEntries(
    Object.entries(operations).map(([name, { route, scope, input, output }]) => [
      name,
      { route, scope, takes: flatten(input), gives: flatten(output).filter((fact) => !/=|:null$/.test(fact)) },
    ]),
  );
}

export function breaksBetween(released, current) {
  return Object.entries(released).flatMap(([name, was]) => {
    const is = current[name];
    if (!is) return `${name} is gone`;
    const parentWasThere = (fact) => was.takes.includes(fact.replace(/\.[^.]*$/, ':object'));
    return [
      ...['route', 'scope'].filter((key) => was[key] !== is[key]).map((key) => `has another ${key}`),
      ...was.takes
        .filter((fact) => !fact.endsWith('!') && !is.takes.includes(fact))
        .map((fact) => `no longer takes ${fact}`),
      ...is.takes
        .filter((fact) => fact.endsWith('!') && !was.takes.includes(fact) && parentWasThere(fact))
        .map((fact) => `now needs ${fact}`),
      ...was.gives.filter((fact) => !is.gives.includes(fact)).map((fact) => `no longer gives ${fact}`),
    ].map((change) => `${name} ${change}`);
  });
}
