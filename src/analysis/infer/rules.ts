// One pass over a rule, with all that it inherits, and over its statements.
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Block, Expression, Statement, Variable } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import type { Program, ProgramRule, ProgramSource, ProgramTarget } from '../program.js';
import {
  ANYTHING,
  collectionOf,
  instanceOf,
  join,
  leavesOf,
  NEVER,
  UNDEFINED,
  type Type,
} from '../type.js';
import { refinedSource } from '../refining.js';
import { assignField } from './calls.js';
import { iteratedType, type Frame } from './frame.js';
import { NO_FACTS, type Facts } from './narrowing.js';

/** The variables that a call gives values to. */
export function parametersOfRule(rule: ProgramRule): readonly Variable[] {
  if (rule.kind === 'lazy') return rule.sources.map(({ node }) => node.variable);
  return rule.node.parameters ?? [];
}

/** Gives what a call of the rule returns. Its parameters are already bound. */
export function inferRule(frame: Frame, rule: ProgramRule): Type {
  const { program, assumptions, solver } = frame.inference;
  if (rule.kind === 'matched') {
    for (const source of rule.sources) frame.bind(source.node.variable, sourceType(frame, source));
  }
  let facts = NO_FACTS;
  const holding = assumptions.guards(rule);
  for (const { guard } of rule.lineage.map(({ node }) => node)) {
    if (!guard) continue;
    frame.type(guard, facts);
    if (holding.includes(guard)) facts = frame.given(facts, guard, true);
  }
  if (rule.abstract && rule.subRules.length && !solver.round) return NEVER;

  const createTargets = (): void => {
    for (const target of rule.targets) {
      frame.bind(target.node.variable, targetType(frame, rule, target));
    }
  };
  if (program.dialect.separatePhases) createTargets();
  for (const { node } of rule.using) frame.bind(node, frame.initial(node, facts));
  createTargets();

  for (const { node } of rule.lineage) {
    for (const { variable } of [...node.sources, ...node.targets]) {
      frame.inference.record(variable, frame.valueOf(variable));
    }
    for (const { foreach, reverseBindings } of node.targets) {
      if (foreach)
        frame.bind(foreach.iterator, iteratedType(frame.type(foreach.collection, facts)));
      for (const reverse of reverseBindings) assign(frame, reverse, ANYTHING, facts);
    }
  }
  for (const { node, target } of rule.bindings) {
    const value = frame.type(node.value, facts);
    // A binding can set an attribute helper, as a statement can.
    if (program.helpersNamed(node.feature.text).length) {
      const owner = frame.valueOf(target.node.variable);
      assignField(frame.inference, owner, node.feature.text, resolved(program, value));
    }
  }
  const statements = new Statements(frame, rule);
  for (const { node } of rule.actions) statements.block(node, facts);

  const [first] = rule.targets;
  if (rule.kind === 'lazy' && first)
    return join(frame.valueOf(first.node.variable), statements.result);
  const last = rule.actions.at(-1)?.node.statements.at(-1);
  const returns = last?.kind === 'expression-statement' && rule.results.has(last.expression);
  return returns ? statements.result : join(statements.result, UNDEFINED);
}

function sourceType({ inference }: Frame, { metaClass, node }: ProgramSource): Type {
  if (!metaClass) return ANYTHING;
  const isOutput = (name: string): boolean =>
    inference.program.models.some((model) => model.name === name && model.direction === 'out');
  const given = !node.models.some(({ text }) => isOutput(text));
  return instanceOf(metaClass, given ? inference.assumptions.origin('input') : undefined);
}

function targetType(frame: Frame, rule: ProgramRule, target: ProgramTarget): Type {
  const { program, assumptions } = frame.inference;
  const source = refinedSource(program, rule, target);
  return source ? frame.valueOf(source.node.variable) : assumptions.target(target);
}

/** What is left of a value when its source elements have given way to their targets. */
function resolved(program: Program, value: Type): Type {
  if (!(leavesOf(value).kinds & (Kind.Element | Kind.Tuple))) {
    return value.kinds & COLLECTION
      ? join(value, collectionOf(COLLECTION, leavesOf(value)))
      : value;
  }
  if (value.kinds & COLLECTION || !program.dialect.separatePhases) return ANYTHING;
  return join(value, { kinds: Kind.Element | Kind.Undefined });
}

function assign(frame: Frame, target: Expression, value: Type, facts: Facts): void {
  const { inference } = frame;
  const node = withoutParentheses(target);
  const variable = node.kind === 'reference' && inference.program.variables.get(node);
  if (variable && typeof variable !== 'string') frame.bind(variable, value);
  frame.type(target, facts);
  if (node.kind === 'navigation') {
    assignField(inference, inference.recorded(node.source), node.name.text, value);
  }
}

class Statements {
  result = NEVER;

  constructor(
    private readonly frame: Frame,
    private readonly rule: ProgramRule,
  ) {}

  block(block: Block, facts: Facts): void {
    for (const statement of block.statements) this.statement(statement, facts);
  }

  private statement(node: Statement, facts: Facts): void {
    const { frame } = this;
    const { program } = frame.inference;
    switch (node.kind) {
      case 'assign-statement': {
        const value = frame.type(node.value, facts);
        const skips = node.operator === '<:=' && program.dialect.colonSkipsResolving;
        const resolves = program.dialect.statementsResolve && !skips;
        return assign(frame, node.target, resolves ? resolved(program, value) : value, facts);
      }
      case 'expression-statement': {
        const value = frame.type(node.expression, facts);
        if (this.rule.results.has(node.expression)) this.result = join(this.result, value);
        return;
      }
      case 'if-statement':
        frame.type(node.condition, facts);
        this.block(node.then, frame.given(facts, node.condition, true));
        return node.else && this.block(node.else, frame.given(facts, node.condition, false));
      case 'for-statement':
        frame.bind(node.iterator, iteratedType(frame.type(node.collection, facts)));
        return this.block(node.body, facts);
      case 'let-statement':
        return frame.bind(node.variable, frame.initial(node.variable, facts));
    }
  }
}
