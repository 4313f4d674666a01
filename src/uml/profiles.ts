// Profiles and stereotypes. A defined profile holds an Ecore package with a class for each stereotype.
// Applying a stereotype makes a root of that class, whose feature `base_…` refers to the element.
import * as messages from '../diagnostics/catalogue/uml.js';
import { fail } from '../diagnostics/error.js';
import { describeElement, describeStored } from '../model/describe.js';
import { classifierOf, ecore } from '../model/ecore.js';
import { annotationOf } from '../model/ecore/access.js';
import { clearFeature, remove } from '../model/edit.js';
import { Element, type Single, type Stored } from '../model/element.js';
import type { Feature, MetaClass, Metamodel } from '../model/meta.js';
import { metamodelOf } from '../model/metamodel.js';
import {
  addNew,
  all,
  closure,
  collect,
  distinct,
  isA,
  nearest,
  one,
  only,
  put,
  store,
  UML2_ANNOTATION,
} from './access.js';
import { referrersOf } from './inverses.js';
import type { Body } from './operations.js';
import { allParents, owners, qualifiedName } from './queries.js';
import { hasTag, readTag, writeTag } from './tags.js';

export const BASE = /^base_/;

const nameOf = (element: Element): string => qualifiedName(element) ?? String(element.$name);

/** By name, since one profile may be loaded both as an input and because a model refers to it. */
function same(a: Element | undefined, b: Element): boolean {
  return a === b || (a !== undefined && nameOf(a) === nameOf(b));
}

function expect(operation: string, className: string, value: Stored): Element {
  if (isA(value, className)) return value as Element;
  const found = Array.isArray(value) ? 'a collection' : describeStored(value as Single);
  return fail(messages.wrongUmlArgument(operation, `a ${className}`, found));
}

/** The UML element that a part of a profile's definition was made from. */
function definedBy(eClassifier: Element): Element | undefined {
  return one(annotationOf(eClassifier, UML2_ANNOTATION)?.$references);
}

function applicationsOf(element: Element): Element[] {
  return referrersOf(element, BASE);
}

function stereotypeOf({ metaClass }: Element): Element | undefined {
  return definedBy(metaClass.element);
}

function appliedStereotypes(element: Element): Element[] {
  return distinct(applicationsOf(element).map(stereotypeOf));
}

function applicationOf(element: Element, stereotype: Element): Element | undefined {
  return applicationsOf(element).find((application) => same(stereotypeOf(application), stereotype));
}

/** Values can also be reached through a stereotype that the applied one specialises. */
function holderOf(element: Element, stereotype: Element): Element | undefined {
  const specialises = (application: Element): boolean =>
    all(stereotypeOf(application))
      .flatMap(allParents)
      .some((parent) => same(parent, stereotype));
  return applicationOf(element, stereotype) ?? applicationsOf(element).find(specialises);
}

function requireHolder(operation: string, element: Element, value: Stored): Element {
  const stereotype = expect(operation, 'Stereotype', value);
  return (
    holderOf(element, stereotype) ??
    fail(messages.stereotypeNotApplied(nameOf(stereotype), describeElement(element)))
  );
}

/** The newest. */
function definitionOf(profile: Element): Element | undefined {
  const own = only('EPackage', annotationOf(profile, UML2_ANNOTATION)?.$contents)[0];
  if (own || !profile.container) return own;
  return all(definitionOf(profile.container)?.$eSubpackages).find((p) => p.$name === profile.$name);
}

function profileApplicationsAround(element: Element): Element[] {
  return collect([element, ...owners(element)], '$profileApplication');
}

/** The classes of the applied definitions, by the stereotype that each stands for. */
function definitionsAround(element: Element): [stereotype: Element, eClass: Element][] {
  return profileApplicationsAround(element).flatMap((application) => {
    const applied = definedBy(application) ?? all(application.$appliedProfile).map(definitionOf)[0];
    const packages = all(applied).flatMap((top) => [
      top,
      ...closure(top, (p) => all(p.$eSubpackages)),
    ]);
    return collect(packages, '$eClassifiers').flatMap((eClass) =>
      only('Stereotype', definedBy(eClass)).map((s): [Element, Element] => [s, eClass]),
    );
  });
}

export class Profiles {
  /** `extend` prepares the classes of a definition before they are used. */
  constructor(private readonly extend: (metamodel: Metamodel) => void) {}

