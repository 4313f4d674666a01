import { nativeContext } from '../analysis/dispatch.js';
import type { Types } from '../analysis/infer.js';
import type { Program, ProgramRule } from '../analysis/program.js';
import type { Executable } from '../runtime/executable.js';
import * as support from '../runtime/support.js';
import { defineClassCheck, defineHelper, defineQuery } from './helpers.js';
import { defineRule } from './rules/rule.js';
import { Script, type Line } from './script.js';
import { quote, record } from './text.js';

export interface Generated extends Omit<Executable, 'instantiate'> {
  /** The body of `instantiate(run, support)`. */
  readonly lines: readonly Line[];
}

/** Without `types` nothing is optimised: every step takes the form that asks the values. */
export function generate(
  program: Program,
  types: Types | undefined,
  options: { readonly instrument?: boolean } = {},
): Generated {
  const script = new Script(program, types, options.instrument ?? false);
  const helpers = program.helpers.map((helper) => ({
    helper,
    entry: defineHelper(script, helper),
  }));
  const ofModule = helpers.filter(({ helper }) => helper.attribute && !helper.node.context);
  const dispatched = helpers.filter((one) => !one.helper.replaced && !ofModule.includes(one));
  const rules = rulesToCompile(program).map((rule) => ({ rule, entry: defineRule(script, rule) }));
  const called = (list: readonly ProgramRule[]): string[] =>
    list.map((rule) => script.functionName(rule, 'rule'));

  const imported = program.units.filter(
    (u) => program.dialect.importsModules && u !== program.main,
  );

  const parts = {
    helpers: dispatched.map(({ entry }) => entry),
    attributes: ofModule.map(({ helper }) =>
      record({ name: quote(helper.name), compute: script.functionName(helper, 'helper') }),
    ),
    natives: program.natives.map((native) =>
      record({
        name: quote(native.name),
        context: script.typeTest(nativeContext(program, native)),
      }),
    ),
    rules: rules.filter(({ rule }) => program.rule(rule.name) === rule).map(({ entry }) => entry),
    entrypoints: called(program.entrypoints),
    endpoints: [
      ...called(program.endpoints),
      ...imported.flatMap((u) => defineQuery(script, u) ?? []),
    ],
  };
  const query = defineQuery(script, program.main);
  const check = defineClassCheck(script);
  const closing = [
    '',
    ...(check ? [`${check}();`] : []),
    'return {',
    ...Object.entries(parts).flatMap(([key, entries]) => [
      `  ${key}: [`,
      ...entries.map((entry) => `    ${entry},`),
      '  ],',
    ]),
    ...(query ? [`  query: ${query},`] : []),
    '};',
  ];
  const opening = [
    `const { ${Object.keys(support).join(', ')} } = support;`,
    'const { assigner, dialect, dispatcher, navigator, probe, space, traces } = run;',
    'const { marks } = traces;',
    'const thisModule = run.module;',
  ];
  const plain = (texts: string[]): Line[] => texts.map((text) => ({ text }));
  const { main, dialect, refining, models, units } = program;
  return {
    manifest: { name: main.name.text, dialect: dialect.name, refining, models },
    sources: units.map(({ source }) => source),
    sites: script.sites,
    points: script.points,
    lines: [...plain(opening), ...script.constants, ...script.functions, ...plain(closing)],
  };
}

/** A family still matches through a rule that a superimposed module has replaced. */
function rulesToCompile({ rules }: Program): ProgramRule[] {
  const all = new Set(rules);
  for (const rule of all)
    for (const other of [...rule.superRules, ...rule.subRules]) all.add(other);
  return [...all];
}
