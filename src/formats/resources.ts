// The files and packages that belong together, and the loading of one from another.
import * as messages from '../diagnostics/catalogue/formats.js';
import { type Diagnostic, located, type Report } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { listOf } from '../model/annotations.js';
import { ecore, ECORE_URI } from '../model/ecore.js';
import type { Element } from '../model/element.js';
import { Fragments } from '../model/fragments.js';
import type { Feature, MetaClass, Metamodel } from '../model/meta.js';
import { metamodelOf, packagesIn } from '../model/metamodel.js';
import { Model } from '../model/model.js';
import { isEcore } from '../model/segments.js';
import { set } from './build.js';
import { builtInModel } from './built-in.js';
import { type Format, formatOfContent } from './format.js';
import { type Content, Input } from './input.js';
import { readJson } from './json/reader.js';
import { readKm3 } from './km3/reader.js';
import { Load, type Surroundings } from './load.js';
import { origins } from './origin.js';
import type { PlugIn } from './plug-in.js';
import { ProxyModel } from './proxies.js';
import { applyMappings, canonicalName, isLocalPath, resolveHref } from './uri.js';
import { readXmi } from './xmi/reader.js';
import { readXml } from './xml/reader.js';

export type { Content, Format };

export interface ResourceOptions {
  /** Gives nothing if there is no such file. It is never asked for a URI. */
  readonly read?: (file: string) => Content | undefined;
  readonly report?: Report;
  /** From a prefix of URIs to a folder, or from a whole URI to a file. */
  readonly mappings?: ReadonlyMap<string, string>;
  readonly dialect?: 'emfvm' | 'emftvm';
  readonly plugIn?: PlugIn;
  readonly onElement?: Surroundings['onElement'];
}

interface Reading {
  readonly format?: Format;
  /** For plain XML: false trims each text, and leaves out those that are blank. */
  readonly keepWhitespace?: boolean;
  /** False for a file that is loaded because another refers to it. */
  readonly given?: boolean;
}

/** What data types without a Java class, as KM3 makes them, are taken for on EMFTVM. */
const PRIMITIVES = new Map([
  ['Integer', 'int'],
  ['Double', 'double'],
]);

export class ResourceSet {
  /** By canonical name; for a file that could not be loaded when it was referred to, the cause. */
  private readonly files = new Map<string, Model | Diagnostic>();
  /** EPackages by namespace. */
  private readonly packages = new Map<string, Element>();
  private readonly fragments = new Map<Model, Fragments>();
  /** The models that were loaded because another refers to them. */
  private readonly referred = new Set<Model>();
  /** Those of them that are Ecore files, and the metamodels. */
  private readonly definitions = new Set<Model>();
  private readonly loading = new Set<string>();
  private readonly surroundings: Surroundings;

  constructor(private readonly options: ResourceOptions = {}) {
    this.surroundings = {
      report: options.report ?? (() => {}),
      strict: options.dialect === 'emftvm',
      onElement: options.onElement,
      describe: (model) => this.describe(model),
      packageFor: (namespace, model, location) => this.packageFor(namespace, model, location),
      definitionAt: (href, model) => this.definitionAt(href, model),
      isFileOf: (name, model) => this.keyOf(name) === this.keyOf(model.uri!),
      loadedElement: (name, fragment) => {
        const model = this.loaded(name);
        return model instanceof Model ? this.find(model, fragment) : undefined;
      },
      follow: (proxy, feature) => this.follow(proxy, feature),
    };
  }

  /** Lets models use the metamodel's packages, and refer to its elements. */
  register(metamodel: Metamodel): void {
    this.options.plugIn?.prepare(metamodel);
    const { model } = metamodel;
    if (model.uri !== undefined) this.files.set(this.keyOf(model.uri), model);
    for (const { nsURI, element } of metamodel.packages) {
      const other = this.packages.get(nsURI);
      const [first, second] = [other?.model.uri, element.model.uri];
      if (first !== undefined && second !== undefined && first !== second && element.$nsURI) {
        const clash = messages.namespaceClash(nsURI, first, second);
        this.surroundings.report(
          located(clash, { file: second, line: origins.get(element.model)?.line }),
        );
      }
      this.packages.set(nsURI, element);
    }
  }

