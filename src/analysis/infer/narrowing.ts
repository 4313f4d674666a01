// What a condition shows about variables, read from its text alone.
import type { MetaClass } from '../../model/meta.js';
import { ANY, Kind } from '../../runtime/kind.js';
import type { Binary, Expression, Variable } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import type { Program } from '../program.js';
import { instanceOf, joinShared, restrict, UNDEFINED, type Type } from '../type.js';

/** A rule's variables go by name, because a sub-rule stands in for them. So does `self`. */
export type Subject = Variable | string;

/** Bounds on the types of variables. */
export type Facts = ReadonlyMap<Subject, Type>;

/** What holds when a condition is true, and when it is not. */
export interface Outcomes {
  readonly yes: Facts;
  readonly no: Facts;
}

export const NO_FACTS: Facts = new Map();
export const SILENT: Outcomes = { yes: NO_FACTS, no: NO_FACTS };
export const DEFINED: Type = { kinds: ANY & ~Kind.Undefined };
/** A longer chain of conditions would take quadratic time to no purpose. */
const MAX_FACTS = 32;

export function isLogical(node: Expression): node is Binary {
  return node.kind === 'binary' && /^(and|or|implies)$/.test(node.operator.text);
}

export class Narrowing {
  private readonly outcomes = new Map<Expression, Outcomes>();
  private readonly ruleVariables = new Set<Variable>();
  private readonly assignedNames = new Set<string>();

  constructor(protected readonly program: Program) {
    for (const { node } of program.rules) {
      const elements = [...node.sources, ...node.targets].map(({ variable }) => variable);
      for (const variable of [...elements, ...node.using, ...(node.parameters ?? [])]) {
        this.ruleVariables.add(variable);
        if (program.assigned.has(variable)) this.assignedNames.add(variable.name.text);
      }
    }
  }

  subjectOf(variable: Variable): Subject {
    return this.ruleVariables.has(variable) ? variable.name.text : variable;
  }

  /** Whether a statement may change the variable. */
  isAssigned(subject: Subject): boolean {
    if (typeof subject === 'string') return this.assignedNames.has(subject);
    return this.program.assigned.has(subject);
  }

  outcomesOf(condition: Expression): Outcomes {
    const chain: Binary[] = [];
    let node = withoutParentheses(condition);
    while (!this.outcomes.has(node) && isLogical(node) && this.isBuiltIn(node.operator.text)) {
      chain.push(node);
      node = withoutParentheses(node.left);
    }
    let outcomes = this.outcomes.get(node) ?? this.test(node);
    this.outcomes.set(node, outcomes);
    for (const link of chain.reverse()) {
      outcomes = this.combine(link.operator.text, outcomes, this.outcomesOf(link.right));
      this.outcomes.set(link, outcomes);
    }
    return outcomes;
  }

  both(a: Facts, b: Facts): Facts {
    if (!a.size) return b;
    if (!b.size || a.size > MAX_FACTS) return a;
    const facts = new Map(a);
    for (const [subject, bound] of b) facts.set(subject, this.meet(bound, a.get(subject)));
    return facts;
  }

  /** The values of `type` that are within `bound`, and perhaps some more. */
  meet(type: Type, bound: Type | undefined): Type {
    if (!bound) return type;
    const met = restrict(type, bound.kinds);
    const bounds = bound.classes;
    if (!bounds || !(met.kinds & Kind.Element)) return met;
    const classes = met.classes?.flatMap((one) => bounds.flatMap((it) => this.common(one, it)));
    if (classes?.length === 0) return restrict(met, ~Kind.Element);
    const isKept =
      classes?.length === met.classes?.length &&
      classes?.every((one, i) => one === met.classes![i]);
    return isKept ? met : { ...met, classes: classes ? [...new Set(classes)] : bounds };
  }

  /** A model may bring a class that inherits from both, so unrelated classes do not exclude. */
  protected common(a: MetaClass, b: MetaClass): readonly MetaClass[] {
    return [a.conformsTo(b) ? a : b];
  }

  protected test(node: Expression): Outcomes {
    if (node.kind === 'unary' && node.operator.text === 'not' && this.isBuiltIn('not')) {
      const { yes, no } = this.outcomesOf(node.operand);
      return { yes: no, no: yes };
    }
    if (node.kind !== 'call' || !this.isBuiltIn(node.name.text)) return SILENT;
    const name = node.name.text;
    const [argument] = node.arguments;
    if (name === 'oclIsUndefined') return this.about(node.source, UNDEFINED, DEFINED);
    if (name !== 'oclIsKindOf' && name !== 'oclIsTypeOf') return SILENT;
    if (argument?.kind === 'simple-type' && /^(String|Boolean)$/.test(argument.name)) {
      const kinds = Kind[argument.name as 'String' | 'Boolean'];
      return this.about(node.source, { kinds }, { kinds: ANY & ~kinds });
    }
    const classifier = argument?.kind === 'class-type' && this.program.classifier(argument);
    if (!classifier || classifier.kind !== 'class') return SILENT;
    return this.classTest(node.source, classifier, name === 'oclIsTypeOf');
  }

  protected classTest(tested: Expression, metaClass: MetaClass, _exact: boolean): Outcomes {
    return this.about(tested, instanceOf(metaClass), undefined);
  }

  protected about(tested: Expression, yes: Type | undefined, no: Type | undefined): Outcomes {
    return {
      yes: yes ? this.bounding(tested, yes) : NO_FACTS,
      no: no ? this.bounding(tested, no) : NO_FACTS,
    };
  }

  /** Only variables: a feature may change between the test and the use. */
  protected bounding(tested: Expression, bound: Type): Facts {
    const node = withoutParentheses(tested);
    const variable = node.kind === 'reference' && this.program.variables.get(node);
    if (!variable) return NO_FACTS;
    const subject = typeof variable === 'string' ? variable : this.subjectOf(variable);
    return this.lasts(subject) ? new Map([[subject, bound]]) : NO_FACTS;
  }

  /** Whether what a condition shows still holds later. */
  protected lasts(subject: Subject): boolean {
    return !this.isAssigned(subject);
  }

  protected isBuiltIn(name: string): boolean {
    const { program } = this;
    return !program.helpersNamed(name).length && !program.natives.some((it) => it.name === name);
  }

  private combine(operator: string, left: Outcomes, right: Outcomes): Outcomes {
    if (left === SILENT && right === SILENT) return SILENT;
    const either = (a: Facts, b: Facts): Facts => joinShared(a, b)!;
    if (operator === 'and') {
      const no = either(left.no, this.both(left.yes, right.no));
      return { yes: this.both(left.yes, right.yes), no };
    }
    const [enough, open] = operator === 'or' ? [left.yes, left.no] : [left.no, left.yes];
    return { yes: either(enough, this.both(open, right.yes)), no: this.both(open, right.no) };
  }
}
