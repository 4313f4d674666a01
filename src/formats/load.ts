// What the readers of XMI and JSON share while they fill one model.
import * as messages from '../diagnostics/catalogue/formats.js';
import { type Diagnostic, located, type Report } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import { extendedMetadata, listOf } from '../model/annotations.js';
import { classifierOf, ecore, ECORE_URI } from '../model/ecore.js';
import type { Element, Single } from '../model/element.js';
import type { Classifier, DataType, Feature, MetaClass } from '../model/meta.js';
import type { Model } from '../model/model.js';
import { isEcore } from '../model/segments.js';
import { parseValue } from '../model/values.js';
import { origins } from './origin.js';

/** What a reader asks of the files around it. */
export interface Surroundings {
  readonly report: Report;
  /** Unknown content is an error, as on EMFTVM, instead of being left out with a warning. */
  readonly strict: boolean;
  /** Hears the line on which each element starts. A model does not keep it. */
  readonly onElement: ((element: Element, line: number) => void) | undefined;
  /** Makes the classes of an Ecore file that was loaded on demand ready for use. */
  describe(model: Model): void;
  /** The EPackage for a namespace. `location` is an href in `model` that may lead to it. */
  packageFor(namespace: string, model: Model, location: string | undefined): Element | undefined;
  /** The element of an Ecore file that an href in `model` leads to. */
  definitionAt(href: string, model: Model): Element | undefined;
  /** Whether a name stands for this model's own file. */
  isFileOf(name: string, model: Model): boolean;
  /** Gives nothing unless that file is in memory and has the element. */
  loadedElement(name: string, fragment: string): Element | undefined;
  /** The element that a proxy stands for; the proxy itself, after a warning, if there is none. */
  follow(proxy: Element, feature: Feature): Element;
}

interface Repeated {
  readonly first: Diagnostic;
  count: number;
}

/** More different messages of one code than this tell the user nothing. */
const MOST_WARNINGS = 1000;

export class Load {
  readonly ids = new Map<string, Element>();
  /** Each class that the file has named. */
  readonly classes = new Set<MetaClass>();
  /** By namespace, from `xsi:schemaLocation`. */
  readonly schemaLocations = new Map<string, string>();
  private readonly packages = new Map<string, Element | undefined>();
  /** By code, then by message. */
  private readonly warnings = new Map<string, Map<string, Repeated>>();
  /** Wording these is slow, and a file may have one in every element. */
  private readonly worded = new Map<string, Diagnostic>();
  private foreign: { namespace: string; location: Location } | undefined;
  private locate: (() => Location) | undefined;

  constructor(
    readonly model: Model,
    readonly file: string,
    readonly surroundings: Surroundings,
    /** The user named its metamodel. A file that is only referred to may have any. */
    private readonly given: boolean,
  ) {}

  /** The place of what is being read. */
  here(): Location {
    return this.locate?.() ?? { file: this.file };
  }

  locateBy(locate: () => Location): void {
    this.locate = locate;
  }

  /** Warnings wait for the end, since an error may explain them all. */
  warn(diagnostic: Diagnostic): void {
    const { code, message } = diagnostic;
    const alike = this.warnings.get(code) ?? new Map<string, Repeated>();
    this.warnings.set(code, alike);
    const known = alike.get(message);
    if (known) known.count++;
    else if (alike.size < MOST_WARNINGS) {
      alike.set(message, { first: located(diagnostic, this.here()), count: 1 });
    }
  }

  /** For content that the metamodel has no place for. */
  unknown(diagnostic: Diagnostic, fatal = false): undefined {
    if (fatal || this.surroundings.strict) fail(diagnostic, this.here());
    this.warn(messages.contentSkipped(diagnostic.message, diagnostic.remedy));
    return undefined;
  }

  unknownFeature(name: string, metaClass: MetaClass): void {
    this.unknownOnce(`${metaClass.id} ${name}`, () => {
      const known = metaClass.features.map((feature) => feature.name);
      return messages.unknownModelFeature(name, metaClass.name, known);
    });
  }

  private unknownOnce(key: string, word: () => Diagnostic): undefined {
    if (!this.worded.has(key)) this.worded.set(key, word());
    return this.unknown(this.worded.get(key)!);
  }

  packageFor(namespace: string): Element | undefined {
    if (!this.packages.has(namespace)) {
      const location = this.schemaLocations.get(namespace);
      this.packages.set(namespace, this.surroundings.packageFor(namespace, this.model, location));
    }
    return this.packages.get(namespace);
  }

