// Loads metamodels and models through a host. A metamodel is loaded once; models, for each run anew.
import { needsCompiler } from '../diagnostics/catalogue/api.js';
import { unknownMetamodelUri } from '../diagnostics/catalogue/running.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { fail } from '../diagnostics/error.js';
import { type ResourceOptions, ResourceSet } from '../formats/resources.js';
import type { Metamodel } from '../model/meta.js';
import type { Model } from '../model/model.js';
import type { FormatName } from '../project/description.js';
import { locate, projectMappings } from '../project/header-locations.js';
import type { Host } from '../project/host.js';
import { type Content, readContent } from '../project/read.js';
import { findDeclaring } from '../uml/namespace.js';
import type { CompileExpression } from '../uml/ocl.js';
import { umlPlugIn } from '../uml/plug-in.js';
import { builtInMetamodel } from './built-in.js';

export interface LoaderOptions {
  readonly host: Host;
  /** URI prefix to folder. */
  readonly mappings?: ReadonlyMap<string, string>;
  readonly report?: Report;
  /** Whose habits to follow in reading. */
  readonly dialect?: 'emfvm' | 'emftvm';
  /** For the OCL bodies of metamodels. `Loader` has it; compiled modules do without. */
  readonly compileExpression?: CompileExpression;
  readonly onElement?: ResourceOptions['onElement'];
}

export class BareLoader {
  readonly host: Host;
  private readonly known = new Set<Metamodel>();
  private readonly byFile = new Map<string, Metamodel>();
  private resources: ResourceSet | undefined;

  constructor(public options: LoaderOptions) {
    this.host = options.host;
  }

  /** The metamodels that it has loaded or been told of. */
  get metamodels(): readonly Metamodel[] {
    return [...this.known];
  }

  /** A loader that has these metamodels and none of the models. */
  fresh(changes: Partial<LoaderOptions> = {}): BareLoader {
    const loader = new BareLoader({ ...this.options, ...changes });
    for (const metamodel of this.known) loader.register(metamodel);
    for (const [file, metamodel] of this.byFile) loader.byFile.set(file, metamodel);
    return loader;
  }

  /** The engines differ in reading too, and only the parsed program tells which one is meant. */
  follow(dialect: LoaderOptions['dialect']): void {
    if (dialect === (this.options.dialect ?? 'emfvm')) return;
    this.options = { ...this.options, dialect };
    this.resources = undefined;
  }

  /** Lets models use the packages of a metamodel that was loaded elsewhere. */
  register(metamodel: Metamodel): Metamodel {
    if (!this.known.has(metamodel)) this.resources?.register(metamodel);
    this.known.add(metamodel);
    return metamodel;
  }

  /** From a file, or by the nsURI of one that is built in or already loaded. */
  metamodel(location: string, content?: Content): Metamodel {
    const byUri = content === undefined ? this.withUri(location) : undefined;
    if (byUri) return this.register(byUri);
    if (content === undefined && isNamespace(location)) {
      fail(unknownMetamodelUri(location));
    }
    const file = this.fileOf(location);
    let metamodel = content === undefined ? this.byFile.get(file) : undefined;
    if (!metamodel) {
      content ??= readContent(this.host, this.located(location));
      metamodel = this.resourcesFor(file).loadMetamodel(file, content);
      this.byFile.set(file, metamodel);
      this.known.add(metamodel);
    }
    return metamodel;
  }

  /** Lets these metamodels refer to each other by nsURI, in whatever order they are loaded. */
  preload(locations: readonly string[]): void {
    if (locations.length < 2) return;
    for (const location of locations) {
      const file = this.fileOf(location);
      if (this.byFile.has(file) || this.withUri(location)) continue;
      const content = this.host.read(file);
      if (content !== undefined) this.resourcesFor(file).preload(file, content);
    }
  }

  /** A metamodel that needs no file. */
  withUri(uri: string): Metamodel | undefined {
    const urisOf = ({ packages }: Metamodel): string[] => packages.map(({ nsURI }) => nsURI);
    return (
      builtInMetamodel(uri) ??
      (uri.includes(':') ? findDeclaring(uri, this.known, urisOf) : undefined)
    );
  }

  model(
    location: string,
    metamodel: Metamodel,
    content?: Content,
    format?: FormatName,
    keepWhitespace?: boolean,
  ): Model {
    this.register(metamodel);
    if (content === undefined && isNamespace(location)) return this.metamodel(location).model;
    const file = this.fileOf(location);
    content ??= readContent(this.host, this.located(location));
    return this.resourcesFor(file).loadModel(file, metamodel, content, format, keepWhitespace);
  }

  /** Makes a later `metamodel(file)` read the file again. */
  forget(file: string): void {
    this.byFile.delete(this.fileOf(file));
  }

  /** The one name by which a file is known, however it was spelled. */
  fileOf(location: string): string {
    const file = this.located(location);
    return this.host.absolute?.(file) ?? file;
  }

  private located(location: string): string {
    if (!/^(platform|pathmap|file):/.test(location)) return location;
    return locate(this.host, location, 'here', this.options.mappings) ?? location;
  }

  private resourcesFor(file: string): ResourceSet {
    if (this.resources) return this.resources;
    const { host, mappings = [], report, dialect } = this.options;
    this.resources = new ResourceSet({
      read: (other) => host.read(other),
      onElement: this.options.onElement,
      mappings: new Map([...projectMappings(host, file), ...mappings]),
      report,
      dialect,
      plugIn: umlPlugIn(this.options.compileExpression ?? (() => fail(needsCompiler())), report),
    });
    for (const metamodel of this.known) this.resources.register(metamodel);
    return this.resources;
  }
}

function isNamespace(location: string): boolean {
  return /^(https?|urn):/.test(location);
}
