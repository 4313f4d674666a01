// When a Boolean expression is true, as a formula over terms.
import { Kind } from '../../../runtime/kind.js';
import type { Binary, Call, Expression } from '../../../syntax/tree.js';
import { compares } from '../path-narrowing.js';
import { and, implies, not, or, type Formula } from './formula.js';
import type { Branch, Scope } from './scope.js';
import type { Symbols } from './symbols.js';
import type { Term } from './term.js';

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function truthOf(symbols: Symbols, expression: Expression, scope: Scope): Formula {
  return over(symbols, expression, scope, (branch) =>
    condition(symbols, branch.node, branch.scope),
  );
}

function over(
  symbols: Symbols,
  node: Expression,
  scope: Scope,
  test: (branch: Branch) => Formula,
): Formula {
  return or(...symbols.branches(node, scope).map((branch) => and(branch.when, test(branch))));
}

function tested(
  symbols: Symbols,
  node: Expression,
  scope: Scope,
  test: (term: Term) => Formula,
): Formula {
  return over(symbols, node, scope, (branch) => test(symbols.term(branch.node, branch.scope)));
}

function condition(symbols: Symbols, node: Expression, scope: Scope): Formula {
  if (node.kind === 'unary' && node.operator.text === 'not') {
    return not(symbols.formula(node.operand, scope));
  }
  if (node.kind === 'binary') return binary(symbols, node, scope);
  if (node.kind === 'iterator' && /^(exists|forAll)$/.test(node.name.text)) {
    const isExists = node.name.text === 'exists';
    const none = symbols.selection(node, scope, isExists).size.is(0);
    return isExists ? not(none) : none;
  }
  if (node.kind !== 'call') return symbols.term(node, scope).is(true);
  const ofSource = (test: (term: Term) => Formula): Formula =>
    tested(symbols, node.source, scope, test);
  const named = node.arguments[0] && symbols.term(node.arguments[0], scope).type.denotes;
  switch (node.name.text) {
    case 'oclIsUndefined':
      return ofSource((term) => term.is(undefined));
    case 'isEmpty':
      return ofSource((term) => term.size.is(0));
    case 'notEmpty':
      return ofSource((term) => not(term.size.is(0)));
    case 'oclIsKindOf':
      if (named?.kind !== 'class') break;
      return ofSource((term) => term.hasClass((one) => one.conformsTo(named)));
    case 'oclIsTypeOf':
      if (named?.kind !== 'class') break;
      return ofSource((term) => term.hasClass((one) => one === named));
    case 'includes':
    case 'excludes': {
      const found = includes(symbols, node, scope);
      return node.name.text === 'includes' ? found : not(found);
    }
  }
  return symbols.term(node, scope).is(true);
}

function includes(symbols: Symbols, { source, arguments: [sought] }: Call, scope: Scope): Formula {
  if (!sought) return true;
  return over(symbols, source, scope, ({ node, scope: inner }) => {
    const value = symbols.term(sought, scope);
    if (node.kind === 'collection') {
      return or(
        ...node.members.map((one) => compare(symbols, value, '=', symbols.term(one, inner))),
      );
    }
    return contains(symbols, symbols.term(node, inner), value);
  });
}

function contains(symbols: Symbols, collection: Term, value: Term): Formula {
  const { selection, extent } = collection;
  if (selection) return and(contains(symbols, selection.from, value), selection.takes(value));
  if (extent) {
    const inModel = extent.model === undefined || (value.model?.is(extent.model) ?? true);
    return and(
      value.hasClass((one) => one.conformsTo(extent.metaClass)),
      inModel,
    );
  }
  if (value.memberOf === collection) return true;
  const found = collection.step(`includes ${symbols.id(value)}`, { kinds: Kind.Boolean });
  return and(found.is(true), not(collection.size.is(0)));
}

function binary(
  symbols: Symbols,
  { left, operator: { text: operator }, right }: Binary,
  scope: Scope,
): Formula {
  if (!/^(and|or|xor|implies)$/.test(operator)) {
    return tested(symbols, left, scope, (a) =>
      tested(symbols, right, scope, (b) => compare(symbols, a, operator, b)),
    );
  }
  const [a, b] = [symbols.formula(left, scope), symbols.formula(right, scope)];
  if (operator === 'xor') return or(and(a, not(b)), and(not(a), b));
  return { and, or, implies }[operator as 'and' | 'or' | 'implies'](a, b);
}

function compare(symbols: Symbols, a: Term, operator: string, b: Term): Formula {
  if (operator === '<>') return not(compare(symbols, a, '=', b));
  if (!b.constant && (a.constant || symbols.id(a) > symbols.id(b))) {
    return compare(symbols, b, MIRRORED[operator] ?? operator, a);
  }
  const value = b.constant?.value;
  if (b.constant && operator === '=') return a.is(value);
  if (typeof value === 'number') {
    return a.test(
      (one) => typeof one === 'number' && compares(one, operator, value) === true,
      value,
    );
  }
  if (a === b && operator === '=') return true;
  // The sign of the difference stands for every comparison of the two.
  const order = a.step(`compare ${symbols.id(b)}`, { kinds: Kind.Integer });
  return order.test((sign) => compares(sign as number, operator, 0) === true, 0);
}
