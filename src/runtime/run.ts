import { noSuchRule } from '../diagnostics/catalogue/engine.js';
import { located, type Diagnostic, type Report } from '../diagnostics/diagnostic.js';
import { fail } from '../diagnostics/error.js';
import type { Element } from '../model/element.js';
import type { Classifier, MetaClass, Metamodel } from '../model/meta.js';
import type { Model } from '../model/model.js';
import { Assigner } from './assigner.js';
import { Dispatcher } from './calls/dispatcher.js';
import { ModuleAttributes } from './calls/module-attributes.js';
import { Navigator } from './calls/navigator.js';
import { dialects, type Dialect } from './dialect.js';
import type { Callable, Compiled, Executable } from './executable.js';
import { Failure, locate } from './failure.js';
import type { Context } from './library/operation.js';
import { ModelSpace } from './model-space.js';
import type { Probe } from './probe.js';
import { copyUnmatched } from './rules/copying.js';
import { Refining } from './rules/refining.js';
import { StagedMatcher } from './rules/staged.js';
import { Traces } from './rules/traces.js';
import * as support from './support.js';
import { Collection } from './values/collection.js';
import { ModuleValue, type Value } from './values/value.js';

export interface RunOptions {
  readonly metamodels: ReadonlyMap<string, Metamodel>;
  /** Every input, and any output that the caller made. */
  readonly models: ReadonlyMap<string, Model>;
  print(line: string): void;
  writeFile(path: string, content: string | Uint8Array): void;
  readonly warn: Report;
  /** In the order of the program's `natives`. */
  readonly natives?: readonly Callable[];
  readonly parameters?: readonly Value[];
  readonly allowInterModelReferences?: boolean;
  readonly probe?: Probe;
  /** Keeps the links of every rule, and gives them with the result. */
  readonly trace?: boolean;
  /** A paused run whose models, traces and module attributes a query is to see. */
  readonly within?: Run;
}

/** The state of one run: what generated code and the library's operations work on. */
export class Run implements Context {
  readonly dialect: Dialect;
  readonly module: ModuleValue;
  readonly space: ModelSpace;
  readonly traces: Traces;
  readonly attributes: ModuleAttributes;
  readonly refining: Refining;
  readonly assigner: Assigner;
  readonly dispatcher: Dispatcher;
  readonly navigator: Navigator;
  readonly nested: boolean;
  readonly tracing: boolean;
  readonly probe: Probe | undefined;
  readonly warn: Report;
  /** Once an input has changed, what was remembered about it no longer holds. */
  inputsChanged = false;
  private program: Compiled | undefined;
  private staged: StagedMatcher | undefined;
  private readonly warnings = new Map<number | undefined, Map<unknown, Diagnostic>>();

  constructor(
    private readonly executable: Executable,
    private readonly options: RunOptions,
  ) {
    const { manifest } = executable;
    const { within, metamodels, models } = options;
    const compiled = (): Compiled => this.program!;
    this.dialect = dialects[manifest.dialect];
    this.module = new ModuleValue(manifest.name);
    this.space = within?.space ?? new ModelSpace(manifest, this.dialect, metamodels, models);
    this.traces = within?.traces ?? new Traces();
    this.attributes = within?.attributes ?? new ModuleAttributes();
    this.refining = new Refining(this.space.refined);
    this.assigner = new Assigner(this, options.allowInterModelReferences ?? false);
    this.dispatcher = new Dispatcher(this, compiled, options.natives ?? []);
    this.navigator = new Navigator(this.dialect, compiled, this.attributes);
    this.nested = within !== undefined;
    this.tracing = options.trace ?? false;
    this.probe = options.probe;
    this.warn = options.warn;
  }

  get models(): ReadonlyMap<string, Model> {
    return this.space.models;
  }

  get metamodels(): ReadonlyMap<string, Metamodel> {
    return this.space.metamodels;
  }

  get matcher(): StagedMatcher {
    return (this.staged ??= new StagedMatcher(this, this.program!.rules));
  }

  instantiate(): Compiled {
    this.program = this.executable.instantiate(this, support);
    if (!this.nested) this.attributes.declare(this.program.attributes);
    if (this.executable.manifest.refining === 'copy') copyUnmatched(this);
    return this.program;
  }

  /** Adds the call that a failure is leaving, and gives what to throw on. */
  unwind(error: unknown, site: number, name: string, subject?: Value, inner = false): unknown {
    const failure = Failure.of(error);
    if (!failure) return error;
    failure.leave(site, name, subject, inner);
    if (failure !== error) this.probe?.fail?.(failure.toError(this.executable));
    return failure;
  }

  isUnwinding(error: unknown): boolean {
    return error instanceof Failure;
  }

  /** Words each warning once, since one binding may give it a million times. */
  warnAt(site: number | undefined, variant: unknown, word: () => Diagnostic): void {
    if (site === undefined) return this.warn(word());
    const known = this.warnings.get(site) ?? new Map<unknown, Diagnostic>();
    const warning = known.get(variant) ?? located(word(), locate(this.executable, site));
    this.warnings.set(site, known.set(variant, warning));
    this.warn(warning);
  }

  changing({ model }: Element): void {
    if (!this.refining.deferring || !this.space.refined.includes(model)) {
      this.inputsChanged ||= this.space.isInput(model);
    }
  }

  print(line: string): void {
    this.options.print(line);
  }

  writeFile(path: string, content: string | Uint8Array): void {
    this.options.writeFile(path, content);
  }

  metamodelName(classifier: Classifier): string | undefined {
    return this.space.metamodelName(classifier);
  }

  classifier(metamodel: string, name: string): Classifier {
    return this.space.classifier(metamodel, name);
  }

  instances(metaClass: MetaClass, model?: string): readonly Element[] {
    return this.space.instances(metaClass, model);
  }

  create(metaClass: MetaClass, model?: string): Element {
    return this.space.outputFor(metaClass, undefined, model).create(metaClass);
  }

  get(self: Value, name: string): Value {
    return this.navigator.getter(name)(self);
  }

  set(self: Value, name: string, value: Value): void {
    this.assigner.assign(self, name, value);
  }

  invoke(self: Value, name: string, args: readonly Value[]): Value {
    return this.dispatcher.site(name, args.length, false).for(self)(self, ...args);
  }

  resolve(value: Value, rule?: string): Value {
    const memberwise = this.dialect.honoursMapsTo || rule !== undefined;
    return memberwise ? this.traces.resolveEach(value, rule) : this.traces.resolve(value);
  }

  resolveTemp(source: Value, target: string, rule?: string): Value {
    return this.traces.resolveTemp(source, target, rule);
  }

  resolveApply(source: Value, name: string, target?: string): Value {
    const rules = this.program!.rules.filter((rule) => rule.call);
    const { call, links } =
      rules.find((rule) => rule.links.rule === name) ??
      fail(
        noSuchRule(
          name,
          rules.map((rule) => rule.links.rule),
        ),
      );
    const several = links.sources.length > 1 && source instanceof Collection;
    const result = links.keyed.has(source) ? undefined : call!(...(several ? source : [source]));
    const found = links.keyed.get(source);
    return found ? found.links.target(found.link, target ?? found.links.targets[0]!) : result;
  }

  remap(source: Element, target: Element): void {
    this.refining.remap(source, target);
  }
}
