// The assumptions under which the checker infers types a second time: the inputs conform to their
// metamodels, and a mistake that has its own message has no consequences. OclUndefined is then in a
// type only if a valid input can put it there.
import { ECORE_URI } from '../../model/ecore.js';
import type { Feature, MetaClass } from '../../model/meta.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Operation } from '../../runtime/library/operation.js';
import type { Expression, Variable } from '../../syntax/tree.js';
import { Assumptions } from '../infer/assumptions.js';
import { literalText } from '../infer/calls.js';
import { classifierType, declaredType } from '../infer/declared.js';
import { isUnknown } from '../print-type.js';
import type { Program, ProgramRule } from '../program.js';
import {
  admits,
  ANYTHING,
  join,
  joinAll,
  memberOf,
  NEVER,
  restrict,
  UNDEFINED,
  type Type,
} from '../type.js';
import type { Hierarchy } from './hierarchy.js';
import { PathNarrowing, stepKey } from './path-narrowing.js';

const FILLS = /^(including|append|prepend|insertAt|split|toSequence)$/;
const KEEPS_FILLED = /^(as(Sequence|Set|OrderedSet|Bag)|reverse|union|flatten|collect|sortedBy)$/;

export class ValidInputs extends Assumptions {
  override readonly omitted = NEVER;
  declare readonly narrowing: PathNarrowing;

  constructor(
    program: Program,
    private readonly hierarchy: Hierarchy,
    /** The names of the features and attributes that statements assign to. */
    private readonly assignedNames: ReadonlySet<string>,
  ) {
    super(program, new PathNarrowing(program, hierarchy));
  }

  override feature(feature: Feature, receiver: Type): Type {
    const one = classifierType(feature.type, receiver.origin);
    // What a target has depends on what has run so far, which is not followed.
    const filled =
      feature.lower > 0 || receiver.origin === 'output' || this.isAskedByEcore(feature, receiver);
    if (feature.many) return { kinds: Kind.Sequence, member: one, filled: filled || undefined };
    const set =
      filled || feature.defaultValue !== undefined || this.isOnlyContainer(feature, receiver);
    return set ? one : join(one, UNDEFINED);
  }

  override operation(
    row: Operation,
    self: Type,
    args: readonly Type[],
    written: readonly Expression[],
  ): Type {
    const result = super.operation(row, self, args, written);
    const member = memberOf(self);
    switch (row.name) {
      case 'first':
      case 'last':
        return self.filled ? member : result;
      case 'sum':
        return self.filled || this.program.dialect.lazyCollections || !member.kinds
          ? member
          : join(member, UNDEFINED);
      case 'refImmediateComposite':
      case 'eContainer':
        if (self.classes && self.origin !== 'output') return this.hierarchy.containerOf(self);
        break;
      case 'oclAsType':
        return this.narrowing.meet(self, args[0]?.denotes && classifierType(args[0].denotes));
      case 'newInstance':
      case 'newInstanceIn':
        return this.made(result.classes?.[0]);
      case 'allInstances':
      case 'allInstancesFrom': {
        const model = this.program.models.find(({ name }) => name === literalText(written[0]));
        const origin = model
          ? this.origin(model.direction === 'in' ? 'input' : 'output')
          : result.member?.origin;
        const filled =
          (self.denotes?.kind === 'class' && this.hierarchy.isRoot(self.denotes)) || undefined;
        return { ...result, member: { ...memberOf(result), origin }, filled };
      }
      case 'resolveTemp':
        return this.resolvedTemp(args[0]!, literalText(written.at(-1))) ?? result;
    }
    if (result.kinds & COLLECTION && FILLS.test(row.name)) return { ...result, filled: true };
    if (row.name === 'union' && args[0]?.filled) return { ...result, filled: true };
    // Whether a map has a key, or Java an answer, is the author's knowledge.
    return /\| Undefined/.test(row.result) ? restrict(result, ~Kind.Undefined) : result;
  }

  override guards(rule: ProgramRule): readonly Expression[] {
    return matchesBeforeRunning(this.program, rule)
      ? rule.lineage.flatMap(({ node }) => node.guard ?? [])
      : [];
  }

  override selected(argument: Type, parameter: Variable): Type {
    const { kinds, classes } = declaredType(this.program, parameter.type);
    return this.narrowing.meet(argument, {
      kinds: kinds & COLLECTION ? COLLECTION : kinds,
      classes,
    });
  }

