// Which matched rules take an element.
import type { MetaClass } from '../../model/meta.js';
import type { Program, ProgramRule, ProgramSource, ProgramTarget } from '../program.js';
import { instanceOf } from '../type.js';
import type { Checking } from './checking.js';
import { and, not, or, substitute, type Formula } from './logic/formula.js';
import { EMPTY_SCOPE, extend } from './logic/scope.js';
import { Term } from './logic/term.js';

export class Matching {
  /** The rules through which one element may resolve. */
  readonly rules: readonly ProgramRule[];
  /** False when a rule's class is unknown, so that it may be the one that seems to be missing. */
  readonly isComplete: boolean;
  private readonly byClass = new Map<MetaClass, ProgramRule[]>();
  private readonly byClasses = new WeakMap<readonly MetaClass[], readonly ProgramRule[]>();
  private readonly allMatched = new Map<readonly MetaClass[], boolean>();
  private readonly amiss = new Map<
    readonly MetaClass[],
    { wanted: MetaClass; rules: ProgramRule[] }
  >();
  private readonly samples = new Map<ProgramRule, Term>();
  private readonly matched = new Map<MetaClass, boolean>();
  private readonly formulas = new Map<Term, Map<ProgramRule, Formula>>();

  constructor(private readonly checking: Checking) {
    const single = checking.program.rules.filter(
      (rule) =>
        rule.kind === 'matched' && !rule.abstract && !rule.nodefault && rule.sources.length === 1,
    );
    this.rules = single.filter(({ sources }) => sources[0]!.metaClass);
    this.isComplete = this.rules.length === single.length && checking.isWhole;
    for (const rule of this.rules) {
      const { metaClass } = rule.sources[0]!;
      const element = new Term(instanceOf(metaClass, 'input'));
      const passes = this.passes(rule, element);
      this.samples.set(rule, element);
      for (const one of checking.hierarchy.below(metaClass!)) {
        const rest = substitute(passes, element, one);
        if (rest !== false) this.byClass.set(one, [...(this.byClass.get(one) ?? []), rule]);
        if (rest === true && rule.targets.length) this.matched.set(one, true);
      }
    }
  }

  /** The rules that may take an instance of one of these classes. */
  candidates(classes: readonly MetaClass[]): readonly ProgramRule[] {
    if (classes.length === 1) return this.byClass.get(classes[0]!) ?? [];
    let rules = this.byClasses.get(classes);
    if (!rules) {
      rules = [...new Set(classes.flatMap((one) => this.byClass.get(one) ?? []))];
      this.byClasses.set(classes, rules);
    }
    return rules;
  }

  /** Any element of the source class, for one of `rules`. */
  sample(rule: ProgramRule): Term | undefined {
    return this.samples.get(rule);
  }

  /** When an element of exactly this class gets no target. */
  leaves(metaClass: MetaClass, element: Term): Formula {
    const rules = this.candidates([metaClass]).filter(({ targets }) => targets.length);
    return and(element.is(metaClass), not(or(...rules.map((rule) => this.passes(rule, element)))));
  }

  /** Whether each instance gets a target, wherever it is found. That spares most questions. */
  isAlwaysMatched(metaClass: MetaClass): boolean {
    let matched = this.matched.get(metaClass);
    if (matched === undefined) {
      const { checking } = this;
      matched =
        this.candidates([metaClass]).some(({ node }) => checking.hasErrorIn(node.guard)) ||
        !checking.solver.witness(this.leaves(metaClass, new Term(instanceOf(metaClass, 'input'))));
      this.matched.set(metaClass, matched);
    }
    return matched;
  }

  /** Whether each instance of these classes gets a target. */
  areAlwaysMatched(classes: readonly MetaClass[]): boolean {
    let matched = this.allMatched.get(classes);
    matched ??= classes.every((one) => this.isAlwaysMatched(one));
    this.allMatched.set(classes, matched);
    return matched;
  }

  /** The candidates whose default target is not of the wanted class. */
  resolvingAmiss(classes: readonly MetaClass[], wanted: MetaClass): readonly ProgramRule[] {
    const known = this.amiss.get(classes);
    if (known?.wanted === wanted) return known.rules;
    const rules = this.candidates(classes).filter(
      (rule) => defaultTarget(this.checking.program, rule)?.metaClass?.conformsTo(wanted) === false,
    );
    this.amiss.set(classes, { wanted, rules });
    return rules;
  }

  /** When the element passes the rule's classes and guards, and those of its super-rules. */
  passes(rule: ProgramRule, element: Term): Formula {
    let known = this.formulas.get(element);
    if (!known) this.formulas.set(element, (known = new Map()));
    let formula = known.get(rule);
    if (formula === undefined) {
      const classes = rule.lineage.flatMap(({ sources }) => sources[0]?.metaClass ?? []);
      const scope = extend(EMPTY_SCOPE, rule.sources[0]!.name, element);
      formula = and(
        element.hasClass((one) => classes.every((wanted) => one.conformsTo(wanted))),
        this.checking.situations.guarded(rule, scope),
      );
      known.set(rule, formula);
    }
    return formula;
  }

  /** When the rule runs for the element, because none of its sub-rules does. */
  applies(rule: ProgramRule, element: Term): Formula {
    const below = rule.subRules.length
      ? this.rules.filter((one) => one !== rule && one.lineage.includes(rule))
      : [];
    return and(
      this.passes(rule, element),
      not(or(...below.map((one) => this.passes(one, element)))),
    );
  }
}

/** The models that a pattern element may be found or made in. */
export function modelsOf(program: Program, { node }: ProgramSource | ProgramTarget): string[] {
  const named = node.kind === 'source' ? node.models : node.model ? [node.model] : [];
  if (named.length) return named.map(({ text }) => text);
  const { type } = node.variable;
  return type?.kind === 'class-type'
    ? modelsWith(program, type.metamodel.text, node.kind === 'source' ? 'in' : 'out')
    : [];
}

/** The models of the metamodel with this name, or else of the same metamodel under another. */
export function modelsWith(
  { models, metamodels }: Program,
  name: string,
  direction: 'in' | 'out',
): string[] {
  const side = models.filter((model) => model.direction === direction);
  const named = side.filter(({ metamodel }) => metamodel === name);
  const alike = side.filter(({ metamodel }) => metamodels.get(metamodel) === metamodels.get(name));
  return (named.length ? named : alike).map((model) => model.name);
}

/** The target that a source element resolves to. */
export function defaultTarget({ dialect }: Program, rule: ProgramRule): ProgramTarget | undefined {
  const mapped = dialect.honoursMapsTo
    ? rule.targets.find(({ node }) => node.mapsTo.length)
    : undefined;
  return mapped ?? rule.targets[0];
}
