// The objects behind meta.ts. Only this room and its plug-ins see more of them than the interfaces.
import type { Draft } from './drafts.js';
import { fieldName, type Element, type Single, type Stored } from './element.js';
import { generateInstance, generatePushContents, type PushContents } from './instances.js';
import { EMPTY } from './lists.js';
import type { Classifier, Feature, MetaClass, MetaOperation, MetaPackage } from './meta.js';

/** How a feature departs from a plain field in a class and its subclasses. */
export interface Behaviour {
  /** Computes the value. Such a feature can be changed only in the ways that are given here. */
  readonly get?: (element: Element) => Stored;
  /** With `get`: the feature has storage too, in `feature.hiddenField`, which edits go to. */
  readonly stores?: boolean;
  /** With `stores`: `get` may first make the children, which are of the feature's type. */
  readonly makesChildren?: boolean;
  readonly set?: (element: Element, value: Single) => void;
  readonly add?: (element: Element, value: Single) => void;
  readonly remove?: (element: Element, value: Single) => void;
  readonly clear?: (element: Element) => void;
  readonly isSet?: (element: Element) => boolean;
}

export type Edit = (element: Element, value: Single) => void;

/** Ecore's descriptors exist before its elements, which are built when one is asked for. */
export abstract class Described {
  constructor(private readonly source: Element | (() => Element)) {}

  get element(): Element {
    return typeof this.source === 'function' ? this.source() : this.source;
  }
}

export class FeatureDescriptor extends Described implements Feature {
  field!: `$${string}`;
  hiddenField!: `$${string}`;
  /** Tells whether a single-valued unsettable feature is set. */
  flagField!: `$${string}`;
  type: Classifier;
  lower = 0;
  upper = 1;
  many = false;
  ordered = true;
  unique = true;
  containment = false;
  container = false;
  opposite: FeatureDescriptor | undefined = undefined;
  changeable = true;
  derived = false;
  transient = false;
  unsettable = false;
  id = false;
  featureMap = false;
  group: FeatureDescriptor | undefined = undefined;
  defaultValue: Stored = undefined;
  /** Whether it has a Behaviour in any class. */
  special = false;
  drafts: WeakMap<Element, Draft> | undefined = undefined;
  setter: Edit | undefined = undefined;
  adder: Edit | undefined = undefined;

  constructor(
    readonly name: string,
    readonly owner: ClassDescriptor,
    source: Element | (() => Element),
  ) {
    super(source);
    this.storeIn(fieldName(name));
    this.type = owner;
  }

  get plain(): boolean {
    return !(this.many || this.containment || this.opposite || this.unsettable || this.special);
  }

  storeIn(field: `$${string}`): void {
    this.field = field;
    this.hiddenField = `${field}$stored`;
    this.flagField = `${field}$set`;
  }

  get unsetValue(): Stored {
    return this.many ? EMPTY : this.defaultValue;
  }
}

type OperationFinder = (
  name: string,
  argumentCount: number,
  receiver: MetaClass,
) => MetaOperation | undefined;

let classCount = 0;

export class ClassDescriptor extends Described implements MetaClass {
  readonly kind = 'class';
  readonly id = classCount++;
  readonly package: MetaPackage;
  abstract = false;
  superClasses: readonly ClassDescriptor[] = [];
  readonly ownFeatures: FeatureDescriptor[] = [];
  private ownBehaviours: Map<Feature, Behaviour> | undefined = undefined;
  private ownOperations: Map<string, MetaOperation> | undefined = undefined;
  private knownLineage: ReadonlySet<ClassDescriptor> | undefined = undefined;
  /** `lineage`, by id. */
  private above: boolean[] | undefined = undefined;
  private knownFeatures: readonly FeatureDescriptor[] | undefined = undefined;
  private knownBehaviours: ReadonlyMap<Feature, Behaviour> | undefined = undefined;
  private knownInstance: MetaClass['Instance'] | undefined = undefined;
  private knownPushContents: PushContents | undefined = undefined;
  private knownPushExisting: PushContents | undefined = undefined;
  private byName: ReadonlyMap<string, FeatureDescriptor> | undefined = undefined;
  /** Finds the operations that are too many to list beforehand. */
  findOperation: OperationFinder | undefined = undefined;
  /** Finds the bodies that the metamodel itself gives, which come after all others. */
  declaredOperation: OperationFinder | undefined = undefined;

