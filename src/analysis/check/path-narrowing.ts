// Narrowing for the checker. It follows paths such as `p.boss` and looks into helpers, which is
// right as long as the models do not change between a test and a use.
import type { MetaClass } from '../../model/meta.js';
import { ANY, Kind } from '../../runtime/kind.js';
import type { Binary, Call, Expression, Navigation } from '../../syntax/tree.js';
import { childrenOf, walk, withoutParentheses } from '../../syntax/walk.js';
import { DEFINED, Narrowing, SILENT, type Facts, type Outcomes } from '../infer/narrowing.js';
import type { Program, ProgramHelper } from '../program.js';
import { ANYTHING, instanceOf, joinAll, restrict, UNDEFINED, type Type } from '../type.js';
import type { Hierarchy } from './hierarchy.js';

const FILLED: Type = { kinds: ANY, filled: true };
const MAX_PATH = 8;

/** The same for two steps that are written alike, such as `.boss` or `->at(i)`. */
export function stepKey(step: Extract<Expression, { source: Expression }>): string {
  if (step.kind === 'navigation') return step.name.text;
  const words = [step.name.text, '('];
  for (const operand of childrenOf(step).slice(1)) {
    walk(operand, (node) => {
      const name = 'name' in node ? node.name : 'operator' in node ? node.operator : node.kind;
      words.push(typeof name === 'string' ? name : name.text);
      if ('value' in node && typeof node.value !== 'object') words.push(String(node.value));
    });
  }
  return words.join(' ');
}

export class PathNarrowing extends Narrowing {
  private readonly subclasses = new Map<MetaClass, ReadonlySet<MetaClass>>();
  private readonly entered = new Set<ProgramHelper>();

  constructor(
    program: Program,
    private readonly hierarchy: Hierarchy,
  ) {
    super(program);
  }

  /** Authors test an assigned variable right before they use it. */
  protected override lasts(): boolean {
    return true;
  }

  override meet(type: Type, bound: Type | undefined): Type {
    let met = super.meet(type, bound);
    if (!bound || !met.kinds) return met;
    if (bound.filled) met = { ...met, filled: true };
    if (bound.known) {
      const known = new Map(met.known);
      for (const [key, step] of bound.known) known.set(key, this.meet(step, known.get(key)));
      met = { ...met, known };
    }
    if (bound.excluded)
      met = { ...met, excluded: new Set([...(met.excluded ?? []), ...bound.excluded]) };
    if (!met.excluded || !met.classes || !(met.kinds & Kind.Element)) return met;
    const { excluded } = met;
    const classes = met.classes.filter((c) =>
      this.hierarchy.below(c).some((i) => !excluded.has(i)),
    );
    return classes.length ? { ...met, classes } : restrict(met, ~Kind.Element);
  }

  /** The instances of the class itself, without those of its subclasses. */
  exactly(metaClass: MetaClass, origin?: Type['origin']): Type {
    let excluded = this.subclasses.get(metaClass);
    if (!excluded) {
      excluded = new Set(this.hierarchy.below(metaClass).filter((one) => one !== metaClass));
      this.subclasses.set(metaClass, excluded);
    }
    const { kinds, classes } = instanceOf(metaClass);
    return { kinds, classes, origin, excluded: excluded.size ? excluded : undefined };
  }

  protected override common(a: MetaClass, b: MetaClass): readonly MetaClass[] {
    if (a.conformsTo(b) || b.conformsTo(a)) return super.common(a, b);
    return this.hierarchy.below(a).filter((one) => one.conformsTo(b));
  }

  protected override classTest(tested: Expression, metaClass: MetaClass, exact: boolean): Outcomes {
    const excluded = new Set(exact ? [metaClass] : this.hierarchy.below(metaClass));
    const yes = exact ? this.exactly(metaClass) : instanceOf(metaClass);
    return this.about(tested, yes, { kinds: ANY, excluded });
  }

  protected override test(node: Expression): Outcomes {
    if (node.kind === 'binary') return this.comparison(node);
    if (node.kind === 'iterator' && node.name.text === 'exists') {
      return this.about(node.source, FILLED, undefined);
    }
    if (node.kind !== 'call' && node.kind !== 'navigation') return super.test(node);
    if (!this.isBuiltIn(node.name.text)) return this.predicate(node);
    if (node.name.text === 'notEmpty') return this.about(node.source, FILLED, undefined);
    if (node.name.text === 'isEmpty') return this.about(node.source, undefined, FILLED);
    return super.test(node);
  }

  protected override bounding(tested: Expression, bound: Type): Facts {
    let node = withoutParentheses(tested);
    for (let steps = 0; 'source' in node && steps < MAX_PATH; steps++) {
      bound = { kinds: ANY, known: new Map([[stepKey(node), bound]]) };
      node = withoutParentheses(node.source);
    }
    return super.bounding(node, bound);
  }

  private comparison({ left, operator: { text: operator }, right }: Binary): Outcomes {
    const [a, b] = [withoutParentheses(left), withoutParentheses(right)];
    if (a.kind === 'call' && a.name.text === 'size' && b.kind === 'integer') {
      const whenEmpty = compares(0, operator, b.value);
      if (whenEmpty === undefined) return SILENT;
      return this.about(a.source, whenEmpty ? undefined : FILLED, whenEmpty ? FILLED : undefined);
    }
    if (operator !== '=' && operator !== '<>') return SILENT;
    const [tested, other] = a.kind === 'undefined' ? [b, a] : [a, b];
    let outcomes = SILENT;
    if (other.kind === 'undefined') outcomes = this.about(tested, UNDEFINED, DEFINED);
    else if ('value' in other) outcomes = this.about(tested, DEFINED, undefined);
    return operator === '=' ? outcomes : { yes: outcomes.no, no: outcomes.yes };
  }

  /** What the bodies of the helpers show about the receiver and the arguments. */
  private predicate(node: Call | Navigation): Outcomes {
    const helpers = this.program.helpersNamed(node.name.text);
    if (!helpers.length || helpers.some((helper) => this.entered.has(helper))) return SILENT;
    for (const helper of helpers) this.entered.add(helper);
    const bodies = helpers.map((helper) => this.outcomesOf(helper.node.body));
    for (const helper of helpers) this.entered.delete(helper);

    const side = (truth: 'yes' | 'no'): Facts => {
      const ofSelf = helpers.map(({ node: { body }, context: { kinds, metaClass } }, i) => {
        if (body.kind === 'boolean' && body.value !== (truth === 'yes')) return { kinds: 0 };
        const context = { kinds, classes: metaClass && [metaClass] };
        return this.meet(helpers.length > 1 ? context : ANYTHING, bodies[i]![truth].get('self'));
      });
      let facts = this.bounding(node.source, joinAll(ofSelf));
      if (helpers.length > 1 || node.kind !== 'call') return facts;
      helpers[0]!.node.parameters?.forEach((parameter, i) => {
        const bound = bodies[0]![truth].get(parameter);
        const argument = node.arguments[i];
        if (bound && argument) facts = this.both(facts, this.bounding(argument, bound));
      });
      return facts;
    };
    return { yes: side('yes'), no: side('no') };
  }
}

/** Undefined for an operator that does not compare. */
export function compares(a: number, operator: string, b: number): boolean | undefined {
  const results = {
    '=': a === b,
    '<>': a !== b,
    '<': a < b,
    '<=': a <= b,
    '>': a > b,
    '>=': a >= b,
  };
  return results[operator as keyof typeof results];
}
