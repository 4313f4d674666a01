// Every name in a unit, and what it means. Most features are views of this list.
import type { Program } from '../analysis/program.js';
import type {
  Call,
  Helper,
  Name,
  Node,
  Rule,
  TargetElement,
  Unit,
  Variable,
} from '../syntax/tree.js';
import { walk } from '../syntax/walk.js';
import type { Analysis } from './analysis.js';
import type { Declared, Meaning } from './meaning.js';
import { calleeMeanings, rulesMatching } from './members.js';
import { touches } from './places.js';

export interface Occurrence {
  readonly name: Name;
  readonly node: Node;
  readonly unit: Unit;
  /** `string` and `tag` are uses in which the name has no quotes of its own. */
  readonly role: 'declaration' | 'use' | 'string' | 'tag';
  /** Several where dispatch decides, and for a declaration that overrides: then itself first. */
  meanings(): readonly Meaning[];
}

export function occurrenceAt(analysis: Analysis, offset: number): Occurrence | undefined {
  const near = occurrencesIn(analysis).filter(({ name }) => touches(name, offset));
  return near.find(({ name }) => offset < name.end) ?? near[0];
}

/** In text order. */
export function occurrencesIn(analysis: Analysis, unit = analysis.unit): Occurrence[] {
  const finder = new Finder(analysis, unit);
  walk(unit, (node) => finder.visit(node));
  return finder.found.sort((a, b) => a.name.start - b.name.start);
}

export function literalsOf({ metamodels }: Program): (Meaning & { kind: 'literal' })[] {
  return [...metamodels.values()]
    .flatMap(({ classifiers }) => classifiers.filter((type) => type.kind === 'data-type'))
    .flatMap((type) => type.literals.map(({ name }) => ({ kind: 'literal', name, type }) as const));
}

export function modelsOf({ units }: Program): Declared[] {
  return units.flatMap((unit) =>
    [...unit.inModels, ...unit.outModels].map((node) => ({ kind: 'model', node, unit }) as const),
  );
}

/** The target elements that the second argument of `resolveTemp` may name. */
export function resolvableTargets(analysis: Analysis, call: Call): Declared[] {
  const matching = rulesMatching(analysis, call.arguments[0]!);
  return (matching.length > 0 ? matching : analysis.program.rules)
    .flatMap(({ targets }) => targets)
    .map(({ node, rule }) => ({ kind: 'variable', node: node.variable, unit: rule.unit }));
}

class Finder {
  readonly found: Occurrence[] = [];
  private readonly program: Program;
  private node!: Node;
  private rule: Rule | undefined;
  private readonly tupleParts = new Set<Variable>();

  constructor(
    private readonly analysis: Analysis,
    private readonly unit: Unit,
  ) {
    this.program = analysis.program;
  }

  visit(node: Node): void {
    const { program, unit, rule, analysis } = this;
    this.node = node;
    switch (node.kind) {
      case 'module':
      case 'query':
      case 'library':
        this.add(node.name, () => [{ kind: 'unit', node, unit }], 'declaration');
        for (const name of node.uses) this.add(name, () => this.libraries(name.text));
        return;
      case 'model':
        this.add(node.name, () => [{ kind: 'model', node, unit }], 'declaration');
        return this.metamodel(node.metamodel);
      case 'helper':
        this.rule = undefined;
        return this.add(node.name, () => this.helpersLike(node), 'declaration');
      case 'rule':
        return this.visitRule(node);
      case 'source':
        return node.models.forEach((name) => this.model(name));
      case 'target':
        return this.visitTarget(node);
      case 'tuple':
      case 'tuple-type':
        return node.parts.forEach((part) => this.tupleParts.add(part));
      case 'variable':
        return this.add(node.name, () => this.variablesLike(node, rule), 'declaration');
      case 'reference':
        return this.add(node.name, () => {
          const variable = program.variables.get(node);
          return typeof variable === 'object' ? this.variablesLike(variable, rule) : [];
        });
      case 'class-type':
        this.metamodel(node.metamodel);
        return this.add(node.name, () => {
          const classifier = program.classifier(node);
          return classifier ? [{ kind: 'classifier', classifier }] : [];
        });
      case 'enum':
        return this.add({ text: node.value, start: node.start + 1, end: node.end }, () =>
          literalsOf(program).filter(({ name }) => name === node.value),
        );
      case 'call':
      case 'navigation':
      case 'iterator':
        if (node.kind === 'call') this.visitStrings(node);
        return this.add(node.name, () => calleeMeanings(analysis, node));
      case 'iterate':
        return this.add(node.name, () => calleeMeanings(analysis, { ...node, kind: 'iterator' }));
    }
  }

  private add(name: Name, meanings: () => Meaning[], role: Occurrence['role'] = 'use'): void {
    if (name.text) this.found.push({ name, node: this.node, unit: this.unit, role, meanings });
  }

