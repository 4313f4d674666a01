// Seeded, well-typed random OCL. It keeps to what the dialect's Eclipse engine runs, and stays clear
// of hash order and of the defects that docs/differences.md lists, so that results can be compared.
import { rulesOf } from './grammar.js';

const HOLE = /<([A-Z][\w()]*)((?: \$\w:[\w()]+)*)>/g;

function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** An endless stream of expressions. */
export function* randomExpressions(seed, dialect) {
  const random = randomFrom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const { leaves, rules, printable } = rulesOf(dialect);
  let variableCount = 0;

  function expression(type, depth, scope) {
    const variables = scope.filter((variable) => variable.type === type);
    const isLeaf = depth <= 0 || !rules.has(type);
    if (variables.length > 0 && random() < (isLeaf ? 0.75 : 0.2)) return pick(variables).name;
    const template = pick((isLeaf ? leaves : rules).get(type));
    const suffix = ++variableCount;
    const filled = template.replace(HOLE, (_, inner, binders) => {
      const bound = Array.from(binders.matchAll(/\$(\w):(\S+)/g), ([, name, type]) => ({
        name: name + suffix,
        type,
      }));
      // A hole of type `Key(T)` must hold neither an `if` nor an iterator.
      const key = /^Key\((.*)\)$/.exec(inner)?.[1];
      const deeper = key ? 0 : depth - 1 - Math.floor(random() * 2);
      return expression(key ?? inner, deeper, [...scope, ...bound]);
    });
    const text = filled.replace(/\$([a-z])\b/g, `$1${suffix}`);
    return isLeaf ? text : `(${text})`;
  }

  for (;;) {
    variableCount = 0;
    yield expression(pick(printable), 2 + Math.floor(random() * 3), []);
  }
}
