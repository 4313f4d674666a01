// Finds the declaration of each variable, and reports what is misplaced on the way.
import {
  badReverseBinding,
  notAssignable,
  reservedVariable,
  selfInRule,
  severalIterators,
  superWithoutContext,
  undeclaredVariable,
} from '../../diagnostics/catalogue/link.js';
import type {
  Block,
  Expression,
  IteratorCall,
  Node,
  Unit,
  Variable,
  VariableReference,
} from '../../syntax/tree.js';
import { childrenOf, withoutParentheses } from '../../syntax/walk.js';
import type { Program, ProgramHelper, ProgramRule } from '../program.js';
import { reportRepeats, type Linking } from './linking.js';

type Resolved = Pick<Program, 'variables' | 'assigned' | 'superOwners'>;

/** Innermost first. */
type Scope = { readonly variable: Variable; readonly outer: Scope } | undefined;

const ONE_ITERATOR = ['select', 'reject', 'collect', 'any', 'one', 'isUnique', 'sortedBy'];

export function resolveVariables(
  linking: Linking,
  helpers: readonly ProgramHelper[],
  rules: readonly ProgramRule[],
  parameters: readonly Variable[],
): Resolved {
  const resolver = new Resolver(linking, helpers);
  for (const unit of linking.units) resolver.query(unit, parameters);
  for (const helper of helpers) resolver.helper(helper);
  for (const rule of rules) resolver.rule(rule);
  const { variables, assigned, superOwners } = resolver;
  return { variables, assigned, superOwners };
}

function within(outer: Scope, variables: readonly Variable[]): Scope {
  return variables.reduce<Scope>((scope, variable) => ({ variable, outer: scope }), outer);
}

function* visible(scope: Scope): Iterable<Variable> {
  for (; scope; scope = scope.outer) yield scope.variable;
}

class Resolver {
  readonly variables = new Map<VariableReference, Variable | 'self' | 'thisModule'>();
  readonly assigned = new Set<Variable>();
  readonly superOwners = new Map<Expression, ProgramHelper>();
  private unit!: Unit;
  private owner: ProgramHelper | undefined;
  private hasSelf = true;

  constructor(
    private readonly linking: Linking,
    private readonly helpers: readonly ProgramHelper[],
  ) {}

  query(unit: Unit, parameters: readonly Variable[]): void {
    this.unit = unit;
    if (unit.body) this.visit(unit.body, within(undefined, parameters));
  }

  helper(helper: ProgramHelper): void {
    [this.unit, this.owner] = [helper.unit, helper];
    this.visit(helper.node.body, this.declare(undefined, helper.node.parameters ?? []));
  }

  rule({ unit, node, lineage }: ProgramRule): void {
    [this.unit, this.owner, this.hasSelf] = [unit, undefined, false];
    const patterns = [...node.sources, ...node.targets].map(({ variable }) => variable);
    const own = [...(node.parameters ?? []), ...patterns, ...node.using];
    this.declare(
      undefined,
      own.sort((a, b) => a.start - b.start),
      node.parameters,
    );

    const ancestors = lineage.slice(0, -1);
    const sources = lineage.flatMap((rule) => rule.node.sources.map(({ variable }) => variable));
    const targets = lineage.flatMap((rule) => rule.node.targets.map(({ variable }) => variable));
    let scope = within(undefined, [...(node.parameters ?? []), ...sources]);
    if (node.guard) this.visit(node.guard, scope);
    if (this.linking.dialect.separatePhases) scope = within(scope, targets);
    scope = within(
      scope,
      ancestors.flatMap((rule) => rule.node.using),
    );
    this.hasSelf = true;
    for (const variable of node.using) {
      this.visit(variable.initial!, scope);
      scope = within(scope, [variable]);
    }

    const whole = within(scope, targets);
    this.hasSelf = false;
    for (const { foreach, reverseBindings, bindings } of node.targets) {
      if (foreach) this.visit(foreach.collection, scope);
      for (const reverse of reverseBindings) this.reverseBinding(reverse, whole);
      const inner = foreach ? this.declare(whole, [foreach.iterator]) : whole;
      for (const { value } of bindings) this.visit(value, inner);
    }
    this.hasSelf = true;
    if (node.action) this.block(node.action, whole);
  }