  private visitRule(node: Rule): void {
    this.rule = node;
    const itself: Meaning = { kind: 'rule', node, unit: this.unit };
    this.add(node.name, () => [itself, ...this.rules(node.name.text, node)], 'declaration');
    for (const name of node.superRules) this.add(name, () => this.rules(name.text));
    for (const tag of node.tags.filter(({ name }) => name === 'extends')) {
      const offset = tag.start + '-- @extends'.length;
      const names = this.unit.source.text.slice(offset, tag.end);
      for (const { 0: text, index } of names.matchAll(/[^\s,]+/g)) {
        const name = { text, start: offset + index, end: offset + index + text.length };
        this.add(name, () => this.rules(text), 'tag');
      }
    }
  }

  private visitTarget({ model, mapsTo, variable, bindings }: TargetElement): void {
    const { rule, program } = this;
    if (model) this.model(model);
    for (const name of mapsTo) this.add(name, () => this.ruleVariables(rule, name.text));
    const type = variable.type?.kind === 'class-type' && program.classifier(variable.type);
    for (const binding of bindings) {
      this.node = binding;
      this.add(binding.feature, () => {
        const feature = type && type.kind === 'class' && type.feature(binding.feature.text);
        return feature ? [{ kind: 'feature', feature }] : [];
      });
    }
  }

  /** Some operations take the name of a model, a rule or a target element as a string. */
  private visitStrings(call: Call): void {
    const operation = call.name.text;
    for (const [i, value] of call.arguments.entries()) {
      if (value.kind !== 'string') continue;
      const name = { text: value.value, start: value.start + 1, end: value.end - 1 };
      const last = i === call.arguments.length - 1;
      if (operation === 'allInstancesFrom' || operation === 'newInstanceIn') {
        this.model(name, 'string');
      } else if (operation === 'resolveTemp' && i > 0 && last) {
        const targets = (): Declared[] => resolvableTargets(this.analysis, call);
        this.add(name, () => named(targets(), name.text), 'string');
      } else if ((operation === 'resolveTemp' || operation === 'resolve') && i === 1) {
        this.add(name, () => this.rules(name.text), 'string');
      }
    }
  }

  private metamodel(name: Name): void {
    this.add(name, () => [{ kind: 'metamodel', name: name.text }]);
  }

  private model(name: Name, role?: 'string'): void {
    this.add(name, () => named(modelsOf(this.program), name.text), role);
  }

  private libraries(name: string): Meaning[] {
    const last = (text: string): string | undefined => text.split('::').at(-1);
    const isIt = (unit: Unit): boolean =>
      unit.name.text === name || unit.source.file.endsWith(`/${last(name)}.atl`);
    return this.program.units.filter(isIt).map((unit) => ({ kind: 'unit', node: unit, unit }));
  }

  private rules(name: string, besides?: Rule): Meaning[] {
    return this.program.units.flatMap((unit) =>
      unit.members
        .filter((node): node is Rule => node.kind === 'rule' && node.name.text === name)
        .filter((node) => node !== besides)
        .map((node) => ({ kind: 'rule', node, unit }) as const),
    );
  }

  /** The helper, and those that it replaces or is replaced by. */
  private helpersLike(node: Helper): Meaning[] {
    const all = this.program.helpers.filter(({ name }) => name === node.name.text);
    const own = all.find((helper) => helper.node === node);
    const others = all.filter(
      ({ node: other, attribute, context }) =>
        other !== node &&
        attribute === own?.attribute &&
        context.kinds === own.context.kinds &&
        context.metaClass === own.context.metaClass,
    );
    return [{ node, unit: this.unit }, ...others].map(({ node, unit }) => ({
      kind: 'helper',
      node,
      unit,
    }));
  }

  /** Within a family of rules, variables go by name. */
  private variablesLike(node: Variable, rule: Rule | undefined): Meaning[] {
    const name = node.name.text;
    if (this.tupleParts.has(node)) {
      return [{ kind: 'part', name, type: this.analysis.types.typeOf(node.initial ?? node.type!) }];
    }
    const family = this.ruleVariables(rule, name);
    const isOfFamily = family.some((one) => one.node === node);
    return isOfFamily ? family : [{ kind: 'variable', node, unit: this.unit }];
  }

  private ruleVariables(rule: Rule | undefined, name: string): Declared[] {
    if (!rule) return [];
    const ancestors = this.program.rule(rule.name.text)?.lineage.slice(0, -1) ?? [];
    const all = [{ node: rule, unit: this.unit }, ...ancestors.reverse()].flatMap(
      ({ node, unit }) =>
        variablesOf(node).map((node) => ({ kind: 'variable', node, unit }) as const),
    );
    return named(all, name);
  }
}

export function variablesOf({ sources, targets, using }: Rule): Variable[] {
  return [...[...sources, ...targets].map(({ variable }) => variable), ...using];
}

function named(all: readonly Declared[], name: string): Declared[] {
  return all.filter(({ node }) => node.name.text === name);
}