  override refine(node: Expression, type: Type, receiver: Type): Type {
    if (node.kind === 'collection' && node.members.length) return { ...type, filled: true };
    if (node.kind === 'reference') {
      const variable = this.program.variables.get(node);
      const assigned = typeof variable === 'object' && this.program.assigned.has(variable);
      return assigned ? afterAssignment(type) : type;
    }
    const isPlain =
      node.kind === 'navigation' && receiver.kinds === Kind.Element && !receiver.known;
    if (!('source' in node) || (isPlain && type.kinds)) return type;
    if (hasLostHelper(this.program, node.name.text)) return ANYTHING;
    if (!type.kinds) return type;
    if (!receiver.kinds) return NEVER;
    // A body that fails has its message, and the lack of members that follows needs none.
    if (node.name.text === 'collect' && memberOf(receiver).kinds && !memberOf(type).kinds) {
      return { ...type, filled: true };
    }
    if (receiver.kinds === Kind.Module && node.kind === 'navigation') {
      const name = node.name.text;
      if (this.assignedNames.has(name) || !this.program.helpersNamed(name).length)
        type = afterAssignment(type);
    }
    if (receiver.filled && KEEPS_FILLED.test(node.name.text)) type = { ...type, filled: true };
    return receiver.known ? this.narrowing.meet(type, receiver.known.get(stepKey(node))) : type;
  }

  protected override originOfInstances(type: Type): Type['origin'] {
    return this.origin(
      this.hasModelFor(type, 'in') || !this.hasModelFor(type, 'out') ? 'input' : 'output',
    );
  }

  protected override made(metaClass: MetaClass | undefined): Type {
    if (!metaClass || metaClass.abstract) return super.made(metaClass);
    return this.narrowing.exactly(metaClass, this.origin('output'));
  }

  private resolvedTemp(source: Type, name: string | undefined): Type | undefined {
    if (name === undefined || isUnknown(this.targetsNamed(name))) return undefined;
    const takes = ({ sources: [first, second] }: ProgramRule): boolean => {
      if (second || !first?.metaClass) return true;
      return this.hierarchy.below(first.metaClass).some((one) => admits(source, one));
    };
    const rules = this.program.rules.filter((rule) => rule.kind !== 'called' && !rule.abstract);
    const targets = rules
      .filter(
        (rule) => (rule.kind === 'matched' || this.program.dialect.lazyRulesMatch) && takes(rule),
      )
      .flatMap((rule) => rule.targets.filter((target) => target.name === name));
    return joinAll(targets.map((target) => this.target(target)));
  }

  /** Ecore declares names and types optional, and requires them by its constraints. */
  private isAskedByEcore({ name, owner }: Feature, receiver: Type): boolean {
    if (owner.package.nsURI !== ECORE_URI) return false;
    const mayBeVoid = (): boolean =>
      this.hierarchy.instances(receiver).some((one) => one.name === 'EOperation');
    return name === 'name' || (name === 'eType' && !mayBeVoid());
  }

  private isOnlyContainer(feature: Feature, receiver: Type): boolean {
    const { hierarchy } = this;
    if (!feature.container) return false;
    return hierarchy.instances(receiver).every((one) => {
      if (one.feature(feature.name) !== feature) return true;
      return hierarchy.holdersOf(one).length === 1 && !hierarchy.mayBeRoot(one);
    });
  }
}

/** Whether the rule runs only on what passes its source types and guards. */
export function matchesBeforeRunning({ dialect }: Program, rule: ProgramRule): boolean {
  const inFamily = rule.subRules.length > 0 || rule.superRules.length > 0;
  return rule.kind === 'matched' || (rule.kind === 'lazy' && (dialect.lazyRulesMatch || inFamily));
}

/** A helper whose context is unknown has its own message, and may be the one that a call means. */
export function hasLostHelper(program: Program, name: string): boolean {
  return program.helpersNamed(name).some(({ context }) => !context.kinds);
}

/** The order of statements is not followed, so the author is trusted to assign before reading. */
function afterAssignment(type: Type): Type {
  const defined = type.kinds === Kind.Undefined ? NEVER : restrict(type, ~Kind.Undefined);
  return defined.kinds & COLLECTION ? { ...defined, filled: true } : defined;
}
