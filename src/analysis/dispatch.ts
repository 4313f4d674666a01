// What a navigation, call or operator may reach, given the type of its receiver.
import { ecore } from '../model/ecore.js';
import type { Feature, MetaClass, MetaOperation } from '../model/meta.js';
import { Kind } from '../runtime/kind.js';
import { candidates } from '../runtime/library/lookup.js';
import type { Operation } from '../runtime/library/operation.js';
import {
  inSearchOrder,
  kindsOfTypeName,
  outranks,
  overloadsFor,
  passes,
  type Receiver,
  type TypeTest,
} from '../runtime/signature.js';
import type { Binary, Call, IteratorCall, Navigation, Unary } from '../syntax/tree.js';
import { type ClassSpace, classSpaceOf } from './class-space.js';
import { classifierTest } from './link/type-test.js';
import type { NativeSignature, Program, ProgramHelper, ProgramRule } from './program.js';
import type { Type } from './type.js';

export type Dispatching = Navigation | Call | IteratorCall | Unary | Binary;

export interface Callees {
  readonly helpers: readonly ProgramHelper[];
  readonly rules: readonly ProgramRule[];
  readonly features: readonly Feature[];
  readonly operations: readonly Operation[];
  /** Operations of the metamodel, which may give anything. */
  readonly metaOperations: readonly MetaOperation[];
  /** Whether a helper of the host program may answer. */
  readonly native: boolean;
  /**
   * The kinds that answer a navigation by themselves: a tuple with a part, a map with a value, the
   * module with an attribute that was only assigned, a literal or type with its `name`, an element
   * with `__xmiID__`.
   */
  readonly builtIn: number;
  /** The receiver may be of any class, so the lists hold only what the known classes have. */
  readonly open: boolean;
  /** The kinds, and the concrete classes, for which nothing answers. */
  readonly missingKinds: number;
  readonly missingClasses: readonly MetaClass[];
}

/** What a node asks for. `count` is the number of arguments, and is absent for a navigation. */
interface Message {
  readonly name: string;
  readonly count?: number;
  readonly arrow: boolean;
}

const NOTHING: Callees = {
  helpers: [],
  rules: [],
  features: [],
  operations: [],
  metaOperations: [],
  native: false,
  builtIn: 0,
  open: false,
  missingKinds: 0,
  missingClasses: [],
};

interface Answer {
  readonly message: Message;
  readonly kinds: number;
  readonly dialect: Program['dialect'];
  readonly classes: readonly MetaClass[] | undefined;
  readonly callees: Callees;
}

/** By name, and then by the receiver's first class. */
const caches = new WeakMap<
  Program | ClassSpace,
  Map<string, Map<MetaClass | undefined, Answer[]>>
>();

/** A built-in iterator such as `select` has no callee unless a helper redefines it. */
export function calleesOf(program: Program, node: Dispatching, receiver: Type): Callees {
  const message = messageOf(node);
  const { superOwners } = program;
  const caller = superOwners.size > 0 && 'source' in node && superOwners.get(node.source);
  if (caller) return superCallees(program, message, caller);

  const classes = receiver.denotes ? [receiver.denotes.element.metaClass] : receiver.classes;
  const known = receiver.kinds === Kind.Element || !receiver.denotes ? classes : receiver.classes;
  const { kinds } = receiver;
  const { name, count, arrow } = message;
  const { dialect } = program;
  const space = classSpaceOf(program);
  // Most answers depend on the metamodels alone, and an editor asks for them again and again.
  const own =
    program.helpersNamed(name).length > 0 ||
    (count !== undefined && (program.natives.length > 0 || (kinds & Kind.Module) !== 0));
  const owner = own ? program : space;
  let cache = caches.get(owner);
  if (!cache) caches.set(owner, (cache = new Map()));
  let byClass = cache.get(name);
  if (!byClass) cache.set(name, (byClass = new Map()));
  const relevant = kinds & Kind.Element ? known : undefined;
  let answers = byClass.get(relevant?.[0]);
  if (!answers) byClass.set(relevant?.[0], (answers = []));
  for (const one of answers) {
    const asked = one.message.count === count && one.message.arrow === arrow;
    if (!asked || one.kinds !== kinds || one.dialect !== dialect) continue;
    if (areSame(one.classes, relevant)) return one.callees;
  }

  const found = space.receivers(kinds, relevant).map((one) => answer(program, message, one));
  const callees = { ...merge(found), open: (kinds & Kind.Element) !== 0 && !known };
  answers.push({ message, kinds, dialect, classes: relevant, callees });
  return callees;
}

function areSame(a?: readonly MetaClass[], b?: readonly MetaClass[]): boolean {
  return a === b || (a?.length === b?.length && a!.every((metaClass, i) => metaClass === b![i]));
}

export function messageOf(node: Dispatching): Message {
  switch (node.kind) {
    case 'navigation':
      return { name: node.name.text, arrow: false };
    case 'call':
      return { name: node.name.text, count: node.arguments.length, arrow: node.arrow };
    case 'iterator':
      return { name: node.name.text, count: 1, arrow: true };
    default:
      return { name: node.operator.text, count: node.kind === 'unary' ? 0 : 1, arrow: false };
  }
}

