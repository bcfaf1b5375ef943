import { GraphQLError, Kind, type ASTVisitor, type SelectionSetNode, type ValidationContext } from 'graphql';

const MAX_DEPTH = 8;
const MAX_FIELDS = 1000;
const MAX_OPERATIONS = 25;

/** Counts with fragments spread out, and stops at the first limit so that counting cannot itself run away. */
export function withinLimits(context: ValidationContext): ASTVisitor {
  let [fields, operations] = [0, 0];
  const faultIn = ({ selections }: SelectionSetNode, depth: number): string | undefined => {
    if (depth > MAX_DEPTH) return `A query nests at most ${MAX_DEPTH} levels.`;
    for (const node of selections) {
      const isField = node.kind === Kind.FIELD;
      if ((fields += 1) > MAX_FIELDS) return `A query has at most ${MAX_FIELDS} fields.`;
      if (isField && depth === 1 && (operations += 1) > MAX_OPERATIONS)
        return `A query runs at most ${MAX_OPERATIONS} operations.`;
      // Introspection is deep by nature, and has a depth rule of its own.
      if (isField && node.name.value.startsWith('__')) continue;
      const inner = (node.kind === Kind.FRAGMENT_SPREAD ? context.getFragment(node.name.value) : node)?.selectionSet;
      const fault = inner && faultIn(inner, depth + Number(isField));
      if (fault) return fault;
    }
    return undefined;
  };
  return {
    OperationDefinition({ selectionSet }) {
      const fault = faultIn(selectionSet, 1);
      if (fault) context.reportError(new GraphQLError(fault, { extensions: { code: 'LIMIT_EXCEEDED' } }));
    },
  };
}
