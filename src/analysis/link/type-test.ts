import type { Classifier, ValueKind } from '../../model/meta.js';
import { Kind, NUMBER } from '../../runtime/kind.js';
import { kindsOfTypeName, type TypeTest } from '../../runtime/signature.js';
import type { ClassType, TypeExpression } from '../../syntax/tree.js';

const kindsOfValues: Partial<Record<ValueKind, number>> = {
  string: Kind.String,
  boolean: Kind.Boolean,
  int: Kind.Integer,
  short: Kind.Integer,
  byte: Kind.Integer,
  double: NUMBER,
  float: NUMBER,
  enum: Kind.Enum,
  object: kindsOfTypeName('OclAny'),
};

/** EMFTVM's programs name Java classes in the metamodel `#native`. These have a meaning here. */
const kindsOfJavaClasses = new Map<string, number>([
  ['Object', kindsOfTypeName('OclAny')],
  ['Number', NUMBER],
  ['Double', Kind.Real],
  ['List', Kind.Sequence | Kind.OrderedSet],
  ['CodeBlock', Kind.Lambda],
  ['EnumLiteral', Kind.Enum],
  ['Date', Kind.Other],
  ['Long', Kind.Other],
]);

/** The name of a built-in type, without its members' types. */
export function typeName(type: Exclude<TypeExpression, ClassType>): string {
  switch (type.kind) {
    case 'simple-type':
      return type.name;
    case 'collection-type':
      return type.collection;
    case 'map-type':
      return 'Map';
    case 'tuple-type':
      return 'Tuple';
    case 'missing':
      return 'OclAny';
  }
}

/** The values that a declared type takes. An unknown class takes none. */
export function typeTest(
  type: TypeExpression | undefined,
  classifierOf: (type: ClassType) => Classifier | undefined,
): TypeTest {
  if (type?.kind !== 'class-type') {
    return { kinds: kindsOfTypeName(type ? typeName(type) : 'OclAny') };
  }
  const classifier = classifierOf(type);
  if (classifier) return classifierTest(classifier);
  if (type.metamodel.text !== '#native' && type.metamodel.text !== 'EMFTVM') return { kinds: 0 };
  const name = type.name.text.replace(/^.*(::|\.)/, '');
  return { kinds: kindsOfJavaClasses.get(name) ?? kindsOfTypeName(name) };
}

export function classifierTest(classifier: Classifier): TypeTest {
  if (classifier.kind === 'class') return { kinds: Kind.Element, metaClass: classifier };
  return { kinds: kindsOfValues[classifier.values] ?? Kind.Other };
}