  /** Reads a metamodel ahead of its turn, so that one loaded before it can refer to it by nsURI. */
  preload(file: string, content?: Content): void {
    if (!this.loaded(file)) this.refer(this.load(file, ecore(), content));
  }

  loadMetamodel(file: string, content?: Content): Metamodel {
    const known = this.loaded(file);
    // A file that another metamodel has referred to keeps its classes.
    const shared = known instanceof Model && (content === undefined || this.referred.has(known));
    const model = shared ? known : this.load(file, ecore(), content);
    const roots = model.roots();
    const isPackage = ({ metaClass }: Element): boolean => isEcore(metaClass, 'EPackage');
    if (!roots.some(isPackage) && !model.elements().some(isPackage)) {
      const found = roots[0] ? `a '${roots[0].metaClass.name}'` : 'nothing';
      fail(messages.notAMetamodel(found), { file });
    }
    this.definitions.add(model);
    if (this.options.dialect === 'emftvm') {
      for (const type of packagesIn(model).flatMap((owner) => listOf(owner, '$eClassifiers'))) {
        const primitive =
          type.metaClass.name === 'EDataType' && PRIMITIVES.get(type.$name as string);
        if (primitive && !type.$instanceClassName) set(type, 'instanceClassName', primitive);
      }
    }
    const metamodel = metamodelOf(model, this.options.report);
    this.register(metamodel);
    return metamodel;
  }

  /** Always reads the file anew, so that one file can be two models. */
  loadModel(
    file: string,
    metamodel: Metamodel,
    content?: Content,
    format?: Format,
    keepWhitespace?: boolean,
  ): Model {
    return this.load(file, metamodel, content, { format, keepWhitespace });
  }

  private refer(model: Model): void {
    this.referred.add(model);
    if (model.metamodel === ecore()) this.definitions.add(model);
  }

  private describe(model: Model): void {
    const metamodel = metamodelOf(model, this.options.report);
    this.options.plugIn?.prepare(metamodel);
  }

  private registered(namespace: string): Element | undefined {
    return this.packages.get(namespace) ?? this.options.plugIn?.packageFor(namespace);
  }

  private keyOf(name: string): string {
    return canonicalName(applyMappings(name, this.options.mappings ?? new Map()));
  }

  private loaded(name: string): Model | Diagnostic | undefined {
    if (name === ECORE_URI) return ecore().model;
    return (
      this.files.get(this.keyOf(name)) ?? (this.registered(name) ?? this.packageIn(name))?.model
    );
  }

  private read(name: string): Content | undefined {
    const path = this.keyOf(name);
    return isLocalPath(path) ? this.options.read?.(path) : undefined;
  }

  private load(
    file: string,
    metamodel: Metamodel,
    content: Content | undefined,
    { format, keepWhitespace = true, given = true }: Reading = {},
  ): Model {
    const key = this.keyOf(file);
    const input = new Input(
      file,
      content ?? this.read(file) ?? fail(messages.modelFileMissing(file)),
    );
    const load = new Load(new Model(metamodel, file), file, this.surroundings, given);
    this.loading.add(key);
    try {
      format ??= formatOfContent(file, input.head, metamodel);
      if (format === 'json') readJson(input, load);
      else if (format === 'km3') readKm3(input, load.model, this.surroundings.report);
      else if (format === 'xml') readXml(input, load.model, keepWhitespace);
      else readXmi(input, load);
    } finally {
      input.close();
      this.loading.delete(key);
    }
    load.finish();
    if (!given) this.fragments.set(load.model, new Fragments(load.model, load.ids));
    if (!(this.files.get(key) instanceof Model) || given) this.files.set(key, load.model);
    return load.model;
  }

