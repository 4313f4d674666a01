import type { ProgramRule, ProgramTarget } from '../../analysis/program.js';
import { refinedSource } from '../../analysis/refining.js';
import type { Frame } from '../frame.js';
import { quote } from '../text.js';
import { inTextOf, variableOf } from './scope.js';

/** Creates all the targets of a rule, empty. */
export function createTargets(f: Frame, rule: ProgramRule): void {
  for (const target of rule.targets) {
    const source = refinedSource(f.script.program, rule, target);
    if (source) f.line(`${variableOf(f, target)} = ${variableOf(f, source)};`);
    else inTextOf(f, target.rule, () => createTarget(f, target));
  }
}

export function foreachMembers(f: Frame, { node, rule }: ProgramTarget): string {
  const { collection } = node.foreach!;
  return inTextOf(f, rule, () =>
    f.temporary(`aCollection('foreach', ${f.value(collection)})`, collection),
  );
}

function createTarget(f: Frame, target: ProgramTarget): void {
  const { variable, model, foreach } = target.node;
  const type = variable.type!;
  const members = foreach && foreachMembers(f, target);
  const classifier = type.kind === 'class-type' ? f.classifier(type).js : undefined;
  const metamodel = type.kind === 'class-type' ? type.metamodel.text : '';
  const named = model ? `, ${quote(model.text)}` : '';
  // The model is found at the first use, so that a rule that never applies never fails.
  const output = f.script.state('output', 'undefined', 'let');
  const found = `(${output} ??= space.outputFor(${classifier}, ${quote(metamodel)}${named}))`;
  const created = classifier
    ? `${found}.enter(new ${classifier}.Instance(${output}))`
    : 'noClass()';
  const value = members ? `sequence(${members}.toArray().map(() => ${created}))` : created;
  f.fallible(type, `${variableOf(f, target)} = ${value};`);
}
