// What may stand at the end of a line of OCL.
import { infer } from '../../analysis/infer.js';
import type { Program } from '../../analysis/program.js';
import type { Type } from '../../analysis/type.js';
import { Source } from '../../diagnostics/source.js';
import type { MetaClass } from '../../model/meta.js';
import { ANY, Kind } from '../../runtime/kind.js';
import { operations } from '../../runtime/library/lookup.js';
import { KEYWORDS, spellName } from '../../syntax/keywords.js';
import { parseExpression } from '../../syntax/parse.js';
import { walk } from '../../syntax/walk.js';
import type { Evaluator } from './evaluator.js';

/** The words that complete the line's last one, and that unfinished word, as readline wants them. */
export function complete(evaluator: Evaluator, line: string): [words: string[], start: string] {
  const start = /[\p{L}\d_]*$/u.exec(line)![0];
  const before = line.slice(0, line.length - start.length);
  const words = new Set(wordsAfter(evaluator, before).filter((word) => word.startsWith(start)));
  return [[...words].sort(), start];
}

function wordsAfter(evaluator: Evaluator, before: string): string[] {
  const { metamodels } = evaluator.naming;
  const metamodel = /([\p{L}\d_]+)!$/u.exec(before)?.[1];
  if (metamodel !== undefined) {
    return (metamodels.get(metamodel)?.classifiers ?? []).map(({ name }) => spellName(name));
  }
  if (before.endsWith('#')) {
    return [...metamodels.values()]
      .flatMap(({ classifiers }) => classifiers)
      .flatMap((type) => (type.kind === 'class' ? [] : type.literals))
      .map(({ literal }) => spellName(literal.text));
  }
  if (/(\.|->)\s*$/.test(before)) return membersAfter(evaluator, before);
  const prefixes = Array.from(metamodels.keys(), (name) => `${name}!`);
  return [...evaluator.variables.keys(), ...prefixes, 'thisModule', ...KEYWORDS];
}

function membersAfter(evaluator: Evaluator, before: string): string[] {
  const query = parseExpression(new Source('', `${before}x()`));
  const program = evaluator.link(query);
  let type: Type = { kinds: ANY };
  walk(query, (node) => {
    if (node.kind === 'call' && node.name.start === before.length) {
      type = infer(program).typeOf(node.source);
    }
  });
  const classes = classesOf(program, type);
  const isA = (name: string): boolean =>
    classes.some(({ features }) => features.some(({ owner }) => owner.name === name));
  const calls = operations
    .filter((row) => row.receiver & type.kinds && /^\w/.test(row.name))
    .filter(({ ecoreClass }) => ecoreClass === undefined || isA(ecoreClass))
    .map(({ name }) => `${name}(`);
  const helpers = program.helpers
    .filter(({ context }) => context.kinds & type.kinds)
    .filter(
      ({ context: { metaClass } }) => !metaClass || classes.some((c) => c.conformsTo(metaClass)),
    )
    .map(({ name, attribute }) => (attribute ? name : `${name}(`));
  const features = classes.flatMap(({ features }) => features.map(({ name }) => name));
  const parts = [...features, ...(type.parts?.keys() ?? [])].map((name) => spellName(name, true));
  return [...(before.trimEnd().endsWith('.') ? parts : []), ...helpers, ...calls];
}

/** Every class that a value of the type may have. */
function classesOf({ metamodels }: Program, { kinds, classes }: Type): MetaClass[] {
  if ((kinds & Kind.Element) === 0) return [];
  return [...metamodels.values()]
    .flatMap(({ classifiers }) => classifiers)
    .filter((type): type is MetaClass => type.kind === 'class')
    .filter((type) => classes?.some((general) => type.conformsTo(general)) ?? true);
}
