// What inference takes for granted about models. These assumptions hold in every run; the checker
// replaces them with those that hold for valid inputs.
import type { Feature, MetaClass } from '../../model/meta.js';
import { Kind, NUMBER } from '../../runtime/kind.js';
import type { Operation } from '../../runtime/library/operation.js';
import type { Expression, Variable } from '../../syntax/tree.js';
import type { Program, ProgramRule, ProgramTarget } from '../program.js';
import {
  ANYTHING,
  collectionOf,
  instanceOf,
  join,
  joinAll,
  memberOf,
  restrict,
  UNDEFINED,
  type Type,
} from '../type.js';
import { literalText } from './calls.js';
import { classifierType } from './declared.js';
import { Narrowing } from './narrowing.js';
import { signatureType } from './signature.js';

export class Assumptions {
  /** An argument that a call leaves out, and the result of a lazy rule that does not match. */
  readonly omitted: Type = UNDEFINED;
  private boundNames: Set<string> | undefined;

  constructor(
    protected readonly program: Program,
    readonly narrowing = new Narrowing(program),
  ) {}

  /** In-place refining has no line between inputs and outputs. */
  origin(side: Type['origin']): Type['origin'] {
    return this.program.refining === 'in-place' ? undefined : side;
  }

  target({ metaClass, node }: ProgramTarget): Type {
    const made = this.made(metaClass);
    return node.foreach ? collectionOf(Kind.Sequence, made) : made;
  }

  protected made(metaClass: MetaClass | undefined): Type {
    return instanceOf(metaClass, this.origin('output'));
  }

  /** `assignedOn` has the elements on which a statement may set a feature of this name. */
  feature(feature: Feature, receiver: Type, assignedOn: Type): Type {
    const assigned = (assignedOn.kinds & Kind.Element) !== 0;
    const untouched = receiver.origin === 'input' && (!assigned || assignedOn.origin === 'output');
    const one = classifierType(feature.type, untouched ? 'input' : undefined);
    if (!feature.many) {
      const filled = feature.defaultValue !== undefined && one.kinds !== Kind.String;
      return filled ? one : join(one, UNDEFINED);
    }
    // No engine checks the class of an element that a program adds to a list.
    const written = !untouched && (assigned || this.isBound(feature.name));
    const mixed = written && feature.type.kind === 'class';
    return collectionOf(Kind.Sequence, mixed ? instanceOf(undefined) : one);
  }

  private isBound(name: string): boolean {
    const bound = ({ bindings }: ProgramRule): string[] =>
      bindings.map(({ node }) => node.feature.text);
    return (this.boundNames ??= new Set(this.program.rules.flatMap(bound))).has(name);
  }

  operation(
    row: Operation,
    self: Type,
    args: readonly Type[],
    written: readonly Expression[],
  ): Type {
    const result = signatureType(row.result, self, args);
    const [argument] = args;
    if (row.name === 'allInstances' && result.member) {
      return { ...result, member: { ...result.member, origin: this.originOfInstances(self) } };
    }
    if (row.name === 'resolveTemp') return this.targetsNamed(literalText(written.at(-1)));
    if (row.name === 'sum' && !(memberOf(self).kinds & ~Kind.Integer)) {
      return restrict(result, Kind.Integer | Kind.Undefined);
    }
    if (self.kinds === Kind.Integer && result.kinds === NUMBER && argument) {
      // The result is a Real only when the argument is one.
      if (!(argument.kinds & (Kind.Real | Kind.Other))) return { kinds: Kind.Integer };
      const truncates = row.name === 'max' || row.name === 'min';
      if (!truncates && !(argument.kinds & (Kind.Integer | Kind.Other)))
        return { kinds: Kind.Real };
    }
    return result;
  }

  /** `allInstances` looks at the output models too. */
  protected originOfInstances(type: Type): Type['origin'] {
    return this.hasModelFor(type, 'out') ? undefined : this.origin('input');
  }

  protected hasModelFor({ denotes }: Type, side: 'in' | 'out'): boolean {
    const { models, metamodels } = this.program;
    return models.some(({ direction, metamodel }) => {
      const packages = metamodels.get(metamodel)?.packages;
      const isGeneral = !denotes || denotes.name === 'EObject';
      return direction === side && (isGeneral || packages?.includes(denotes.package));
    });
  }

  /** What `resolveTemp` may find. In Eclipse's traces a name may also be that of a `using` variable. */
  protected targetsNamed(name: string | undefined): Type {
    const { rules, refining } = this.program;
    const isUsed = rules.some(({ using }) => using.some(({ node }) => node.name.text === name));
    if (name === undefined || isUsed || refining) return ANYTHING;
    const targets = rules.flatMap((rule) => rule.targets.filter((target) => target.name === name));
    return joinAll([UNDEFINED, ...targets.map((target) => this.target(target))]);
  }

  /** The guards that hold whenever the bindings of a rule run. */
  guards(rule: ProgramRule): readonly Expression[] {
    return rule.kind === 'matched' && rule.node.guard ? [rule.node.guard] : [];
  }

  /** The part of an argument that a helper or lazy rule takes, when the call has a choice. */
  selected(argument: Type, _parameter: Variable): Type {
    return argument;
  }

  /** A last word on the type of any expression. `receiver` is that of its first operand. */
  refine(_node: Expression, type: Type, _receiver: Type): Type {
    return type;
  }
}
