// Gives a metamodel the behaviour that its annotations describe, and UML what UML2 adds in Java.
import { notComputable } from '../diagnostics/catalogue/uml.js';
import { fail } from '../diagnostics/error.js';
import { ClassDescriptor, type Behaviour, type FeatureDescriptor } from '../model/descriptors.js';
import { ecore } from '../model/ecore.js';
import type { Element, Stored } from '../model/element.js';
import type { MetaClass, Metamodel, MetaOperation } from '../model/meta.js';
import { addReferenced, metamodelOf } from '../model/metamodel.js';
import { isUmlNamespace } from './namespace.js';
import { all } from './access.js';
import { javaAccessor } from './accessors.js';
import { derivedFeatures, WATCHED } from './features.js';
import { watch } from './inverses.js';
import { retiredClasses } from './libraries.js';
import { documentedBodyOf, oclBodyOf, oclFunction, type CompileExpression } from './ocl.js';
import { queryOperations, type Body } from './operations.js';
import { BASE, Profiles } from './profiles.js';
import { isVolatile, Subsets } from './subsets.js';

const extended = new WeakSet<Metamodel>();

function hasUmlNamespace({ packages }: Metamodel): boolean {
  return packages.some(({ nsURI }) => isUmlNamespace(nsURI));
}

/**
 * UML2's elements are EModelElements. A UML.ecore in which they are not was adapted to run without
 * UML2's Java code, so Eclipse computes nothing for it.
 */
export function isPlainCopy(metamodel: Metamodel): boolean {
  if (!hasUmlNamespace(metamodel)) return false;
  const top = metamodel.classifier('Element');
  return top?.kind === 'class' && !top.conformsTo(ecore().classifier('EModelElement') as MetaClass);
}

export function isUml(metamodel: Metamodel): boolean {
  return hasUmlNamespace(metamodel) && !isPlainCopy(metamodel);
}

/** Must come before the first element of the metamodel is made. */
export function extendMetamodel(metamodel: Metamodel, compile: CompileExpression): void {
  if (extended.has(metamodel) || metamodel === ecore() || isPlainCopy(metamodel)) return;
  extended.add(metamodel);
  for (const other of metamodel.referenced) extendMetamodel(other, compile);
  const classes = metamodel.classifiers.filter((type) => type instanceof ClassDescriptor);
  if (isUml(metamodel) || classes.some(hasAnnotatedMember)) {
    new Extender(metamodel, classes, compile).extend();
  }
  for (const { ownFeatures } of classes) {
    for (const feature of ownFeatures) {
      if (BASE.test(feature.name) && isUmlNamespace(feature.type.package.nsURI)) watch(feature);
    }
  }
}

function hasAnnotatedMember({ element }: MetaClass): boolean {
  const isAnnotated = ({ $eAnnotations }: Element): boolean => all($eAnnotations).length > 0;
  return (
    all(element.$eStructuralFeatures).some(isAnnotated) ||
    all(element.$eOperations).some(isAnnotated)
  );
}

class Extender {
  private readonly uml: boolean;

  constructor(
    private readonly metamodel: Metamodel,
    private readonly classes: readonly ClassDescriptor[],
    private readonly compile: CompileExpression,
  ) {
    this.uml = isUml(metamodel);
  }

  extend(): void {
    const subsets = new Subsets(this.classes);
    for (const owner of this.classes) {
      for (const feature of owner.ownFeatures) {
        const behaviour = this.behaviourOf(feature, subsets);
        if (behaviour) owner.defineBehaviour(feature, behaviour);
      }
      owner.declaredOperation = this.operationFinder(owner);
      if (this.uml && owner.name === 'Element') owner.findOperation = javaAccessor;
    }
    subsets.constrain();
    if (this.uml) this.addJavaParts();
  }

  private behaviourOf(feature: FeatureDescriptor, subsets: Subsets): Behaviour | undefined {
    const { owner, element, name } = feature;
    const ocl = feature.derived || isVolatile(feature) ? oclBodyOf(element) : undefined;
    if (ocl !== undefined) {
      const run = oclFunction(this.compile, this.metamodel, owner, element, ocl);
      return { get: (self) => run(self, []) };
    }
    if (!isVolatile(feature) || feature.container || !feature.transient) return undefined;
    const derived = subsets.derive(feature);
    if (derived || !this.uml) return derived;
    const cause = 'UML2 does it in Java, and the metamodel does not say how.';
    return { get: () => fail(notComputable('feature', owner.name, name, cause)) };
  }

  /** Finds those that the class declares with a body in OCL. */
  private operationFinder(owner: ClassDescriptor): MetaClass['operation'] {
    const known = new Map<Element, MetaOperation>();
    return (name, count) => {
      const declared = all(owner.element.$eOperations).find(
        ({ $name, $eParameters }) => $name === name && all($eParameters).length === count,
      );
      if (!declared || known.has(declared)) return declared && known.get(declared);
      const ocl = oclBodyOf(declared) ?? (this.uml ? documentedBodyOf(declared) : undefined);
      if (ocl === undefined) return undefined;
      const run = oclFunction(this.compile, this.metamodel, owner, declared, ocl);
      known.set(declared, { name, writes: false, run });
      return known.get(declared);
    };
  }

  private addJavaParts(): void {
    for (const [key, given] of Object.entries(derivedFeatures(this.metamodel))) {
      const [owner, name] = this.member(key);
      const feature = owner?.feature(name);
      const replaces = feature && (isVolatile(feature) || key === 'EnumerationLiteral.classifier');
      if (!replaces) continue;
      const behaviour = typeof given === 'function' ? { get: given } : given;
      owner!.defineBehaviour(feature, {
        ...behaviour,
        ...(!feature.transient && { isSet: () => false }),
      });
    }
    for (const [owner, name] of WATCHED.map((key) => this.member(key))) {
      const feature = owner?.feature(name);
      if (feature) watch(feature);
    }
    const retired = retiredClasses(this.metamodel);
    if (retired) addReferenced(this.metamodel, metamodelOf(retired));
    const profiles = new Profiles((definition) => extendMetamodel(definition, this.compile));
    this.addOperations({ ...queryOperations(), ...profiles.queries() }, false);
    this.addOperations(profiles.changes(), true);
  }

  private addOperations(bodies: Record<string, Body>, writes: boolean): void {
    for (const [key, body] of Object.entries(bodies)) {
      const [owner, name] = this.member(key);
      const run = (self: Element, args: readonly Stored[]): Stored => body(self, ...args);
      owner?.defineOperation(Math.max(body.length - 1, 0), { name, writes, run });
    }
  }

  private member(key: string): [ClassDescriptor | undefined, string] {
    const [className, name] = key.split('.') as [string, string];
    const owner = this.metamodel.classifier(className);
    return [owner instanceof ClassDescriptor ? owner : undefined, name];
  }
}
