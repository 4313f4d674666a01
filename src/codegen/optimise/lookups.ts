// Searches by an equality become look-ups in an index. See runtime/lookup.ts.
import { conjunctsOf } from '../../analysis/conjuncts.js';
import { Access, type Effects } from '../../analysis/effects.js';
import { Kind } from '../../runtime/kind.js';
import type { Expression, Variable } from '../../syntax/tree.js';
import { boxed } from '../code.js';
import type { Frame } from '../frame.js';
import type { Script } from '../script.js';

/** A condition that holds only for members whose `key` equals `wanted`. */
export interface Search {
  readonly variable: Variable;
  readonly key: Expression;
  readonly wanted: Expression;
}

/** `unbound` are other variables of the condition that have no value yet. */
export function searchIn(
  script: Script,
  variable: Variable,
  condition: Expression,
  unbound: readonly Variable[] = [],
): Search | undefined {
  const { effects } = script;
  if (!effects || script.redefines('=') || script.redefines('and')) return undefined;
  const conjuncts = conjunctsOf(condition);
  for (const conjunct of conjuncts) {
    if (conjunct.kind !== 'binary' || conjunct.operator.text !== '=') continue;
    const search = [
      { variable, key: conjunct.left, wanted: conjunct.right },
      { variable, key: conjunct.right, wanted: conjunct.left },
    ].find((sides) => splits(effects, sides, unbound));
    if (!search) continue;
    // The members that are left out would have had the other operands evaluated on them.
    const others = script.dialect.shortCircuit
      ? conjuncts.slice(0, conjuncts.indexOf(conjunct))
      : conjuncts.filter((other) => other !== conjunct);
    const isHarmless = (other: Expression): boolean =>
      effects.of(other).skippable && script.typeOf(other).kinds === Kind.Boolean;
    if (others.every(isHarmless) && effects.of(condition).access < Access.Writes) return search;
  }
  return undefined;
}

function splits(
  effects: Effects,
  { variable, key, wanted }: Search,
  unbound: readonly Variable[],
): boolean {
  const [inKey, inWanted] = [effects.freeVariables(key), effects.freeVariables(wanted)];
  if (inKey.size !== 1 || !inKey.has(variable)) return false;
  if ([variable, ...unbound].some((other) => inWanted.has(other))) return false;
  return effects.of(key).access === Access.Stable;
}

/** Gives the array of the members that the search may find. */
export function narrow(f: Frame, members: string, { variable, key, wanted }: Search): string {
  const { script } = f;
  const keyFrame = f.sibling();
  const name = script.names.fresh('key');
  const parameters = [keyFrame.declare(variable)];
  keyFrame.define({ name, parameters }, () =>
    keyFrame.line(`return ${boxed(keyFrame.compile(key))};`),
  );

  const lookup = script.state('lookup', `new Lookup(run, ${name})`);
  const candidates = f.mutable(members);
  f.branch(`${lookup}.covers(${members})`, () => {
    const find = (): void =>
      f.line(`${candidates} = ${lookup}.candidates(${members}, ${f.value(wanted)});`);
    f.block('try', find, '} catch { /* The plain search meets the failure. */ }');
  });
  return candidates;
}
