// The elements of a model, in order and by class.
import { classOf } from './descriptors.js';
import type { Element } from './element.js';
import type { PushContents } from './instances.js';
import type { MetaClass } from './meta.js';

export class Census {
  readonly elements: Element[] = [];
  /** By their own class. */
  private readonly direct = new Map<MetaClass, Element[]>();
  /** The classes of the children that it did not have made. */
  private readonly lacking = new Set<MetaClass>();

  /** Ecore makes generic types only when they are read. Most runs never ask for them. */
  constructor(roots: readonly Element[], complete: boolean) {
    const { elements } = this;
    const byId: ({ bucket: Element[]; push: PushContents } | undefined)[] = [];
    const stack = roots.toReversed();
    while (stack.length > 0) {
      const element = stack.pop()!;
      const known = (byId[element.metaClass.id] ??= this.meet(element, complete));
      elements.push(element);
      known.bucket.push(element);
      known.push(element, stack);
    }
  }

  /** Whether it has all the instances of this class, or without one all elements. */
  covers(metaClass?: MetaClass): boolean {
    return [...this.lacking].every((lacking) => metaClass && !lacking.conformsTo(metaClass));
  }

  instancesOf(metaClass: MetaClass): readonly Element[] {
    const { direct, elements } = this;
    const classes = [...direct.keys()].filter((present) => present.conformsTo(metaClass));
    if (classes.length === direct.size) return elements;
    if (classes.length <= 1) return classes[0] ? direct.get(classes[0])! : [];
    return elements.filter((element) => element.metaClass.conformsTo(metaClass));
  }

  private meet(element: Element, complete: boolean): { bucket: Element[]; push: PushContents } {
    const metaClass = classOf(element);
    // Cut from an array of objects, so that V8 sees one kind of array.
    const bucket = [element].slice(1);
    this.direct.set(metaClass, bucket);
    if (complete) return { bucket, push: metaClass.pushContents };
    for (const { type } of metaClass.makingFeatures) this.lacking.add(type as MetaClass);
    return { bucket, push: metaClass.pushExisting };
  }
}
