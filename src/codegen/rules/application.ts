// The functions of one rule: its guard, the creation of its targets, its bindings and its `do`.
import type { ProgramRule, ProgramSource } from '../../analysis/program.js';
import { refinedSource, removedSources } from '../../analysis/refining.js';
import { markOf } from '../code.js';
import { checked } from '../expressions/conditions.js';
import type { Frame } from '../frame.js';
import type { Script } from '../script.js';
import { quoteAll } from '../text.js';
import { compileBindings } from './bindings.js';
import {
  compileUsing,
  declareAll,
  inTextOf,
  layoutOf,
  linksOf,
  ruleFrame,
  variableOf,
  widthOf,
} from './scope.js';
import { compileBlock } from './statements.js';
import { createTargets } from './targets.js';

export function defineGuard(script: Script, rule: ProgramRule): string | undefined {
  const { guard } = rule.node;
  if (!guard) return undefined;
  const f = ruleFrame(script, rule);
  const name = script.functionName(rule, 'guard');
  const parameters = declareAll(f, rule, 'sources');
  f.define({ name, parameters, subject: parameters[0], point: ['guard', guard] }, () =>
    f.line(`return ${checked(f, guard, 'guard')};`),
  );
  return name;
}

/** What matching does with a match of an ordinary rule. */
export function defineCreate(script: Script, rule: ProgramRule): string {
  const f = ruleFrame(script, rule);
  const name = script.functionName(rule, 'create');
  const parameters = declareAll(f, rule, 'sources');
  f.define({ name, parameters, subject: parameters[0] }, () => {
    const locals = declareLocals(f, rule);
    if (!script.dialect.separatePhases) compileUsing(f, rule);
    createTargets(f, rule);
    const link = f.temporary(addLink(f, rule, [...parameters, ...locals]));
    if (!rule.nodefault) addDefaults(f, rule, link);
    addKeys(f, rule, link, parameters);
  });
  return name;
}

/** The steps that come back to each link: `apply`, and `act` where `do` blocks wait for it. */
export function defineSteps(script: Script, rule: ProgramRule): { apply: string; act?: string } {
  const { dialect, program } = script;
  const later =
    rule.actions.length > 0 && (dialect.separatePhases || program.refining === 'in-place');
  const apply = defineStep(script, rule, 'apply', (f, slots, variables) => {
    for (const owner of dialect.separatePhases ? rule.lineage : [undefined]) {
      if (owner) compileUsing(f, rule, owner);
      compileBindings(f, rule, owner);
    }
    removeSources(f, rule);
    if (!later) return compileActions(f, rule);
    const first = variables.length - layoutOf(rule).using.length;
    variables.slice(first).forEach((js, i) => f.line(`${slots}[link + ${first + i}] = ${js};`));
  });
  return {
    apply,
    act: later ? defineStep(script, rule, 'act', (f) => compileActions(f, rule)) : undefined,
  };
}

/** A whole application at once: of a lazy, called or recursive rule. */
export function defineOnce(script: Script, rule: ProgramRule, name: string): string {
  const { dialect } = script;
  const f = ruleFrame(script, rule);
  const parameters = declareAll(f, rule, 'sources');
  const subject = parameters[0];
  f.define({ name, parameters, subject, point: ['rule', rule.node] }, () => {
    const locals = declareLocals(f, rule);
    if (!dialect.separatePhases) compileUsing(f, rule);
    createTargets(f, rule);
    const adding = addLink(f, rule, [...parameters, ...locals]);
    const keyed = keyOwners(script, rule).length > 0;
    if (!keyed) f.line(`if (run.tracing) ${adding};`);
    const entry = keyed ? addKeys(f, rule, f.temporary(adding), parameters) : undefined;

    const returnsTarget =
      rule.kind === 'lazy' && !(dialect.lastStatementReturns && rule.node.action);
    const results = { variable: f.mutable(), expressions: rule.results };
    for (const owner of dialect.separatePhases ? rule.lineage : [undefined]) {
      if (owner) compileUsing(f, rule, owner);
      compileBindings(f, rule, owner);
      for (const action of rule.actions.filter((action) => !owner || action.rule === owner)) {
        inTextOf(f, action.rule, () => compileBlock(f, action.node, results));
      }
    }
    removeSources(f, rule);
    const result = returnsTarget ? firstTarget(f, rule) : results.variable;
    if (entry && !returnsTarget) f.line(`${entry}.result = ${result};`);
    f.line(`return ${result};`);
  });
  return name;
}