  constructor(
    readonly name: string,
    metaPackage: MetaPackage,
    source: Element | (() => Element),
    /** Ecore's EObject, unless this is that class. */
    private readonly top: ClassDescriptor | undefined,
  ) {
    super(source);
    this.package = metaPackage;
  }

  /** The class and all above it, each after its own superclasses. */
  get lineage(): ReadonlySet<ClassDescriptor> {
    return (this.knownLineage ??= new Set([
      this.top ?? this,
      ...this.superClasses.flatMap((superClass) => [...superClass.lineage]),
      this,
    ]));
  }

  /** Two inherited features of one name share a field, and the first describes it. */
  get features(): readonly FeatureDescriptor[] {
    if (this.knownFeatures) return this.knownFeatures;
    const byField = new Map<string, FeatureDescriptor>();
    for (const { ownFeatures } of this.lineage) {
      for (const feature of ownFeatures) {
        if (!byField.has(feature.field)) byField.set(feature.field, feature);
      }
    }
    return (this.knownFeatures = [...byField.values()]);
  }

  get idFeature(): Feature | undefined {
    return this.features.find((feature) => feature.id);
  }

  get Instance(): MetaClass['Instance'] {
    return (this.knownInstance ??= generateInstance(this));
  }

  get pushContents(): PushContents {
    return (this.knownPushContents ??= generatePushContents(this));
  }

  /** The containments whose children may not exist before they are read. */
  get makingFeatures(): readonly FeatureDescriptor[] {
    return this.features.filter((one) => one.special && this.behaviourOf(one)?.makesChildren);
  }

  /** `pushContents`, but for the children that would have to be made. */
  get pushExisting(): PushContents {
    const making = this.makingFeatures;
    if (making.length === 0) return this.pushContents;
    return (this.knownPushExisting ??= generatePushContents(this, making));
  }

  feature(name: string): FeatureDescriptor | undefined {
    this.byName ??= new Map(this.features.toReversed().map((feature) => [feature.name, feature]));
    return this.byName.get(name);
  }

  conformsTo(other: MetaClass): boolean {
    return other === this || (this.above ??= this.tableOfLineage())[other.id] === true;
  }

  private tableOfLineage(): boolean[] {
    const table: boolean[] = [];
    for (const { id } of this.lineage) table[id] = true;
    return table;
  }

  operation(name: string, argumentCount: number): MetaOperation | undefined {
    const owners = [...this.lineage].reverse();
    let found: MetaOperation | undefined;
    for (const owner of owners) {
      found ??= owner.ownOperations?.get(`${argumentCount} ${name}`);
      found ??= owner.findOperation?.(name, argumentCount, this);
    }
    for (const owner of owners) found ??= owner.declaredOperation?.(name, argumentCount, this);
    return found;
  }

  defineOperation(argumentCount: number, operation: MetaOperation): void {
    (this.ownOperations ??= new Map()).set(`${argumentCount} ${operation.name}`, operation);
  }

  behaviourOf(feature: Feature): Behaviour | undefined {
    this.knownBehaviours ??= new Map(
      [...this.lineage].flatMap((owner) => [...(owner.ownBehaviours ?? [])]),
    );
    return this.knownBehaviours.get(feature);
  }

  ownBehaviourOf(feature: Feature): Behaviour | undefined {
    return this.ownBehaviours?.get(feature);
  }

  /** Must come before the first element of this class or of a subclass is made. */
  defineBehaviour(feature: FeatureDescriptor, behaviour: Behaviour): void {
    feature.special = true;
    (this.ownBehaviours ??= new Map()).set(feature, behaviour);
  }
}

export function classOf(element: Element): ClassDescriptor {
  return element.metaClass as ClassDescriptor;
}

/** The way back from the elements of a metamodel. */
export const describedClassifiers = new WeakMap<Element, Classifier>();
export const describedFeatures = new WeakMap<Element, FeatureDescriptor>();
