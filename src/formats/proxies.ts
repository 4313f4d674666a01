// References to other files, before they are followed. Only an element that has one gets an
// accessor for the field, so that all others keep their plain shape.
import { containsItself } from '../diagnostics/catalogue/formats.js';
import { fail } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import { addValue, clearFeature, setValue } from '../model/edit.js';
import type { Element, Stored } from '../model/element.js';
import type { Feature, MetaClass } from '../model/meta.js';
import { Model } from '../model/model.js';

/** Holds the stand-ins for one file's elements. They stay for good if the file is not found. */
export class ProxyModel extends Model {
  readonly targets = new Map<Element, { fragment: string; location: Location }>();

  override hrefOf(element: Element): string | undefined {
    const target = this.targets.get(element);
    return target && `${this.uri}#${target.fragment}`;
  }

  standIn(metaClass: MetaClass, fragment: string, location: Location): Element {
    const proxy = new metaClass.Instance(this);
    this.targets.set(proxy, { fragment, location });
    return proxy;
  }
}

const waiting = new WeakMap<Element, Map<Feature, readonly Element[]>>();
let anyWaiting = false;

/** The targets, proxies among them, of those of an element's features that nobody has read yet. */
export function unfollowed(element: Element): ReadonlyMap<Feature, readonly Element[]> | undefined {
  return anyWaiting ? waiting.get(element) : undefined;
}

/** Contained elements that are stored in files of their own, with the proxies that led to them. */
const apart = new WeakMap<Element, Element>();
let anyApart = false;

export function proxyOfApart(element: Element): Element | undefined {
  return anyApart && element.container ? apart.get(element) : undefined;
}

/** The model whose file holds the element. */
export function homeOf(element: Element): Model {
  for (let e = anyApart ? element : undefined; e; e = e.container) {
    const proxy = proxyOfApart(e);
    if (proxy) return proxy.model;
  }
  return element.model;
}

/** For a reference that changes containment, before it is set. */
export function checkContainment(
  owner: Element,
  feature: Feature,
  targets: readonly Element[],
  location: Location,
): void {
  if (!feature.containment && !feature.container) return;
  for (const target of targets) {
    const [parent, child] = feature.container ? [target, owner] : [owner, target];
    for (let e: Element | undefined = parent; e && e !== child.container; e = e.container) {
      if (e === child) fail(containsItself(feature.name), location);
    }
  }
}

/** Makes `targets` the feature's whole value, in this order. */
function setTargets(owner: Element, feature: Feature, targets: readonly Element[]): void {
  if (feature.opposite && !feature.containment && Object.hasOwn(owner, feature.field)) {
    // As in EMF, the other end is what its own file says.
    owner[feature.field] = feature.many ? [...targets] : targets.at(-1);
  } else if (feature.container && targets[0]!.model !== owner.model) {
    // The element stays a root of its own file.
    Object.defineProperty(owner, feature.field, { value: targets[0], configurable: true });
  } else if (feature.many) {
    clearFeature(owner, feature);
    for (const target of targets) addValue(owner, feature, target);
  } else setValue(owner, feature, targets.at(-1));
}

/** Lets the first read of the feature turn its proxies into elements. */
export function followOnRead(
  owner: Element,
  feature: Feature,
  targets: readonly Element[],
  follow: (target: Element) => Element,
  location: Location,
): void {
  const { field } = feature;
  const own = Object.hasOwn(owner, field);
  const before = own ? owner[field] : undefined;
  const features = waiting.get(owner) ?? new Map<Feature, readonly Element[]>();
  waiting.set(owner, features.set(feature, targets));
  anyWaiting = true;
  let following = false;

  function restore(): void {
    features.delete(feature);
    if (own) Object.defineProperty(owner, field, { value: before, writable: true });
    else Reflect.deleteProperty(owner, field);
  }

  function settle(found: readonly Element[]): void {
    checkContainment(owner, feature, found, location);
    found.forEach((child, index) => {
      if (!feature.containment || !(targets[index]!.model instanceof ProxyModel)) return;
      apart.set(child, targets[index]!);
      anyApart = true;
    });
    restore();
    setTargets(owner, feature, found);
  }

  Object.defineProperty(owner, field, {
    configurable: true,
    enumerable: true,
    get(): Stored {
      // Looking for a target may walk over this very element.
      if (following) return before ?? (feature.many ? [] : undefined);
      following = true;
      let found;
      try {
        found = targets.map(follow);
      } finally {
        following = false;
      }
      if (features.has(feature)) settle(found);
      return owner[field];
    },
    set(value: Stored): void {
      restore();
      owner[field] = value;
    },
  });
}
