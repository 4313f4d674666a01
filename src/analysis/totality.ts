// The calls of the library that cannot fail, given the types of their operands.
import { COLLECTION, Kind } from '../runtime/kind.js';
import type { Expression } from '../syntax/tree.js';
import { messageOf, type Dispatching } from './dispatch.js';
import type { Types } from './infer.js';
import type { Program } from './program.js';

const ON_ANYTHING = ['=', '<>', 'oclIsUndefined', 'oclType', 'not', 'refImmediateComposite'];
const ON_COLLECTIONS = [
  ...['size', 'isEmpty', 'notEmpty', 'includes', 'excludes', 'count'],
  ...['asSet', 'asSequence', 'asOrderedSet', 'asBag', 'flatten', 'excluding'],
];
const ON_TWO_COLLECTIONS = ['intersection', 'includesAll', 'excludesAll'];
/** These cannot fail when the argument is of the receiver's kind. */
const ON_EQUALS = new Map<number, readonly string[]>([
  [Kind.Boolean, ['and', 'or', 'xor', 'implies']],
  [Kind.Integer, ['+', '-', '*', '<', '<=', '>', '>=', 'abs']],
  [Kind.String, ['<', '<=', '>', '>=', 'size', 'startsWith', 'endsWith', 'toUpper', 'toLower']],
]);

export function isTotal(
  program: Program,
  types: Types,
  node: Dispatching,
  receiver: Expression,
): boolean {
  const { name } = messageOf(node);
  const args = node.kind === 'call' ? node.arguments : node.kind === 'binary' ? [node.right] : [];
  const { kinds } = types.typeOf(receiver);
  if (ON_ANYTHING.includes(name)) return true;
  if (name === 'oclIsKindOf' || name === 'oclIsTypeOf') return args[0]!.kind.endsWith('-type');
  if (kinds === Kind.Map) return name === 'get' || name === 'including';
  if ((kinds & ~COLLECTION) === 0) {
    if (ON_TWO_COLLECTIONS.includes(name)) {
      return args.every((argument) => (types.typeOf(argument).kinds & ~COLLECTION) === 0);
    }
    const takesEnd = kinds === Kind.Sequence && !program.dialect.lazyCollections;
    return ON_COLLECTIONS.includes(name) || (takesEnd && (name === 'first' || name === 'last'));
  }
  const alike = args.every((argument) => types.typeOf(argument).kinds === kinds);
  return alike && (ON_EQUALS.get(kinds)?.includes(name) ?? false);
}
