// Decides which element of one model is which of the other, and sets their `partner`.
import { nameOf } from '../describe.js';
import { mix, type Graph, type Node } from './graph.js';

const MAX_ROUNDS = 12;

/** Nodes pair up when their keys are equal and not undefined. */
type Key = (node: Node) => unknown;

export function match(a: Graph, b: Graph): void {
  a.refine();
  b.refine();
  if (sameColours(a, b)) matchAlike(a, b);
  matchTopDown(a, b);
}

function sameColours(a: Graph, b: Graph): boolean {
  const sum = ({ nodes }: Graph): number =>
    [...nodes.values()].reduce((total, { colour }) => (total + colour) | 0, nodes.size);
  return sum(a) === sum(b);
}

/** For models that seem to differ in order at most. Twins are told apart by what they are linked to. */
function matchAlike(a: Graph, b: Graph): void {
  for (let round = 0, colours = 0; round < MAX_ROUNDS; round++) {
    const before = colours;
    colours = a.refine();
    b.refine();
    if (colours === before) break;
  }
  const counts = new Map<number, number>();
  for (const { colour } of a.nodes.values()) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const rarestFirst = [...a.nodes.values()].sort(
    (x, y) => counts.get(x.colour)! - counts.get(y.colour)!,
  );
  // Each choice is followed along all links before the next is made.
  const stack = [pairs(rarestFirst, [...b.nodes.values()], ({ colour }) => colour)];
  while (stack.length > 0) {
    const next = stack.at(-1)!.next();
    if (next.done) stack.pop();
    else stack.push(neighbours(next.value));
  }
}

function neighbours(node: Node): Generator<Node> {
  const keyed = ({ edges }: Node): [unknown, Node][] =>
    edges.map((edge) => [mix(edge.label, edge.node.colour), edge.node]);
  return pairKeyed(keyed(node), keyed(node.partner!));
}

function pairs(left: readonly Node[], right: readonly Node[], key: Key): Generator<Node> {
  const keyed = (nodes: readonly Node[]): [unknown, Node][] =>
    nodes.filter(({ partner }) => !partner).map((node) => [key(node), node]);
  return pairKeyed(keyed(left), keyed(right));
}

/** Pairs in order, and yields the left node of each new pair. */
function* pairKeyed(left: [unknown, Node][], right: [unknown, Node][]): Generator<Node> {
  const waiting = new Map<unknown, Node[]>();
  for (const [key, node] of right.reverse()) {
    if (key === undefined || node.partner) continue;
    if (!waiting.get(key)?.push(node)) waiting.set(key, [node]);
  }
  for (const [key, node] of left) {
    const candidates = node.partner ? undefined : waiting.get(key);
    while (candidates?.at(-1)?.partner) candidates.pop();
    const other = candidates?.at(-1);
    if (other?.element.metaClass.name !== node.element.metaClass.name) continue;
    [node.partner, other.partner] = [other, node];
    yield node;
  }
}

const byClass = ({ element }: Node): string => element.metaClass.name;

function byName(node: Node): string | undefined {
  const name = nameOf(node.element);
  return name === undefined ? undefined : `${byClass(node)} ${name}`;
}

function inRole(key: Key): Key {
  return (node) => (key(node) === undefined ? undefined : `${node.role} ${key(node)}`);
}

/** From the surest evidence to the weakest: the same place, then a move, then only the same class. */
function matchTopDown(a: Graph, b: Graph): void {
  const sure = [({ colour }: Node) => colour, ({ content }: Node) => content, byName].map(inRole);
  const descend = (start: Iterable<Node>, keys: readonly Key[]): void => {
    const queue = [...start];
    for (const { children, partner } of queue) {
      for (const key of children.length > 0 ? keys : []) {
        for (const paired of pairs(children, partner!.children, key)) queue.push(paired);
      }
    }
  };
  const pairAll = (left: Node[], right: Node[], keys: readonly Key[]): Node[] =>
    keys.flatMap((key) => [...pairs(left, right, key)]);
  const [left, right] = [[...a.nodes.values()], [...b.nodes.values()]];
  const paired = (): Node[] => left.filter(({ partner }) => partner);

  pairAll(a.roots, b.roots, a.roots.length === 1 && b.roots.length === 1 ? [byClass] : sure);
  descend(paired(), sure);
  for (const key of [byId, byName]) {
    descend(pairAll(left, right, [onlyOnce(key, left, right)]), sure);
  }
  pairAll(a.roots, b.roots, [byClass]);
  descend(paired(), [...sure, inRole(byClass)]);
  descend(pairAll(left, right, [onlyOnce(({ content }) => content, left, right)]), sure);
}

function byId({ element }: Node): string | undefined {
  return element.model.idOf(element);
}

/** The key, where no other unpaired node of the same model has it. */
function onlyOnce(key: Key, ...sides: readonly Node[][]): Key {
  const repeated = new Set<unknown>();
  for (const side of sides) {
    const seen = new Set<unknown>();
    for (const node of side) {
      if (!node.partner) (seen.has(key(node)) ? repeated : seen).add(key(node));
    }
  }
  return (node) => (repeated.has(key(node)) ? undefined : key(node));
}
