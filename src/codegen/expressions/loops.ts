import { COLLECTION } from '../../runtime/kind.js';
import type { Range } from '../../diagnostics/source.js';
import type { Expression, Variable } from '../../syntax/tree.js';
import { isOnly } from '../code.js';
import type { Frame } from '../frame.js';
import { quote } from '../text.js';

/** An iteration, as far as getting its members goes. */
export interface Iteration {
  readonly source: Expression;
  /** The iterator's name, or `for`. */
  readonly name: Range & { readonly text: string };
  readonly iterators: readonly Variable[];
}

/** The collection of an iteration, boxed, after failing on any other value. */
export function collectionOf(f: Frame, { source, name }: Iteration, js: string): string {
  if (isOnly(f.script.typeOf(source), COLLECTION)) return js;
  return f.temporary(`aCollection(${quote(name.text)}, ${js})`, name);
}

/**
 * Writes the loops that run `body` with each iterator bound to each member, and gives it the
 * first iterator's member and a statement that leaves them all.
 */
export function eachMember(
  f: Frame,
  iteration: Iteration,
  body: (member: string, stop: string) => void,
): void {
  const code = f.compile(iteration.source);
  const lazy = !code.list && f.script.dialect.lazyCollections;
  let members = code.list ? code.js : collectionOf(f, iteration, f.box(code));
  if (!code.list && !lazy) members = f.temporary(`${members}.toArray()`, iteration.name);
  // The body may change the list of a model that the members come from.
  if (!lazy && !code.list?.owned) members = f.temporary(`${members}.slice()`);

  const label = f.name();
  const nest = (depth: number, first?: string): void => {
    const iterator = iteration.iterators[depth];
    if (!iterator) return body(first!, `break ${label};`);
    const [i, count] = [f.name(), f.name()];
    const head = lazy
      ? `for (let ${i} = 0; ${members}.has(${i}); ${i}++)`
      : `for (let ${i} = 0, ${count} = ${members}.length; ${i} < ${count}; ${i}++)`;
    f.block(depth === 0 ? `${label}: ${head}` : head, () => {
      const member = f.declare(iterator, lazy ? `${members}.get(${i})` : `${members}[${i}]`);
      nest(depth + 1, first ?? member);
    });
  };
  nest(0);
}
