import type { Expression, Node } from './tree.js';

const NONE: readonly Node[] = [];

/** The nodes directly under `node`, in text order. */
export function childrenOf(node: Node): Node[] {
  return partsOf(node).filter((part) => part !== undefined);
}

/** Visits `node` and all below it, parents first. A visitor that gives false skips the children. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (visit(next) === false) continue;
    const parts = partsOf(next);
    for (let i = parts.length - 1; i >= 0; i--) if (parts[i]) pending.push(parts[i]!);
  }
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.kind === 'parenthesized') expression = expression.inner;
  return expression;
}

/** `childrenOf` without a copy, and with `undefined` for what is absent. */
export function partsOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'module':
    case 'query':
    case 'library':
      return [...node.outModels, ...node.inModels, node.body, ...node.members];
    case 'variable':
      return [node.type, node.initial];
    case 'helper':
      return [node.context, ...(node.parameters ?? []), node.type, node.body];
    case 'rule':
      return [
        ...(node.parameters ?? []),
        ...node.sources,
        node.guard,
        ...node.using,
        ...node.targets,
        node.action,
      ];
    case 'source':
    case 'let-statement':
      return [node.variable];
    case 'target':
      return [
        node.variable,
        node.foreach?.iterator,
        node.foreach?.collection,
        ...node.reverseBindings,
        ...node.bindings,
      ];
    case 'binding':
      return [node.value];
    case 'block':
      return node.statements;
    case 'assign-statement':
      return [node.target, node.value];
    case 'expression-statement':
      return [node.expression];
    case 'if':
    case 'if-statement':
      return [node.condition, node.then, node.else];
    case 'for-statement':
      return [node.iterator, node.collection, node.body];
    case 'collection':
      return node.members;
    case 'map':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'tuple':
    case 'tuple-type':
      return node.parts;
    case 'navigation':
      return [node.source];
    case 'call':
      return [node.source, ...node.arguments];
    case 'iterator':
      return [node.source, ...node.iterators, node.body];
    case 'iterate':
      return [node.source, ...node.iterators, node.accumulator, node.body];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'let':
      return [node.variable, node.body];
    case 'parenthesized':
      return [node.inner];
    case 'collection-type':
      return [node.member];
    case 'map-type':
      return [node.key, node.value];
    default:
      return NONE;
  }
}
