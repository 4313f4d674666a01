// What is known at a place in the text: the meaning of its variables, and the conditions on the way.
import { COLLECTION } from '../../../runtime/kind.js';
import type { Expression, Node, Variable } from '../../../syntax/tree.js';
import { isLogical } from '../../infer/narrowing.js';
import type { ProgramRule } from '../../program.js';
import { memberOf } from '../../type.js';
import type { Checking } from '../checking.js';
import { matchesBeforeRunning } from '../valid-inputs.js';
import { flowsOf } from './flows.js';
import { and, not, or, type Formula } from './formula.js';
import { EMPTY_SCOPE, extend, type Scope } from './scope.js';
import { Term } from './term.js';

export interface Situation {
  readonly scope: Scope;
  readonly when: Formula;
  /** What would hold too, if `and`, `or` and `implies` skipped their right side. */
  readonly ifSkipping: Formula;
}

const START: Situation = { scope: EMPTY_SCOPE, when: true, ifSkipping: true };
/** Each operand of a long chain would otherwise read all the others. */
const MAX_OPERAND_LENGTH = 2000;

export class Situations {
  private readonly known = new Map<Node, Situation>();

  constructor(private readonly checking: Checking) {}

  at(node: Node): Situation {
    const path: Node[] = [];
    let above: Node | undefined = node;
    for (; above && !this.known.has(above); above = this.checking.parentOf(above)) path.push(above);
    let situation = (above && this.known.get(above)) ?? START;
    for (const next of path.reverse()) {
      situation = this.enter(next, above ? this.descend(above, next, situation) : situation);
      this.known.set(next, situation);
      above = next;
    }
    return situation;
  }

  /** When the rule's guards hold, and those of its super-rules. */
  guarded(rule: ProgramRule, scope: Scope): Formula {
    const guards = rule.lineage.flatMap(({ node }) => node.guard ?? []);
    return and(...guards.map((guard) => this.checking.symbols.formula(guard, scope)));
  }

  private enter(node: Node, situation: Situation): Situation {
    const { checking } = this;
    if (node.kind === 'helper') {
      const self = new Term(checking.expectedSelf(node));
      const scope = extend(EMPTY_SCOPE, 'self', self);
      return this.declare({ ...situation, scope }, node.parameters ?? []);
    }
    const rule = node.kind === 'rule' && checking.ruleOf(node);
    if (!rule) return situation;
    const elements = [...rule.sources, ...rule.targets].map((one) => one.node.variable);
    const using = rule.using.map((one) => one.node);
    const declared = this.declare(situation, [...(rule.node.parameters ?? []), ...elements]);
    const sample = checking.matching.sample(rule);
    const scope = sample ? extend(declared.scope, rule.sources[0]!.name, sample) : declared.scope;
    return this.declare({ ...declared, scope }, using);
  }

  private descend(parent: Node, child: Node, situation: Situation): Situation {
    const { program, symbols } = this.checking;
    const { scope, when, ifSkipping } = situation;
    const truth = (condition: Expression, holds: boolean): Formula =>
      holds ? symbols.formula(condition, scope) : not(symbols.formula(condition, scope));
    switch (parent.kind) {
      case 'rule':
        return { ...situation, when: this.matched(parent, child, scope) };
      case 'if':
      case 'if-statement':
        if (child === parent.condition) return situation;
        return { ...situation, when: and(when, truth(parent.condition, child === parent.then)) };
      case 'binary': {
        const { left } = parent;
        if (child === left || !isLogical(parent) || left.end - left.start > MAX_OPERAND_LENGTH)
          break;
        const open = truth(left, parent.operator.text !== 'or');
        if (program.dialect.shortCircuit) return { ...situation, when: and(when, open) };
        return { ...situation, ifSkipping: and(ifSkipping, open) };
      }
      case 'let':
        return child === parent.body ? this.declare(situation, [parent.variable]) : situation;
      case 'block': {
        const earlier = parent.statements.filter(({ end }) => end <= child.start);
        return this.declare(
          situation,
          earlier.flatMap((one) => ('variable' in one ? one.variable : [])),
        );
      }
      case 'iterator':
      case 'iterate':
        if (child !== parent.body) break;
        if ('accumulator' in parent) situation = this.unknown(situation, parent.accumulator);
        return parent.iterators.reduce(
          (at, one) => this.iterate(at, one, parent.source),
          situation,
        );
      case 'for-statement':
        if (child !== parent.body) break;
        return this.iterate(situation, parent.iterator, parent.collection);
      case 'target':
        if (!parent.foreach || child.kind !== 'binding') break;
        return this.iterate(situation, parent.foreach.iterator, parent.foreach.collection);
    }
    return situation;
  }

  private matched(node: Node & { kind: 'rule' }, child: Node, scope: Scope): Formula {
    const rule = this.checking.ruleOf(node);
    if (!rule || !matchesBeforeRunning(this.checking.program, rule)) return true;
    if (child === node.guard) return and(...rule.superRules.map((one) => this.guarded(one, scope)));
    const sample = this.checking.matching.sample(rule);
    if (sample) return this.checking.matching.passes(rule, sample);
    const running = (one: ProgramRule): ProgramRule[] =>
      one.abstract && one.subRules.length ? one.subRules.flatMap(running) : [one];
    return or(...running(rule).map((one) => this.guarded(one, scope)));
  }

  private declare(situation: Situation, variables: readonly Variable[]): Situation {
    for (const variable of variables) {
      const { scope } = situation;
      const { initial, name } = variable;
      situation =
        initial && !this.checking.program.assigned.has(variable)
          ? { ...situation, scope: extend(scope, name.text, { node: initial, scope }) }
          : this.unknown(situation, variable);
    }
    return situation;
  }

  private unknown(situation: Situation, variable: Variable): Situation {
    const term = new Term(this.checking.expectedOf(variable));
    return { ...situation, scope: extend(situation.scope, variable.name.text, term) };
  }

  private iterate(situation: Situation, iterator: Variable, source: Expression): Situation {
    const { checking } = this;
    const isFlat = !(memberOf(checking.expected(source)).kinds & COLLECTION);
    const [flow, other] = isFlat ? flowsOf(checking, source, situation.scope) : [];
    if (!flow || other) return this.unknown(situation, iterator);
    const scope = extend(situation.scope, iterator.name.text, flow.term);
    return { ...situation, scope, when: and(situation.when, flow.when) };
  }
}
