// Makes every mutant that one small change gives. It looks at the text and the metamodels alone.
import type { Program } from '../../src/analysis/program.js';
import type { Range } from '../../src/diagnostics/source.js';
import type { MetaClass } from '../../src/model/meta.js';
import type { Node, Rule } from '../../src/syntax/tree.js';
import { walk } from '../../src/syntax/walk.js';

export interface Mutant {
  readonly operator: string;
  readonly text: string;
  readonly description: string;
}

type Change = readonly [operator: string, range: Range, replacement: string];

/** How many replacements are tried for one name. */
const CHOICES = 3;
const OTHER_OPERATORS: Readonly<Record<string, readonly string[]>> = {
  and: ['or'],
  or: ['and'],
  '=': ['<>'],
  '<': ['<=', '>'],
  '>': ['<'],
  '>=': ['>', '<'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  div: ['/'],
};
const OTHER_OPERATIONS: Readonly<Record<string, readonly string[]>> = {
  select: ['reject', 'collect', 'exists'],
  reject: ['select'],
  collect: ['select'],
  exists: ['forAll', 'select'],
  oclIsKindOf: ['oclIsTypeOf'],
  isEmpty: ['notEmpty'],
  size: ['first'],
  first: ['last', 'size'],
  last: ['flatten'],
  union: ['including', 'intersection'],
  toUpper: ['size'],
  toString: ['abs'],
};

export function mutantsOf(program: Program): Mutant[] {
  const { source } = program.main;
  const { text } = source;
  const mutants = new Map<string, Mutant>();
  walk(program.main, (node) => {
    for (const [operator, { start, end }, replacement] of changesOf(program, node)) {
      const old = text.slice(start, end).replace(/\s+/g, ' ').slice(0, 50);
      const description = `line ${source.lineAt(start)}: ${old} → ${replacement.replace(/\s+/g, ' ')}`;
      const mutated = text.slice(0, start) + replacement + text.slice(end);
      if (mutated !== text) mutants.set(mutated, { operator, text: mutated, description });
    }
  });
  return [...mutants.values()];
}

/** Some of the others, the same ones each time. */
function some<T>(all: readonly T[], but: T, { start }: Range): T[] {
  const others = [...new Set(all)].filter((one) => one !== but);
  const first = start % Math.max(others.length, 1);
  return [...others.slice(first), ...others.slice(0, first)].slice(0, CHOICES);
}

/** One of a list, with its comma. */
function withComma(list: readonly Range[], i: number): Range {
  const [before, one, after] = [list[i - 1], list[i]!, list[i + 1]];
  return after
    ? { start: one.start, end: after.start }
    : { start: before?.end ?? one.start, end: one.end };
}

function classesOf(program: Program, metamodel: string): MetaClass[] {
  return program.metamodels.get(metamodel)!.classifiers.filter((one) => one.kind === 'class');
}

function* changesOf(program: Program, node: Node): Generator<Change> {
  const { text } = program.main.source;
  const textOf = ({ start, end }: Range): string => text.slice(start, end);
  switch (node.kind) {
    case 'rule':
      yield ['drop a rule', node, ''];
      yield* patternChanges(program, node);
      if (!node.guard) break;
      for (const guard of ['true', `not (${textOf(node.guard)})`])
        yield ['change a guard', node.guard, guard];
      break;
    case 'helper':
      yield ['drop a helper', node, ''];
      for (const i of node.parameters?.keys() ?? [])
        yield ['drop a parameter', withComma(node.parameters!, i), ''];
      break;
    case 'target': {
      const { type } = node.variable;
      const metaClass = type?.kind === 'class-type' ? program.classifier(type) : undefined;
      const names = metaClass?.kind === 'class' ? metaClass.features.map(({ name }) => name) : [];
      for (const [i, { feature }] of node.bindings.entries()) {
        yield ['drop a binding', withComma(node.bindings, i), ''];
        for (const name of some(names, feature.text, feature))
          yield ['change a bound feature', feature, name];
      }
      const last = node.bindings.at(-1);
      if (!last) break;
      for (const name of some(names, last.feature.text, last))
        yield ['add a binding', after(last), `, ${name} <- ${textOf(last.value)}`];
      break;
    }
    case 'class-type': {
      const names = classesOf(program, node.metamodel.text).map(({ name }) => name);
      for (const name of some(names, node.name.text, node))
        yield ['change a class', node.name, name];
      break;
    }
    case 'navigation': {
      // Features of a class that has this one, so that many mutants get past the name.
      const owners = classesOf(program, program.models[0]!.metamodel).filter((one) =>
        one.feature(node.name.text),
      );
      const names = owners.flatMap(({ features }) => features.map(({ name }) => name));
      for (const name of some(names, node.name.text, node.name))
        yield ['change a feature', node.name, name];
      break;
    }
    case 'call':
      for (const [i, argument] of node.arguments.entries()) {
        yield ['change an argument', withComma(node.arguments, i), ''];
        const others = [...node.arguments.map(textOf), "'t'", '7'];
        for (const other of some(others, textOf(argument), argument))
          yield ['change an argument', argument, other];
      }
      yield* otherOperations(node.name);
      break;
    case 'iterator':
      yield* otherOperations(node.name);
      if (/^(select|reject)$/.test(node.name.text))
        yield ['change a condition', node, textOf(node.source)];
      break;
    case 'if':
      yield ['change a condition', node.condition, `not (${textOf(node.condition)})`];
      for (const branch of [node.then, node.else])
        yield ['change a condition', node, textOf(branch)];
      break;
    case 'binary':
      for (const other of OTHER_OPERATORS[node.operator.text] ?? [])
        yield ['change an operator', node.operator, other];
      if (!/^(and|or)$/.test(node.operator.text)) break;
      for (const side of [node.left, node.right]) yield ['change a guard', node, textOf(side)];
  }
}

function after({ end }: Range): Range {
  return { start: end, end };
}

function* patternChanges(program: Program, rule: Rule): Generator<Change> {
  for (const name of rule.superRules) {
    const others = program.rules.map((one) => one.name).filter((one) => one !== rule.name.text);
    for (const other of some(others, name.text, name)) yield ['change a super-rule', name, other];
  }
  for (const [side, elements] of [
    ['source', rule.sources],
    ['target', rule.targets],
  ] as const) {
    const last = elements.at(-1);
    const type = last?.variable.type;
    if (!last || type?.kind !== 'class-type') continue;
    const names = classesOf(program, type.metamodel.text).map(({ name }) => name);
    for (const name of some(names, '', last))
      yield [`add a ${side}`, after(last), `, added : ${type.metamodel.text}!${name}`];
    for (const i of elements.length > 1 ? elements.keys() : [])
      yield [`drop a ${side}`, withComma(elements, i), ''];
  }
}

function* otherOperations(name: Range & { readonly text: string }): Generator<Change> {
  for (const other of OTHER_OPERATIONS[name.text] ?? []) yield ['change an operation', name, other];
}
