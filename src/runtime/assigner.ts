// What becomes of a value that is bound or assigned to a feature.
import {
  cannotAssignTo,
  elementLeftOut,
  featureNotChangeable,
  firstMemberTaken,
  wrongValueForReference,
} from '../diagnostics/catalogue/engine.js';
import { fail } from '../diagnostics/error.js';
import { addValue, clearFeature, contentsOf, detach, setValue } from '../model/edit.js';
import { Element, type Single } from '../model/element.js';
import type { Feature } from '../model/meta.js';
import { XMI_ID } from './calls/navigator.js';
import { aString } from './library/operands.js';
import { featureNamed } from './library/reflection.js';
import type { Run } from './run.js';
import { Collection } from './values/collection.js';
import { describeValue, stringOf } from './values/print.js';
import { toStored } from './values/to-stored.js';
import { Tuple } from './values/tuple.js';
import { ModuleValue, type Value } from './values/value.js';

/** Each method takes the `site` to blame in a warning, or in a failure that refining puts off. */
export class Assigner {
  private readonly identifiedRoots = new Set<Element>();

  constructor(
    private readonly run: Run,
    private readonly allowInterModelReferences: boolean,
  ) {}

  /** `self.name <- value`, the value being resolved already if it is to be. */
  assign(self: Value, name: string, value: Value, site?: number): void {
    if (self instanceof ModuleValue) this.run.attributes.named(name).value = value;
    else if (self instanceof Tuple) self.set(name, value);
    else if (!(self instanceof Element)) fail(cannotAssignTo(name, describeValue(self)));
    else if (!this.run.refining.defers(self)) this.toElement(self, name, value, site);
    else {
      const kept = value instanceof Collection ? Collection.adopt(value.kind, [...value]) : value;
      this.defer(self, site, () => this.toElement(self, name, kept, site));
    }
  }

  /** A reverse binding: assigns to the feature of one element, or of each in a collection. */
  assignEach(holders: Value, name: Value, value: Value, site: number): void {
    for (const holder of holders instanceof Collection ? leavesOf(holders, []) : [holders]) {
      this.assign(holder, aString('refGetValue', name), value, site);
    }
  }

  /** The first half of EMFVM's `<:=`. */
  clear(self: Value, name: string, site: number): void {
    if (!(self instanceof Element)) return this.assign(self, name, undefined);
    const feature = featureNamed(self, name);
    this.run.changing(self);
    if (this.run.refining.defers(self)) this.defer(self, site, () => clearFeature(self, feature));
    else clearFeature(self, feature);
  }

  /** One member of a collection that is bound to a many-valued feature. */
  bindMember(to: Element, feature: Feature, resolved: Value, site: number): void {
    const members = resolved instanceof Collection ? leavesOf(resolved, []) : [resolved];
    for (const member of members) this.add(to, feature, member, true, site);
  }

  toFeature(element: Element, feature: Feature, value: Value, site?: number): void {
    const { assignmentReplaces } = this.run.dialect;
    if (value === undefined && !assignmentReplaces) return;
    if (!feature.changeable && !feature.many) fail(featureNotChangeable(nameOf(feature)));
    const members = value instanceof Collection ? leavesOf(value, []) : undefined;
    const orphans = assignmentReplaces && feature.containment ? contentsOf(element) : undefined;
    if (feature.many) {
      if (assignmentReplaces) clearFeature(element, feature);
      for (const one of members ?? [value]) this.add(element, feature, one, !!members, site);
    } else {
      if (members) this.run.warnAt(site, 'first', () => firstMemberTaken(nameOf(feature)));
      this.set(element, feature, members ? members[0] : value, site);
    }
    // In EMFTVM an element that loses its container stays in the model.
    for (const orphan of orphans ?? []) if (!orphan.container) detach(orphan);
  }

  forgetLostIds(): void {
    for (const element of this.identifiedRoots) {
      if (element.container) element.model.setId(element, undefined);
    }
  }