function defineStep(
  script: Script,
  rule: ProgramRule,
  role: 'apply' | 'act',
  body: (f: Frame, slots: string, variables: string[]) => void,
): string {
  const f = ruleFrame(script, rule);
  const name = script.functionName(rule, role);
  const slots = script.constant(`slots_${rule.name}`, `${linksOf(script, rule)}.slots`);
  const variables = (['sources', 'targets', 'using'] as const).flatMap((part) =>
    declareAll(f, rule, part),
  );
  const point =
    role === 'apply' ? (['rule', rule.node] as const) : (['action', rule.node] as const);
  f.define(
    { name, parameters: ['link'], subject: variables[0], point },
    () => body(f, slots, variables),
    () => variables.forEach((js, i) => f.line(`let ${js} = ${slots}[link + ${i}];`)),
  );
  return name;
}

function declareLocals(f: Frame, rule: ProgramRule): string[] {
  const locals = [...declareAll(f, rule, 'targets'), ...declareAll(f, rule, 'using')];
  if (locals.length > 0) f.line(`let ${locals.join(', ')};`);
  return locals;
}

function compileActions(f: Frame, rule: ProgramRule): void {
  for (const action of rule.actions) inTextOf(f, action.rule, () => compileBlock(f, action.node));
}

function firstTarget(f: Frame, { targets: [first] }: ProgramRule): string {
  return first ? variableOf(f, first) : 'undefined';
}

function addLink(f: Frame, rule: ProgramRule, variables: readonly string[]): string {
  const slots = f.script.constant(`slots_${rule.name}`, `${linksOf(f.script, rule)}.slots`);
  return `${slots}.push(${variables.join(', ') || 'undefined'}) - ${widthOf(layoutOf(rule))}`;
}

/** Says what each source, or all together, resolves to. */
function addDefaults(f: Frame, rule: ProgramRule, link: string): void {
  const { dialect, program } = f.script;
  const links = `${linksOf(f.script, rule)}, ${link}`;
  const mapped = (source: ProgramSource): string | undefined => {
    const target = rule.targets.find(
      (one) =>
        refinedSource(program, rule, one) === source ||
        (dialect.honoursMapsTo && one.node.mapsTo.some(({ text }) => text === source.name)),
    );
    return target && variableOf(f, target);
  };
  const add = (source: ProgramSource, target: string): void => {
    const js = variableOf(f, source);
    f.fallible(rule.node.name, `traces.addDefault(${links}, ${js}, ${markOf(js)}, ${target});`);
  };

  const [only, second] = rule.sources;
  if (only && !second) {
    const staysItself =
      dialect.honoursMapsTo || (program.refining === 'in-place' && !rule.node.drop);
    const fallback =
      rule.targets.length === 0 && staysItself ? variableOf(f, only) : firstTarget(f, rule);
    return add(only, mapped(only) ?? fallback);
  }
  const values = `[${rule.sources.map((source) => variableOf(f, source)).join(', ')}]`;
  const names = f.script.constant('parts', quoteAll(layoutOf(rule).sources));
  const key = dialect.honoursMapsTo ? `sequence(${values})` : `new Tuple(${names}, ${values})`;
  for (const source of dialect.honoursMapsTo ? rule.sources : []) {
    const target = rule.targets.some(({ node }) =>
      node.mapsTo.some(({ text }) => text === source.name),
    );
    if (target && mapped(source) !== variableOf(f, source)) add(source, mapped(source)!);
  }
  f.fallible(rule.node.name, `traces.addCombined(${links}, ${key}, ${firstTarget(f, rule)});`);
}

/** The rules under whose name a link of this rule can be looked up. */
function keyOwners({ dialect }: Script, rule: ProgramRule): readonly ProgramRule[] {
  if (dialect.stagedMatching) return rule.lineage.filter((r) => r.unique || r.nodefault);
  const root = rule.lineage[0]!;
  return root.unique ? [root] : rule.nodefault ? [rule] : [];
}

function addKeys(f: Frame, rule: ProgramRule, link: string, sources: string[]): string | undefined {
  const { script } = f;
  const owners = keyOwners(script, rule);
  if (owners.length === 0) return undefined;
  const entry = f.temporary(
    `{ links: ${linksOf(script, rule)}, link: ${link}, result: ${firstTarget(f, rule)} }`,
  );
  for (const owner of owners) {
    const own = layoutOf(owner).sources.map(
      (name) => sources[layoutOf(rule).sources.indexOf(name)]!,
    );
    // EMFVM files a call under each of its arguments, and looks up the first.
    const byEach = owner.unique && !script.dialect.uniqueByAllArguments;
    for (const key of byEach || own.length === 1 ? own : [`keyOf([${own.join(', ')}])`]) {
      f.line(`${linksOf(script, owner)}.keyed.set(${key}, ${entry});`);
    }
  }
  return entry;
}

function removeSources(f: Frame, rule: ProgramRule): void {
  const { program, dialect } = f.script;
  for (const { source, successor } of removedSources(program, rule)) {
    const js = variableOf(f, source);
    if (successor) f.line(`run.refining.remap(${js}, ${variableOf(f, successor)});`);
    f.line(`run.refining.${dialect.refiningReplaces ? 'delete' : 'drop'}(${js});`);
  }
}
