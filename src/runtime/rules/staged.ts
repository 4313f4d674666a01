// EMFTVM's matching. Each rule is matched by itself, a sub-rule among the matches of its
// super-rules, and a match that a sub-rule takes over is not applied.
import { matchedTwice } from '../../diagnostics/catalogue/engine.js';
import { fail } from '../../diagnostics/error.js';
import { Element } from '../../model/element.js';
import { receiverOf } from '../calls/receiver.js';
import type { CompiledRule, Pattern } from '../executable.js';
import type { Run } from '../run.js';
import { passes } from '../signature.js';
import { Collection } from '../values/collection.js';
import { describeValue } from '../values/print.js';
import type { Value } from '../values/value.js';
import { keyOf, type KeyedLink } from './links.js';

type StagedRule = CompiledRule & { readonly pattern: Pattern };

interface Match {
  readonly sources: Value[];
  overridden: boolean;
}

export class StagedMatcher {
  private readonly rules = new Map<string, StagedRule>();
  private readonly subRules = new Map<StagedRule, StagedRule[]>();

  constructor(
    private readonly run: Run,
    rules: readonly CompiledRule[],
  ) {
    for (const rule of rules) if (rule.pattern) this.rules.set(rule.links.rule, rule as StagedRule);
    for (const rule of this.rules.values()) this.subRules.set(rule, []);
    for (const rule of this.rules.values()) {
      for (const superRule of this.superRules(rule)) this.subRules.get(superRule)!.push(rule);
    }
  }

  /** Matches the ordinary rules and creates their targets. Gives them in the order to apply them. */
  matchAll(): CompiledRule[] {
    const matches = this.match('single');
    for (const [{ pattern }, found] of matches) {
      for (const { sources, overridden } of found) if (!overridden) pattern.create?.(...sources);
    }
    return [...matches.keys()];
  }

  /** Applies one match of a recursive rule, and tells whether there was one. */
  applyRecursive(): boolean {
    const matches = [...this.match('recursive')].reverse();
    for (const [{ pattern }, found] of matches) {
      const match = found.find(({ overridden }) => !overridden);
      if (!match || !pattern.create) continue;
      pattern.create(...match.sources);
      return true;
    }
    return false;
  }

  /** Calls a lazy rule, or the most specific of its sub-rules that matches. */
  applyLazy(name: string, args: Value[]): Value {
    const rule = this.rules.get(name)!;
    const known = this.knownLink(rule, keyOf(args));
    if (known) return known.result;
    const ordered = (other: StagedRule): Value[] =>
      other.links.sources.map((source) => args[rule.links.sources.indexOf(source)]);
    const fits = (other: StagedRule): boolean => this.accepts(other, ordered(other));
    const matching = (other: StagedRule): StagedRule[] => {
      const below = this.subRules.get(other)!.filter(fits).flatMap(matching);
      return below.length > 0 || other.pattern.abstract ? below : [other];
    };
    if (!this.ancestors(rule).every(fits) || !fits(rule)) return undefined;
    const [chosen, rival] = new Set(matching(rule));
    if (rival) fail(matchedTwice(chosen!.links.rule, rival.links.rule, describeValue(keyOf(args))));
    return chosen?.pattern.create!(...ordered(chosen));
  }

  private knownLink(rule: StagedRule, key: Value): KeyedLink | undefined {
    let known = rule.pattern.unique ? rule.links.keyed.get(key) : undefined;
    for (const subRule of this.subRules.get(rule)!) known ??= this.knownLink(subRule, key);
    return known;
  }

  private superRules({ pattern }: StagedRule): StagedRule[] {
    return pattern.superRules.map((name) => this.rules.get(name)!);
  }

  private ancestors(rule: StagedRule): StagedRule[] {
    return this.superRules(rule).flatMap((superRule) => [...this.ancestors(superRule), superRule]);
  }

  /** The rules with matches, in the order found. Of recursive ones, only up to the first leaf. */
  private match(mode: Pattern['mode']): Map<StagedRule, Match[]> {
    const matches = new Map<StagedRule, Match[]>();
    const pending = new Set([...this.rules.values()].filter((rule) => rule.pattern.mode === mode));
    for (let before = Infinity; pending.size < before;) {
      before = pending.size;
      for (const rule of pending) {
        if (!this.superRules(rule).every((superRule) => matches.has(superRule))) continue;
        pending.delete(rule);
        const leaf = this.subRules.get(rule)!.length === 0;
        if (leaf && rule.pattern.abstract) continue;
        const oneSuffices = leaf && mode === 'recursive';
        const found = this.matchesOf(rule, matches, oneSuffices);
        if (found.length > 0) matches.set(rule, found);
        if (found.length > 0 && oneSuffices) return matches;
      }
    }
    return matches;
  }

  private matchesOf(rule: StagedRule, known: Map<StagedRule, Match[]>, one: boolean): Match[] {
    const { pattern, links } = rule;
    const superRules = this.superRules(rule);
    const inherited = new Set(superRules.flatMap((superRule) => superRule.links.sources));
    const own = [...links.sources.keys()].filter((i) => !inherited.has(links.sources[i]!));
    const isBound = (i: number): boolean => pattern.sources[i]!.bound !== undefined;
    const order = [...own.filter((i) => !isBound(i)), ...own.filter(isBound)];
    const found: Match[] = [];
    const parents: Match[] = [];

    const complete = (sources: Value[], step: number): void => {
      const position = order[step];
      if (position !== undefined) {
        for (const candidate of this.candidates(pattern, position, sources)) {
          if (one && found.length > 0) break;
          sources[position] = candidate;
          complete(sources, step + 1);
        }
      } else if (!this.wasApplied(rule, sources) && this.accepts(rule, sources)) {
        found.push({ sources: sources.slice(), overridden: false });
        if (own.length === 0) for (const parent of parents) parent.overridden = true;
      }
    };
    const join = (sources: Value[], step: number): void => {
      const superRule = superRules[step];
      if (!superRule) return complete(sources, 0);
      const positions = superRule.links.sources.map((name) => links.sources.indexOf(name));
      const agrees = (value: Value, i: number): boolean =>
        (sources[positions[i]!] ?? value) === value;
      for (const parent of known.get(superRule)!) {
        if (one && found.length > 0) break;
        if (!parent.sources.every(agrees)) continue;
        const joined = sources.slice();
        parent.sources.forEach((value, i) => (joined[positions[i]!] = value));
        parents[step] = parent;
        join(joined, step + 1);
      }
    };
    join(
      links.sources.map(() => undefined),
      0,
    );
    return found;
  }

  private wasApplied({ pattern, links }: StagedRule, sources: Value[]): boolean {
    return pattern.unique && links.keyed.has(keyOf(sources.slice()));
  }

  private candidates(pattern: Pattern, position: number, sources: Value[]): readonly Value[] {
    const { test, models, bound } = pattern.sources[position]!;
    if (!bound) return test.metaClass ? this.run.space.extent(test.metaClass, models) : [];
    const value = bound(...sources);
    return value instanceof Collection ? value.toArray() : [value];
  }

  private accepts({ pattern }: StagedRule, values: Value[]): boolean {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      const { test, models } = pattern.sources[i]!;
      if (!passes(test, receiverOf(value))) return false;
      if (pattern.distinct && values.indexOf(value) < i) return false;
      const model = value instanceof Element ? value.model : undefined;
      if (models && !models.some((name) => this.run.models.get(name) === model)) return false;
    }
    return pattern.guard?.(...values) ?? true;
  }
}
