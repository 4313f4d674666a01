// What may stand where a name starts.
import type { Program } from '../../analysis/program.js';
import type { MetaClass } from '../../model/meta.js';
import { metamodelNames } from '../../project/header.js';
import { RULE_MODIFIERS } from '../../syntax/cursor.js';
import type { Node, TargetElement, Variable } from '../../syntax/tree.js';
import { COLLECTION_KINDS, SIMPLE_TYPES } from '../../syntax/types.js';
import { childrenOf } from '../../syntax/walk.js';
import type { Analysis } from '../analysis.js';
import type { Meaning } from '../meaning.js';
import { membersOf } from '../members.js';
import { literalsOf, modelsOf, resolvableTargets, variablesOf } from '../occurrences.js';

export interface Proposals {
  readonly meanings: readonly Meaning[];
  readonly keywords?: readonly string[];
  readonly place?: 'dot' | 'arrow' | 'binding' | 'uses';
}

const TYPES = [...SIMPLE_TYPES, ...COLLECTION_KINDS, 'Collection', 'Map', 'TupleType'];
const VALUES = ['thisModule', 'if', 'let', 'not', 'true', 'false', 'OclUndefined', 'Tuple'];
const CONNECTIVES = ['and', 'or', 'xor', 'implies', 'div', 'mod', 'then', 'else', 'endif', 'in'];
const SECTIONS = ['from', 'using', 'to', 'do', 'extends', 'distinct', 'foreach', 'mapsTo', 'drop'];
const HEADER = ['module', 'query', 'library', 'create', 'from', 'uses'];

export function proposalsAt(analysis: Analysis, offset: number, inString: boolean): Proposals {
  const { program } = analysis;
  const path = pathTo(analysis.unit, offset);
  const [node, parent] = [path.at(-1)!, path.at(-2)];
  if (analysis.unit.uses.some(({ start }) => start === offset))
    return { meanings: [], place: 'uses' };
  if (inString) return { meanings: parent ? inStringOf(analysis, parent) : [] };
  const metamodels = (): Meaning[] =>
    [...new Set([...metamodelNames(program.units).keys(), ...program.metamodels.keys()])].map(
      (name) => ({ kind: 'metamodel', name }),
    );
  if ('name' in node && typeof node.name === 'object' && node.name.start === offset) {
    if (['variable', 'helper', 'rule', 'model'].includes(node.kind)) return { meanings: [] };
  }
  switch (node.kind) {
    case 'navigation':
    case 'call':
    case 'iterator':
    case 'iterate': {
      if (node.name.start !== offset) break;
      const arrow = node.kind === 'call' ? node.arrow : node.kind !== 'navigation';
      return { meanings: membersOf(analysis, node.source, arrow), place: arrow ? 'arrow' : 'dot' };
    }
    case 'class-type': {
      if (node.name.start !== offset) return { meanings: metamodels() };
      const created = path.at(-3)?.kind === 'target' && parent?.kind === 'variable';
      const all = program.metamodels.get(node.metamodel.text)?.classifiers ?? [];
      // An abstract rule may leave the concrete class to its sub-rules, so those only rank lower.
      const fits = (one: (typeof all)[number]): boolean =>
        one.kind === 'class' && !(created && one.abstract);
      const ranked = [...all.filter(fits), ...all.filter((one) => !fits(one))];
      return { meanings: ranked.map((classifier) => ({ kind: 'classifier', classifier })) };
    }
    case 'binding':
      if (node.feature.start !== offset) break;
      return { meanings: unbound(program, parent as TargetElement), place: 'binding' };
    case 'enum':
      return { meanings: literalsOf(program) };
    case 'reference': {
      const self = path.some((one) => one.kind === 'helper' && one.context) ? ['self'] : [];
      const loop = parent?.kind === 'expression-statement' ? ['for'] : [];
      const keywords = [...self, ...VALUES, ...loop, ...TYPES];
      return { meanings: [...inScope(analysis, path, offset), ...metamodels()], keywords };
    }
    case 'missing':
    case 'model':
      return { meanings: metamodels(), keywords: node.kind === 'missing' ? TYPES : [] };
    case 'source':
    case 'target':
      if (node.kind === 'target' && node.mapsTo.some(({ start }) => start === offset)) {
        return { meanings: inScope(analysis, path, offset) };
      }
      if ((node.kind === 'source' ? node.models : [node.model]).some((n) => n?.start === offset)) {
        return { meanings: modelsOf(program) };
      }
      break;
    case 'rule':
      if (node.superRules.some(({ start }) => start === offset)) {
        const others = program.rules.filter((one) => one.node !== node && one.kind !== 'called');
        return { meanings: others.map(({ node, unit }) => ({ kind: 'rule', node, unit })) };
      }
      return { meanings: [], keywords: [...SECTIONS, ...CONNECTIVES] };
    case 'helper':
      return { meanings: [], keywords: ['context', 'def', ...CONNECTIVES] };
  }
  const outer = ['helper', 'rule', 'context', 'def', ...RULE_MODIFIERS, ...HEADER];
  return { meanings: [], keywords: [...(parent ? [] : outer), ...CONNECTIVES] };
}

