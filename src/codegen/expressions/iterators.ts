import { Access } from '../../analysis/effects.js';
import { memberOf } from '../../analysis/type.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Call, Iterate, IteratorCall } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { boxed, isOnly, type Code } from '../code.js';
import type { Frame } from '../frame.js';
import type { Script } from '../script.js';
import { quote } from '../text.js';
import { checked, isTrue } from './conditions.js';
import { invoke } from './dispatch.js';
import { collectionOf, eachMember, keeps, narrowed, searchOf } from './loops.js';
import { IDENTICAL } from './operators.js';

type Loop = (f: Frame, node: IteratorCall) => Code;

const owned = (js: string): Code => ({ js, list: { kind: Kind.Sequence, owned: true } });

const filter: Loop = (f, node) => {
  const kept = f.temporary('[]');
  eachMember(f, node, (member) => f.line(`if (${keeps(f, node)}) ${kept}.push(${member});`));
  return owned(kept);
};

function collected(f: Frame, node: IteratorCall): string {
  const values = f.temporary('[]');
  eachMember(f, node, () => f.line(`${values}.push(${boxed(f.compile(node.body))});`));
  return values;
}

function quantifier(settled: boolean): Loop {
  return (f, node) => {
    const result = f.mutable(String(!settled));
    eachMember(f, node, (_, stop) => {
      const value = f.value(node.body);
      const isBoolean = f.script.typeOf(node.body).kinds === Kind.Boolean;
      const test = isBoolean ? value : `aBoolean(${quote(node.name.text)}, ${value})`;
      const statement = `${result} ${settled ? '||=' : '&&='} ${test};`;
      if (isBoolean) f.line(statement);
      else f.fallible(node.body, statement);
      if (stop) f.line(`if (${settled ? '' : '!'}${result}) ${stop}`);
    });
    return { js: result };
  };
}

const any: Loop = (f, node) => {
  const [result, found] = [f.mutable(), f.mutable('false')];
  eachMember(f, node, (member, stop) => {
    f.branch(`${keeps(f, node)} && !${found}`, () => {
      f.line(`${result} = ${member};`);
      f.line(stop ?? `${found} = true;`);
    });
  });
  return { js: result };
};

const one: Loop = (f, node) => {
  const count = f.mutable('0');
  eachMember(f, node, (_, stop) => {
    f.line(`if (${keeps(f, node)}) ${count}++;`);
    if (stop) f.line(`if (${count} > 1) ${stop}`);
  });
  return { js: f.temporary(`${count} === 1`) };
};

const isUnique: Loop = (f, node) => {
  const values = collected(f, node);
  const test = `${values}.length === Collection.of(Kind.Set, ${values}).size`;
  return { js: f.temporary(test, node.name) };
};

const sortedBy: Loop = (f, node) => {
  const source = collectionOf(f, node, f.value(node.source));
  const members = f.temporary(`${source}.toArray().slice()`, node.name);
  const keys = f.temporary('[]');
  // EMFVM looks at keys only to compare two of them.
  f.block(
    `if (${members}.length > 1) for (const ${f.declare(node.iterators[0]!)} of ${members})`,
    () => f.line(`${keys}.push(${boxed(f.compile(node.body))});`),
  );
  return owned(f.temporary(`sortByKeys(run, ${members}, ${keys})`, node.name));
};

const LOOPS = new Map<string, Loop>([
  ['select', filter],
  ['reject', filter],
  ['collect', (f, node) => owned(collected(f, node))],
  ['exists', quantifier(true)],
  ['forAll', quantifier(false)],
  ['any', any],
  ['one', one],
  ['isUnique', isUnique],
  ['sortedBy', sortedBy],
]);

/** The library does those whose result is lazy, or whose kind depends on the source's. */
function isLoop(script: Script, name: string): boolean {
  const { dialect, program } = script;
  if (program.helpersNamed(name).some((h) => h.parameters?.[0]?.kinds === Kind.Lambda))
    return false;
  if (name === 'select' || name === 'reject') return !dialect.selectKeepsKind;
  if (name === 'isUnique') return !dialect.shortCircuit;
  return LOOPS.has(name) && !(dialect.oclIteratorKinds && ['collect', 'sortedBy'].includes(name));
}