  /** The model for a name that a file refers to, or why there is none. */
  private onDemand(name: string, metamodel: Metamodel): Model | Diagnostic {
    const key = this.keyOf(name);
    let model = this.loaded(name);
    if (model) return model;
    if (this.loading.has(key)) return messages.modelFileMissing(name);
    try {
      const content = this.read(name);
      model =
        content !== undefined
          ? this.load(name, metamodel, content, { given: false })
          : (builtInModel(name) ?? this.options.plugIn?.model(name));
    } catch (error) {
      if (!(error instanceof AtlError)) throw error;
      const { message, remedy, location } = error.diagnostics[0];
      model = {
        ...error.diagnostics[0],
        message: `Line ${location?.line ?? 1} of that file: ${message}`,
        remedy,
      };
    }
    model ??= messages.modelFileMissing(name);
    this.files.set(key, model);
    if (model instanceof Model) this.refer(model);
    return model;
  }

  private find(model: Model, fragment: string): Element | undefined {
    let fragments = this.fragments.get(model);
    if (!fragments) this.fragments.set(model, (fragments = new Fragments(model)));
    return fragments.find(fragment || '/');
  }

  private follow(proxy: Element, feature: Feature): Element {
    if (!(proxy.model instanceof ProxyModel)) return proxy;
    const { uri, metamodel, targets } = proxy.model;
    const { fragment, location } = targets.get(proxy)!;
    const model = this.onDemand(uri!, metamodel);
    const found = model instanceof Model ? this.find(model, fragment) : undefined;
    if (found) {
      const type = feature.type as MetaClass;
      if (!fits(found.metaClass, type)) {
        fail(messages.wrongModelClass(feature.name, type.name, found.metaClass.name), location);
      }
      return found;
    }
    const { message, remedy } =
      model instanceof Model
        ? { message: 'The file has no such element.', remedy: undefined }
        : model;
    const href = model instanceof Model ? `${uri}#${fragment}` : uri!;
    const warning = messages.unresolvedHref(feature.name, href, message, remedy);
    this.surroundings.report(located(warning, location));
    return proxy;
  }

  private packageFor(
    namespace: string,
    model: Model,
    href: string | undefined,
  ): Element | undefined {
    const own = model.metamodel.packages.findLast(({ nsURI }) => nsURI === namespace);
    const known = own?.element ?? this.registered(namespace) ?? this.packageIn(namespace);
    if (known) return known;
    // Like EMF, take the namespace itself for a location if no other is given.
    const found = this.definitionAt(href ?? namespace, model);
    const isPackage = found !== undefined && isEcore(found.metaClass, 'EPackage');
    if (isPackage && href?.includes('#')) return found;
    return this.packageIn(namespace) ?? (isPackage ? found : undefined);
  }

  private definitionAt(href: string, model: Model): Element | undefined {
    const [path, fragment = ''] = href.split('#') as [string, string?];
    const name = this.packages.has(path) ? path : resolveHref(path, model.uri!);
    const source = this.onDemand(name, ecore());
    return source instanceof Model ? this.find(source, fragment) : undefined;
  }

  /** Among the Ecore files that are loaded but not registered: referred to, or not yet described. */
  private packageIn(namespace: string): Element | undefined {
    for (const model of this.definitions) {
      const found = packagesIn(model).find((p) => (p.$nsURI ?? p.$name) === namespace);
      if (found) return found;
    }
    return undefined;
  }
}

/** A user's own copy of Ecore has classes that stand for the built-in ones of the same names. */
function fits(metaClass: MetaClass, type: MetaClass): boolean {
  const builtIn = (own: MetaClass): MetaClass => {
    const namesake = own.package.nsURI === ECORE_URI ? ecore().classifier(own.name) : undefined;
    return namesake?.kind === 'class' ? namesake : own;
  };
  return metaClass.conformsTo(type) || builtIn(metaClass).conformsTo(builtIn(type));
}