function pathTo(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = root; node;) {
    path.push(node);
    node = childrenOf(node).find(({ start, end }) => start <= offset && offset < end);
  }
  return path;
}

function inStringOf(analysis: Analysis, parent: Node): Meaning[] {
  if (parent.kind !== 'call') return [];
  if (parent.name.text === 'resolveTemp') return resolvableTargets(analysis, parent);
  return parent.name.text === 'allInstancesFrom' ? modelsOf(analysis.program) : [];
}

/** The features that are left to bind, the required ones first. */
function unbound(program: Program, { variable: { type }, bindings }: TargetElement): Meaning[] {
  const classifier = type?.kind === 'class-type' ? program.classifier(type) : undefined;
  return ((classifier as MetaClass | undefined)?.features ?? [])
    .filter(({ name, changeable }) => changeable && !bindings.some((b) => b.feature.text === name))
    .sort((a, b) => Math.sign(b.lower) - Math.sign(a.lower))
    .map((feature) => ({ kind: 'feature', feature }));
}

/** Innermost first, without those that are hidden. */
function inScope({ program, unit }: Analysis, path: readonly Node[], offset: number): Meaning[] {
  const visible = new Map<string, Meaning>();
  for (const node of path.toReversed()) {
    const ancestors =
      node.kind === 'rule' ? program.rule(node.name.text)?.lineage.slice(0, -1) : [];
    const groups = [
      { unit, variables: declaredBy(node, offset) },
      ...(ancestors ?? []).map((rule) => ({ unit: rule.unit, variables: variablesOf(rule.node) })),
    ];
    for (const { unit, variables } of groups) {
      for (const node of variables.filter(({ name }) => !visible.has(name.text))) {
        visible.set(node.name.text, { kind: 'variable', node, unit });
      }
    }
  }
  return [...visible.values()];
}

function declaredBy(node: Node, offset: number): readonly Variable[] {
  const past = ({ end }: { end: number }): boolean => end <= offset;
  switch (node.kind) {
    case 'helper':
      return node.parameters ?? [];
    case 'rule': {
      const targetsExist = offset >= (node.targets[0]?.start ?? Infinity);
      return [
        ...(node.parameters ?? []),
        ...variablesOf(node).filter((v) => targetsExist || past(v)),
      ];
    }
    case 'target':
      return node.foreach && past(node.foreach.collection) ? [node.foreach.iterator] : [];
    case 'block':
      return node.statements.flatMap((s) =>
        s.kind === 'let-statement' && past(s) ? s.variable : [],
      );
    case 'for-statement':
      return past(node.collection) ? [node.iterator] : [];
    case 'let':
      return [node.variable].filter(past);
    case 'iterator':
      return node.iterators.filter(past);
    case 'iterate':
      return past(node.accumulator) ? [...node.iterators, node.accumulator] : [];
    default:
      return [];
  }
}