export function compileIterator(f: Frame, node: IteratorCall): Code {
  const name = node.name.text;
  if (isLoop(f.script, name)) return LOOPS.get(name)!(f, node);
  const source = f.value(node.source);
  const builtIn = LOOPS.has(name) && !f.script.redefines(name);
  const settled = f.script.program.refining !== 'in-place' && f.script.effects?.of(node.body);
  // A lazy `select` compares later, so what it compares must stay as it is.
  const search = settled && settled.access === Access.Stable ? searchOf(f.script, node) : undefined;
  const self = builtIn ? narrowed(f, collectionOf(f, node, source), search) : source;
  const body = f.closure(node.iterators, () => {
    if (builtIn && name === 'select') return checked(f, node.body, name);
    return builtIn && name === 'reject' ? isTrue(f, node.body) : boxed(f.compile(node.body));
  });
  const args = [{ js: f.temporary(`new Lambda(${node.iterators.length}, ${body})`) }];
  const call = invoke(f.script, { node, receiver: node.source, self, args });
  return { js: f.temporary(call, node.name) };
}

/** `select(…)->first()` and the like, which need not build the collection that they ask about. */
export function compileQuestion(f: Frame, node: Call): Code | undefined {
  const { effects, dialect } = f.script;
  const source = withoutParentheses(node.source);
  if (!effects || dialect.selectKeepsKind || source.kind !== 'iterator') return undefined;
  if (!isLoop(f.script, source.name.text) || f.memories.has(source)) return undefined;
  const question = `${source.name.text} ${node.name.text}/${node.arguments.length}`;
  if (/^(select|reject) first\/0$/.test(question)) return any(f, source);
  if (/^(select|reject) (isEmpty|notEmpty|size)\/0$/.test(question)) {
    const count = f.mutable('0');
    const counts = node.name.text === 'size';
    eachMember(f, source, (_, stop) =>
      f.line(`if (${keeps(f, source)}) { ${count}++; ${counts ? '' : (stop ?? '')} }`),
    );
    return {
      js: counts ? count : f.temporary(`${count} ${node.name.text === 'isEmpty' ? '===' : '>'} 0`),
    };
  }
  if (question === 'collect flatten/0') return flatCollect(f, source);
  const [sought] = node.arguments;
  if (question !== 'collect includes/1' || sought?.kind !== 'reference') return undefined;
  if (!isOnly(f.script.typeOf(sought), IDENTICAL)) return undefined;
  const found = f.mutable('false');
  eachMember(f, source, (_, stop) =>
    f.line(
      `if (${f.value(source.body)} === ${f.value(sought)}) { ${found} = true; ${stop ?? ''} }`,
    ),
  );
  return { js: found };
}

/** Where the body gives flat collections, their members go straight into the result. */
function flatCollect(f: Frame, node: IteratorCall): Code | undefined {
  const type = f.script.typeOf(node.body);
  const isFlat = isOnly(type, COLLECTION) && (memberOf(type).kinds & COLLECTION) === 0;
  if (!isFlat || f.script.dialect.lazyCollections) return undefined;
  const leaves = f.temporary('[]');
  eachMember(f, node, () => {
    const { js, list } = f.compile(node.body);
    const members = list ? js : f.temporary(`${js}.toArray()`);
    const i = f.name();
    f.line(
      `for (let ${i} = 0; ${i} < ${members}.length; ${i}++) ${leaves}.push(${members}[${i}]);`,
    );
  });
  return owned(leaves);
}

export function compileIterate(f: Frame, node: Iterate): Code {
  const result = f.mutable(f.value(node.accumulator.initial!));
  eachMember(f, node, () => {
    // A constant for each step, since a lazy collection may read it later.
    f.declare(node.accumulator, result);
    f.line(`${result} = ${boxed(f.compile(node.body))};`);
  });
  return { js: result };
}
