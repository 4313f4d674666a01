// What evaluating an expression may do besides giving a value. The optimisations ask here whether
// they may skip it, move it, or keep its value.
import { COLLECTION, Kind } from '../runtime/kind.js';
import type { Operation } from '../runtime/library/operation.js';
import type { Call, Expression, Node, Variable } from '../syntax/tree.js';
import { walk } from '../syntax/walk.js';
import { calleesOf, messageOf, type Dispatching } from './dispatch.js';
import type { Types } from './infer.js';
import { findMutations, type Mutations } from './mutations.js';
import type { Program, ProgramHelper } from './program.js';
import { isTotal } from './totality.js';

export const Access = {
  /** It depends on its variables, and on what can be reached from them and from the inputs. */
  Stable: 0,
  /** It reads what a run changes: outputs, traces, assigned variables. */
  Reads: 1,
  Writes: 2,
} as const;

export interface Effect {
  readonly access: number;
  /** It always gives a value, and nothing can tell whether it was evaluated. */
  readonly skippable: boolean;
}

const HARMLESS: Effect = { access: Access.Stable, skippable: true };
const FALLIBLE: Effect = { access: Access.Stable, skippable: false };
const READING: Effect = { access: Access.Reads, skippable: true };
const WRITING: Effect = { access: Access.Writes, skippable: false };

const TESTS = ['select', 'exists', 'forAll', 'any', 'one'];
const LOOPS = [...TESTS, 'reject', 'collect', 'isUnique', 'sortedBy'];
/** Rows that look no further than the receiver's own model. */
const LOCAL_READS = ['refImmediateComposite', 'eContainer', 'eClass', 'eContents', 'oclType'];
/** The library calls these on members and keys. */
const CALLED_BY_LIBRARY = ['+', '*', '<', '>', 'toString', 'max', 'min'];

/** An effect, less that of the helpers that it calls. */
interface Local {
  effect: Effect;
  readonly helpers: Set<ProgramHelper>;
}

export class Effects {
  private readonly locals = new Map<Expression, Local>();
  private readonly skippable = new Map<ProgramHelper, boolean>();
  private readonly access = new Map<ProgramHelper, number>();
  private found: Mutations | undefined;

  constructor(
    private readonly program: Program,
    private readonly types: Types,
  ) {}

  of(expression: Expression): Effect {
    const { effect, helpers } = this.localOf(expression);
    const access = Math.max(effect.access, ...Array.from(helpers, (h) => this.accessOf(h)));
    return { access, skippable: effect.skippable && [...helpers].every((h) => this.maySkip(h)) };
  }

  /** Whether an attribute helper gives the same value whenever it is computed. */
  isTimeless(helper: ProgramHelper): boolean {
    const { metaClass, kinds } = helper.context;
    const { mutations } = this;
    if (mutations.inputs || mutations.assigns(helper.name)) return false;
    const onInputs = metaClass ? !mutations.mayCreate(metaClass) : (kinds & Kind.Element) === 0;
    return onInputs && this.accessOf(helper) === Access.Stable;
  }

  /** The variables that an expression uses and does not declare. */
  freeVariables(expression: Expression): Set<Variable | 'self'> {
    const free = new Set<Variable | 'self'>();
    const declared = new Set<Variable>();
    walk(expression, (node) => {
      if (node.kind === 'variable') declared.add(node);
      if (node.kind === 'super') free.add('self');
      const variable = node.kind === 'reference' ? this.program.variables.get(node) : undefined;
      if (variable && variable !== 'thisModule') free.add(variable);
    });
    for (const variable of declared) free.delete(variable);
    return free;
  }

  callsHelpers(expression: Expression): boolean {
    return this.localOf(expression).helpers.size > 0;
  }

  /** Whether it does more than a few steps of work. */
  isCostly(expression: Expression): boolean {
    let costly = false;
    walk(expression, (node) => {
      const isCollection = (): boolean =>
        (this.types.typeOf(node as Call).kinds & COLLECTION) !== 0;
      costly ||= node.kind === 'iterator' || node.kind === 'iterate';
      costly ||=
        node.kind === 'call' &&
        (isCollection() || this.program.helpersNamed(node.name.text).length > 0);
      return !costly;
    });
    return costly;
  }

  private get mutations(): Mutations {
    return (this.found ??= findMutations(this.program, this.types));
  }

  private accessOf(helper: ProgramHelper): number {
    let access = this.access.get(helper);
    if (access !== undefined) return access;
    access = Access.Stable;
    const reached = new Set([helper]);
    for (const { node } of reached) {
      const { effect, helpers } = this.localOf(node.body);
      access = Math.max(access, effect.access);
      for (const callee of helpers) reached.add(callee);
    }
    this.access.set(helper, access);
    return access;
  }

  private maySkip(helper: ProgramHelper): boolean {
    if (!this.skippable.has(helper)) {
      // A helper that is met again on the way is recursive, and so may never return.
      this.skippable.set(helper, false);
      const ready =
        helper.attribute && !helper.node.context && !this.program.dialect.lazyAttributes;
      const timeless = !helper.attribute || this.isTimeless(helper);
      this.skippable.set(helper, ready || (timeless && this.of(helper.node.body).skippable));
    }
    return this.skippable.get(helper)!;
  }

