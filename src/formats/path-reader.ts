// Follows the usual paths, such as `//@list.3/@single`, on their bytes.
import type { Element } from '../model/element.js';
import type { Fragments } from '../model/fragments.js';
import type { Feature, MetaClass } from '../model/meta.js';
import { Byte } from './bytes.js';
import type { StringPool } from './strings.js';

interface Containment {
  readonly name: Uint8Array;
  readonly field: Feature['field'];
  readonly many: boolean;
}

export class PathReader {
  /** Where the path that was last found ends. */
  end = 0;
  /** Of the last path, which the next mostly shares much of: each element, and its step's end. */
  private readonly trail: Element[] = [];
  private readonly lengths: number[] = [];
  private depth = 0;
  private start = 0;
  private readonly byClass: (Containment[] | undefined)[] = [];

  constructor(
    private readonly fragments: Fragments,
    private readonly pool: StringPool,
  ) {}

  /**
   * Gives nothing for what is not a path, or leads nowhere. `Fragments` then has the last word.
   * The text must be the same array each time.
   */
  read(text: Uint8Array, start: number, limit: number): Element | undefined {
    const from = text[start] === Byte.Hash ? start + 1 : start;
    if (from === limit || text[from] !== Byte.Slash) return undefined;
    const { trail, lengths } = this;
    let depth = this.sharedSteps(text, from, limit);
    let element: Element | undefined;
    if (depth > 0) {
      element = trail[--depth];
      this.end = from + lengths[depth]!;
    } else element = this.fragments.roots[this.number(text, from + 1, limit)];
    let at = this.end;
    for (; element && at < limit && text[at] === Byte.Slash; at = this.end) {
      trail[depth] = element;
      lengths[depth++] = at - from;
      element =
        text[at + 1] === Byte.At
          ? this.child(element, text, at + 2, limit)
          : this.named(element, text, at + 1, limit);
    }
    this.start = from;
    this.depth = depth;
    return at === limit || text[at]! <= Byte.Space ? element : undefined;
  }

  /** How many steps of the last path this one has too, each with the slash after it. */
  private sharedSteps(text: Uint8Array, from: number, limit: number): number {
    const { lengths, start } = this;
    let { depth } = this;
    if (depth < 2) return 0;
    const most = Math.min(limit - from, lengths[depth - 1]! + 1);
    let same = 0;
    while (same < most && text[from + same] === text[start + same]) same++;
    while (depth > 0 && lengths[depth - 1]! >= same) depth--;
    return depth;
  }

  private number(text: Uint8Array, start: number, limit: number): number {
    let value = 0;
    let at = start;
    for (; at < limit && text[at]! >= Byte.Zero && text[at]! <= Byte.Nine; at++) {
      value = value * 10 + text[at]! - Byte.Zero;
    }
    this.end = at;
    return value;
  }

  private named(
    parent: Element,
    text: Uint8Array,
    start: number,
    limit: number,
  ): Element | undefined {
    let at = start;
    while (at < limit && text[at]! > Byte.Space && text[at] !== Byte.Slash) {
      if (text[at++] === Byte.Hash) return undefined;
    }
    this.end = at;
    return this.fragments.step(parent, this.pool.get(text, start, at));
  }

  private child(
    parent: Element,
    text: Uint8Array,
    start: number,
    limit: number,
  ): Element | undefined {
    const { metaClass } = parent;
    const containments = (this.byClass[metaClass.id] ??= containmentsOf(metaClass));
    for (let k = 0; k < containments.length; k++) {
      const { name, field, many } = containments[k]!;
      const end = start + name.length;
      let i = 0;
      while (i < name.length && text[start + i] === name[i]) i++;
      if (i < name.length || end > limit) continue;
      if (many) {
        if (text[end] !== Byte.Dot) continue;
        const index = this.number(text, end + 1, limit);
        return this.end > end + 1 ? (parent[field] as readonly Element[])[index] : undefined;
      }
      if (end < limit && text[end] !== Byte.Slash && text[end]! > Byte.Space) continue;
      this.end = end;
      return parent[field] as Element | undefined;
    }
    return undefined;
  }
}

function containmentsOf(metaClass: MetaClass): Containment[] {
  const encoder = new TextEncoder();
  return metaClass.features
    .filter(({ containment }) => containment)
    .map(({ name, field, many }) => ({ name: encoder.encode(name), field, many }));
}
