import { typeName } from '../../analysis/link/type-test.js';
import { Kind } from '../../runtime/kind.js';
import type {
  CollectionLiteral,
  Expression,
  IfExpression,
  LetExpression,
  VariableReference,
} from '../../syntax/tree.js';
import { boxed, kindCode, UNDEFINED, type Code } from '../code.js';
import type { Frame } from '../frame.js';
import { remembered } from '../optimise/invariants.js';
import { quote, quoteAll } from '../text.js';
import { compileCall } from './calls.js';
import { isTrue } from './conditions.js';
import { compileIterate, compileIterator } from './iterators.js';
import { compileNavigation } from './navigation.js';
import { compileBinary, compileUnary } from './operators.js';

/** How many links of a chain such as `a + b + c` are compiled by recursion. */
const CHAIN_STEP = 100;

export function compileExpression(f: Frame, node: Expression): Code {
  const compile = (): Code => {
    const links = compileLongChain(f, node);
    const code = compileNode(f, node);
    for (const link of links) f.computed.delete(link);
    return code;
  };
  return remembered(f, node, compile) ?? compile();
}

/** A chain is evaluated from its far end, so that end can be compiled first, piece by piece. */
function compileLongChain(f: Frame, node: Expression): Expression[] {
  const links: Expression[] = [];
  for (let length = 1, link = firstOperand(node); link; link = firstOperand(link), length++) {
    if (f.computed.has(link)) break;
    if (length % CHAIN_STEP === 0) links.push(link);
  }
  for (const link of links.reverse()) f.computed.set(link, { js: f.value(link) });
  return links;
}

function firstOperand(node: Expression): Expression | undefined {
  if (node.kind === 'binary') return node.left;
  const chained = node.kind === 'call' || node.kind === 'navigation';
  return chained && node.source.kind !== 'super' ? node.source : undefined;
}

function compileNode(f: Frame, node: Expression): Code {
  const { script } = f;
  switch (node.kind) {
    case 'undefined':
    case 'missing':
      return UNDEFINED;
    case 'boolean':
    case 'integer':
      return { js: String(node.value) };
    case 'real':
      return { js: String(node.value), real: true };
    case 'string':
      return { js: quote(node.value) };
    case 'enum':
      return { js: script.constant(node.value, `EnumLiteral.of(${quote(node.value)})`) };
    case 'collection':
      return compileCollection(f, node);
    case 'map': {
      if (node.entries.length === 0)
        return { js: script.constant('noEntries', 'OclMap.of([], [])') };
      const entries = node.entries.map(({ key, value }) => [f.value(key), f.value(value)]);
      const column = (i: number): string => entries.map((entry) => entry[i]).join(', ');
      return { js: f.temporary(`OclMap.of([${column(0)}], [${column(1)}])`, node) };
    }
    case 'tuple': {
      const parts = new Map(node.parts.map(({ name, initial }) => [name.text, f.value(initial!)]));
      const names = script.constant('parts', quoteAll([...parts.keys()]));
      return { js: f.temporary(`new Tuple(${names}, [${[...parts.values()].join(', ')}])`) };
    }
    case 'reference':
      return compileReference(f, node);
    case 'super':
      return f.variables.get('self') ?? { js: 'thisModule' };
    case 'navigation':
      return compileNavigation(f, node);
    case 'call':
      return compileCall(f, node);
    case 'iterator':
      return compileIterator(f, node);
    case 'iterate':
      return compileIterate(f, node);
    case 'unary':
      return compileUnary(f, node);
    case 'binary':
      return compileBinary(f, node);
    case 'if':
      return compileIf(f, node);
    case 'let':
      return compileLet(f, node);
    case 'parenthesized':
      return f.compile(node.inner);
    case 'class-type':
      return { js: `${f.classifier(node).js}.element` };
    default:
      return { js: script.constant(typeName(node), `BuiltInType.of('${typeName(node)}')`) };
  }
}

function compileCollection(f: Frame, node: CollectionLiteral): Code {
  const members = `[${node.members.map((member) => f.value(member)).join(', ')}]`;
  const kind = Kind[node.collection];
  if (kind === Kind.Sequence || node.members.length < 2) {
    return { js: f.temporary(members), list: { kind, owned: true } };
  }
  if (kind === Kind.Bag) return { js: f.temporary(`bagOf(dialect, sequence(${members}))`) };
  return { js: f.temporary(`Collection.of(${kindCode(kind)}, ${members})`, node) };
}

function compileReference(f: Frame, node: VariableReference): Code {
  const variable = f.script.program.variables.get(node);
  if (variable === 'thisModule') return { js: 'thisModule' };
  return (variable && f.variables.get(variable)) ?? UNDEFINED;
}

function compileIf(f: Frame, node: IfExpression): Code {
  const condition = isTrue(f, node.condition);
  const js = f.mutable();
  const arm = (branch: Expression) => (): void => {
    f.step('branch', branch);
    f.line(`${js} = ${boxed(f.compile(branch))};`);
  };
  f.branch(condition, arm(node.then), arm(node.else));
  return { js };
}

function compileLet(f: Frame, { variable, body }: LetExpression): Code {
  const initial = f.compile(variable.initial!);
  return f.scope(() => {
    if (initial.real) f.bind(variable, initial);
    else f.declare(variable, boxed(initial));
    return f.compile(body);
  });
}
