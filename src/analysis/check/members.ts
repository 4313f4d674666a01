// Navigations, calls and operators whose receiver has, or may have, no answer.
import {
  unknownOperator,
  wrongArgumentCount,
} from '../../diagnostics/catalogue/check-expressions.js';
import {
  featureOfCollection,
  missingInSomeTypes,
  unknownFeature,
  unknownModuleMember,
  unknownOperation,
  unknownTuplePart,
} from '../../diagnostics/catalogue/check-names.js';
import { closest } from '../../diagnostics/suggest.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import { operations } from '../../runtime/library/lookup.js';
import { passes } from '../../runtime/signature.js';
import { spellName } from '../../syntax/keywords.js';
import type { Expression, Name } from '../../syntax/tree.js';
import { calleesOf, messageOf, type Dispatching } from '../dispatch.js';
import { isBuiltInIterator } from '../infer/frame.js';
import { isUnknown, printClass } from '../print-type.js';
import type { ProgramHelper } from '../program.js';
import { admits, leavesOf, restrict, UNDEFINED, type Type } from '../type.js';
import type { Checking } from './checking.js';
import type { Sample } from './logic/formula.js';
import { hasLostHelper } from './valid-inputs.js';

export function receiverOf(node: Dispatching): Expression {
  if (node.kind === 'unary') return node.operand;
  return node.kind === 'binary' ? node.left : node.source;
}

function nameOf(node: Dispatching): Name {
  return 'operator' in node ? node.operator : node.name;
}

export function checkMembers(checking: Checking): void {
  const isSafe = (node: Dispatching): boolean => {
    if (hasLostHelper(checking.program, nameOf(node).text)) return true;
    if (node.kind !== 'navigation')
      return node.kind === 'iterator' && isBuiltInIterator(node.name.text);
    const { kinds, classes } = checking.expected(node.source);
    return kinds === Kind.Element && classes?.every((one) => one.feature(node.name.text)) === true;
  };
  const nodes = checking
    .all('navigation', 'call', 'iterator', 'unary', 'binary')
    .filter((node) => !isSafe(node));
  // In text order, so that the first use of an optional value gets the message.
  for (const node of nodes.sort((a, b) => nameOf(a).start - nameOf(b).start)) {
    checkMember(checking, node);
  }
}

function checkMember(checking: Checking, node: Dispatching): void {
  const { program, hierarchy, hazards } = checking;
  const source = receiverOf(node);
  const name = nameOf(node);
  const written = checking.expected(source);
  // A reverse binding sets the feature of each member.
  const user = checking.userOf(node);
  const type =
    user?.kind === 'target' && user.reverseBindings.includes(node) ? leavesOf(written) : written;
  const defined = restrict(type, ~Kind.Undefined);
  const callees = calleesOf(program, node, defined);
  if (isUnknown(type) || callees.open) {
    const { helpers, rules, operations: rows, metaOperations, native } = callees;
    const answers =
      native || helpers.length + rules.length + rows.length + metaOperations.length > 0;
    const isDefined = program.helpersNamed(name.text).length > 0;
    // A library may leave a helper to the module that uses it.
    if (node.kind === 'call' && !answers && !isDefined && checking.isWhole)
      reportUnknown(checking, node, defined);
    return;
  }

  const missingClasses = callees.missingClasses.filter((one) => admits(type, one));
  const missingKinds =
    callees.missingKinds |
    (type.kinds & Kind.Module && isUnset(checking, node, callees.helpers) ? Kind.Module : 0);
  const classes = type.denotes ? [type.denotes.element.metaClass] : hierarchy.instances(type);
  const answered =
    defined.kinds & ~Kind.Element & ~missingKinds || classes.length > missingClasses.length;
  if (defined.kinds && !answered) return reportUnknown(checking, node, defined);

  const use = node.kind === 'navigation' ? `reading '${name.text}'` : `'${name.text}'`;
  if (missingKinds || missingClasses.length) {
    const describe = (sample: Sample): string =>
      typeof sample === 'object'
        ? printClass(program, sample)
        : checking.print(restrict(type, missingKinds || Kind.Element));
    hazards.report({
      value: source,
      isUnfit: (term) =>
        term.type.kinds & missingKinds ? true : term.hasClass((c) => missingClasses.includes(c)),
      use,
      at: name,
      word: (sample) => missingInSomeTypes(checking.quote(source), describe(sample), name.text),
    });
  }
  if (type.kinds & Kind.Undefined && calleesOf(program, node, UNDEFINED).missingKinds) {
    hazards.requireDefined(source, use, name);
  }
  const { parts } = defined;
  if (
    node.kind === 'navigation' &&
    defined.kinds === Kind.Tuple &&
    parts?.has(name.text) === false &&
    !callees.helpers.length
  ) {
    checking.misspelt(node, name, parts.keys(), (meant) => unknownTuplePart(name.text, meant));
  }
}

