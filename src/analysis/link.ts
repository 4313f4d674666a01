import { located, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Range } from '../diagnostics/source.js';
import type { Classifier, Metamodel } from '../model/meta.js';
import { dialects, type Dialect, type DialectName } from '../runtime/dialect.js';
import type { ClassType, Unit, Variable } from '../syntax/tree.js';
import { linkHelpers } from './link/helpers.js';
import type { Linking } from './link/linking.js';
import { linkModels } from './link/models.js';
import { linkRules } from './link/rules.js';
import { resolveVariables } from './link/scopes.js';
import type { NativeSignature, Program, ProgramModel, ProgramRule } from './program.js';

export interface LinkInput {
  readonly main: Unit;
  /** Every used unit, by the name after `uses`. */
  readonly libraries?: ReadonlyMap<string, Unit>;
  readonly superimposed?: readonly Unit[];
  readonly metamodels: ReadonlyMap<string, Metamodel>;
  /** Wins over the `@atlcompiler` tag. */
  readonly dialect?: DialectName;
  readonly natives?: readonly NativeSignature[];
  /** A query has no header to declare them. */
  readonly queryModels?: readonly ProgramModel[];
  readonly parameters?: readonly Variable[];
}

/** Puts units together. It never throws: what is wrong is in the program's `diagnostics`. */
export function link(input: LinkInput): Program {
  const { main, metamodels, parameters = [] } = input;
  const compiler = main.tags.find(({ name }) => name === 'atlcompiler')?.value.trim();
  const tagged = compiler === 'emftvm' || compiler === 'guide' ? compiler : 'emfvm';
  const dialect = dialects[input.dialect ?? tagged];
  const copies = compiler === 'atl2004' && !dialect.refiningReplaces;
  const refining = main.refining ? (copies ? 'copy' : 'in-place') : undefined;
  const units = unitsInOrder(input, dialect);
  const diagnostics = units.flatMap((unit) => unit.diagnostics);
  const linking: Linking = {
    units,
    dialect,
    classifier: (type: ClassType): Classifier | undefined =>
      metamodels.get(type.metamodel.text)?.classifier(type.name.text),
    report(diagnostic: Diagnostic, unit: Unit, range: Range): void {
      diagnostics.push(located(diagnostic, unit.source.locate(range)));
    },
  };

  const models = [...linkModels(linking, main, refining), ...(input.queryModels ?? [])];
  const { helpers, helpersNamed } = linkHelpers(linking);
  const { rules, all } = linkRules(linking);
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const automatic = (modifier: 'entrypoint' | 'endpoint'): ProgramRule[] =>
    (dialect.importsModules ? units : [main]).flatMap((unit) => {
      const first = all.find((r) => r.unit === unit && r.node.modifiers.includes(modifier));
      const inForce = first && byName.get(first.name);
      return inForce?.kind === 'called' ? [inForce] : [];
    });

  return {
    main,
    units,
    dialect,
    refining,
    compiler,
    metamodels,
    models,
    helpers,
    natives: input.natives ?? [],
    rules,
    entrypoints: automatic('entrypoint'),
    endpoints: automatic('endpoint'),
    parameters,
    ...resolveVariables(linking, helpers, all, parameters),
    diagnostics,
    classifier: linking.classifier,
    rule: (name) => byName.get(name),
    helpersNamed,
  };
}

function unitsInOrder(input: LinkInput, dialect: Dialect): Unit[] {
  const { main, libraries = new Map<string, Unit>(), superimposed = [] } = input;
  const tops = [main, ...superimposed];
  const ordered = new Set<Unit>();
  const seen = new Set(tops.map((unit) => unit.name.text));
  const addUsed = (name: string): void => {
    const unit = libraries.get(name);
    if (!unit || seen.has(name)) return;
    seen.add(name);
    for (const used of unit.uses) addUsed(used.text);
    ordered.add(unit);
  };
  for (const top of tops) {
    for (const used of top.uses) addUsed(used.text);
    if (dialect.importsModules) ordered.add(top);
  }
  // EMFVM registers each library that it is given, whether or not a `uses` names it.
  if (!dialect.importsModules) for (const name of libraries.keys()) addUsed(name);
  return [...new Set([...ordered, ...tops])];
}
