// The types that a metamodel or a declaration names.
import type { Classifier } from '../../model/meta.js';
import { COLLECTION, Kind, NUMBER } from '../../runtime/kind.js';
import type { TypeExpression } from '../../syntax/tree.js';
import { classifierTest } from '../link/type-test.js';
import type { Program } from '../program.js';
import { ANYTHING, collectionOf, instanceOf, type Type } from '../type.js';

/** The values of a class or data type. */
export function classifierType(classifier: Classifier, origin?: Type['origin']): Type {
  if (classifier.kind === 'class') return instanceOf(classifier, origin);
  const { kinds } = classifierTest(classifier);
  // An Integer passes for a Real, but a feature never holds one.
  return { kinds: kinds === NUMBER ? Kind.Real : kinds };
}

/** What the author says of a value. No engine holds a program to it. */
export function declaredType(program: Program, node: TypeExpression | undefined): Type {
  const typeOf = (inner: TypeExpression | undefined): Type => declaredType(program, inner);
  switch (node?.kind) {
    case 'simple-type':
      if (node.name === 'OclAny' || node.name === 'OclType') return ANYTHING;
      return { kinds: node.name === 'Real' ? NUMBER : Kind[node.name] };
    case 'class-type': {
      const classifier = program.classifier(node);
      return classifier ? classifierType(classifier) : ANYTHING;
    }
    case 'collection-type':
      return collectionOf(
        node.collection === 'Collection' ? COLLECTION : Kind[node.collection],
        typeOf(node.member),
      );
    case 'map-type':
      return { kinds: Kind.Map, key: typeOf(node.key), value: typeOf(node.value) };
    case 'tuple-type':
      return {
        kinds: Kind.Tuple,
        parts: new Map(node.parts.map((part) => [part.name.text, typeOf(part.type)])),
      };
    default:
      return ANYTHING;
  }
}
