// The layout of OCL. Parts are built in text order, because each takes its words from one stream.
import { precedenceOf } from '../syntax/expressions.js';
import type {
  Binary,
  Call,
  Expression,
  IfExpression,
  Iterate,
  IteratorCall,
  Navigation,
  Variable,
} from '../syntax/tree.js';
import { type Doc, group, hardLine, indent, line, softLine } from './layout.js';
import type { Words } from './words.js';

type Step = Navigation | Call | IteratorCall | Iterate;

/** `tall` spreads an `if` over lines even if it would fit on one. */
export function printExpression(words: Words, node: Expression, tall = false): Doc {
  const print = (part: Expression): Doc => printExpression(words, part);
  switch (node.kind) {
    case 'navigation':
    case 'call':
    case 'iterator':
    case 'iterate':
      return chain(words, node);
    case 'binary':
      return binary(words, node);
    case 'unary': {
      const operator = words.take();
      // Two minus signs that touch would start a comment.
      return [operator, operator.text === 'not' || words.at('-') ? ' ' : [], print(node.operand)];
    }
    case 'if':
      return conditional(words, node, tall);
    case 'let':
      return [
        [words.take('let'), ' ', printVariable(words, node.variable), ' ', words.take('in')],
        hardLine,
        printExpression(words, node.body, tall),
      ];
    case 'parenthesized':
      return printParenthesized(words, node.inner);
    case 'collection': {
      const literals = node.members.every((member) => 'value' in member);
      return [words.take(), words.bracketed(node.members, print, literals)];
    }
    case 'map':
      return [
        words.take(),
        words.bracketed(node.entries, ({ key, value }) => words.bracketed([key, value], print)),
      ];
    case 'tuple':
    case 'tuple-type':
      return [words.take(), words.bracketed(node.parts, (part) => printVariable(words, part))];
    case 'collection-type':
      return [words.take(), words.take('('), print(node.member), words.take(')')];
    case 'map-type':
      return [
        [words.take(), words.take('(')],
        words.separated([node.key, node.value], ' ', print),
        words.take(')'),
      ];
    default:
      return words.takeAll(node);
  }
}

export function printParenthesized(words: Words, inner: Expression): Doc {
  const open = words.take('(');
  return group(open, indent(softLine, printExpression(words, inner)), softLine, words.take(')'));
}

export function printVariable(words: Words, { type, initial }: Variable): Doc {
  return [
    words.take(),
    type ? [' ', words.take(':'), ' ', printExpression(words, type)] : [],
    initial ? printAssignment(words, initial) : [],
  ];
}

/** ` = value` or ` <- value`. */
export function printAssignment(words: Words, value: Expression): Doc {
  const operator = words.take();
  const printed = printExpression(words, value);
  const ownLine = value.kind === 'if' || value.kind === 'let';
  return [' ', operator, ownLine ? group(indent(line, printed)) : [' ', printed]];
}

function binary(words: Words, node: Binary): Doc {
  const precedence = precedenceOf(node.operator.text);
  const operands: Expression[] = [];
  let first: Expression = node;
  while (first.kind === 'binary' && precedenceOf(first.operator.text) === precedence) {
    operands.push(first.right);
    first = first.left;
  }
  const head = printExpression(words, first);
  // Conditions get a line each; sums and strings fill their lines.
  const logical = precedence === precedenceOf('and');
  const rest = operands.reverse().map((operand) => {
    const part: Doc = [line, words.take(), ' ', printExpression(words, operand)];
    return logical ? part : group(part);
  });
  return group(head, indent(rest));
}

function conditional(words: Words, node: IfExpression, tall: boolean): Doc {
  const nested = [node.then, node.else].some(({ kind }) => kind === 'if');
  const gap = tall || nested ? hardLine : line;
  const branch = (body: Expression): Doc => [indent(gap, printExpression(words, body, true)), gap];
  const parts: Doc[] = [];
  let last: Expression = node;
  let count = 0;
  for (; last.kind === 'if'; last = last.else) {
    parts.push(count++ > 0 ? ' ' : [], words.take('if'), ' ');
    parts.push(group(printExpression(words, last.condition), line, words.take('then')));
    parts.push(branch(last.then), words.take('else'));
  }
  parts.push(branch(last), words.take('endif'));
  while (--count > 0) parts.push(group(line, words.take('endif')));
  return group(parts);
}

function isStep(node: Expression): node is Step {
  return 'source' in node;
}

function chain(words: Words, node: Step): Doc {
  const steps: Step[] = [];
  let first: Expression = node;
  for (; isStep(first); first = first.source) steps.push(first);
  steps.reverse();
  const head = [printExpression(words, first)];
  const long = steps.filter(takesSomething).length > 1 || steps.filter(isArrow).length > 1;
  if (!long) return [head, steps.map((step) => printStep(words, step))];
  const rest: Doc[] = [];
  for (const [i, step] of steps.entries()) {
    const breaks =
      isArrow(step) || (i > 0 && takesSomething(step) && steps[i - 1]!.kind === 'call');
    if (breaks) rest.push(softLine);
    (rest.length > 0 ? rest : head).push(printStep(words, step));
  }
  return group(head, indent(rest));
}

function isArrow(step: Step): boolean {
  return step.kind === 'call' ? step.arrow : step.kind !== 'navigation';
}

function takesSomething(step: Step): boolean {
  return step.kind === 'call' ? step.arguments.length > 0 : step.kind !== 'navigation';
}

function printStep(words: Words, step: Step): Doc {
  const name = [words.take(), words.take()];
  if (step.kind === 'navigation') return name;
  if (step.kind === 'call') {
    return [name, words.bracketed(step.arguments, (value) => printExpression(words, value))];
  }
  const head: Doc = [
    words.take('('),
    words.separated(step.iterators, ' ', (iterator) => printVariable(words, iterator)),
    step.kind === 'iterate' ? [words.take(';'), ' ', printVariable(words, step.accumulator)] : [],
    ' ',
    words.take('|'),
  ];
  const body = indent(line, printExpression(words, step.body));
  return [name, group(head, body, softLine, words.take(')'))];
}
