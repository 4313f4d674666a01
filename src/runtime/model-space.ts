import {
  cannotInstantiate,
  nativeClass,
  noOutputFor,
  noSuchClass,
  noSuchMetamodel,
} from '../diagnostics/catalogue/engine.js';
import { noSuchModel } from '../diagnostics/catalogue/library.js';
import { fail } from '../diagnostics/error.js';
import { ecore } from '../model/ecore.js';
import type { Element } from '../model/element.js';
import type { Classifier, MetaClass, Metamodel } from '../model/meta.js';
import { Model } from '../model/model.js';
import type { Dialect } from './dialect.js';
import type { Manifest } from './executable.js';

/** The models and metamodels of a run, by the program's names. */
export class ModelSpace {
  readonly models = new Map<string, Model>();
  readonly outputs = new Map<string, Model>();
  readonly refined: Model[] = [];
  private readonly inputs = new Set<Model>();
  private readonly homes = new Map<MetaClass, readonly Model[]>();
  private readonly joined = new Map<MetaClass, { parts: Extents; whole: readonly Element[] }>();
  /** While EMFVM refines, the elements that there were before it began. */
  private frozen: Map<Model, Frozen> | undefined;

  constructor(
    private readonly manifest: Manifest,
    private readonly dialect: Dialect,
    readonly metamodels: ReadonlyMap<string, Metamodel>,
    given: ReadonlyMap<string, Model>,
  ) {
    for (const { name, metamodel, direction, refines } of manifest.models) {
      const known = refines === undefined ? given.get(name) : this.models.get(refines);
      // A module may declare a model that it never uses, and need not be given its metamodel.
      const model = known ?? new Model(metamodels.get(metamodel) ?? ecore());
      this.models.set(name, model);
      if (direction === 'in') this.inputs.add(model);
      else this.outputs.set(name, model);
      if (refines !== undefined) this.refined.push(model);
    }
  }

  isInput(model: Model): boolean {
    return this.inputs.has(model);
  }

  nameOf(model: Model): string | undefined {
    return [...this.models].find(([, candidate]) => candidate === model)?.[0];
  }

  metamodelName(classifier: Classifier): string | undefined {
    return [...this.metamodels].find(([, metamodel]) => has(metamodel, classifier))?.[0];
  }

  classifier(metamodelName: string, name: string): Classifier {
    if (metamodelName === '#native') fail(nativeClass(name));
    const metamodel =
      this.metamodels.get(metamodelName) ??
      fail(noSuchMetamodel(metamodelName, [...this.metamodels.keys()]));
    const names = (): string[] => metamodel.classifiers.map((classifier) => classifier.name);
    return metamodel.classifier(name) ?? fail(noSuchClass(metamodelName, name, names()));
  }

  /** What `allInstances` or `allInstancesFrom` gives. */
  instances(metaClass: MetaClass, model?: string): readonly Element[] {
    if (model !== undefined) return this.instancesIn(this.named(model), metaClass);
    let homes = this.homes.get(metaClass);
    if (!homes) this.homes.set(metaClass, (homes = this.homesOf(metaClass)));
    return this.join(metaClass, homes);
  }

  /** The candidates of a source element: in the named models, or in all inputs. */
  extent(metaClass: MetaClass, names?: readonly string[]): readonly Element[] {
    return this.join(metaClass, [
      ...new Set(names?.map((name) => this.named(name)) ?? this.inputs),
    ]);
  }

  /** The model in which a target of this class is created. */
  outputFor(classifier: Classifier, metamodel?: string, name?: string): Model {
    if (classifier.kind !== 'class' || classifier.abstract)
      fail(cannotInstantiate(classifier.name));
    if (name !== undefined) {
      const model = this.named(name);
      return [...this.outputs.values()].includes(model)
        ? model
        : fail(noOutputFor(classifier.name, name));
    }
    const outputs = this.manifest.models.filter(({ direction }) => direction === 'out');
    const chosen =
      outputs.find((output) => output.metamodel === metamodel) ??
      outputs.find((output) => has(this.named(output.name).metamodel, classifier));
    return chosen ? this.named(chosen.name) : fail(noOutputFor(classifier.name));
  }

  freeze(): void {
    const snapshot = (model: Model): Frozen => ({ all: model.elements(), byClass: new Map() });
    if (this.refined.length > 0) this.frozen = new Map(this.refined.map((m) => [m, snapshot(m)]));
  }

  thaw(): void {
    this.frozen = undefined;
  }

  private named(name: string): Model {
    const model = this.models.get(name) ?? this.metamodels.get(name)?.model;
    return model ?? fail(noSuchModel(name, [...this.models.keys()]));
  }

  private homesOf(metaClass: MetaClass): Model[] {
    if (!this.dialect.instancesOfAllModels) return [...this.inputs];
    const models = [...this.models.values()];
    if (has(ecore(), metaClass)) models.push(...models.map(({ metamodel }) => metamodel.model));
    return [...new Set(models)].filter(({ metamodel }) => has(metamodel, metaClass));
  }

  private instancesIn(model: Model, metaClass: MetaClass): readonly Element[] {
    const frozen = this.frozen?.get(model);
    if (!frozen) return model.instancesOf(metaClass);
    let instances = frozen.byClass.get(metaClass);
    instances ??= frozen.all.filter((element) => element.metaClass.conformsTo(metaClass));
    frozen.byClass.set(metaClass, instances);
    return instances;
  }

  /** Gives the same array for as long as its parts stay the same, so that indexes on it hold. */
  private join(metaClass: MetaClass, models: readonly Model[]): readonly Element[] {
    if (models.length === 1) return this.instancesIn(models[0]!, metaClass);
    const parts = models.map((m) => this.instancesIn(m, metaClass)).filter((p) => p.length > 0);
    if (parts.length < 2) return parts[0] ?? [];
    let known = this.joined.get(metaClass);
    if (known?.parts.length !== parts.length || known.parts.some((part, i) => part !== parts[i])) {
      this.joined.set(metaClass, (known = { parts, whole: parts.flat() }));
    }
    return known.whole;
  }
}

type Extents = readonly (readonly Element[])[];

interface Frozen {
  readonly all: readonly Element[];
  readonly byClass: Map<MetaClass, readonly Element[]>;
}

function has(metamodel: Metamodel, classifier: Classifier): boolean {
  return [metamodel, ...metamodel.referenced].some((m) => m.packages.includes(classifier.package));
}