  private reverseBinding(reverse: Expression, scope: Scope): void {
    const bare = withoutParentheses(reverse);
    const reflects =
      bare.kind === 'call' && bare.name.text === 'refGetValue' && bare.arguments.length === 1;
    if (!reflects && bare.kind !== 'navigation' && bare.kind !== 'missing') {
      this.linking.report(badReverseBinding(), this.unit, reverse);
    }
    this.visit(reverse, scope);
  }

  private block({ statements }: Block, outer: Scope): void {
    let scope = outer;
    for (const statement of statements) {
      switch (statement.kind) {
        case 'let-statement':
          if (statement.variable.initial) this.visit(statement.variable.initial, scope);
          scope = this.declare(scope, [statement.variable]);
          break;
        case 'for-statement':
          this.visit(statement.collection, scope);
          this.block(statement.body, this.declare(scope, [statement.iterator]));
          break;
        case 'if-statement':
          this.visit(statement.condition, scope);
          this.block(statement.then, scope);
          if (statement.else) this.block(statement.else, scope);
          break;
        default:
          this.visit(statement, scope);
          if (statement.kind === 'assign-statement') this.assignment(statement.target);
      }
    }
  }

  private assignment(written: Expression): void {
    const target = withoutParentheses(written);
    if (target.kind === 'navigation' || target.kind === 'missing') return;
    const variable = target.kind === 'reference' ? this.variables.get(target) : 'self';
    if (typeof variable === 'object') this.assigned.add(variable);
    else if (variable) this.linking.report(notAssignable(), this.unit, written);
  }

  /** Keeps its own stack, since a chain of operators may be thousands long. */
  private visit(root: Node, outermost: Scope): void {
    const pending: [Node | undefined, Scope][] = [[root, outermost]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, scope] = next;
      if (node) pending.push(...this.enter(node, scope).reverse());
    }
  }

  /** Gives the parts that are left to visit, each with its scope. */
  private enter(node: Node, scope: Scope): [Node | undefined, Scope][] {
    switch (node.kind) {
      case 'reference':
        this.reference(node, scope);
        return [];
      case 'super':
        if (!this.superOwners.has(node))
          this.linking.report(superWithoutContext(), this.unit, node);
        return [];
      case 'let':
        return [
          [node.variable.initial, scope],
          [node.body, this.declare(scope, [node.variable])],
        ];
      case 'iterator':
        this.checkIterators(node);
        return [
          [node.source, scope],
          [node.body, this.declare(scope, node.iterators)],
        ];
      case 'iterate':
        return [
          [node.source, scope],
          [node.accumulator.initial, scope],
          [node.body, this.declare(scope, [...node.iterators, node.accumulator])],
        ];
      case 'call':
      case 'navigation':
        if (node.source.kind === 'super' && this.owner)
          this.superOwners.set(node.source, this.owner);
        if (node.kind === 'navigation') return [[node.source, scope]];
    }
    return childrenOf(node).map((child) => [child, scope]);
  }

  private checkIterators({ name, iterators }: IteratorCall): void {
    if (iterators.length < 2 || !ONE_ITERATOR.includes(name.text)) return;
    this.linking.report(severalIterators(name.text), this.unit, iterators[1]!);
  }

  private reference(node: VariableReference, scope: Scope): void {
    const name = node.name.text;
    for (let link = scope; link; link = link.outer) {
      if (link.variable.name.text !== name) continue;
      this.variables.set(node, link.variable);
      return;
    }
    if (name === 'thisModule') this.variables.set(node, name);
    else if (name === 'self' && !this.hasSelf) this.linking.report(selfInRule(), this.unit, node);
    else if (name === 'self')
      this.variables.set(node, this.owner?.node.context ? name : 'thisModule');
    else if (name) {
      const names = Array.from(visible(scope), (variable) => variable.name.text);
      const isAttribute = this.helpers.some((h) => h.name === name && !h.node.context);
      const candidates = [...names, 'self', 'thisModule'];
      this.linking.report(undeclaredVariable(name, candidates, isAttribute), this.unit, node);
    }
  }

  /** A variable may hide one of `hideable`, and no other of its group. */
  private declare(scope: Scope, group: readonly Variable[], hideable?: readonly Variable[]): Scope {
    if (hideable) reportRepeats(this.linking, this.unit, 'variable', hideable);
    reportRepeats(
      this.linking,
      this.unit,
      'variable',
      group.filter((v) => !hideable?.includes(v)),
    );
    for (const { name } of group) {
      if (name.text !== 'self' && name.text !== 'thisModule') continue;
      this.linking.report(reservedVariable(name.text), this.unit, name);
    }
    return within(scope, group);
  }
}
