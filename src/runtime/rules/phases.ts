import type { Compiled, CompiledRule } from '../executable.js';
import type { Run } from '../run.js';
import type { Value } from '../values/value.js';

/** Runs a module or query from start to end, and gives a query's value. */
export function runPhases(run: Run, compiled: Compiled, parameters: readonly Value[]): Value {
  const { dialect, refining } = run;
  if (!dialect.lazyAttributes && !run.nested) run.attributes.computeAll();
  if (run.nested) return compiled.query?.(...parameters);
  for (const entrypoint of compiled.entrypoints) entrypoint();

  refining.deferring = true;
  const rules = dialect.stagedMatching ? run.matcher.matchAll() : matchFamilies(run, compiled);
  for (const rule of rules) eachLink(rule, rule.apply);
  run.space.thaw();
  refining.commit();
  for (const rule of rules) eachLink(rule, rule.act);
  refining.deferring = false;

  do settle(run);
  while (dialect.stagedMatching && run.matcher.applyRecursive());
  for (const endpoint of compiled.endpoints) endpoint();
  const value = compiled.query?.(...parameters);
  settle(run);
  run.assigner.forgetLostIds();
  return value;
}

function matchFamilies(run: Run, { rules }: Compiled): readonly CompiledRule[] {
  run.space.freeze();
  for (const { match } of rules) match?.();
  return rules;
}

function eachLink({ links }: CompiledRule, step: ((link: number) => void) | undefined): void {
  if (!step) return;
  const { slots, width } = links;
  for (let link = 0; link < slots.length; link += width) step(link);
}

function settle({ refining }: Run): void {
  refining.commit();
  refining.removeAll();
}
