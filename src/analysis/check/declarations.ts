// Declared types against inferred ones. No engine minds the difference, but a reader does.
import { declaredTypeDiffers } from '../../diagnostics/catalogue/check-expressions.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Expression, Node, TypeExpression } from '../../syntax/tree.js';
import { declaredType } from '../infer/declared.js';
import { isUnknown } from '../print-type.js';
import { admits, memberOf, type Type } from '../type.js';
import type { Checking } from './checking.js';

export function checkDeclarations(checking: Checking): void {
  const compare = (node: Node, name: string, type?: TypeExpression, value?: Expression): void => {
    if (!type || !value) return;
    const [declared, inferred] = [declaredType(checking.program, type), checking.expected(value)];
    if (!contradicts(checking, declared, inferred)) return;
    const words = [checking.print(declared), checking.print(inferred)] as const;
    checking.report(node, type, declaredTypeDiffers(`'${name}'`, ...words));
  };
  for (const node of checking.all('helper')) compare(node, node.name.text, node.type, node.body);
  for (const node of checking.all('variable'))
    compare(node, node.name.text, node.type, node.initial);
}

/** Whether no value of the inferred type has the declared one. The kinds of collection count as one. */
export function contradicts(checking: Checking, declared: Type, inferred: Type): boolean {
  if (isUnknown(declared) || isUnknown(inferred) || !(inferred.kinds & ~Kind.Undefined))
    return false;
  const shared = declared.kinds & inferred.kinds;
  if (shared & ~(COLLECTION | Kind.Element)) return false;
  if (declared.kinds & COLLECTION && inferred.kinds & COLLECTION) {
    return contradicts(checking, memberOf(declared), memberOf(inferred));
  }
  return !checking.hierarchy.instances(inferred).some((one) => admits(declared, one));
}