/** A module attribute that no helper declares and no statement makes. */
function isUnset(
  checking: Checking,
  node: Dispatching,
  helpers: readonly ProgramHelper[],
): boolean {
  return node.kind === 'navigation' && !helpers.length && !checking.isSetOnModule(node.name.text);
}

function reportUnknown(checking: Checking, node: Dispatching, receiver: Type): void {
  const name = nameOf(node);
  const type = checking.print(receiver);
  if ('operator' in node) return checking.report(node, name, unknownOperator(name.text, type));
  if (node.kind === 'navigation' && !(receiver.kinds & ~COLLECTION)) {
    return checking.report(node, name, featureOfCollection(checking.quote(node.source), name.text));
  }

  const { count } = messageOf(node);
  const offers = offersOf(checking, receiver);
  const alike = offers.filter((offer) => (offer.count === undefined) === (count === undefined));
  const counts = [
    ...new Set(alike.filter((one) => one.name === name.text).map((one) => one.count!)),
  ];
  if (count !== undefined && counts.length && !counts.includes(count)) {
    return checking.report(node, name, wrongArgumentCount(name.text, counts.sort(), count));
  }
  // The helper may be in a unit that was not found, or in the module that uses a library.
  const isElsewhere = !checking.isWhole && (count !== undefined || receiver.kinds === Kind.Module);
  if (
    isElsewhere &&
    !closest(
      name.text,
      offers.map((offer) => offer.name),
    )
  )
    return;
  const advice = adviceFor(checking, name.text, count, offers);
  const word = (meant: string | undefined): ReturnType<typeof unknownFeature> => {
    if (receiver.kinds !== Kind.Module) {
      return (count === undefined ? unknownFeature : unknownOperation)(
        type,
        name.text,
        meant,
        advice,
      );
    }
    const what = count === undefined ? 'attribute' : 'helper, lazy rule or called rule';
    return unknownModuleMember(what, name.text, meant, advice);
  };
  const candidates = advice ? [] : alike.map((offer) => offer.name);
  checking.misspelt(node, name, candidates, word, (meant) => spellName(meant, true));
}

/** Something that a receiver answers to. A feature or attribute has no count of arguments. */
interface Offer {
  readonly name: string;
  readonly count?: number;
}

function offersOf({ program, hierarchy }: Checking, type: Type): Offer[] {
  const classes = type.classes ? hierarchy.instances(type) : [];
  const takes = ({ context }: ProgramHelper): boolean =>
    passes(context, { kind: type.kinds & ~Kind.Element }) ||
    classes.some((metaClass) => passes(context, { kind: Kind.Element, metaClass }));
  const rules =
    type.kinds & Kind.Module ? program.rules.filter(({ kind }) => kind !== 'matched') : [];
  const rows = operations.filter(
    (row) => row.receiver & type.kinds && (!row.ecoreClass || type.denotes),
  );
  return [
    ...new Set(classes.flatMap((one) => one.features)),
    ...program.helpers
      .filter(takes)
      .map(({ name, node }) => ({ name, count: node.parameters?.length })),
    ...rules.map(({ name, node, sources }) => ({
      name,
      count: (node.parameters ?? sources).length,
    })),
    ...rows.map(({ name, parameters }) => ({ name, count: parameters.length })),
  ];
}

/** For a name that is spelt properly, but is something else or somewhere else. */
function adviceFor(
  checking: Checking,
  name: string,
  count: number | undefined,
  offers: readonly Offer[],
): string | undefined {
  const { program } = checking;
  const offer = offers.find((one) => one.name === name);
  if (offer && count === undefined)
    return `It is an operation: write ${name}(${offer.count ? '…' : ''}).`;
  if (offer && offer.count === undefined)
    return 'It is not an operation: leave out the parentheses.';
  if (program.rule(name)?.kind === 'matched') {
    return `${name} is a matched rule, which cannot be called. Bind its source element, or make it lazy.`;
  }
  const [helper] = program.helpersNamed(name);
  const context = helper?.node.context;
  if (context)
    return `The helper '${name}' has the context ${checking.quote(context, helper.unit)}.`;
  return helper || program.rule(name)
    ? `It belongs to the module: write thisModule.${name}.`
    : undefined;
}