  /** By its name in Ecore, or else in XML. */
  findClass(namespace: string, name: string): MetaClass | undefined {
    if (namespace === ECORE_URI && this.model.metamodel === ecore()) {
      return this.used(ecore().classifier(name));
    }
    const owner = this.packageFor(namespace);
    const classifiers = owner ? listOf(owner, '$eClassifiers') : [];
    const element =
      classifiers.find(({ $name }) => $name === name) ??
      classifiers.find((classifier) => extendedMetadata(classifier, 'name') === name);
    return this.classFor(element);
  }

  /** By an href to its EClass. */
  classAt(href: string): MetaClass | undefined {
    return this.classFor(this.surroundings.definitionAt(href, this.model));
  }

  private classFor(element: Element | undefined): MetaClass | undefined {
    if (!element || !isEcore(element.metaClass, 'EClass')) return undefined;
    if (!classifierOf(element)) this.surroundings.describe(element.model);
    return this.used(classifierOf(element));
  }

  private used(classifier: Classifier | undefined): MetaClass | undefined {
    if (classifier?.kind !== 'class') return undefined;
    this.classes.add(classifier);
    return classifier;
  }

  /** Says why `findClass` found nothing. */
  unknownClass(namespace: string, name: string): undefined {
    const owner = this.packageFor(namespace);
    if (owner) {
      return this.unknownOnce(`${namespace}#${name}`, () => {
        const known = listOf(owner, '$eClassifiers').map(({ $name }) => String($name));
        return messages.unknownModelClass(name, namespace, known);
      });
    }
    this.foreign ??= { namespace, location: this.here() };
    if (this.surroundings.strict && this.classes.size === 0) this.checkMetamodel();
    return this.unknown(messages.unknownNamespace(namespace, name));
  }

  /** For a new element. False if it has warned. */
  checkClass(metaClass: MetaClass, feature: Feature | undefined): boolean {
    if (metaClass.abstract) fail(messages.abstractModelClass(metaClass.name), this.here());
    return !feature || this.checkType(metaClass, feature);
  }

  checkType(metaClass: MetaClass, feature: Feature): boolean {
    if (metaClass.conformsTo(feature.type as MetaClass)) return true;
    const wrong = messages.wrongModelClass(feature.name, feature.type.name, metaClass.name);
    // EMF checks only single values, and real models have such lists.
    if (feature.many && this.model.metamodel !== ecore())
      this.warn({ ...wrong, severity: 'warning' });
    else fail(wrong, this.here());
    return false;
  }

  parse(feature: Feature, text: string): Single {
    try {
      return parseValue(feature.type as DataType, text);
    } catch (error) {
      if (!(error instanceof AtlError)) throw error;
      const { message, remedy } = error.diagnostics[0];
      return fail(messages.badModelValue(feature.name, message, remedy), this.here());
    }
  }

  /** Before a single-valued feature gets a child. */
  checkVacant(parent: Element, feature: Feature): void {
    if (parent[feature.field] !== undefined) this.warn(messages.valueOverwritten(feature.name));
  }

  identify(element: Element, id: string): void {
    const { size } = this.ids;
    if (this.ids.set(id, element).size === size) this.warn(messages.duplicateId(id));
    this.model.setId(element, id);
  }

  /** Fails if nothing in the file belongs to the metamodel that it was given with. */
  checkMetamodel(): void {
    const { metamodel } = this.model;
    const [first] = this.classes;
    if (!first && !this.foreign) return;
    // Through Ecore's EObject, a transformation can take a model of any metamodel.
    if (first && (metamodel === ecore() || !this.given)) return;
    const own = metamodel.classifiers.filter((classifier) => classifier.kind === 'class');
    for (const used of this.classes) {
      if (own.some((other) => used.conformsTo(other) || other.conformsTo(used))) return;
      if (own.some((other) => other.features.some(({ type }) => type === used))) return;
    }
    const expected = [...new Set(own.map((metaClass) => metaClass.package.nsURI))];
    const found = first ? first.package.nsURI : this.foreign!.namespace;
    const wrong = messages.wrongMetamodel(found, expected, metamodel === ecore());
    const location = this.foreign?.location ?? {
      file: this.file,
      line: origins.get(this.model)?.line,
    };
    // EMFTVM's rules match elements of any loaded metamodel, whatever the header says.
    if (!first || !this.surroundings.strict) fail(wrong, location);
    this.surroundings.report({ ...wrong, severity: 'warning', location });
  }

  finish(): void {
    const all = [...this.warnings.values()].flatMap((alike) => [...alike.values()]);
    all.sort((a, b) => (a.first.location!.line ?? 0) - (b.first.location!.line ?? 0));
    for (const { first, count } of all) {
      for (let i = 0; i < count; i++) this.surroundings.report(first);
    }
  }
}