  private localOf(expression: Expression): Local {
    const known = this.locals.get(expression);
    if (known) return known;
    const local: Local = { effect: HARMLESS, helpers: new Set() };
    walk(expression, (node) => {
      // A declared type is never evaluated.
      if (node.kind === 'variable') {
        if (!node.initial) return false;
        const initial = this.localOf(node.initial);
        for (const helper of initial.helpers) local.helpers.add(helper);
        local.effect = both(local.effect, initial.effect);
        return false;
      }
      local.effect = both(local.effect, this.own(node, local.helpers));
      return true;
    });
    this.locals.set(expression, local);
    return local;
  }

  private own(node: Node, helpers: Set<ProgramHelper>): Effect {
    const { program, types } = this;
    switch (node.kind) {
      case 'reference': {
        if (this.mayBeLazy(node)) return WRITING;
        const variable = program.variables.get(node);
        const isAssigned = ({ name }: Variable): boolean => name.text === node.name.text;
        return typeof variable === 'object' && [...program.assigned].some(isAssigned)
          ? READING
          : HARMLESS;
      }
      case 'class-type':
        return program.classifier(node) ? HARMLESS : FALLIBLE;
      case 'tuple':
        return this.mutations.tuples ? READING : HARMLESS;
      case 'iterate':
        return (types.typeOf(node.source).kinds & ~COLLECTION) === 0 ? HARMLESS : FALLIBLE;
      case 'iterator': {
        const name = node.name.text;
        if (!LOOPS.includes(name) || program.helpersNamed(name).length > 0) return WRITING;
        if (name === 'sortedBy') return this.libraryCallsHelpers() ? WRITING : FALLIBLE;
        const answers = !TESTS.includes(name) || types.typeOf(node.body).kinds === Kind.Boolean;
        return answers && (types.typeOf(node.source).kinds & ~COLLECTION) === 0
          ? HARMLESS
          : FALLIBLE;
      }
      case 'navigation':
      case 'call':
        return this.dispatched(node, node.source, helpers);
      case 'unary':
        return this.dispatched(node, node.operand, helpers);
      case 'binary':
        return this.dispatched(node, node.left, helpers);
      default:
        return HARMLESS;
    }
  }

  private dispatched(node: Dispatching, receiver: Expression, helpers: Set<ProgramHelper>): Effect {
    const callees = calleesOf(this.program, node, this.types.typeOf(receiver));
    const { name } = messageOf(node);
    const { mutations } = this;
    const holdsValues = callees.helpers.length > 0 || callees.builtIn !== 0;
    if (callees.native || callees.rules.length > 0 || (holdsValues && this.mayBeLazy(node)))
      return WRITING;
    if (callees.metaOperations.some(({ writes }) => writes)) return WRITING;
    for (const helper of callees.helpers) helpers.add(helper);

    const { open, missingKinds, missingClasses, features, metaOperations, builtIn } = callees;
    const overloaded =
      node.kind === 'call' &&
      node.arguments.length > 0 &&
      callees.helpers.length > 0 &&
      (this.program.dialect.checksParameters || callees.helpers.length > 1);
    const answered =
      missingKinds === 0 && missingClasses.length === 0 && metaOperations.length === 0;
    const stored = features.every(({ derived }) => !derived) && (builtIn & Kind.Module) === 0;
    const universal =
      callees.operations.length > 0 && !callees.operations.some((row) => row.ecoreClass);
    let effect = answered && stored && !overloaded && (!open || universal) ? HARMLESS : FALLIBLE;
    if (node.kind === 'navigation' && holdsValues && mutations.assigns(name))
      effect = both(effect, READING);
    for (const row of callees.operations) effect = both(effect, this.ofRow(row, node, receiver));
    return effect;
  }

  private ofRow(row: Operation, node: Dispatching, receiver: Expression): Effect {
    if (row.effect === 'writes') return WRITING;
    if (node.kind === 'call' && row.name.startsWith('allInstances')) return this.ofInstances(node);
    const total = isTotal(this.program, this.types, node, receiver);
    if (!total && this.libraryCallsHelpers()) return WRITING;
    // `refGetValue` may reach any attribute helper.
    if (row.name === 'refGetValue') return WRITING;
    const reads = row.effect === 'reads' && !LOCAL_READS.includes(row.name);
    return { access: reads ? Access.Reads : Access.Stable, skippable: total };
  }

  private ofInstances({ source, arguments: [model] }: Call): Effect {
    const { program } = this;
    const { denotes } = this.types.typeOf(source);
    if (denotes?.kind !== 'class') return both(READING, FALLIBLE);
    if (!model) return this.mutations.mayCreate(denotes) ? READING : HARMLESS;
    const named = program.models.find(
      ({ name }) => model.kind === 'string' && name === model.value,
    );
    if (!named) return both(READING, FALLIBLE);
    return named.direction === 'in' && program.refining !== 'in-place' ? HARMLESS : READING;
  }

  /** Asking a lazy collection for its members may run any code. */
  private mayBeLazy(node: Expression): boolean {
    const holders = COLLECTION | Kind.Map | Kind.Tuple | Kind.Lambda;
    return this.program.dialect.lazyCollections && (this.types.typeOf(node).kinds & holders) !== 0;
  }

  private libraryCallsHelpers(): boolean {
    const { program } = this;
    const callable = (name: string): boolean =>
      program.helpersNamed(name).some((helper) => helper.node.context && !helper.attribute) ||
      program.natives.some((native) => native.name === name);
    return CALLED_BY_LIBRARY.some(callable);
  }
}

function both(a: Effect, b: Effect): Effect {
  if (b === HARMLESS) return a;
  return { access: Math.max(a.access, b.access), skippable: a.skippable && b.skippable };
}
