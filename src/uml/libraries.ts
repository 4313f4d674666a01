// The files that come with UML2 and that models refer to, as far as a transformation needs them.
import { ecore } from '../model/ecore.js';
import { addChild, assign } from '../model/ecore/access.js';
import type { MetaClass, Metamodel } from '../model/meta.js';
import { Model } from '../model/model.js';
import { xmlType } from '../model/xml-type.js';
import { addNew, put } from './access.js';

/** UML's primitive types, with their Java classes. */
const TYPES = {
  Boolean: 'boolean',
  Integer: 'int',
  Real: 'double',
  String: 'java.lang.String',
  UnlimitedNatural: 'int',
};

const TYPES_FILE = /(^|\/)Types\.ecore$|^http:\/\/www\.eclipse\.org\/uml2\/[\d.]+\/Types$/;

const eClass = (name: string): MetaClass => ecore().classifier(name) as MetaClass;

const dataTypesOf = ({ classifiers }: Metamodel): string[] =>
  classifiers.filter(({ kind }) => kind === 'data-type').map(({ name }) => name);

/** The model that UML2 has under this name. `uml` is the user's metamodel, once it is loaded. */
export function libraryModel(name: string, uml: Metamodel | undefined): Model | undefined {
  if (TYPES_FILE.test(name) && /uml2/.test(name)) return typesPackage(name);
  if (!uml) return undefined;
  const library = (title: string, className: string, members: readonly string[]): Model =>
    packageOf(new Model(uml, name), title, className, members);
  switch (name) {
    case 'pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml':
      return library('PrimitiveTypes', 'PrimitiveType', Object.keys(TYPES));
    case 'pathmap://UML_LIBRARIES/JavaPrimitiveTypes.library.uml': {
      const names = ['boolean', 'byte', 'char', 'double', 'float', 'int', 'long', 'short'];
      return library('JavaPrimitiveTypes', 'PrimitiveType', names);
    }
    case 'pathmap://UML_LIBRARIES/EcorePrimitiveTypes.library.uml':
      return library('EcorePrimitiveTypes', 'PrimitiveType', dataTypesOf(ecore()));
    case 'pathmap://UML_LIBRARIES/XMLPrimitiveTypes.library.uml':
      return library('XMLPrimitiveTypes', 'PrimitiveType', dataTypesOf(xmlType()));
    case 'pathmap://UML_METAMODELS/UML.metamodel.uml': {
      const names = uml.classifiers.filter(({ kind }) => kind === 'class').map((c) => c.name);
      return library('UML', 'Class', names);
    }
    default:
      return undefined;
  }
}

/** Each member's id is its name. */
function packageOf(
  model: Model,
  title: string,
  className: string,
  names: readonly string[],
): Model {
  const metaClass = (name: string): MetaClass => model.metamodel.classifier(name) as MetaClass;
  const root = model.create(metaClass('Model'));
  put(root, 'name', title);
  model.setId(root, '_0');
  for (const name of names) {
    const member = addNew(root, 'packagedElement', metaClass(className));
    put(member, 'name', name);
    model.setId(member, name);
  }
  return model;
}

function typesPackage(uri: string): Model {
  const model = new Model(ecore(), uri);
  const root = model.create(eClass('EPackage'));
  assign(root, {
    name: 'types',
    nsURI: 'http://www.eclipse.org/uml2/5.0.0/Types',
    nsPrefix: 'types',
  });
  for (const [name, instanceClassName] of Object.entries(TYPES)) {
    addChild(root, 'eClassifiers', eClass('EDataType'), { name, instanceClassName });
  }
  return model;
}

const RETIRED_EVENTS =
  'CreationEvent DestructionEvent ExecutionEvent ReceiveOperationEvent ReceiveSignalEvent ' +
  'SendOperationEvent SendSignalEvent';

/**
 * UML 2.4 dropped these classes. As abstract ones they have no instances, so the rules that an older
 * transformation has for them match nothing, and its other rules still run.
 */
export function retiredClasses(uml: Metamodel): Model | undefined {
  const event = uml.classifier('Event');
  const missing = RETIRED_EVENTS.split(' ').filter((name) => !uml.classifier(name));
  if (!event || missing.length === 0) return undefined;
  const model = new Model(ecore());
  const root = model.create(eClass('EPackage'));
  assign(root, { name: event.package.name, nsURI: `${event.package.nsURI}/Retired` });
  for (const name of missing) {
    const values = { name, abstract: true, eSuperTypes: event.element };
    addChild(root, 'eClassifiers', eClass('EClass'), values);
  }
  return model;
}
