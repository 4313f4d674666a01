// The source patterns that runtime/rules/staged.ts matches.
import { conjunctsOf } from '../../analysis/conjuncts.js';
import { typeTest } from '../../analysis/link/type-test.js';
import type { ProgramRule, ProgramSource } from '../../analysis/program.js';
import type { Expression } from '../../syntax/tree.js';
import { walk, withoutParentheses } from '../../syntax/walk.js';
import type { Script } from '../script.js';
import { quote, quoteAll, record } from '../text.js';
import { declareAll, ruleFrame } from './scope.js';

export function patternOf(
  script: Script,
  rule: ProgramRule,
  guard?: string,
  create?: string,
): string {
  const bound = boundSources(script, rule);
  const sources = rule.sources.map((source) => {
    const { variable, models } = source.node;
    const candidates = bound.get(source);
    return record({
      test: script.typeTest(typeTest(variable.type, script.program.classifier)),
      models: models.length > 0 ? quoteAll(models.map(({ text }) => text)) : undefined,
      bound: candidates && defineCandidates(script, rule, source, candidates),
    });
  });
  return record({
    mode: quote(rule.kind === 'lazy' ? 'lazy' : rule.recursive ? 'recursive' : 'single'),
    abstract: rule.abstract,
    unique: rule.unique || rule.nodefault,
    distinct: rule.node.tags.some(({ name }) => name === 'distinct'),
    superRules: quoteAll(rule.superRules.map(({ name }) => name)),
    sources: `[${sources.join(', ')}]`,
    guard,
    create,
  });
}

/**
 * EMFTVM's search plan. A guard that begins with `b = a.x` or `a.xs->includes(b)` gives the
 * candidates for `b`, and so also the order of the matches.
 */
function boundSources(script: Script, rule: ProgramRule): Map<ProgramSource, Expression> {
  const bound = new Map<ProgramSource, Expression>();
  const sourceOf = (written: Expression): ProgramSource | undefined => {
    const node = withoutParentheses(written);
    const variable = node.kind === 'reference' && script.program.variables.get(node);
    return rule.sources.find((source) => source.node.variable === variable);
  };
  const usedBy = (expression: Expression): ProgramSource[] => {
    const used: (ProgramSource | undefined)[] = [];
    walk(expression, (node) => void (node.kind === 'reference' && used.push(sourceOf(node))));
    return used.filter((source) => source !== undefined);
  };
  const position = (source: ProgramSource): number => rule.sources.indexOf(source);

  const { guard } = rule.node;
  for (const conjunct of guard && rule.kind === 'matched' ? conjunctsOf(guard) : []) {
    const sides = sidesOf(conjunct).find(([variable]) => sourceOf(variable));
    const source = sides && sourceOf(sides[0]);
    if (!source || bound.has(source)) break;
    // Bound sources get their values last, in text order.
    const tooEarly = usedBy(sides[1]).some(
      (used) => used === source || (bound.has(used) && position(used) > position(source)),
    );
    const neededBefore = [...bound].some(
      ([other, expression]) =>
        position(other) < position(source) && usedBy(expression).includes(source),
    );
    if (tooEarly || neededBefore) break;
    bound.set(source, sides[1]);
  }
  return bound;
}

/** The ways to read a condition as a variable and its candidates. */
function sidesOf(node: Expression): [variable: Expression, candidates: Expression][] {
  if (node.kind === 'binary' && node.operator.text === '=') {
    return [
      [node.left, node.right],
      [node.right, node.left],
    ];
  }
  const includes = node.kind === 'call' && node.arrow && node.name.text === 'includes';
  return includes && node.arguments.length === 1 ? [[node.arguments[0]!, node.source]] : [];
}

function defineCandidates(
  script: Script,
  rule: ProgramRule,
  source: ProgramSource,
  candidates: Expression,
): string {
  const f = ruleFrame(script, rule);
  const name = script.names.fresh(`candidates_${source.name}`);
  const parameters = declareAll(f, rule, 'sources');
  f.define({ name, parameters }, () => f.line(`return ${f.value(candidates)};`));
  return name;
}
