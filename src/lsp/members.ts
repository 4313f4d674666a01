// What can follow `.` or `->`, and which rules a value may be resolved by.
import { calleesOf, type Dispatching } from '../analysis/dispatch.js';
import type { Program, ProgramRule } from '../analysis/program.js';
import type { Type } from '../analysis/type.js';
import type { MetaClass } from '../model/meta.js';
import { COLLECTION, Kind, ANY } from '../runtime/kind.js';
import { iterators } from '../runtime/library/iterators.js';
import { operations } from '../runtime/library/lookup.js';
import type { Expression } from '../syntax/tree.js';
import type { Analysis } from './analysis.js';
import type { Meaning } from './meaning.js';

/** Code that no run reaches has no values, so its receivers may be anything. */
function receiverType({ types }: Analysis, receiver: Expression): Type {
  const type = types.typeOf(receiver);
  const kinds = type.kinds & ~Kind.Undefined;
  return kinds === 0 ? { kinds: ANY } : { ...type, kinds };
}

/** What a navigation, call or operator may reach. */
export function calleeMeanings(analysis: Analysis, node: Dispatching): Meaning[] {
  const source = 'source' in node ? node.source : 'left' in node ? node.left : node.operand;
  const name = ('name' in node ? node.name : node.operator).text;
  const type = receiverType(analysis, source);
  const { helpers, rules, features, operations } = calleesOf(analysis.program, node, type);
  const part = node.kind === 'navigation' ? type.parts?.get(name) : undefined;
  const loops = node.kind === 'iterator' ? iterators.filter((entry) => entry.name === name) : [];
  return [
    ...helpers.map(({ node, unit }): Meaning => ({ kind: 'helper', node, unit })),
    ...rules.map(({ node, unit }): Meaning => ({ kind: 'rule', node, unit })),
    ...features.map((feature): Meaning => ({ kind: 'feature', feature })),
    ...(part ? [{ kind: 'part', name, type: part } as const] : []),
    ...loops.map((iterator): Meaning => ({ kind: 'iterator', iterator })),
    ...(loops.length > 0 ? [] : operations).map((operation): Meaning => ({
      kind: 'operation',
      operation,
    })),
  ];
}

/** All that `source` answers to, the likeliest first. */
export function membersOf(analysis: Analysis, source: Expression, arrow: boolean): Meaning[] {
  const { program } = analysis;
  const type = receiverType(analysis, source);
  const ask = (text: string, count: number | undefined): Meaning[] => {
    const { start, end } = source;
    const node = { source, name: { text, start, end }, start, end };
    if (count === undefined) {
      return arrow ? [] : calleeMeanings(analysis, { kind: 'navigation', ...node });
    }
    const values = Array<Expression>(count).fill(source);
    return calleeMeanings(analysis, { kind: 'call', arrow, arguments: values, ...node });
  };
  const own = classesOf(type).flatMap(({ features }) => features.map(({ name }) => name));
  const open = (type.kinds & Kind.Element) !== 0 && classesOf(type).length === 0;
  const inSubclasses = allClasses(program)
    .filter((sub) => open || classesOf(type).some((base) => sub.conformsTo(base)))
    .flatMap(({ features }) => features.map(({ name }) => name));
  const rows = operations.filter((row) => /^[a-z]/i.test(row.name) && row.receiver & type.kinds);
  const loops = arrow && type.kinds & COLLECTION ? iterators : [];
  const isLoop = (name: string): boolean => iterators.some((entry) => entry.name === name);
  return [
    ...[...new Set([...own, ...(type.parts?.keys() ?? [])])].flatMap((n) => ask(n, undefined)),
    ...program.helpers.flatMap(({ name, node }) => ask(name, node.parameters?.length)),
    ...(type.kinds & Kind.Module ? program.rules : []).flatMap(({ name, node, sources }) =>
      ask(name, (node.parameters ?? sources).length),
    ),
    ...loops.map((iterator): Meaning => ({ kind: 'iterator', iterator })),
    ...[...new Set(inSubclasses)].flatMap((name) => ask(name, undefined)),
    ...[...rows.filter((row) => !row.java), ...rows.filter((row) => row.java)]
      .filter(({ name }) => !isLoop(name))
      .flatMap(({ name, parameters }) => ask(name, parameters.length)),
  ];
}

function classesOf(type: Type): readonly MetaClass[] {
  if (type.denotes) return [type.denotes.element.metaClass];
  return (type.kinds & Kind.Element && type.classes) || [];
}

function allClasses({ metamodels }: Program): MetaClass[] {
  return [...metamodels.values()].flatMap(({ classifiers }) =>
    classifiers.filter((classifier) => classifier.kind === 'class'),
  );
}

/** The matched rules whose source may be `value` or one of its members. */
export function rulesMatching({ program, types }: Analysis, value: Expression): ProgramRule[] {
  const elements: Type[] = [];
  for (let type: Type | undefined = types.typeOf(value); type; type = type.member) {
    if (type.kinds & Kind.Element) elements.push(type);
    if (type.kinds & COLLECTION && !type.member) elements.push({ kinds: ANY });
  }
  const concrete = allClasses(program).filter((one) =>
    elements.some(({ classes }) => classes?.some((base) => one.conformsTo(base)) ?? true),
  );
  return program.rules.filter(
    ({ kind, abstract, sources }) =>
      kind === 'matched' &&
      !abstract &&
      sources.some(({ metaClass }) => metaClass && concrete.some((c) => c.conformsTo(metaClass))),
  );
}
