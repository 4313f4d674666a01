// Bindings and assignment statements, seen as one thing: a value goes into a feature.
import { unknownFeature } from '../../diagnostics/catalogue/check-names.js';
import type { Feature } from '../../model/meta.js';
import { Kind } from '../../runtime/kind.js';
import { passes } from '../../runtime/signature.js';
import { spellName } from '../../syntax/keywords.js';
import type { AssignStatement, Binding, Expression, Name } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { printClass } from '../print-type.js';
import type { ProgramRule, ProgramTarget } from '../program.js';
import { leavesOf, type Type } from '../type.js';
import type { Checking } from './checking.js';
import { flowsOf, under, type Flow } from './logic/flows.js';

export interface Setting {
  readonly node: Binding | AssignStatement;
  readonly name: Name;
  readonly feature: Feature;
  /** As messages name it. */
  readonly label: string;
  /** The elements that get the value. */
  readonly owner: Type;
  /** Whether source elements give way to their targets. */
  readonly resolves: boolean;
  /** For a binding. */
  readonly rule?: ProgramRule;
  readonly target?: ProgramTarget;
  /** The single values that it may be given. */
  readonly leaves: Type;
  /** Where the elements among them come from. The types spare most settings this question. */
  flows(): readonly Flow[];
}

/** Each binding comes once for each rule that runs it. Reports those that name no feature. */
export function settingsOf(checking: Checking): Setting[] {
  const { program, hierarchy } = checking;
  const { dialect } = program;
  const settings: Setting[] = [];

  const add = (
    node: Setting['node'],
    name: Name,
    owner: Type,
    more: Pick<Setting, 'rule' | 'target'>,
  ): boolean => {
    const [feature, other] = hierarchy.features(owner, name.text);
    if (!feature || other) return other !== undefined;
    const skips = node.operator === '<:=' && dialect.colonSkipsResolving;
    const resolves = !skips && (node.kind === 'binding' || dialect.statementsResolve);
    const leaves = leavesOf(checking.expected(node.value));
    let found: Flow[] | undefined =
      feature.type.kind === 'class' && leaves.kinds & Kind.Element ? undefined : [];
    const flows = (): Flow[] => (found ??= elementsIn(checking, node.value, leaves));
    const label = `${(more.target?.metaClass ?? feature.owner).name}.${feature.name}`;
    settings.push({
      node,
      name,
      feature,
      label,
      owner,
      resolves,
      leaves,
      flows,
      rule: more.rule,
      target: more.target,
    });
    return true;
  };

  for (const rule of program.rules.filter(
    ({ abstract, subRules }) => !abstract || !subRules.length,
  )) {
    for (const { node, target } of rule.bindings) {
      if (!target.metaClass) continue;
      const owner = program.refining
        ? checking.expectedOf(target.node.variable)
        : checking.validInputs.target(target);
      const name = node.feature;
      if (add(node, name, leavesOf(owner), { rule, target }) || name.text === '__xmiID__') continue;
      const isHelper = program
        .helpersNamed(name.text)
        .some(
          ({ attribute, context }) =>
            attribute && passes(context, { kind: Kind.Element, metaClass: target.metaClass }),
        );
      if (isHelper) continue;
      const type = printClass(program, target.metaClass);
      const names = target.metaClass.features.map((one) => one.name);
      const advice = (meant?: string): string | undefined =>
        meant ? undefined : `Its features are: ${names.join(', ') || 'none'}.`;
      const word = (meant?: string): ReturnType<typeof unknownFeature> =>
        unknownFeature(type, name.text, meant, advice(meant));
      checking.misspelt(node, name, names, word, (meant) => spellName(meant, true));
    }
  }
  for (const node of checking.all('assign-statement')) {
    const target = withoutParentheses(node.target);
    if (target.kind === 'navigation') add(node, target.name, checking.expected(target.source), {});
  }
  return settings;
}

function elementsIn(checking: Checking, value: Expression, all: Type): Flow[] {
  const { scope, when } = checking.situations.at(value);
  const flows = flowsOf(checking, value, scope).filter(
    ({ type }) => type.kinds & Kind.Element && type.classes,
  );
  // A helper's types cover all its callers, and the value may be narrower.
  const narrowed = ({ term, type, when, node }: Flow): Flow => ({
    term,
    type:
      type === all ? all : checking.validInputs.narrowing.meet(type, { ...all, known: undefined }),
    when,
    node,
  });
  return under(when, flows.map(narrowed));
}
