import type { Type } from '../../analysis/type.js';
import { Kind } from '../../runtime/kind.js';
import type { Binary, Unary } from '../../syntax/tree.js';
import { isOnly, testFor, type Code } from '../code.js';
import type { Frame } from '../frame.js';
import { shortCircuitOrder } from '../optimise/operands.js';
import { allOf, choose } from '../text.js';
import { invoke } from './dispatch.js';

type Form = (left: string, right: string) => string;

const infix =
  (operator: string): Form =>
  (left, right) =>
    `${left} ${operator} ${right}`;
const COMPARISONS = ['<', '<=', '>', '>='].map((name): [string, Form] => [name, infix(name)]);

/** What JavaScript can do by itself when both operands are of one kind. */
const NATIVE: readonly [kind: number, forms: ReadonlyMap<string, Form>][] = [
  [
    Kind.Integer,
    new Map([
      ['+', (left, right) => `(${left} + ${right}) | 0`],
      ['-', (left, right) => `(${left} - ${right}) | 0`],
      ['*', (left, right) => `Math.imul(${left}, ${right})`],
      ['div', (left, right) => `(${left} / ${right}) | 0`],
      ['mod', (left, right) => `(${left} % ${right}) | 0`],
      ...COMPARISONS,
    ]),
  ],
  [Kind.String, new Map([['+', infix('+')], ...COMPARISONS])],
  [
    Kind.Boolean,
    new Map([
      ['and', infix('&&')],
      ['or', infix('||')],
      ['xor', infix('!==')],
      ['implies', (left, right) => `!${left} || ${right}`],
    ]),
  ],
];

/** The left side that settles each operator, and what it then gives. */
const SETTLED_BY = new Map([
  ['and', ['false', 'false']],
  ['or', ['true', 'true']],
  ['implies', ['false', 'true']],
]);

/** The kinds whose values equal only themselves. */
export const IDENTICAL = Kind.Undefined | Kind.Boolean | Kind.String | Kind.Enum | Kind.Element;

export function compileUnary(f: Frame, node: Unary): Code {
  const { script } = f;
  const { operator, operand } = node;
  // Eclipse compiles a negative literal as a subtraction from 0, so `-0.0` is `0.0`.
  if (operator.text === '-' && (operand.kind === 'integer' || operand.kind === 'real')) {
    return { js: `(${0 - operand.value})`, real: operand.kind === 'real' || undefined };
  }
  const self = f.value(operand);
  const general = (): string => invoke(script, { node, receiver: operand, self, args: [] });
  const [kind, js] =
    operator.text === 'not' ? [Kind.Boolean, `!${self}`] : [Kind.Integer, `-${self} | 0`];
  const type = script.typeOf(operand);
  if (!script.types || script.redefines(operator.text) || !(type.kinds & kind)) {
    return { js: f.temporary(general(), operator) };
  }
  const test = testFor(kind, self, type);
  return { js: f.temporary(choose(test, js, general), test === undefined ? undefined : operator) };
}

export function compileBinary(f: Frame, node: Binary): Code {
  const order = f.script.dialect.shortCircuit ? undefined : shortCircuitOrder(f.script, node);
  if (order) {
    const js = f.mutable(f.value(order[0]));
    const unsettled = node.operator.text === 'and' ? js : `!${js}`;
    f.branch(unsettled, () => f.line(`${js} = ${f.value(order[1])};`));
    return { js };
  }
  const left = f.compile(node.left);
  const settled = f.script.dialect.shortCircuit && SETTLED_BY.get(node.operator.text);
  if (!settled) return combine(f, node, left, f.compile(node.right));
  const [settling, result] = settled;
  const self = { js: f.box(left) };
  const js = f.mutable(result);
  f.branch(`${self.js} !== ${settling}`, () => {
    f.line(`${js} = ${f.box(combine(f, node, self, f.compile(node.right)))};`);
  });
  return { js };
}

function combine(f: Frame, node: Binary, leftCode: Code, rightCode: Code): Code {
  const { script } = f;
  const name = node.operator.text;
  const types = [script.typeOf(node.left), script.typeOf(node.right)] as const;
  const plain = script.types && !script.redefines(name);
  const real = plain && combineReals(f, name, [leftCode, rightCode], types);
  if (real) return real;

  const [left, right] = [f.box(leftCode), f.box(rightCode)];
  const args = [{ js: right, node: node.right }];
  const general = (): string => invoke(script, { node, receiver: node.left, self: left, args });
  if (plain && (name === '=' || name === '<>')) {
    const identical =
      types.some((type) => isOnly(type, IDENTICAL)) ||
      types.every((type) => isOnly(type, IDENTICAL | Kind.Integer));
    if (identical) return { js: f.temporary(`${left} ${name === '=' ? '===' : '!=='} ${right}`) };
    if (name === '=')
      return { js: f.temporary(`oclEqual(dialect, ${left}, ${right})`, node.operator) };
  }

  let js = general;
  for (const [kind, forms] of plain ? NATIVE : []) {
    const form = forms.get(name);
    if (!form || !types.every((type) => type.kinds & kind)) continue;
    const divides = name === 'div' || name === 'mod';
    const test = allOf([
      testFor(kind, left, types[0]),
      testFor(kind, right, types[1]),
      divides ? `${right} !== 0` : undefined,
    ]);
    // Joining two Strings fails when the result is too long.
    if (test === undefined && kind !== Kind.String) return { js: f.temporary(form(left, right)) };
    const otherwise = js;
    js = () => choose(test, form(left, right), otherwise);
  }
  return { js: f.temporary(js(), node.operator) };
}

/** A boxed Real may be of single precision, so only Integers and unboxed Reals come here. */
function combineReals(
  f: Frame,
  name: string,
  [left, right]: readonly [Code, Code],
  types: readonly [Type, Type],
): Code | undefined {
  const isNumber = (code: Code, type: Type): boolean => code.real || type.kinds === Kind.Integer;
  if (!isNumber(left, types[0]) || !isNumber(right, types[1])) return undefined;
  if (!left.real && !right.real && name !== '/') return undefined;
  const js = `${left.js} ${name} ${right.js}`;
  if (['+', '-', '*', '/'].includes(name)) return { js: f.temporary(js), real: true };
  return COMPARISONS.some(([known]) => known === name) ? { js: f.temporary(js) } : undefined;
}
