import type { ProgramBinding, ProgramRule, ProgramTarget } from '../../analysis/program.js';
import { memberOf } from '../../analysis/type.js';
import type { Feature, MetaClass, ValueKind } from '../../model/meta.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Binding, Expression } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { isOnly, testFor, type Code } from '../code.js';
import type { Frame } from '../frame.js';
import { allOf, quote } from '../text.js';
import { inTextOf, variableOf } from './scope.js';
import { foreachMembers } from './targets.js';

const KINDS_STORED_AS_THEY_ARE: Partial<Record<ValueKind, number>> = {
  string: Kind.String,
  boolean: Kind.Boolean,
  int: Kind.Integer,
  double: Kind.Integer,
};

/** All the bindings of a rule, or those that stand in the text of one rule of its lineage. */
export function compileBindings(f: Frame, rule: ProgramRule, only?: ProgramRule): void {
  const bindings = rule.bindings.filter((binding) => !only || binding.rule === only);
  const ofTarget = (target: ProgramTarget): ProgramBinding[] =>
    bindings.filter((binding) => binding.target === target);
  const inOrder = f.script.dialect.inheritsEverything;
  if (inOrder) for (const b of bindings) if (!b.target.node.foreach) compileOwn(f, b);
  for (const target of rule.targets) {
    if (!only || only === rule) compileReverseBindings(f, rule, target);
    if (target.node.foreach) compileForeach(f, target, ofTarget(target));
    else if (!inOrder) for (const binding of ofTarget(target)) compileOwn(f, binding);
  }
}

function compileOwn(f: Frame, { node, rule, target }: ProgramBinding): void {
  const { program } = f.script;
  const reassigned = [...program.assigned].some(({ name }) => name.text === target.name);
  const metaClass = program.refining === 'in-place' || reassigned ? undefined : target.metaClass;
  inTextOf(f, rule, () => compileBinding(f, node, variableOf(f, target), metaClass));
}

/** A collection that is bound within `foreach` gives each target the member at its position. */
function compileForeach(f: Frame, target: ProgramTarget, bindings: ProgramBinding[]): void {
  const members = foreachMembers(f, target);
  const targets = f.temporary(`${variableOf(f, target)}.toArray()`);
  const i = f.name();
  f.block(`for (let ${i} = 0; ${i} < ${targets}.length; ${i}++)`, () => {
    const element = f.temporary(`${targets}[${i}]`);
    const member = `memberAt(${members}, ${i})`;
    const iterator = f.temporary(member, target.node.foreach!.collection);
    for (const { node, rule, pattern } of bindings) {
      if (pattern.foreach) f.bind(pattern.foreach.iterator, { js: iterator });
      const pick = (value: string): string =>
        f.temporary(`${value} instanceof Collection ? memberAt(${value}, ${i}) : ${value}`, node);
      inTextOf(f, rule, () => compileBinding(f, node, element, undefined, pick));
    }
  });
}

function compileBinding(
  f: Frame,
  binding: Binding,
  target: string,
  metaClass: MetaClass | undefined,
  pick?: (value: string) => string,
): void {
  const { dialect, types } = f.script;
  const name = quote(binding.feature.text);
  const site = f.siteOf(binding);
  const colon = binding.operator === '<:=';
  f.step('binding', binding);
  if (colon && !dialect.colonSkipsResolving) {
    f.fallible(binding, `assigner.clear(${target}, ${name}, ${site});`);
  }
  f.inBinding = true;
  const code = pick ? { js: pick(f.value(binding.value)) } : f.compile(binding.value);
  f.inBinding = false;

  const resolves = !(colon && dialect.colonSkipsResolving);
  const general = (): void => {
    const value = resolves ? `run.resolve(${f.box(code)})` : f.box(code);
    f.fallible(binding, `assigner.assign(${target}, ${name}, ${value}, ${site});`);
  };
  const feature = types && metaClass?.feature(binding.feature.text);
  if (!feature?.changeable) return general();
  const owner = f.script.classifier(metaClass!);
  if (feature.type.kind === 'data-type') {
    return storeAttribute(f, { binding, target, owner, feature }, code, general);
  }
  // Copying resolves an element by making others, all of which must exist before one is stored.
  if (!resolves || f.script.program.refining === 'copy') return general();
  storeReference(f, { binding, target, owner, feature }, code, general);
}

interface Bound {
  readonly binding: Binding;
  readonly target: string;
  /** The constant for the target's class. */
  readonly owner: string;
  readonly feature: Feature;
}

function featureOf(f: Frame, { owner, feature }: Bound): string {
  return f.script.constant(feature.name, `${owner}.feature(${quote(feature.name)})`);
}

