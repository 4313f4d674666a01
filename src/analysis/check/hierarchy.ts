// Questions about all the classes that a program can meet.
import type { Feature, MetaClass } from '../../model/meta.js';
import { Kind } from '../../runtime/kind.js';
import { type ClassSpace, classSpaceOf } from '../class-space.js';
import type { Program } from '../program.js';
import { instanceOf, joinAll, UNDEFINED, type Type } from '../type.js';

const bySpace = new WeakMap<ClassSpace, Hierarchy>();

export class Hierarchy {
  private readonly classes: readonly MetaClass[];
  private readonly concrete = new Map<MetaClass, readonly MetaClass[]>();
  private readonly holders = new Map<MetaClass, readonly Feature[]>();
  private readonly containments: readonly Feature[];

  /** An editor checks again and again, on the same metamodels. */
  static of(program: Program): Hierarchy {
    const space = classSpaceOf(program);
    if (!bySpace.has(space)) bySpace.set(space, new Hierarchy(space));
    return bySpace.get(space)!;
  }

  private constructor({ metamodels }: ClassSpace) {
    this.classes = metamodels.flatMap((one) => one.classifiers.filter((c) => c.kind === 'class'));
    const features = new Set(this.classes.flatMap((one) => one.features));
    // A feature that holds any object, as an annotation does, says nothing of where a class lives.
    this.containments = [...features].filter((f) => f.containment && f.type.name !== 'EObject');
  }

  /** The concrete classes that conform. A class that has none stands for them. */
  below(metaClass: MetaClass): readonly MetaClass[] {
    let found = this.concrete.get(metaClass);
    if (!found) {
      found = this.classes.filter((one) => !one.abstract && one.conformsTo(metaClass));
      if (!found.length) found = [metaClass];
      this.concrete.set(metaClass, found);
    }
    return found;
  }

  /** The classes that the elements of a type may have. */
  instances({ kinds, classes, excluded }: Type): readonly MetaClass[] {
    if (!(kinds & Kind.Element)) return [];
    if (classes?.length === 1 && !excluded) return this.below(classes[0]!);
    const all =
      classes?.flatMap((one) => this.below(one)) ?? this.classes.filter((c) => !c.abstract);
    return [...new Set(all)].filter((one) => !excluded?.has(one));
  }

  /** The features of this name that the elements of a type have. */
  features(type: Type, name: string): Feature[] {
    if (!type.classes) return [];
    const declared = type.classes.length === 1 && type.classes[0]!.feature(name);
    if (declared) return [declared];
    return [...new Set(this.instances(type).flatMap((one) => one.feature(name) ?? []))];
  }

  /** The containments that can hold an instance. */
  holdersOf(metaClass: MetaClass): readonly Feature[] {
    let found = this.holders.get(metaClass);
    if (!found) {
      found = this.containments.filter((f) => metaClass.conformsTo(f.type as MetaClass));
      this.holders.set(metaClass, found);
    }
    return found;
  }

  /** An element is taken to have a container if a class other than its own can hold it. */
  mayBeRoot(metaClass: MetaClass): boolean {
    const holders = this.holdersOf(metaClass);
    if (holders.some(({ opposite }) => opposite?.lower)) return false;
    return holders.every(({ owner }) => metaClass.conformsTo(owner));
  }

  /** A class that holds others and that none can hold. A model is taken to have an instance of it. */
  isRoot(metaClass: MetaClass): boolean {
    const holds = metaClass.features.some(({ containment }) => containment);
    return holds && this.below(metaClass).length === 1 && !this.holdersOf(metaClass).length;
  }

  containerOf(type: Type): Type {
    const instances = this.instances(type);
    const owners = new Set(instances.flatMap((one) => this.holdersOf(one).map((f) => f.owner)));
    const containers = Array.from(owners, (owner) => instanceOf(owner, type.origin));
    return joinAll(
      instances.some((c) => this.mayBeRoot(c)) ? [...containers, UNDEFINED] : containers,
    );
  }
}
