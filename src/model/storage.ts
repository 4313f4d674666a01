// Changes what a feature stores, and keeps containment and opposites as EMF does. It passes over the
// Behaviour of the feature itself, so behaviours are written with it; all others use edit.ts.
import { classOf, type Behaviour, type FeatureDescriptor } from './descriptors.js';
import { openDraft } from './drafts.js';
import { Element, type Single, type Stored } from './element.js';
import { appended, EMPTY, includes, indexOf, SHORT } from './lists.js';
import type { Model } from './model.js';

export function behaviourOf(element: Element, feature: FeatureDescriptor): Behaviour | undefined {
  return feature.special ? classOf(element).behaviourOf(feature) : undefined;
}

function slotOf(element: Element, feature: FeatureDescriptor): `$${string}` {
  return behaviourOf(element, feature)?.get ? feature.hiddenField : feature.field;
}

export function stored(element: Element, feature: FeatureDescriptor): Stored {
  if (!feature.container) return element[slotOf(element, feature)];
  return element.containingFeature === feature.opposite ? element.container : undefined;
}

export function storedList(element: Element, feature: FeatureDescriptor): readonly Single[] {
  return (element[slotOf(element, feature)] as readonly Single[] | undefined) ?? EMPTY;
}

export function storeValue(element: Element, feature: FeatureDescriptor, value: Single): void {
  if (feature.container) return storeContainer(element, feature.opposite!, value);
  const slot = slotOf(element, feature);
  if (feature.unsettable) element[feature.flagField] = true;
  if (feature.containment || feature.opposite) {
    const old = element[slot];
    if (old === value) return;
    if (old instanceof Element) disconnect(element, feature, old);
    if (value instanceof Element) connect(element, feature, value);
  }
  element[slot] = value;
}

export function storeMember(element: Element, feature: FeatureDescriptor, value: Single): void {
  const linked = feature.containment || feature.opposite !== undefined;
  if (linked && !(value instanceof Element)) return;
  if ((linked || feature.unique) && holds(element, feature, value)) return;
  if (linked) connect(element, feature, value as Element);
  append(element, feature, value);
}

/** Takes a value out of a list, or out of a single-valued reference that holds it. */
export function dropValue(element: Element, feature: FeatureDescriptor, value: Single): void {
  if (feature.container) {
    if (stored(element, feature) === value) release(element);
  } else if (swap(element, feature, value, undefined) && value instanceof Element) {
    disconnect(element, feature, value);
  }
}

export function dropAll(element: Element, feature: FeatureDescriptor): void {
  if (!feature.many) {
    storeValue(element, feature, feature.defaultValue as Single);
    if (feature.unsettable && !feature.container) element[feature.flagField] = false;
    return;
  }
  const members = storedList(element, feature);
  element[slotOf(element, feature)] = EMPTY;
  for (const member of members) {
    if (member instanceof Element) disconnect(element, feature, member);
  }
}

/** Takes an element out of its container, if it has one. */
export function release(child: Element): void {
  const { container } = child;
  if (!container) return;
  const feature = child.containingFeature as FeatureDescriptor;
  const remove = behaviourOf(container, feature)?.remove;
  if (remove) remove(container, child);
  else dropValue(container, feature, child);
}

/** The element that takes the place must have no container. */
export function storeInstead(old: Element, successor: Element): void {
  const container = old.container!;
  const feature = old.containingFeature as FeatureDescriptor;
  if (!swap(container, feature, old, successor)) return;
  disconnect(container, feature, old);
  connect(container, feature, successor);
}

/** All that follows from `target` becoming a value of the feature, but for storing it there. */
export function connect(element: Element, feature: FeatureDescriptor, target: Element): void {
  if (feature.containment) {
    release(target);
    target.container = element;
    target.containingFeature = feature;
    if (target.model !== element.model) moveToModel(target, element.model);
    element.model.survey = undefined;
  }
  const back = storedOpposite(feature, target);
  if (!back || (back === feature && target === element)) return;
  if (back.many) {
    if (back.opposite === feature || !holds(target, back, element)) append(target, back, element);
    return;
  }
  const slot = slotOf(target, back);
  const former = target[slot];
  if (former instanceof Element && former !== element) swap(former, feature, target, undefined);
  target[slot] = element;
}

export function disconnect(element: Element, feature: FeatureDescriptor, target: Element): void {
  if (feature.containment) {
    target.container = undefined;
    target.containingFeature = undefined;
    target.model.released.push(target);
    element.model.survey = undefined;
    // EMF keeps a created element among the roots only under a containment that resolves proxies.
    if (feature.element.$resolveProxies === false) target.model.dismiss(target);
  }
  const back = storedOpposite(feature, target);
  if (back) swap(target, back, element, undefined);
}

export function moveToModel(top: Element, model: Model): void {
  const from = top.model;
  from.survey = undefined;
  model.admit(top);
  const stack = [top];
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (element.model === model) continue;
    element.model = model;
    const id = from.idOf(element);
    if (id !== undefined) model.setId(element, id);
    classOf(element).pushContents(element, stack);
  }
}

function storeContainer(child: Element, containment: FeatureDescriptor, parent: Single): void {
  if (!(parent instanceof Element)) {
    if (child.containingFeature === containment) release(child);
    return;
  }
  const behaviour = behaviourOf(parent, containment);
  const edit = containment.many ? behaviour?.add : behaviour?.set;
  if (edit) edit(parent, child);
  else if (containment.many) storeMember(parent, containment, child);
  else storeValue(parent, containment, child);
}

/** The other end, if the target keeps it in a field. Types are not checked, so it may lack one. */
function storedOpposite(
  feature: FeatureDescriptor,
  target: Element,
): FeatureDescriptor | undefined {
  const back = feature.opposite;
  if (!back || back.container || back.containment) return undefined;
  const behaviour = behaviourOf(target, back);
  if (behaviour?.get && !behaviour.stores) return undefined;
  return target.metaClass.conformsTo(back.owner) ? back : undefined;
}

function holds(element: Element, feature: FeatureDescriptor, value: Single): boolean {
  if (feature.containment) {
    const child = value as Element;
    return child.container === element && child.containingFeature === feature;
  }
  const back = feature.opposite && storedOpposite(feature, value as Element);
  if (back && !back.many && back.opposite === feature) {
    return stored(value as Element, back) === element;
  }
  return feature.drafts?.get(element)?.has(value) ?? includes(storedList(element, feature), value);
}

function append(element: Element, feature: FeatureDescriptor, value: Single): void {
  const draft = feature.drafts?.get(element);
  if (draft) draft.append(value);
  else element[slotOf(element, feature)] = appended(storedList(element, feature), value);
}

/** Puts `successor`, or nothing, where the feature holds `value`. Tells whether it did hold it. */
function swap(
  element: Element,
  feature: FeatureDescriptor,
  value: Single,
  successor: Element | undefined,
): boolean {
  const slot = slotOf(element, feature);
  if (!feature.many) {
    if (element[slot] !== value) return false;
    element[slot] = successor;
    return true;
  }
  const draft = feature.drafts?.get(element);
  if (draft) return draft.replace(value, successor);
  const list = storedList(element, feature);
  const withoutRepeats = feature.unique || feature.containment || feature.opposite;
  if (list.length > SHORT && withoutRepeats && value instanceof Element) {
    return openDraft(element, slot, (feature.drafts ??= new WeakMap())).replace(value, successor);
  }
  const position = indexOf(list, value);
  if (position < 0) return false;
  if (successor) element[slot] = list.with(position, successor);
  else element[slot] = list.length === 1 ? EMPTY : list.toSpliced(position, 1);
  return true;
}
