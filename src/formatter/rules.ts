// The layout of rules and statements.
import type { Block, Rule, SourceElement, Statement, TargetElement } from '../syntax/tree.js';
import {
  printAssignment,
  printExpression,
  printParenthesized,
  printVariable,
} from './expressions.js';
import { type Doc, hardLine, indent, itemLine, joinLine } from './layout.js';
import type { Words } from './words.js';

export function printRule(words: Words, rule: Rule): Doc {
  const head: Doc = [
    rule.modifiers.map((modifier): Doc => [words.take(modifier), ' ']),
    [words.take('rule'), ' ', words.take()],
    rule.parameters ? words.bracketed(rule.parameters, (one) => printVariable(words, one)) : [],
    clause(words, 'extends', rule.superRules),
  ];
  const open = words.take('{');
  const sections: Doc[] = [];
  if (words.at('from')) {
    sections.push([
      words.take(),
      indent(
        hardLine,
        words.separated(rule.sources, itemLine, (source) => printSource(words, source)),
        rule.guard ? [' ', printParenthesized(words, rule.guard)] : [],
      ),
    ]);
  }
  if (words.at('using')) {
    const keyword = words.take();
    const variables = braced(words, rule.using, (one) => [printVariable(words, one), words.take()]);
    sections.push([keyword, ' ', variables]);
  }
  if (words.at('to')) {
    const keyword: Doc = [words.take(), rule.drop ? [' ', words.take('drop')] : []];
    const targets = words.separated(rule.targets, itemLine, (one) => printTarget(words, one));
    sections.push([keyword, indent(hardLine, targets)]);
  }
  if (rule.action) sections.push([words.take('do'), ' ', printBlock(words, rule.action)]);
  return [head, ' ', open, indent(lines(sections)), hardLine, words.take('}')];
}

/** ` keyword a, b`, if there are any names. */
function clause(words: Words, keyword: string, names: readonly unknown[]): Doc {
  if (names.length === 0) return [];
  return [' ', words.take(keyword), ' ', words.separated(names, ' ', () => words.take())];
}

function lines(items: readonly Doc[]): Doc {
  return items.map((item, i) => [i === 0 ? hardLine : itemLine, item]);
}

function braced<Item>(words: Words, items: readonly Item[], print: (item: Item) => Doc): Doc {
  return [words.take('{'), indent(lines(items.map(print))), hardLine, words.take('}')];
}

function printSource(words: Words, { variable, models }: SourceElement): Doc {
  return [printVariable(words, variable), clause(words, 'in', models)];
}

function printTarget(words: Words, target: TargetElement): Doc {
  const { foreach, model, reverseBindings } = target;
  const parts: Doc[] = [words.take(), ' ', words.take(':'), ' '];
  if (foreach) parts.push(words.take('distinct'), ' ');
  parts.push(printExpression(words, target.variable.type!));
  if (foreach) parts.push(' ', words.take('foreach'), printLoopHead(words, foreach));
  parts.push(clause(words, 'in', model ? [model] : []), clause(words, 'mapsTo', target.mapsTo));
  if (words.at('->')) {
    parts.push(' ', words.take(), ' ');
    parts.push(words.bracketed(reverseBindings, (value) => printExpression(words, value)));
  }
  if (!words.at('(')) return parts;
  if (target.bindings.length === 0) return [parts, ' ', words.bracketed([], () => [])];
  const open = words.take();
  const bindings = words.separated(target.bindings, itemLine, ({ value }) => [
    words.take(),
    printAssignment(words, value),
  ]);
  return [parts, ' ', open, indent(hardLine, bindings), hardLine, words.take(')')];
}

function printLoopHead(words: Words, loop: NonNullable<TargetElement['foreach']>): Doc {
  return [
    [words.take('('), printVariable(words, loop.iterator), ' ', words.take('in'), ' '],
    [printExpression(words, loop.collection), words.take(')')],
  ];
}

function printBlock(words: Words, block: Block): Doc {
  return braced(words, block.statements, (statement) => printStatement(words, statement));
}

function printBranch(words: Words, block: Block): Doc {
  if (block.braces) return [' ', printBlock(words, block)];
  return indent(hardLine, printStatement(words, block.statements[0]!));
}

function printStatement(words: Words, node: Statement): Doc {
  switch (node.kind) {
    case 'assign-statement':
      return [
        printExpression(words, node.target),
        printAssignment(words, node.value),
        words.take(';'),
      ];
    case 'expression-statement':
      return [printExpression(words, node.expression), words.take(';')];
    case 'let-statement':
      return [words.take('let'), ' ', printVariable(words, node.variable), words.take(';')];
    case 'for-statement':
      return [words.take('for'), ' ', printLoopHead(words, node), printBranch(words, node.body)];
    case 'if-statement': {
      const parts: Doc[] = [words.take('if'), ' ', printParenthesized(words, node.condition)];
      parts.push(printBranch(words, node.then));
      if (!node.else) return parts;
      parts.push(node.then.braces ? joinLine : hardLine, words.take('else'));
      const [only] = node.else.statements;
      const chained = !node.else.braces && only?.kind === 'if-statement';
      return [parts, chained ? [' ', printStatement(words, only)] : printBranch(words, node.else)];
    }
  }
}
