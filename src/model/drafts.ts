// Taking members out of a long list one by one would copy it each time. The changes go to a draft
// instead, and an accessor on that one element stores the result when the list is next read.
import type { Element, Single } from './element.js';

const GAP = Symbol('gap');

/** After this many searches a draft is likely to serve many more. */
const SEARCHES_WITHOUT_INDEX = 8;

/** A list without repeats, while it is being changed. */
export class Draft {
  private readonly slots: (Single | typeof GAP)[];
  private positions: Map<Single | typeof GAP, number> | undefined;
  private searches = 0;

  constructor(list: readonly Single[]) {
    this.slots = list.slice();
  }

  has(value: Single): boolean {
    return this.positionOf(value) >= 0;
  }

  append(value: Single): void {
    this.positions?.set(value, this.slots.length);
    this.slots.push(value);
  }

  /** Without a successor, removes the member. */
  replace(member: Single, successor: Element | undefined): boolean {
    const position = this.positionOf(member);
    if (position < 0) return false;
    this.slots[position] = successor ?? GAP;
    this.positions?.delete(member);
    if (successor) this.positions?.set(successor, position);
    return true;
  }

  toList(): readonly Single[] {
    return this.slots.filter((slot) => slot !== GAP);
  }

  private positionOf(value: Single): number {
    if (this.searches++ < SEARCHES_WITHOUT_INDEX) return this.slots.indexOf(value);
    this.positions ??= new Map(this.slots.map((slot, position) => [slot, position]));
    return this.positions.get(value) ?? -1;
  }
}

/** Starts a draft of a list, which stays in `drafts` until the list is read or replaced. */
export function openDraft(
  element: Element,
  slot: `$${string}`,
  drafts: WeakMap<Element, Draft>,
): Draft {
  const draft = new Draft(element[slot] as readonly Single[]);
  const close = (value: readonly Single[]): readonly Single[] => {
    drafts.delete(element);
    Object.defineProperty(element, slot, { value, writable: true });
    return value;
  };
  Object.defineProperty(element, slot, { get: () => close(draft.toList()), set: close });
  drafts.set(element, draft);
  return draft;
}
