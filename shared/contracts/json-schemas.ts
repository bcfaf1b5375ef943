// An operation's input and output as JSON Schema, for the doors that publish them.
import { z } from 'zod';
import { contracts, type OperationName } from './index.ts';
import type { Contract } from './operation.ts';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

export interface OperationSummary extends Pick<Contract, 'kind' | 'scope' | 'route' | 'description'> {
  name: OperationName;
}

const known = new WeakMap<z.ZodType, JsonSchema>();

/** Callers send an input's undecoded side and receive an output's encoded side; to Zod both are "input". */
export function wireSchema(schema: z.ZodType): JsonSchema {
  let converted = known.get(schema);
  if (!converted) {
    converted = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
    delete converted.$schema;
    known.set(schema, converted);
  }
  return converted;
}

export function summariseOperation(name: OperationName): OperationSummary {
  const { kind, scope, route, description } = contracts[name];
  return { name, kind, scope, route, description };
}

export function describeOperation(name: OperationName): OperationSummary & { input: JsonSchema; output: JsonSchema } {
  const { input, output }: Contract = contracts[name];
  return { ...summariseOperation(name), input: wireSchema(input), output: wireSchema(output) };
}

export function propertiesOf(schema: JsonSchema): Record<string, JsonSchema> {
  return (schema.properties ?? {}) as Record<string, JsonSchema>;
}
