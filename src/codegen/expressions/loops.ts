// The loop of an iteration. A `select`, `reject` or `collect` that feeds it runs in the same loop
// wherever no one could tell, so that no collection is built between them.
import { Access, type Effect } from '../../analysis/effects.js';
import type { Range } from '../../diagnostics/source.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Expression, IteratorCall, Variable } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { boxed, isOnly } from '../code.js';
import type { Frame } from '../frame.js';
import { hoistInvariants } from '../optimise/invariants.js';
import { narrow, searchIn, type Search } from '../optimise/lookups.js';
import type { Script } from '../script.js';
import { quote } from '../text.js';
import { checked, isTrue } from './conditions.js';

export interface Iteration {
  readonly source: Expression;
  /** The iterator's name, or `for`. */
  readonly name: Range & { readonly text: string };
  readonly iterators: readonly Variable[];
  /** Absent for statements, which may do anything. */
  readonly body?: Expression;
  readonly accumulator?: Variable;
}

/** `stop` is the statement that leaves the loop. It is absent when every member must be visited. */
type Visit = (member: string, stop: string | undefined) => void;

const STAGES = ['select', 'reject', 'collect'];
const SEARCHES = ['select', 'exists', 'any', 'one'];

/** The collection of an iteration, boxed, after failing on any other value. */
export function collectionOf(f: Frame, { source, name }: Iteration, js: string): string {
  if (isOnly(f.script.typeOf(source), COLLECTION)) return js;
  return f.temporary(`aCollection(${quote(name.text)}, ${js})`, name);
}

/** The test by which `select` or `reject` keeps the current member. */
export function keeps(f: Frame, { name, body }: IteratorCall): string {
  return name.text === 'reject' ? `!(${isTrue(f, body)})` : checked(f, body, name.text);
}

export function searchOf(script: Script, { name, iterators, body }: Iteration): Search | undefined {
  const searches = body && iterators.length === 1 && SEARCHES.includes(name.text);
  return searches ? searchIn(script, iterators[0]!, body) : undefined;
}

/** Writes the loops that bind each iterator to each member, and visits the first one's member. */
export function eachMember(f: Frame, iteration: Iteration, visit: Visit): void {
  const { script } = f;
  const { dialect } = script;
  const steps: Iteration[] = [...stagesOf(f, iteration), iteration];
  const first = steps[0]!;
  const found = steps.map((step) => effectOf(script, step));
  const writes = found.some((effect) => !effect || effect.access === Access.Writes);
  const mayStop = dialect.shortCircuit || found.every((effect) => effect?.skippable);

  const { members, lazy } = membersOf(f, first);
  const known = new Set(f.memories.keys());
  for (const { body, iterators, accumulator } of writes || lazy ? [] : steps) {
    hoistInvariants(f, body!, accumulator ? [...iterators, accumulator] : iterators);
  }
  const label = f.name();
  const pass = (step: number, member: string): void => {
    const stage = steps[step] as IteratorCall;
    if (stage === iteration) return visit(member, mayStop ? `break ${label};` : undefined);
    const next = (value: string): void => {
      const [iterator] = steps[step + 1]!.iterators;
      pass(step + 1, iterator ? f.declare(iterator, value) : f.temporary(value));
    };
    if (stage.name.text === 'collect') next(boxed(f.compile(stage.body)));
    else f.branch(keeps(f, stage), () => next(member));
  };
  const nest = (depth: number, outermost?: string): void => {
    if (outermost && depth >= first.iterators.length) return pass(0, outermost);
    const [i, count] = [f.name(), f.name()];
    const head = lazy
      ? `for (let ${i} = 0; ${members}.has(${i}); ${i}++)`
      : `for (let ${i} = 0, ${count} = ${members}.length; ${i} < ${count}; ${i}++)`;
    f.block(depth === 0 ? `${label}: ${head}` : head, () => {
      const member = f.declare(
        first.iterators[depth]!,
        lazy ? `${members}.get(${i})` : `${members}[${i}]`,
      );
      nest(depth + 1, outermost ?? member);
    });
  };
  nest(0);
  for (const node of f.memories.keys()) if (!known.has(node)) f.memories.delete(node);
}

/** Of one step of an iteration: its body, and the check that a condition is a Boolean. */
function effectOf(script: Script, { name, body }: Iteration): Effect | undefined {
  const effect = body && script.effects?.of(body);
  const asks = SEARCHES.includes(name.text) || name.text === 'forAll';
  if (!effect || !asks || script.typeOf(body).kinds === Kind.Boolean) return effect;
  return { ...effect, skippable: false };
}

/** An array, or in a dialect with lazy collections perhaps a collection. */
function membersOf(f: Frame, step: Iteration): { members: string; lazy: boolean } {
  const code = f.compile(step.source);
  const search = searchOf(f.script, step);
  if (!code.list && f.script.dialect.lazyCollections) {
    return { members: narrowed(f, collectionOf(f, step, f.box(code)), search), lazy: true };
  }
  let members = code.js;
  if (!code.list)
    members = f.temporary(`${collectionOf(f, step, f.box(code))}.toArray()`, step.name);
  // Lists only ever grow at their end, so the body may change the one that it runs over.
  return {
    members: search && !code.list?.owned ? narrow(f, members, search) : members,
    lazy: false,
  };
}

/** A collection of the same kind, with only the members that a search may find. */
export function narrowed(f: Frame, collection: string, search: Search | undefined): string {
  if (!search) return collection;
  const result = f.mutable(collection);
  f.branch(`!${collection}.isLazy`, () => {
    const members = narrow(f, f.temporary(`${collection}.toArray()`), search);
    f.line(`${result} = Collection.view(${collection}.kind, ${members});`);
  });
  return result;
}

/** The iterations that feed this one and can share its loop, the first to run first. */
function stagesOf(f: Frame, iteration: Iteration): IteratorCall[] {
  const { effects, dialect } = f.script;
  const stages: IteratorCall[] = [];
  if (!effects || iteration.iterators.length > 1) return stages;
  for (let fed = iteration; ;) {
    const stage = withoutParentheses(fed.source);
    if (stage.kind !== 'iterator' || !STAGES.includes(stage.name.text)) break;
    if (f.script.redefines(stage.name.text) || f.memories.has(stage)) break;
    // What is the same each time is better computed once, and then searched through an index.
    if (effects.freeVariables(stage).size === 0 && !f.remembering) break;
    // Lazy collections interleave their bodies anyway. Else at most one may fail, and none write.
    const found = [stage, ...stages, iteration].map((step) => effectOf(f.script, step));
    const quiet = found.every((effect) => effect && effect.access < Access.Writes);
    const fallible = found.filter((effect) => !effect?.skippable);
    if (!dialect.lazyCollections && (!quiet || fallible.length > 1)) break;
    stages.unshift((fed = stage));
  }
  return stages;
}