  private toElement(element: Element, name: string, value: Value, site?: number): void {
    const { navigator, dialect } = this.run;
    this.run.changing(element);
    const feature = element.metaClass.feature(name);
    if (feature) return this.toFeature(element, feature, value, site);
    if (name === XMI_ID) {
      if (value === undefined) return;
      if (dialect.containingLosesId && !element.container) this.identifiedRoots.add(element);
      else this.identifiedRoots.delete(element);
      return element.model.setId(element, stringOf(this.run, value));
    }
    const cache = navigator.attributeHelper(element, name)?.cache;
    if (cache) cache.set(element, value);
    // EMFVM skips OclUndefined before it looks for the feature.
    else if (value !== undefined || dialect.assignmentReplaces) featureNamed(element, name);
  }

  private set(element: Element, feature: Feature, value: Value, site?: number): void {
    const { type, defaultValue } = feature;
    if (value === undefined) {
      const nullable = defaultValue === undefined || typeof defaultValue === 'string';
      return nullable ? setValue(element, feature, undefined) : clearFeature(element, feature);
    }
    const stored = this.admit(element, feature, value, false, site);
    if (stored === undefined) return;
    if (type.kind === 'class' && !(stored as Element).metaClass.conformsTo(type)) {
      fail(wrongValueForReference(nameOf(feature), type.name, describeValue(value)));
    }
    setValue(element, feature, stored);
  }

  /** As in Eclipse, the class of an element that is added to a list is not checked. */
  private add(to: Element, feature: Feature, value: Value, several: boolean, site?: number): void {
    const stored = value === undefined ? undefined : this.admit(to, feature, value, several, site);
    if (stored !== undefined) addValue(to, feature, stored);
  }

  /** The value as the feature stores it, or undefined when it is left out. */
  private admit(
    to: Element,
    feature: Feature,
    value: Value,
    several: boolean,
    site?: number,
  ): Single {
    const { type } = feature;
    const isLiteral = type.kind === 'data-type' && type.values === 'enum';
    if (value instanceof Element && value.model !== to.model && !isLiteral) {
      if (!this.mayCross(feature, value, several)) return void this.leaveOut(feature, value, site);
      if (feature.containment || feature.opposite) this.run.changing(value);
    }
    if (type.kind === 'data-type') return toStored(this.run.dialect, feature, value, several);
    if (value instanceof Element) return value;
    return fail(wrongValueForReference(nameOf(feature), type.name, describeValue(value)));
  }

  private mayCross(feature: Feature, value: Element, several: boolean): boolean {
    if (!this.allowInterModelReferences) return false;
    const moves = feature.containment || feature.container;
    if (!this.run.dialect.assignmentReplaces) return !(moves && several);
    return !moves && !(feature.opposite && this.run.space.isInput(value.model));
  }

  private leaveOut(feature: Feature, { metaClass, model }: Element, site?: number): void {
    this.run.warnAt(site, metaClass, () => {
      const home = this.run.space.nameOf(model) ?? model.uri ?? 'another model';
      return elementLeftOut(nameOf(feature), metaClass.name, home, this.allowInterModelReferences);
    });
  }

  private defer(element: Element, site: number | undefined, change: () => void): void {
    this.run.refining.defer(() => {
      try {
        change();
      } catch (error) {
        throw site === undefined ? error : this.run.unwind(error, site, 'refining', element);
      }
    });
  }
}

function nameOf(feature: Feature): string {
  return `${feature.owner.name}.${feature.name}`;
}

/** Always a new array, since assigning may change the list that the collection is a view of. */
function leavesOf(collection: Collection, leaves: Value[]): Value[] {
  for (const member of collection.toArray()) {
    if (member instanceof Collection) leavesOf(member, leaves);
    else if (member !== undefined) leaves.push(member);
  }
  return leaves;
}
