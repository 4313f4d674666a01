// EMFVM's matching: a family is matched in one pass at its root, and the first rule that fits wins.
import { typeTest } from '../../analysis/link/type-test.js';
import type { ProgramRule, ProgramSource } from '../../analysis/program.js';
import type { Frame } from '../frame.js';
import { narrow, searchIn } from '../optimise/lookups.js';
import type { Script } from '../script.js';
import { allOf, quoteAll } from '../text.js';
import { declareAll, inTextOf, linksOf, ruleFrame, variableOf } from './scope.js';

export function defineMatch(script: Script, root: ProgramRule): string {
  const f = ruleFrame(script, root);
  const name = script.functionName(root, 'match');
  const sources = declareAll(f, root, 'sources');
  const nest = (depth: number): void => {
    const source = root.sources[depth];
    if (!source) {
      const guard =
        root.node.guard && `${script.functionName(root, 'guard')}(${sources.join(', ')})`;
      return f.when(guard, () => chooseRule(f, root, root, 'create', 'continue;'));
    }
    const later = root.sources.slice(depth + 1).map(({ node }) => node.variable);
    const { guard } = root.node;
    const search = depth > 0 && guard && searchIn(script, source.node.variable, guard, later);
    const extent = search ? narrow(f, extentOf(f, source), search) : extentOf(f, source);
    const i = f.name();
    f.block(`for (let ${i} = 0; ${i} < ${extent}.length; ${i}++)`, () => {
      f.line(`const ${sources[depth]} = ${extent}[${i}];`);
      nest(depth + 1);
    });
  };
  f.define({ name, parameters: [], quiet: true }, () => nest(0));
  return name;
}

/** What `thisModule.Rule(…)` runs for a lazy rule that has sub-rules, or is unique. */
export function defineLazyCall(script: Script, rule: ProgramRule): string {
  const f = ruleFrame(script, rule);
  const name = script.functionName(rule, 'rule');
  const parameters = declareAll(f, rule, 'sources');
  const root = rule.lineage[0]!;
  f.define({ name, parameters, quiet: true }, () => {
    if (root.unique) {
      const whole = script.dialect.uniqueByAllArguments;
      const key = whole ? `keyOf([${parameters.join(', ')}])` : parameters[0];
      const known = f.temporary(`${linksOf(script, root)}.keyed.get(${key})`);
      f.line(`if (${known} !== undefined) return ${known}.result;`);
    }
    chooseRule(f, rule, rule, 'once', 'return undefined;');
  });
  return name;
}

function extentOf(f: Frame, { node }: ProgramSource): string {
  const { type } = node.variable;
  if (type?.kind !== 'class-type') return f.temporary('[]');
  const { js, known } = f.classifier(type);
  if (known?.kind === 'data-type') return f.temporary('[]');
  const inputs = f.script.program.models.filter(({ direction }) => direction === 'in');
  const conforming = inputs.filter(({ metamodel }) => metamodel === type.metamodel.text);
  const models =
    node.models.length > 0 ? node.models.map(({ text }) => text) : conforming.map((m) => m.name);
  const names = models.length > 0 ? `, ${quoteAll(models)}` : '';
  return f.temporary(`space.extent(${js}${names})`, node);
}

/** Applies the rule below `rule` that fits the sources of `top`, which are known to fit `rule`. */
function chooseRule(
  f: Frame,
  top: ProgramRule,
  rule: ProgramRule,
  role: 'create' | 'once',
  done: string,
): void {
  const { script } = f;
  const valueOf = ({ name }: ProgramSource, i: number): string =>
    variableOf(f, top.sources.find((source) => source.name === name) ?? top.sources[i]!);
  const operands = (other: ProgramRule): string => other.sources.map(valueOf).join(', ');
  const apply = (): void => {
    // A rule with several super-rules is created by the family of the first.
    if (rule.abstract || (role === 'create' && rule.lineage[0] !== top)) return;
    const call = `${script.functionName(rule, role)}(${operands(rule)});`;
    f.line(role === 'once' ? `return ${call}` : call);
  };
  if (rule.subRules.length === 0) return apply();

  const candidates = rule.abstract ? rule.subRules : [...rule.subRules, rule];
  const guarded = candidates.filter(({ node }) => node.guard);
  for (const candidate of new Set([...guarded, ...candidates])) {
    const untested = candidate.lineage.filter((r) => r === candidate || !rule.lineage.includes(r));
    const tests = untested.flatMap((other) => [
      ...other.sources.map((source, i) =>
        inTextOf(f, source.rule, () => kindTest(f, source, valueOf(source, i))),
      ),
      other.node.guard && `${script.functionName(other, 'guard')}(${operands(other)})`,
    ]);
    f.branch(allOf(tests) ?? 'true', () => {
      if (candidate === rule) apply();
      else chooseRule(f, top, candidate, role, done);
      f.line(done);
    });
  }
}

function kindTest(f: Frame, { node, metaClass }: ProgramSource, value: string): string {
  const { script } = f;
  const { type } = node.variable;
  if (type?.kind === 'class-type') f.classifier(type);
  if (metaClass) {
    return `${value} instanceof Element && ${value}.metaClass.conformsTo(${script.classifier(metaClass)})`;
  }
  const test = script.constant('test', script.typeTest(typeTest(type, script.program.classifier)));
  return `passes(${test}, receiverOf(${value}))`;
}
