// Decides whether some valid input meets a condition. To the condition it adds what the metamodels
// and the module's preconditions say about the terms in it.
import type { MetaClass } from '../../../model/meta.js';
import { COLLECTION, Kind, NUMBER } from '../../../runtime/kind.js';
import type { Expression } from '../../../syntax/tree.js';
import type { Checking } from '../checking.js';
import {
  and,
  atomsOf,
  implies,
  not,
  or,
  search,
  type Atom,
  type Formula,
  type Sample,
  type Witness,
} from './formula.js';
import { EMPTY_SCOPE } from './scope.js';
import type { Term } from './term.js';

/** Stands for the values that no condition names. */
const ANOTHER = '?';
/** Facts bring new terms, which have facts of their own. */
const ROUNDS = 3;

export class Solver {
  private readonly precondition: Formula;
  private readonly extents: readonly Term[];

  constructor(
    private readonly checking: Checking,
    preconditions: readonly Expression[],
  ) {
    const { symbols } = checking;
    this.precondition = and(...preconditions.map((one) => symbols.formula(one, EMPTY_SCOPE)));
    this.extents = [...symbols.extents];
  }

  /** An input that meets the conditions. Undefined when there is none, or none was found. */
  witness(...conditions: readonly Formula[]): Witness | undefined {
    const found = this.decide(and(...conditions));
    return typeof found === 'string' ? undefined : found;
  }

  /** Whether the conditions contradict each other, whatever the metamodels and preconditions say. */
  isImpossible(...conditions: readonly Formula[]): boolean {
    return this.search(and(...conditions)) === 'none';
  }

  private search(formula: Formula): Witness | 'none' | 'unknown' {
    return search(formula, (term, atoms) => this.samples(term, atoms));
  }

  private decide(condition: Formula): Witness | 'none' | 'unknown' {
    // Most conditions contradict themselves, which takes no facts to see.
    const plain = this.search(condition);
    if (typeof plain === 'string') return plain;
    const parts = [condition];
    const seen = new Set<Term>();
    let added = condition;
    for (let round = 0; round < ROUNDS; round++) {
      const terms: Term[] = [];
      for (const atom of atomsOf(added)) {
        for (let term: Term | undefined = atom.term; term && !seen.has(term);) {
          seen.add(term);
          terms.push(term);
          term = term.owner ?? term.sizeOf;
        }
      }
      // The invariants come first, for they bring selections that the other facts speak of.
      const invariants = round === 0 ? terms.map((term) => this.invariants(term)) : [];
      const facts = [...invariants, ...terms.map((term) => this.factsOn(term))];
      parts.push((added = and(...facts)));
    }
    if (parts.slice(1).every((facts) => facts === true)) return plain;
    return this.search(and(...parts, this.precondition));
  }

  private factsOn(term: Term): Formula {
    const { memberOf, pickedFrom, selection } = term;
    const defined = not(term.is(undefined));
    const facts = [this.containment(term)];
    if (memberOf) facts.push(this.membership(memberOf, term));
    if (selection) facts.push(implies(selection.from.size.is(0), term.size.is(0)));
    if (pickedFrom) {
      const empty = pickedFrom.size.is(0);
      facts.push(implies(empty, not(defined)), implies(not(empty), defined));
      const inside = [this.membership(pickedFrom, term), pickedFrom.selection?.takes(term) ?? true];
      facts.push(implies(defined, and(...inside)));
    }
    return and(...facts);
  }

  /** A collection that has the member is not empty, and neither is a selection that takes it. */
  private membership(collection: Term, member: Term): Formula {
    const selections = [...collection.steps.values()].flatMap((step) => {
      if (!step.selection || !(step.steps.size > 0)) return [];
      return implies(step.selection.takes(member), this.membership(step, member));
    });
    return and(not(collection.size.is(0)), ...selections);
  }

  private invariants(term: Term): Formula {
    if (!term.type.classes) return true;
    const instances = this.checking.hierarchy.instances(term.type);
    return and(
      ...this.extents.map((extent) => {
        const isInstance = (one: MetaClass): boolean => one.conformsTo(extent.extent!.metaClass);
        if (!instances.some(isInstance)) return true;
        return implies(term.hasClass(isInstance), this.membership(extent, term));
      }),
    );
  }

  /** An element is in one container, and its references to the others are undefined. */
  private containment(term: Term): Formula {
    const { hierarchy, symbols } = this.checking;
    const mentioned = [...term.steps.values()].filter(
      (step) => step.owner === term && step.feature?.container,
    );
    const optional = mentioned.filter(({ type }) => type.kinds & Kind.Undefined);
    if (!optional.length) return true;
    if (term.feature?.containment) return and(...optional.map((step) => step.is(undefined)));

    const inOne = hierarchy.instances(term.type).map((metaClass) => {
      const holders = hierarchy.holdersOf(metaClass);
      if (hierarchy.mayBeRoot(metaClass) || holders.some(({ opposite }) => !opposite)) return true;
      const ways = holders.map(({ opposite }) => symbols.navigate(term, opposite!.name));
      const held = ways.map((way) => way?.owner !== term || not(way.is(undefined)));
      return implies(term.is(metaClass), or(...held));
    });
    const container = term.steps.get('container');
    const inNoOther = optional.map((step, i) => {
      const others = optional.slice(i + 1).map((other) => other.is(undefined));
      return or(step.is(undefined), and(...others, container?.isElementOf(step.type) ?? true));
    });
    return and(...inOne, ...inNoOther);
  }

  private samples(term: Term, atoms: readonly Atom[]): Sample[] {
    const { type, feature, sizeOf } = term;
    const constants = atoms.map(({ constant }) => constant);
    const samples: Sample[] = [...this.checking.hierarchy.instances(type)];
    if (type.kinds & Kind.Boolean) samples.push(true, false);
    if (type.kinds & NUMBER) {
      const least = sizeOf
        ? sizeOf.feature?.many
          ? sizeOf.feature.lower
          : Number(sizeOf.type.filled ?? 0)
        : -Infinity;
      const most = sizeOf?.feature?.many ? sizeOf.feature.upper : Infinity;
      const around = (n: number): number[] =>
        type.kinds & Kind.Real
          ? [n - 1e-6, n, n + 1e-6]
          : [Math.ceil(n) - 1, Math.round(n), Math.floor(n) + 1];
      const numbers = [sizeOf ? least : 0, ...constants.filter((one) => typeof one === 'number')];
      samples.push(...numbers.flatMap(around).filter((n) => n >= least && n <= most));
    }
    const literals = feature?.type.kind === 'data-type' ? feature.type.literals : [];
    const open =
      Kind.String | Kind.Enum | COLLECTION | Kind.Map | Kind.Tuple | Kind.Other | Kind.Type;
    if (literals.length && type.kinds & Kind.Enum) {
      samples.push(...literals.map(({ literal }) => `#${literal.text}`));
    } else if (type.kinds & open) {
      samples.push(ANOTHER, ...constants.filter((one) => typeof one === 'string'));
    }
    if (type.kinds & Kind.Undefined) samples.push(undefined);
    // Without values the term is never computed, which rules nothing out.
    return samples.length ? samples : [ANOTHER];
  }
}
