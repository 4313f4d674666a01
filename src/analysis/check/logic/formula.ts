// Conditions on the values of terms, and a search for values that meet them. A term has few values
// that the conditions can tell apart, so trying one of each decides.
import type { MetaClass } from '../../../model/meta.js';
import type { Term } from './term.js';

/** An element goes by its class, a String as `'text`, a literal as `#name`. */
export type Sample = MetaClass | string | number | boolean | undefined;

export interface Atom {
  readonly term: Term;
  readonly holds: (sample: Sample) => boolean;
  /** The value that it compares with. */
  readonly constant?: Sample;
}

export type Formula =
  | boolean
  | Atom
  | { readonly not: Formula }
  /** All of the parts, or some. */
  | { readonly all: boolean; readonly parts: readonly Formula[] };

export type Witness = ReadonlyMap<Term, Sample>;

/** Counted in atoms that are looked at. */
const MAX_WORK = 10_000;

export function not(formula: Formula): Formula {
  if (typeof formula === 'boolean') return !formula;
  return 'not' in formula ? formula.not : { not: formula };
}

export function and(...parts: readonly Formula[]): Formula {
  return junction(true, parts);
}

export function or(...parts: readonly Formula[]): Formula {
  return junction(false, parts);
}

export function implies(condition: Formula, consequence: Formula): Formula {
  return or(not(condition), consequence);
}

function junction(all: boolean, given: readonly Formula[]): Formula {
  if (given.includes(!all)) return !all;
  const parts = given.filter((part) => part !== all);
  return parts.length > 1 ? { all, parts } : (parts[0] ?? all);
}

export function atomsOf(formula: Formula, atoms: Atom[] = []): Atom[] {
  if (typeof formula === 'boolean') return atoms;
  if ('term' in formula) atoms.push(formula);
  else if ('not' in formula) atomsOf(formula.not, atoms);
  else for (const part of formula.parts) atomsOf(part, atoms);
  return atoms;
}

/** Values that make the formula true, 'none', or 'unknown' when the search grows too long. */
export function search(
  formula: Formula,
  samplesOf: (term: Term, atoms: readonly Atom[]) => readonly Sample[],
): Witness | 'none' | 'unknown' {
  const chosen = new Map<Term, Sample>();
  let work = 0;
  const solve = (rest: Formula): boolean => {
    if (typeof rest === 'boolean') return rest;
    const all = atomsOf(rest);
    const { term } = forcedAtom(rest) ?? all[0]!;
    const atoms = all.filter((atom) => atom.term === term);
    const tried = new Set<string>();
    for (const sample of samplesOf(term, atoms)) {
      let outcome = '';
      for (const atom of atoms) outcome += atom.holds(sample) ? '1' : '0';
      if (tried.has(outcome)) continue;
      if ((work += all.length) > MAX_WORK) break;
      tried.add(outcome);
      chosen.set(term, sample);
      if (solve(substitute(rest, term, sample))) return true;
    }
    chosen.delete(term);
    return false;
  };
  if (solve(formula)) return chosen;
  return work > MAX_WORK ? 'unknown' : 'none';
}

/** An atom that has no alternative. Taking these first finds contradictions early. */
function forcedAtom(formula: Formula, truth = true): Atom | undefined {
  if (typeof formula === 'boolean') return undefined;
  if ('term' in formula) return formula;
  if ('not' in formula) return forcedAtom(formula.not, !truth);
  if (formula.all !== truth) return undefined;
  for (const part of formula.parts) {
    const atom = forcedAtom(part, truth);
    if (atom) return atom;
  }
  return undefined;
}

export function substitute(formula: Formula, term: Term, sample: Sample): Formula {
  if (typeof formula === 'boolean') return formula;
  if ('term' in formula) return formula.term === term ? formula.holds(sample) : formula;
  if ('not' in formula) return not(substitute(formula.not, term, sample));
  return junction(
    formula.all,
    formula.parts.map((part) => substitute(part, term, sample)),
  );
}
