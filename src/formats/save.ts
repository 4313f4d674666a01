// What the writers of XMI and JSON share: which features of an element are written, and with what.
import {
  danglingReference,
  referenceWithoutFile,
  storedApart,
} from '../diagnostics/catalogue/formats.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { fail } from '../diagnostics/error.js';
import { isStored } from '../model/annotations.js';
import { describeElement } from '../model/describe.js';
import { isSetTest } from '../model/edit.js';
import type { Element, Single, Stored } from '../model/element.js';
import type { Feature, MetaClass } from '../model/meta.js';
import type { Model } from '../model/model.js';
import type { Paths } from './paths.js';
import { homeOf, proxyOfApart, unfollowed } from './proxies.js';

/** The value of a feature that is left out of the file. */
export const UNSET = null;

/** How a feature is told to be set. */
const enum Test {
  Differs,
  NotEmpty,
  Ask,
}

export class SavedFeature {
  readonly field: Feature['field'];
  private readonly test: Test;
  readonly defaultValue: Stored;
  readonly isSetIn: (element: Element) => boolean;

  /** With a class, it is for elements of just that class. */
  constructor(
    readonly feature: Feature,
    metaClass?: MetaClass,
  ) {
    this.isSetIn = isSetTest(feature, metaClass);
    const { type, many, unsettable, defaultValue } = feature;
    this.field = feature.field;
    this.defaultValue = defaultValue;
    const identical =
      type.kind === 'class' ||
      (feature.plain && ['string', 'boolean', 'int', 'enum'].includes(type.values));
    if (unsettable || feature.special) this.test = Test.Ask;
    else this.test = many ? Test.NotEmpty : identical ? Test.Differs : Test.Ask;
  }

  /** `valueIn` as code, for an element without unfollowed references. It may use `self`. */
  code(self: string): string {
    const value = `element.${this.field}`;
    if (this.test === Test.NotEmpty) return `${value}.length > 0 ? ${value} : null`;
    if (this.test === Test.Differs) return `${value} !== ${self}.defaultValue ? ${value} : null`;
    const differs = `!Object.is(${value}, ${self}.defaultValue)`;
    const ask = `${self}.isSetIn(element) ? ${value} : null`;
    return this.feature.plain ? `${differs} && ${ask}` : ask;
  }

  /** References that nobody has followed stay as they were read. */
  valueIn(element: Element, waiting: ReturnType<typeof unfollowed>): Stored | typeof UNSET {
    const targets = waiting?.get(this.feature);
    if (targets) return this.feature.many ? targets : targets.at(-1);
    if (this.test === Test.Ask) return this.isSetIn(element) ? element[this.field] : UNSET;
    const value = element[this.field];
    if (this.test === Test.Differs) return value === this.defaultValue ? UNSET : value;
    return (value as readonly Single[]).length === 0 ? UNSET : value;
  }
}

/** The features to write, in order. A feature map stands for its members. */
export function savedFeatures(metaClass: MetaClass): Feature[] {
  return metaClass.features.filter((feature) => isStored(feature) && !feature.group);
}

/** Decides which targets of references can be written. */
export class Targets {
  private readonly warned = new Set<Feature>();

  constructor(
    private readonly model: Model,
    private readonly paths: Paths,
    private readonly file: string,
    private readonly report: Report | undefined,
  ) {}

  /** Whether a contained element is written in this file, and not as a reference to its own. */
  isInside(child: Element): boolean {
    if (!proxyOfApart(child)) return child.model === this.model;
    const warning = storedApart(homeOf(child).uri!);
    this.report?.(located(warning, { file: this.file }));
    return false;
  }

  accepts(owner: Element, feature: Feature, target: Element): boolean {
    const { file } = this;
    if (!this.paths.reaches(target)) {
      const [from, to] = [describeElement(owner), describeElement(target)];
      fail(danglingReference(from, feature.name, to), { file });
    }
    if (target.model === this.model || target.model.uri !== undefined) return true;
    if (!this.warned.has(feature)) {
      this.warned.add(feature);
      this.report?.(located(referenceWithoutFile(feature.name), { file }));
    }
    return false;
  }

  /** The same list, unless some must be left out. */
  accepted(owner: Element, feature: Feature, targets: readonly Element[]): readonly Element[] {
    for (let i = 0; i < targets.length; i++) {
      if (this.accepts(owner, feature, targets[i]!)) continue;
      return targets.filter((target) => this.accepts(owner, feature, target));
    }
    return targets;
  }
}
