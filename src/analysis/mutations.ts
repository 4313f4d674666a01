// What a program may change while it runs, as far as its text tells.
import type { MetaClass, Metamodel } from '../model/meta.js';
import { Kind } from '../runtime/kind.js';
import type { Expression, Variable } from '../syntax/tree.js';
import { walk, withoutParentheses } from '../syntax/walk.js';
import type { Types } from './infer.js';
import type { Program } from './program.js';

export interface Mutations {
  readonly inputs: boolean;
  readonly tuples: boolean;
  /** Whether an attribute or a tuple's part of this name may be assigned to. */
  assigns(name: string): boolean;
  /** Whether an output may hold instances of the class. */
  mayCreate(metaClass: MetaClass): boolean;
}

const REFLECTIVE = ['refSetValue', 'refUnsetValue', 'refInvokeOperation'];
/** The names of EMF's and UML's methods that change their receiver. */
const CHANGING =
  /^(eSet|eUnset|(set|unset|apply|unapply|create|destroy|add|remove|clear)([A-Z]|$))/;

export function findMutations(program: Program, types: Types): Mutations {
  const metamodelsOf = (direction: 'in' | 'out'): Metamodel[] =>
    program.models.flatMap((model) =>
      model.direction === direction ? (program.metamodels.get(model.metamodel) ?? []) : [],
    );
  const [inputs, outputs] = [metamodelsOf('in'), metamodelsOf('out')];
  const targets = new Set<Variable | string | undefined>(
    program.rules.flatMap((rule) => rule.node.targets.map(({ variable }) => variable)),
  );
  const assigned = new Set<string>();
  let reflective = program.natives.length > 0;
  let changesInputs = reflective || program.refining === 'in-place';
  let tuples = reflective;

  const change = (written: Expression): void => {
    const holder = withoutParentheses(written);
    const { kinds, classes } = types.typeOf(holder);
    const variable = holder.kind === 'reference' ? program.variables.get(holder) : undefined;
    tuples ||= (kinds & Kind.Tuple) !== 0;
    if (targets.has(variable) && !program.assigned.has(variable as Variable)) return;
    if (kinds & Kind.Element) changesInputs ||= classes?.some((c) => mayHold(inputs, c)) ?? true;
  };
  for (const unit of program.units) {
    walk(unit, (node) => {
      if (node.kind === 'assign-statement') {
        const target = withoutParentheses(node.target);
        if (target.kind !== 'navigation') return;
        assigned.add(target.name.text);
        change(target.source);
      } else if (node.kind === 'call' && program.helpersNamed(node.name.text).length === 0) {
        reflective ||= REFLECTIVE.includes(node.name.text);
        if (REFLECTIVE.includes(node.name.text) || CHANGING.test(node.name.text))
          change(node.source);
      } else if (node.kind === 'target') {
        changesInputs ||= node.reverseBindings.length > 0;
      }
    });
  }
  return {
    inputs: changesInputs,
    tuples,
    assigns: (name) => reflective || assigned.has(name),
    mayCreate: (metaClass) => mayHold(outputs, metaClass),
  };
}

function mayHold(metamodels: readonly Metamodel[], metaClass: MetaClass): boolean {
  return metamodels
    .flatMap((metamodel) => [metamodel, ...metamodel.referenced])
    .some(({ classifiers }) =>
      classifiers.some((c) => c.kind === 'class' && c.conformsTo(metaClass)),
    );
}