/** The usual case, an element whose target is in this model, goes straight into the feature. */
function storeReference(f: Frame, bound: Bound, code: Code, general: () => void): void {
  const { script } = f;
  const {
    binding,
    target,
    feature: { many, name },
  } = bound;
  const { assignmentReplaces } = script.dialect;
  const feature = featureOf(f, bound);
  const edit = script.constant(`store_${name}`, `${many ? 'adderOf' : 'setterOf'}(${feature})`);
  const store = (value: string, kinds: number, otherwise: string): void => {
    const isElement = kinds === Kind.Element;
    const call = isElement ? `resolveElement(${value}, ${value}.mark)` : `resolve(${value})`;
    const resolved = f.temporary(`traces.${call}`, binding);
    // An element resolves to an element, a collection or nothing, of which only one has a model.
    const test = allOf([
      isElement ? undefined : `${resolved} instanceof Element`,
      `${resolved}?.model === ${target}.model`,
      many ? undefined : `${resolved}.metaClass.conformsTo(${feature}.type)`,
    ]);
    f.branch(
      test!,
      () => f.line(`${edit}(${target}, ${resolved});`),
      () =>
        f.line(`assigner.${otherwise}(${target}, ${feature}, ${resolved}, ${f.siteOf(binding)});`),
    );
  };
  const type = script.typeOf(binding.value);
  if (code.real || (many && assignmentReplaces)) return general();
  if (!many || (type.kinds & COLLECTION) === 0) {
    const value = f.box(code);
    const skipped = assignmentReplaces ? 0 : type.kinds & Kind.Undefined;
    return f.when(skipped ? `${value} !== undefined` : undefined, () =>
      store(value, type.kinds & ~skipped, 'toFeature'),
    );
  }
  const each = (): void => {
    const members = code.list ? code.js : f.temporary(`${code.js}.toArray()`, binding);
    const [i, count] = [f.name(), f.name()];
    f.block(`for (let ${i} = 0, ${count} = ${members}.length; ${i} < ${count}; ${i}++)`, () =>
      store(f.temporary(`${members}[${i}]`), memberOf(type).kinds, 'bindMember'),
    );
  };
  f.when(
    code.list || isOnly(type, COLLECTION) ? undefined : `${code.js} instanceof Collection`,
    each,
    general,
  );
}

function storeAttribute(f: Frame, bound: Bound, code: Code, general: () => void): void {
  const { binding, target, feature } = bound;
  const values =
    feature.type.kind === 'data-type' && !feature.many ? feature.type.values : 'object';
  const store = (): void => {
    if (feature.plain) return f.line(`${target}.${feature.field} = ${code.js};`);
    const setter = `setterOf(${featureOf(f, bound)})`;
    f.fallible(
      binding,
      `${f.script.constant(`set_${feature.name}`, setter)}(${target}, ${code.js});`,
    );
  };
  if (code.real && values === 'double') return store();
  if (values === 'enum' && !code.real && !code.list) {
    const literals = `${featureOf(f, bound)}.type.literals`;
    const known = f.script.constant('literals', `${literals}.map(({ literal }) => literal)`);
    return f.branch(`${known}.includes(${code.js})`, store, general);
  }
  const kind = KINDS_STORED_AS_THEY_ARE[values] ?? 0;
  const type = f.script.typeOf(binding.value);
  if (code.real || code.list || !(type.kinds & kind)) return general();
  const skipsRest = type.kinds === (kind | Kind.Undefined) && !f.script.dialect.assignmentReplaces;
  f.when(testFor(kind, code.js, type), store, skipsRest ? undefined : general);
}

/** `t : T -> (x.feature)` adds `t` to that feature of `x`. */
function compileReverseBindings(f: Frame, rule: ProgramRule, target: ProgramTarget): void {
  for (const owner of rule.lineage) {
    const pattern = owner.node.targets.find(({ variable }) => variable.name.text === target.name);
    for (const reverse of pattern?.reverseBindings ?? []) {
      inTextOf(f, owner, () => compileReverseBinding(f, reverse, variableOf(f, target)));
    }
  }
}

function compileReverseBinding(f: Frame, written: Expression, target: string): void {
  const reverse = withoutParentheses(written);
  if (reverse.kind !== 'navigation' && reverse.kind !== 'call') return;
  const name = reverse.kind === 'call' ? f.value(reverse.arguments[0]!) : quote(reverse.name.text);
  const source = f.value(reverse.source);
  const holders = f.script.program.compiler === 'atl2010' ? `run.resolve(${source})` : source;
  f.fallible(reverse, `assigner.assignEach(${holders}, ${name}, ${target}, ${f.siteOf(reverse)});`);
}