  /** By `Class.operation`. */
  queries(): Record<string, Body> {
    const named = (elements: Element[], name: Stored): Element | undefined =>
      elements.find((element) => qualifiedName(element) === name);
    const applied = (self: Element): Element[] =>
      collect(self.$profileApplication, '$appliedProfile');
    const allApplied = (self: Element): Element[] =>
      collect(profileApplicationsAround(self), '$appliedProfile');
    const substereotypes = (self: Element, general: Stored): Element[] =>
      appliedStereotypes(self).filter((stereotype) =>
        allParents(stereotype).some((parent) => same(parent, general as Element)),
      );
    return {
      'Element.getStereotypeApplications': applicationsOf,
      'Element.getStereotypeApplication': (self, stereotype) =>
        stereotype instanceof Element ? applicationOf(self, stereotype) : undefined,
      'Element.getAppliedStereotypes': appliedStereotypes,
      'Element.getAppliedStereotype': (self, name) => named(appliedStereotypes(self), name),
      'Element.getAppliedSubstereotypes': (self, general) =>
        substereotypes(self, expect('getAppliedSubstereotypes', 'Stereotype', general)),
      'Element.isStereotypeApplied': (self, stereotype) =>
        stereotype instanceof Element && applicationOf(self, stereotype) !== undefined,
      'Element.getApplicableStereotypes': (self) => this.applicable(self),
      'Element.getApplicableStereotype': (self, name) => named(this.applicable(self), name),
      'Element.isStereotypeApplicable': (self, stereotype) =>
        stereotype instanceof Element && this.applicable(self).some((s) => same(s, stereotype)),
      'Element.getValue': (self, stereotype, name) =>
        readTag(requireHolder('getValue', self, stereotype), String(name)),
      'Element.hasValue': (self, stereotype, name) => {
        const holder = stereotype instanceof Element ? holderOf(self, stereotype) : undefined;
        return holder !== undefined && hasTag(holder, String(name));
      },
      'Package.getAppliedProfiles': applied,
      'Package.getAllAppliedProfiles': allApplied,
      'Package.getAppliedProfile': (self, name) => named(applied(self), name),
      'Package.getAllProfileApplications': profileApplicationsAround,
      'Package.isProfileApplied': (self, profile) =>
        profile instanceof Element && applied(self).some((other) => same(other, profile)),
      'Profile.isDefined': (self) => definitionOf(self) !== undefined,
      'Profile.getDefinition': definitionOf,
    };
  }

  /** By `Class.operation`. */
  changes(): Record<string, Body> {
    return {
      'Package.applyProfile': (self, profile) =>
        this.applyProfile(self, expect('applyProfile', 'Profile', profile)),
      'Element.applyStereotype': (self, stereotype) =>
        this.applyStereotype(self, expect('applyStereotype', 'Stereotype', stereotype)),
      'Element.unapplyStereotype': (self, stereotype) => {
        const application = requireHolder('unapplyStereotype', self, stereotype);
        for (const base of basesOf(application.metaClass, self)) clearFeature(application, base);
        remove(application);
        return application;
      },
      'Element.setValue': (self, stereotype, name, value) =>
        void writeTag(requireHolder('setValue', self, stereotype), String(name), value),
    };
  }

  private classFor(eClass: Element): MetaClass {
    this.extend(metamodelOf(eClass.model));
    return classifierOf(eClass) as MetaClass;
  }

  private canApply(eClass: Element, element: Element): boolean {
    return !eClass.$abstract && basesOf(this.classFor(eClass), element).length > 0;
  }

  private applicable(element: Element): Element[] {
    const fitting = definitionsAround(element).filter(([, eClass]) =>
      this.canApply(eClass, element),
    );
    return distinct(fitting.map(([stereotype]) => stereotype));
  }

  /** Gives the applications of the stereotypes that the profile requires. */
  private applyProfile(target: Element, profile: Element): Element[] {
    const definition =
      definitionOf(profile) ?? fail(messages.profileNotDefined(describeElement(profile)));
    if (collect(target.$profileApplication, '$appliedProfile').some((p) => same(p, profile)))
      return [];
    const application = addNew(target, 'profileApplication');
    put(application, 'appliedProfile', profile);
    const annotation = addNew(
      application,
      'eAnnotations',
      ecore().classifier('EAnnotation') as MetaClass,
    );
    put(annotation, 'source', UML2_ANNOTATION);
    put(annotation, 'references', definition);

    const required = only('Extension', profile.$packagedElement).filter((e) => e.$isRequired);
    if (required.length === 0) return [];
    const elements = [target, ...closure(target, ({ $ownedElement }) => all($ownedElement))];
    return required.flatMap(({ $ownedEnd, $metaclass }) => {
      const stereotype = one(one($ownedEnd)?.$type);
      if (!stereotype || stereotype.$isAbstract) return [];
      return only(String(one($metaclass)?.$name), elements)
        .filter((element) => !holderOf(element, stereotype))
        .map((element) => this.applyStereotype(element, stereotype));
    });
  }

  private applyStereotype(element: Element, stereotype: Element): Element {
    const words = (): [string, string] => [nameOf(stereotype), describeElement(element)];
    if (applicationOf(element, stereotype)) fail(messages.stereotypeAppliedTwice(...words()));
    const defines = ([defined]: [Element, Element]): boolean => same(defined, stereotype);
    const [, eClass] =
      definitionsAround(element).find(defines) ??
      definitionsAhead(element).find(defines) ??
      fail(messages.profileNotApplied(...words()));
    if (!this.canApply(eClass, element)) fail(messages.stereotypeNotApplicable(...words()));
    const metaClass = this.classFor(eClass);
    const application = element.model.create(metaClass);
    store(application, basesOf(metaClass, element)[0]!, element);
    return application;
  }
}

/** While rules are applied, an element may not yet be in the package that it is bound for. */
function definitionsAhead(element: Element): [Element, Element][] {
  const top = owners(element).at(-1) ?? element;
  if (nearest('Model', top)) return [];
  return only('Package', element.model.roots()).flatMap(definitionsAround);
}

function basesOf(definition: MetaClass, element: Element): Feature[] {
  return definition.features.filter(
    ({ name, type }) =>
      BASE.test(name) && type.kind === 'class' && element.metaClass.conformsTo(type),
  );
}
