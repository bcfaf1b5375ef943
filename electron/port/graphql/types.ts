// GraphQL types made from the contracts' JSON Schemas. The runner does the checking, so these only give shape.
import {
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLString,
  type GraphQLFieldConfigMap,
  type GraphQLInputFieldConfigMap,
  type GraphQLNullableInputType,
  type GraphQLOutputType,
} from 'graphql';
import { propertiesOf, type JsonSchema } from '#shared/contracts/json-schemas';
import { mapValues } from '#shared/records';

export const Json = new GraphQLScalarType({
  name: 'JSON',
  description: 'Any JSON value. An amount is a decimal string or a number.',
});

const scalars: Partial<Record<string, GraphQLScalarType>> = {
  string: GraphQLString,
  integer: GraphQLInt,
  number: GraphQLFloat,
  boolean: GraphQLBoolean,
};

export function pascal(name: string): string {
  return name.replace(/(?:^|\.)(\w)/g, (_match, letter: string) => letter.toUpperCase());
}

function withoutNull(schema: JsonSchema): JsonSchema {
  const others = schema.anyOf?.filter(({ type }) => type !== 'null');
  if (others?.length === 1 && others[0]) return withoutNull(others[0]);
  const types = [schema.type].flat().filter((type) => type !== 'null');
  return { ...schema, type: types.length === 1 ? types[0] : undefined };
}

function inputType(name: string, given: JsonSchema): GraphQLNullableInputType {
  const schema = withoutNull(given);
  if (schema.type === 'array') return new GraphQLList(new GraphQLNonNull(inputType(name, schema.items as JsonSchema)));
  if (schema.properties) return new GraphQLInputObjectType({ name: `${name}Input`, fields: inputFields(name, schema) });
  return scalars[String(schema.type)] ?? Json;
}

export function inputFields(name: string, schema: JsonSchema): GraphQLInputFieldConfigMap {
  return mapValues(propertiesOf(schema), (field, key) => ({
    type: inputType(name + pascal(key), field),
    description: [schema.required?.includes(key) && 'Required', field.description].filter(Boolean).join('. '),
  }));
}

/** Further fields for the type of that name. */
export type Extensions<Context> = (name: string) => GraphQLFieldConfigMap<Record<string, unknown>, Context>;

export function outputType<Context>(
  name: string,
  given: JsonSchema,
  extensions: Extensions<Context>,
): GraphQLOutputType {
  const schema = withoutNull(given);
  if (schema.type === 'array') return new GraphQLList(outputType(name, schema.items as JsonSchema, extensions));
  if (!schema.properties) return scalars[String(schema.type)] ?? Json;
  return new GraphQLObjectType<Record<string, unknown>, Context>({
    name,
    fields: () => ({
      ...mapValues(propertiesOf(schema), (field, key) => ({
        type: outputType(name + pascal(key), field, extensions),
        description: field.description,
      })),
      ...extensions(name),
    }),
  });
}
