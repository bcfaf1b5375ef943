// The tools that one caller is offered: everyday operations, and four that reach all the others.
import type { Tool } from '@modelcontextprotocol/server';
import { z } from 'zod';
import type { JobControls } from '#kernel/job';
import { authorise } from '#kernel/authorisation';
import { operationNamed } from '#kernel/runner';
import { validate } from '#kernel/validation';
import { contracts, type OperationName } from '#shared/contracts/index';
import { describeOperation, summariseOperation, wireSchema, type JsonSchema } from '#shared/contracts/json-schemas';
import type { OperationKind } from '#shared/contracts/operation';
import { preview } from '#shared/contracts/preview';
import { proposed } from '#shared/contracts/proposals';
import { keysOf } from '#shared/records';
import { hasWords } from '#shared/text';
import { bookContext, everydayOperations, mayRun, toolName } from '../agents/kit.ts';
import type { Session } from '../host.ts';
import type { Confirmations } from './confirmations.ts';

const confirmationToken = z
  .string()
  .optional()
  .describe('Leave out to get a preview. Then repeat the same input with the token from it');
const previewed = z.object({ preview: preview.extend({ summary: z.string(), confirmationToken: z.string() }) });

const general = {
  get_context: {
    description: 'Call first: the business, its tax status, locked periods and accounts, and what you may do.',
    input: z.strictObject({}),
    output: z.looseObject({ caller: z.looseObject({}) }),
  },
  search_operations: {
    description:
      'Finds operations that have no tool of their own, such as imports, exports, closing and tax calculators.',
    input: z.strictObject({ query: z.string().max(200).default('').describe('A few words; empty lists all') }),
    output: z.object({ items: z.array(z.looseObject({ name: z.string(), description: z.string() })) }),
  },
  describe_operation: {
    description: "An operation's input and output as JSON Schema.",
    input: z.strictObject({ operation: z.string() }),
    output: z.looseObject({ name: z.string(), input: z.looseObject({}), output: z.looseObject({}) }),
  },
  run_operation: {
    description: 'Runs any operation by name. A write gives a preview first. Files travel as base64.',
    input: z.strictObject({ operation: z.string(), input: z.looseObject({}).default({}), confirmationToken }),
    output: z.looseObject({}),
  },
};

function tool(name: string, description: string, kind: OperationKind, input: JsonSchema, output: JsonSchema): Tool {
  return {
    name,
    description,
    inputSchema: input as Tool['inputSchema'],
    outputSchema: output as Tool['outputSchema'],
    annotations: {
      readOnlyHint: kind === 'read',
      destructiveHint: kind === 'destructive',
      idempotentHint: kind === 'read',
      openWorldHint: false,
    },
  };
}

function operationTool(operation: OperationName): Tool {
  const { description, kind, input, output } = describeOperation(operation);
  if (kind === 'read') return tool(toolName(operation), description, kind, input, output);
  const confirmable = {
    ...input,
    properties: { ...input.properties, confirmationToken: wireSchema(confirmationToken) },
  };
  return tool(toolName(operation), description, kind, confirmable, {
    type: 'object',
    anyOf: [wireSchema(previewed), wireSchema(proposed), output],
  });
}

export function toolsFor(session: Session): Tool[] {
  return [
    ...Object.entries(general).map(([name, { description, input, output }]) =>
      tool(name, description, name === 'run_operation' ? 'destructive' : 'read', wireSchema(input), wireSchema(output)),
    ),
    ...everydayOperations(session).map(operationTool),
  ];
}

/** Best match first: an operation need not have every word. */
function search(session: Session, query: string): object[] {
  const words = query.trim().split(/\s+/);
  return keysOf(contracts)
    .filter((name) => mayRun(session, name))
    .map((name) => ({
      name,
      hits: words.filter((word) => hasWords(`${name} ${contracts[name].description}`, word)).length,
    }))
    .filter(({ hits }) => hits > 0)
    .toSorted((a, b) => b.hits - a.hits)
    .map(({ name }) => summariseOperation(name));
}

export async function callTool(
  session: Session,
  confirmations: Confirmations,
  { name, arguments: given = {} }: { name: string; arguments?: Record<string, unknown> },
  controls: JobControls,
): Promise<object> {
  const { core, book, caller } = session;
  const run = async (operation: OperationName, input: unknown, token: unknown): Promise<object> => {
    const { scope, kind } = contracts[operation];
    // Asked first, so that an agent does not go on mending an input that it may never send.
    authorise(caller, scope);
    return kind === 'read'
      ? (await core.runner.run({ book, caller, operation, input, ...controls })).reply
      : confirmations.run(session, operation, input, token, controls);
  };

  switch (name) {
    case 'get_context':
      validate(general[name].input, given);
      return bookContext(session);
    case 'search_operations':
      return { items: search(session, validate(general[name].input, given).query) };
    case 'describe_operation':
      return describeOperation(operationNamed(validate(general[name].input, given).operation));
    case 'run_operation': {
      const { operation, input, confirmationToken: token } = validate(general[name].input, given);
      return run(operationNamed(operation), input, token);
    }
    default: {
      const { confirmationToken: token, ...input } = given;
      return run(operationNamed(name.replace('_', '.')), input, token);
    }
  }
}
