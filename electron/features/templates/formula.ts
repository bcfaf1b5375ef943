// Formulas such as `round(amount * 0.11)`: parsed to a tree and computed exactly, never evaluated as code.
import jsep from 'jsep';
import { refusal, type NeracaError } from '#shared/errors';
import { exact, round, type Exact } from '#shared/rounding';
import { quote, text, type Text } from '#shared/text';

export type Variables = ReadonlyMap<string, Exact>;

export interface Formula {
  variables: Set<string>;
  compute(variables: Variables): Exact;
}

type Step = (variables: Variables) => Exact;

function invalid(message: Text): NeracaError {
  return refusal('INVALID_FORMULA', message);
}

function divide(a: Exact, b: Exact): Exact {
  if (b.eq('0')) throw invalid(text('Rumus ini membagi dengan nol.', 'This formula divides by zero.'));
  return a.div(b);
}

const operators = new Map<string, (a: Exact, b: Exact) => Exact>([
  ['+', (a, b) => a.plus(b)],
  ['-', (a, b) => a.minus(b)],
  ['*', (a, b) => a.times(b)],
  ['/', divide],
]);

/** `round`, `floor` and `ceil` go to whole rupiah. */
const unaryFunctions = new Map<string, (value: Exact) => Exact>([
  ['round', (value) => round(value, 0)],
  ['floor', (value) => round(value, 0, value.lt('0') ? 'up' : 'down')],
  ['ceil', (value) => round(value, 0, value.lt('0') ? 'down' : 'up')],
]);

const binaryFunctions = new Map<string, (a: Exact, b: Exact) => Exact>([
  ['min', (a, b) => (a.lt(b) ? a : b)],
  ['max', (a, b) => (a.gt(b) ? a : b)],
]);

function compile(expression: jsep.Expression, names: Set<string>): Step | undefined {
  const node = expression as jsep.CoreExpression;
  const combine = (
    apply: ((a: Exact, b: Exact) => Exact) | undefined,
    operands: jsep.Expression[],
  ): Step | undefined => {
    const [a, b] = operands.map((operand) => compile(operand, names));
    return apply && a && b && operands.length === 2 ? (variables) => apply(a(variables), b(variables)) : undefined;
  };
  switch (node.type) {
    case 'Literal':
      // From the digits as written: jsep's own value has been through a float.
      return /^(\d+\.?\d*|\.\d+)$/.test(node.raw) ? () => exact(node.raw) : undefined;
    case 'Identifier':
      names.add(node.name);
      return (variables) => variables.get(node.name) ?? exact('0');
    case 'UnaryExpression': {
      const operand = node.operator === '-' ? compile(node.argument, names) : undefined;
      return operand && ((variables) => operand(variables).neg());
    }
    case 'BinaryExpression':
      return combine(operators.get(node.operator), [node.left, node.right]);
    case 'CallExpression': {
      const name = node.callee.type === 'Identifier' ? String(node.callee.name) : '';
      const [only, ...more] = node.arguments;
      const apply = unaryFunctions.get(name);
      if (!apply || !only || more.length > 0) return combine(binaryFunctions.get(name), node.arguments);
      const operand = compile(only, names);
      return operand && ((variables) => apply(operand(variables)));
    }
    default:
      return undefined;
  }
}

function toTree(source: string): jsep.Expression | undefined {
  try {
    return jsep(source);
  } catch {
    return undefined;
  }
}

export function parseFormula(source: string): Formula {
  const variables = new Set<string>();
  const tree = toTree(source);
  const compute = tree && compile(tree, variables);
  if (compute) return { variables, compute };
  throw invalid(
    text(
      `Rumus ${quote(source)} tidak dapat dibaca. Contoh yang benar: amount * 0.11`,
      `The formula ${quote(source)} cannot be read. A valid one: amount * 0.11`,
    ),
  );
}
