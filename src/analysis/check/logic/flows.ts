// Where the values of an expression come from, with collections opened, and under which conditions.
import { COLLECTION, Kind } from '../../../runtime/kind.js';
import type { Expression } from '../../../syntax/tree.js';
import { leavesOf, memberOf, type Type } from '../../type.js';
import type { Checking } from '../checking.js';
import { and, not, type Formula } from './formula.js';
import { extend, type Scope } from './scope.js';
import { Term } from './term.js';

export interface Flow {
  readonly term: Term;
  readonly type: Type;
  readonly when: Formula;
  /** The expression that gives the value, or the collection that has it. */
  readonly node: Expression;
}

const PASSES_MEMBERS =
  /^(as(Sequence|Set|OrderedSet|Bag)|flatten|sortedBy|reverse|first|last|at|excluding|intersection|subSequence|subOrderedSet|debug)$/;
const ADDS_LAST_ARGUMENT = /^(union|including|append|prepend|insertAt)$/;

export function flowsOf(checking: Checking, expression: Expression, scope: Scope): Flow[] {
  const { symbols } = checking;
  const opened = (): Flow[] =>
    symbols.branches(expression, scope).flatMap((branch) => {
      const flows = parts(checking, branch.node, branch.scope);
      return under(branch.when, flows ?? [whole(checking, branch.node, branch.scope)]);
    });
  return symbols.within(opened, () => []);
}

export function under(when: Formula, flows: Flow[]): Flow[] {
  if (when === true) return flows;
  return flows.map(({ term, type, node, when: own }) => ({
    term,
    type,
    when: and(when, own),
    node,
  }));
}

function whole(checking: Checking, node: Expression, scope: Scope): Flow {
  const expected = checking.expected(node);
  const type = leavesOf(expected);
  const term = checking.symbols.term(node, scope);
  if (!(expected.kinds & COLLECTION)) return { term, type, when: true, node };
  const isFlat = !(expected.kinds & Kind.Element) && !(memberOf(expected).kinds & COLLECTION);
  const member = isFlat ? checking.symbols.member(term) : { term: new Term(type), when: true };
  return { term: member.term, type, when: member.when, node };
}

function parts(checking: Checking, node: Expression, scope: Scope): Flow[] | undefined {
  const of = (inner: Expression, within = scope): Flow[] => flowsOf(checking, inner, within);
  if (node.kind === 'collection') return node.members.flatMap((member) => of(member));
  if (node.kind !== 'call' && node.kind !== 'iterator') return undefined;
  const name = node.name.text;
  const source = checking.expected(node.source);
  if (!(source.kinds & COLLECTION) || checking.program.helpersNamed(name).length) return undefined;
  if (PASSES_MEMBERS.test(name)) return of(node.source);
  if (node.kind === 'call') {
    const added = ADDS_LAST_ARGUMENT.test(name) && node.arguments.at(-1);
    return added ? [...of(node.source), ...of(added)] : undefined;
  }

  const [iterator] = node.iterators;
  if (!iterator || memberOf(source).kinds & COLLECTION) return undefined;
  const inside = (flow: Flow): Scope => extend(scope, iterator.name.text, flow.term);
  if (name === 'collect') {
    return of(node.source).flatMap((flow) => under(flow.when, of(node.body, inside(flow))));
  }
  if (!/^(select|reject|any)$/.test(name)) return undefined;
  return of(node.source).flatMap((flow) => {
    const holds = checking.symbols.formula(node.body, inside(flow));
    return under(name === 'reject' ? not(holds) : holds, [flow]);
  });
}
