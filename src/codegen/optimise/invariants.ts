// A costly expression whose value cannot change is computed once: for a run, or for a loop. That
// happens where it is first reached, so a failure comes at the same moment as before.
import { Access } from '../../analysis/effects.js';
import type { Expression, Variable } from '../../syntax/tree.js';
import { walk } from '../../syntax/walk.js';
import { boxed, type Code } from '../code.js';
import type { Frame } from '../frame.js';

/** Compiles `node` under a memory of its value, if it has or deserves one. */
export function remembered(f: Frame, node: Expression, compile: () => Code): Code | undefined {
  const ofLoop = f.memories.get(node);
  const memory =
    ofLoop ?? (isConstant(f, node) ? f.script.state('once', 'ABSENT', 'let') : undefined);
  if (!memory) return undefined;
  const { remembering } = f;
  f.remembering = true;
  f.branch(`${memory} === ABSENT${ofLoop ? '' : ' || run.inputsChanged'}`, () =>
    f.line(`${memory} = ${boxed(compile())};`),
  );
  f.remembering = remembering;
  return { js: f.temporary(memory) };
}

/** Declares, ahead of a loop that changes nothing, a memory for each invariant of its body. */
export function hoistInvariants(f: Frame, body: Expression, varying: readonly Variable[]): void {
  const { effects } = f.script;
  if (!effects) return;
  const inner = new Set<Variable | 'self'>(varying);
  walk(body, (node) => {
    if (node.kind === 'variable') inner.add(node);
    if (node.kind !== 'call' && node.kind !== 'iterator' && node.kind !== 'iterate') return true;
    if (f.memories.has(node)) return false;
    const free = effects.freeVariables(node);
    if ([...free].some((variable) => inner.has(variable))) return true;
    if (free.size === 0 || !effects.isCostly(node) || effects.of(node).access > Access.Stable)
      return true;
    f.memories.set(node, f.mutable('ABSENT'));
    return false;
  });
}

function isConstant({ script, remembering }: Frame, node: Expression): boolean {
  const { effects, program } = script;
  if (!effects || remembering || !('source' in node) || node.kind === 'navigation') return false;
  // A class's instances are kept by their model.
  if (node.source.kind === 'class-type' || program.refining === 'in-place') return false;
  let root: Expression = node;
  while ('source' in root) root = root.source;
  const global = root.kind === 'reference' && program.variables.get(root) === 'thisModule';
  if (!global && root.kind !== 'class-type' && root.kind !== 'collection') return false;
  if (effects.freeVariables(node).size > 0 || !effects.isCostly(node)) return false;
  return effects.of(node).access === Access.Stable;
}
