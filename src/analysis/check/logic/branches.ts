// Looks through variables, `let`, `if` and helpers for the expressions that give a value.
import { Kind } from '../../../runtime/kind.js';
import type { MetaClass } from '../../../model/meta.js';
import { inSearchOrder } from '../../../runtime/signature.js';
import type { Call, Expression, Navigation } from '../../../syntax/tree.js';
import type { ProgramHelper } from '../../program.js';
import type { Checking } from '../checking.js';
import { and, not, type Formula } from './formula.js';
import { extend, type Branch, type Closure, type Scope } from './scope.js';
import { Term } from './term.js';

const MAX_HELPER_DEPTH = 4;

/** The expressions that give the value in its place. Undefined when it gives its own. */
export function open(checking: Checking, node: Expression, scope: Scope): Branch[] | undefined {
  const under = (when: Formula, inner: Expression, within: Scope): Branch[] =>
    checking.symbols
      .branches(inner, within)
      .map(({ node, scope, when: own }) => ({ node, scope, when: and(when, own) }));
  switch (node.kind) {
    case 'if': {
      const condition = checking.symbols.formula(node.condition, scope);
      return [...under(condition, node.then, scope), ...under(not(condition), node.else, scope)];
    }
    case 'let': {
      const { name, initial } = node.variable;
      return initial && under(true, node.body, extend(scope, name.text, { node: initial, scope }));
    }
    case 'reference': {
      const value = scope.variables.get(node.name.text);
      return value && !(value instanceof Term) ? under(true, value.node, value.scope) : undefined;
    }
    case 'navigation':
    case 'call':
      return bodies(checking, node, scope)?.flatMap((body) =>
        under(body.when, body.node, body.scope),
      );
    default:
      return undefined;
  }
}

/** The bodies of the helpers that answer, unless a feature may answer too. */
export function bodies(
  checking: Checking,
  node: Navigation | Call,
  scope: Scope,
): Branch[] | undefined {
  const { program, hierarchy, assignedNames } = checking;
  const name = node.name.text;
  const named = program.helpersNamed(name).filter((h) => h.attribute === (node.kind !== 'call'));
  if (!named.length || assignedNames.has(name) || scope.helpers.length >= MAX_HELPER_DEPTH) {
    return undefined;
  }
  const self = checking.symbols.term(node.source, scope);
  const choose = (kind: number, metaClass?: MetaClass): ProgramHelper | undefined =>
    inSearchOrder(named, { kind, metaClass }, program.dialect)[0];
  const chosen = new Map(hierarchy.instances(self.type).map((c) => [c, choose(Kind.Element, c)]));
  if ([...chosen].some(([metaClass, helper]) => !helper && metaClass.feature(name)))
    return undefined;
  const answers = chosen.size ? [...chosen.values()] : [choose(self.type.kinds & ~Kind.Undefined)];
  const helpers = [...new Set(answers)].filter((helper) => helper !== undefined);
  if (!helpers.length || helpers.some((helper) => scope.helpers.includes(helper))) return undefined;

  return helpers.map((helper) => {
    const variables = new Map<string, Term | Closure>([['self', self]]);
    helper.node.parameters?.forEach((parameter, i) => {
      const argument = node.kind === 'call' && node.arguments[i];
      if (argument) variables.set(parameter.name.text, { node: argument, scope });
    });
    return {
      node: helper.node.body,
      scope: { variables, helpers: [...scope.helpers, helper] },
      when: helpers.length === 1 || self.hasClass((one) => chosen.get(one) === helper),
    };
  });
}
