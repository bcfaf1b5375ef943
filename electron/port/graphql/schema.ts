// Every operation as a field, and the links between records. A link is read for all rows of a reply at once.
import {
  GraphQLBoolean,
  GraphQLError,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  type GraphQLFieldConfig,
} from 'graphql';
import { toJson } from '#kernel/json';
import { authorise } from '#kernel/authorisation';
import type { CallOptions } from '#kernel/runner';
import { contracts, type OperationName } from '#shared/contracts/index';
import { describeOperation, propertiesOf, type JsonSchema } from '#shared/contracts/json-schemas';
import { defined, toErrorData } from '#shared/errors';
import { keysOf } from '#shared/records';
import { documentFamilies } from '#shared/trade';
import type { Session } from '../host.ts';
import { inputFields, Json, outputType, pascal } from './types.ts';

type Fields = Record<string, unknown>;

export interface RequestContext {
  session: Session;
  batches: Map<string, { ids: Set<string>; items: Promise<Fields[]> }>;
}

type Field = GraphQLFieldConfig<Fields, RequestContext, Fields>;

async function run(
  { core, book, caller }: Session,
  operation: OperationName,
  input: Fields,
  options?: CallOptions,
): Promise<Fields> {
  try {
    authorise(caller, contracts[operation].scope);
    const { reply } = await core.runner.run({ book, caller, operation, input, ...options });
    // Through JSON, so that a file's bytes become base64.
    return JSON.parse(toJson(reply)) as Fields;
  } catch (thrown) {
    const error = toErrorData(thrown);
    throw new GraphQLError(error.messageEn, { extensions: { ...error } });
  }
}

/** Gathers the ids that rows ask for in this turn, and runs the operation once for all. */
async function batched(
  { session, batches }: RequestContext,
  operation: OperationName,
  id: unknown,
  input: Fields = {},
): Promise<Fields[]> {
  const key = JSON.stringify([operation, input]);
  let batch = batches.get(key);
  if (!batch) {
    const ids = new Set<string>();
    const load = async (): Promise<Fields[]> => {
      await new Promise(setImmediate);
      batches.delete(key);
      return (await run(session, operation, { ...input, ids: [...ids] })).items as Fields[];
    };
    batch = { ids, items: load() };
    batches.set(key, batch);
  }
  batch.ids.add(String(id));
  return (await batch.items).filter((item) => item.id === id);
}

function itemSchema(operation: OperationName): JsonSchema {
  return propertiesOf(describeOperation(operation).output).items?.items as JsonSchema;
}

function argumentsOf(operation: OperationName, prefix = pascal(operation)): Field['args'] {
  return inputFields(prefix, describeOperation(operation).input);
}

export function buildSchema(): GraphQLSchema {
  const links = new Map<string, Record<string, Field>>();
  const typeOf = (name: string, schema: JsonSchema): Field['type'] =>
    outputType(name, schema, (type) => links.get(type) ?? {});
  const linkedPart = (operation: OperationName, part: string, name: string): Field => ({
    type: typeOf(name, defined(propertiesOf(itemSchema(operation))[part])),
    resolve: async ({ id }, input, context) => (await batched(context, operation, id, input))[0]?.[part],
  });

  const contact: Field = {
    type: typeOf('Contact', itemSchema('contacts.getMany')),
    resolve: async ({ contact: id }, _input, context) => id && (await batched(context, 'contacts.getMany', id))[0],
  };
  const { ids: _ids, ...entryFilter } = defined(argumentsOf('journal.latestLines', 'AccountEntry'));
  const entries = { ...linkedPart('journal.latestLines', 'entries', 'AccountEntry'), args: entryFilter };
  for (const family of Object.values(documentFamilies)) {
    const name = pascal(family).slice(0, -1);
    links.set(`${pascal(family)}ListItems`, {
      contact,
      lines: linkedPart(`${family}.details`, 'lines', `${name}Line`),
      payments: linkedPart(`${family}.details`, 'payments', `${name}Payment`),
    });
  }
  for (const type of ['AccountsListItems', 'Account']) links.set(type, { entries });
  links.set('Book', {
    accounts: {
      type: typeOf('Account', { type: 'array', items: itemSchema('accounts.list') }),
      args: argumentsOf('accounts.list', 'Account'),
      resolve: async (_book, input, { session }) => (await run(session, 'accounts.list', input)).items,
    },
  });

  const operationField = (operation: OperationName, typeName = pascal(operation)): Field => {
    const { kind, description, output } = describeOperation(operation);
    const isWrite = kind !== 'read';
    const isDocument = 'dueDate' in propertiesOf(output);
    const extras = { warnings: { type: Json }, ...(isWrite && { dryRun: { type: Json }, proposal: { type: Json } }) };
    links.set(typeName, { ...extras, ...(isDocument && { contact }), ...links.get(typeName) });
    return {
      description,
      type: typeOf(typeName, output),
      args: {
        ...argumentsOf(operation, typeName),
        ...(isWrite && { dryRun: { type: GraphQLBoolean }, idempotencyKey: { type: GraphQLString } }),
      },
      resolve: (_root, { dryRun, idempotencyKey, ...input }, { session }) =>
        run(session, operation, input, {
          dryRun: dryRun === true,
          idempotencyKey: typeof idempotencyKey === 'string' ? idempotencyKey : undefined,
        }),
    };
  };
  const fieldsOf = (areReads: boolean): Record<string, Field> =>
    Object.fromEntries(
      keysOf(contracts)
        .filter((name) => (contracts[name].kind === 'read') === areReads)
        .map((name) => [fieldName(name), operationField(name)]),
    );

  return new GraphQLSchema({
    query: new GraphQLObjectType({
      name: 'Query',
      fields: { book: operationField('book.get', 'Book'), ...fieldsOf(true) },
    }),
    mutation: new GraphQLObjectType({ name: 'Mutation', fields: fieldsOf(false) }),
  });
}

export function fieldName(operation: OperationName): string {
  return operation.replace(/\.(\w)/, (_match, letter: string) => letter.toUpperCase());
}
