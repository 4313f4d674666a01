import { matchedTwice, noSuchRule } from '../../diagnostics/catalogue/engine.js';
import { fail } from '../../diagnostics/error.js';
import { Element } from '../../model/element.js';
import { Marks } from '../../model/marks.js';
import { ABSENT, MarkTable } from '../mark-table.js';
import { Collection, sequence } from '../values/collection.js';
import { describeValue } from '../values/print.js';
import { Tuple } from '../values/tuple.js';
import { ValueMap } from '../values/value-map.js';
import type { Value } from '../values/value.js';
import { Links, type KeyedLink, type TraceLink } from './links.js';

/** Which target stands for which source. */
export class Traces {
  readonly marks = new Marks();
  /** What an element that no rule matched resolves to. */
  unmatched: ((source: Element) => Value) | undefined;
  private readonly rules: Links[] = [];
  private readonly defaults = new MarkTable<Value>();
  /** Two numbers for each mark: the id of the rule, and the link. */
  private places = new Int32Array(64);
  /** The default links of several sources. */
  private readonly combined = new ValueMap<KeyedLink>();

  declare(rule: string, sources: string[], targets: string[], width: number): Links {
    const links = new Links(this.rules.length, rule, sources, targets, width);
    this.rules.push(links);
    return links;
  }

  /** Makes `source` resolve to `target`. */
  addDefault(links: Links, link: number, source: Element, mark: number, target: Value): void {
    if (this.defaults.get(mark) !== ABSENT) {
      fail(matchedTwice(this.linkOf(source)!.links.rule, links.rule, describeValue(source)));
    }
    this.defaults.set(mark, target);
    if (2 * mark >= this.places.length) this.grow(mark);
    this.places[2 * mark] = links.id;
    this.places[2 * mark + 1] = link;
  }

  /** Makes several sources together, as a Tuple or a Sequence, resolve to `target`. */
  addCombined(links: Links, link: number, sources: Value, target: Value): void {
    const other = this.combined.get(sources);
    if (other) fail(matchedTwice(other.links.rule, links.rule, describeValue(sources)));
    this.combined.set(sources, { links, link, result: target });
  }

  resolveElement(source: Element, mark = source.mark): Value {
    const target = this.defaults.get(mark);
    if (target !== ABSENT) return target;
    return this.unmatched ? this.unmatched(source) : source;
  }

  /** What a binding makes of a value. A collection becomes a flat Sequence. */
  resolve(value: Value): Value {
    if (value instanceof Element) return this.resolveElement(value);
    if (value instanceof Collection) return sequence(this.resolveAll(value.toArray(), []));
    const found = value instanceof Tuple ? this.combined.get(value) : undefined;
    return found ? found.result : value;
  }

  resolveAll(members: readonly Value[], resolved: Value[]): Value[] {
    for (let i = 0, count = members.length; i < count; i++) {
      const member = members[i];
      if (member instanceof Collection) {
        this.resolveAll(member.toArray(), resolved);
        continue;
      }
      const target = this.resolve(member);
      if (target instanceof Collection) for (const one of target.toArray()) resolved.push(one);
      else resolved.push(target);
    }
    return resolved;
  }

  /** Like `resolve`, but member for member, as EMFTVM does. */
  resolveEach(value: Value, rule?: string): Value {
    const one = (source: Value): Value => {
      if (rule === undefined)
        return source instanceof Element ? this.resolveElement(source) : source;
      const found = this.linksOf(rule).keyed.get(source);
      return found ? found.links.target(found.link, found.links.targets[0] ?? '') : source;
    };
    return value instanceof Collection ? sequence(value.toArray().map(one)) : one(value);
  }

  resolveTemp(source: Value, target: string, rule?: string): Value {
    const keyed = rule === undefined ? undefined : this.linksOf(rule).keyed.get(source);
    const found = keyed ?? this.linkOf(source);
    if (!keyed && rule !== undefined && found?.links.rule !== rule) return undefined;
    return found?.links.target(found.link, target);
  }

  all(): TraceLink[] {
    return this.rules.flatMap((links) => [...links]);
  }

  private linksOf(rule: string): Links {
    const names = (): string[] => this.rules.map((links) => links.rule);
    return this.rules.find((links) => links.rule === rule) ?? fail(noSuchRule(rule, names()));
  }

  private linkOf(source: Value): Pick<KeyedLink, 'links' | 'link'> | undefined {
    if (!(source instanceof Element)) return this.combined.get(source);
    if (this.defaults.get(source.mark) === ABSENT) return undefined;
    const { places } = this;
    return { links: this.rules[places[2 * source.mark]!]!, link: places[2 * source.mark + 1]! };
  }

  private grow(mark: number): void {
    const places = new Int32Array(4 * mark);
    places.set(this.places);
    this.places = places;
  }
}