export function nativeContext({ metamodels }: Program, { context }: NativeSignature): TypeTest {
  if (context === undefined) return { kinds: Kind.Module };
  const [metamodel = '', name] = context.split('!');
  if (name === undefined) return { kinds: kindsOfTypeName(context.replace(/\(.*/, '')) };
  const classifier = metamodels.get(metamodel)?.classifier(name);
  return classifier ? classifierTest(classifier) : { kinds: 0 };
}

/** The helpers that `super` may mean in `caller`, in the order of search. */
function superCallees(program: Program, message: Message, caller: ProgramHelper): Callees {
  const { kinds, metaClass } = caller.context;
  // Of a context with several kinds, the last is its own: Real, and not Integer.
  const receiver = { kind: 1 << (31 - Math.clz32(kinds)), metaClass };
  const position = program.helpers.indexOf(caller);
  const above = program.helpers.filter(({ name, context }, index) => {
    const same = context.kinds === kinds && context.metaClass === metaClass;
    return name === message.name && (same ? index < position : (kinds & ~context.kinds) === 0);
  });
  const helpers = helpersFor(program, above, message, receiver);
  if (helpers.length > 0) return { ...NOTHING, helpers };
  const receivers = classSpaceOf(program).receivers(kinds, metaClass && [metaClass]);
  return merge(receivers.map((one) => builtInAnswer(program, message, one)));
}

function helpersFor(
  { dialect }: Program,
  named: readonly ProgramHelper[],
  { count }: Message,
  receiver: Receiver,
): ProgramHelper[] {
  const fitting = named.filter(({ attribute }) => attribute === (count === undefined));
  const ordered = inSearchOrder(fitting, receiver, dialect);
  return count === undefined ? ordered.slice(0, 1) : overloadsFor(ordered, count, dialect);
}

function answer(program: Program, message: Message, receiver: Receiver): Callees {
  const { name, count } = message;
  if (count === undefined && receiver.kind === Kind.Module) {
    // Each initialiser runs in turn, so an attribute has for a while the value of a replaced one.
    const helpers = program.helpers.filter(
      (h) => h.name === name && h.attribute && !h.node.context,
    );
    if (helpers.length > 0) return { ...NOTHING, helpers };
  }
  const native =
    count !== undefined &&
    program.natives.some((n) => n.name === name && passes(nativeContext(program, n), receiver));
  const named = program.helpersNamed(name);
  const helpers = named.length > 0 ? helpersFor(program, named, message, receiver) : [];
  const rest = builtInAnswer(program, message, receiver);
  const answered = { ...rest, missingKinds: 0, missingClasses: [], native };
  if (helpers.length === 0) return native ? answered : rest;
  if (rest.operations.some((operation) => outranks(operation, helpers[0]!))) return answered;
  // When no helper takes the arguments, the search goes on.
  const choosy = program.dialect.checksParameters && (count ?? 0) > 0;
  return { ...(choosy ? answered : NOTHING), helpers, native };
}

function builtInAnswer(program: Program, message: Message, receiver: Receiver): Callees {
  const { name, count, arrow } = message;
  const { kind, metaClass } = receiver;
  const missing = metaClass ? { missingClasses: [metaClass] } : { missingKinds: kind };
  if (count === undefined) {
    const feature = metaClass?.feature(name);
    if (feature) return { ...NOTHING, features: [feature] };
    const named = name === 'name' ? Kind.Enum | Kind.Type : 0;
    const identified = name === '__xmiID__' ? Kind.Element : 0;
    const builtIn = kind & (Kind.Tuple | Kind.Map | Kind.Module | named | identified);
    return { ...NOTHING, ...(builtIn ? { builtIn } : missing) };
  }

  const rule = kind === Kind.Module ? program.rule(name) : undefined;
  if (rule && rule.kind !== 'matched' && count <= (rule.node.parameters ?? rule.sources).length) {
    return { ...NOTHING, rules: [rule] };
  }
  const rows = candidates(program.dialect, name, count, arrow).filter(
    ({ receiver: kinds, ecoreClass }) => {
      const required = ecoreClass && metaClass && ecore().classifier(ecoreClass);
      return (
        kinds & kind && (!required || (required.kind === 'class' && metaClass.conformsTo(required)))
      );
    },
  );
  // The Java methods that every element has come before the metamodel's operations.
  const isOfEObject = rows[0]?.java && rows[0].receiver === Kind.Element;
  const metaOperation = isOfEObject ? undefined : metaClass?.operation(name, count);
  if (metaOperation) return { ...NOTHING, metaOperations: [metaOperation] };
  // Values of the kind Other differ among themselves, so any of their rows may be the one.
  const operations = kind === Kind.Other ? rows : rows.slice(0, 1);
  return { ...NOTHING, ...(operations.length > 0 ? { operations } : missing) };
}

function merge(all: readonly Callees[]): Callees {
  if (all.length === 1) return all[0]!;
  const union = <T>(part: (callees: Callees) => readonly T[]): T[] => [
    ...new Set(all.flatMap(part)),
  ];
  return {
    helpers: union((c) => c.helpers),
    rules: union((c) => c.rules),
    features: union((c) => c.features),
    operations: union((c) => c.operations),
    metaOperations: union((c) => c.metaOperations),
    native: all.some((c) => c.native),
    builtIn: all.reduce((kinds, c) => kinds | c.builtIn, 0),
    open: false,
    missingKinds: all.reduce((kinds, c) => kinds | c.missingKinds, 0),
    missingClasses: union((c) => c.missingClasses),
  };
}
