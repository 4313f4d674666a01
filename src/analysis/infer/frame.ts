// One pass over the expressions of one helper, rule or query.
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type {
  Binary,
  Call,
  Expression,
  Iterate,
  IteratorCall,
  Navigation,
  Variable,
} from '../../syntax/tree.js';
import {
  ANYTHING,
  BOOLEAN,
  collectionOf,
  instanceOf,
  join,
  joinAll,
  memberOf,
  NEVER,
  UNDEFINED,
  type Type,
} from '../type.js';
import { callType, navigationType, reachComparisons } from './calls.js';
import type { Inference } from './inference.js';
import { isLogical, type Facts, type Narrowing, type Subject } from './narrowing.js';
import type { Cell } from './solver.js';

/** A node whose first operand may be a chain of any length. */
type Step = Navigation | Call | IteratorCall | Iterate | Binary;

const LITERALS = {
  undefined: UNDEFINED,
  boolean: BOOLEAN,
  integer: { kinds: Kind.Integer },
  real: { kinds: Kind.Real },
  string: { kinds: Kind.String },
  enum: { kinds: Kind.Enum },
  missing: ANYTHING,
};

const BUILT_IN_ITERATOR =
  /^(select|reject|collect(Nested)?|sortedBy|any|exists|forAll|one|isUnique)$/;

function isStep(node: Expression): node is Step {
  const { kind } = node;
  return (
    kind === 'navigation' ||
    kind === 'call' ||
    kind === 'binary' ||
    kind === 'iterator' ||
    kind === 'iterate'
  );
}

export function isBuiltInIterator(name: string): boolean {
  return BUILT_IN_ITERATOR.test(name);
}

export class Frame {
  readonly narrowing: Narrowing;
  private readonly locals = new Map<Subject, Type>();

  constructor(
    readonly inference: Inference,
    private readonly self: Type,
    private readonly cells: Map<Subject, Cell>,
  ) {
    this.narrowing = inference.assumptions.narrowing;
  }

  /** Gives a variable a value, or one more if statements change it. */
  bind(variable: Variable, type: Type): void {
    const subject = this.narrowing.subjectOf(variable);
    if (this.narrowing.isAssigned(subject)) type = this.grow(subject, type);
    this.locals.set(subject, type);
    this.inference.record(variable, type);
  }

  valueOf(variable: Variable): Type {
    const subject = this.narrowing.subjectOf(variable);
    // Without a value, it is a query's parameter, or a rule's variable that has none yet.
    return this.locals.get(subject) ?? ANYTHING;
  }

  type(expression: Expression, facts: Facts): Type {
    const chain: Step[] = [];
    let node = expression;
    while (isStep(node)) {
      chain.push(node);
      node = node.kind === 'binary' ? node.left : node.source;
    }
    let type = this.finish(node, this.primary(node, facts), NEVER);
    for (let step = chain.pop(); step; step = chain.pop()) {
      type = this.finish(step, this.step(step, type, facts), type);
    }
    return type;
  }

  /** `facts`, and what follows from the condition being true or not. */
  given(facts: Facts, condition: Expression, truth: boolean): Facts {
    const outcomes = this.narrowing.outcomesOf(condition);
    return this.narrowing.both(facts, truth ? outcomes.yes : outcomes.no);
  }

  private finish(node: Expression, type: Type, receiver: Type): Type {
    const refined = this.inference.assumptions.refine(node, type, receiver);
    this.inference.record(node, refined);
    return refined;
  }

  private grow(subject: Subject, type: Type): Type {
    const { solver } = this.inference;
    let cell = this.cells.get(subject);
    if (!cell) this.cells.set(subject, (cell = solver.cell()));
    solver.add(cell, type);
    return solver.read(cell);
  }

  private primary(node: Exclude<Expression, Step>, facts: Facts): Type {
    const typesOf = (nodes: readonly Expression[]): Type =>
      joinAll(nodes.map((one) => this.type(one, facts)));
    switch (node.kind) {
      case 'reference': {
        const variable = this.inference.program.variables.get(node);
        if (!variable) return ANYTHING;
        if (typeof variable === 'string') {
          const type = variable === 'self' ? this.self : { kinds: Kind.Module };
          return this.narrowing.meet(type, facts.get(variable));
        }
        const bound = facts.get(this.narrowing.subjectOf(variable));
        return this.narrowing.meet(this.valueOf(variable), bound);
      }
      case 'super':
        return this.inference.program.superOwners.has(node) ? this.self : ANYTHING;
      case 'collection':
        return collectionOf(Kind[node.collection], typesOf(node.members));
      case 'map':
        return {
          kinds: Kind.Map,
          key: typesOf(node.entries.map(({ key }) => key)),
          value: typesOf(node.entries.map(({ value }) => value)),
        };
      case 'tuple': {
        const parts = new Map<string, Type>();
        for (const part of node.parts) {
          const type = this.initial(part, facts);
          this.inference.record(part, type);
          parts.set(part.name.text, join(parts.get(part.name.text) ?? NEVER, type));
        }
        const changed = this.inference.solver.read(this.inference.changedTuples).kinds;
        return { kinds: Kind.Tuple, parts: changed ? undefined : parts };
      }
      case 'unary':
        return callType(this.inference, node, this.type(node.operand, facts), []);
      case 'if':
        this.type(node.condition, facts);
        return join(
          this.type(node.then, this.given(facts, node.condition, true)),
          this.type(node.else, this.given(facts, node.condition, false)),
        );
      case 'let':
        this.bind(node.variable, this.initial(node.variable, facts));
        return this.type(node.body, facts);
      case 'parenthesized':
        return this.type(node.inner, facts);
      case 'class-type': {
        const denotes = this.inference.program.classifier(node);
        return denotes ? { ...instanceOf(denotes.element.metaClass), denotes } : ANYTHING;
      }
      case 'simple-type':
      case 'collection-type':
      case 'map-type':
      case 'tuple-type':
        return { kinds: Kind.Type };
      default:
        return LITERALS[node.kind];
    }
  }

  initial(variable: Variable, facts: Facts): Type {
    return variable.initial ? this.type(variable.initial, facts) : UNDEFINED;
  }

  private step(node: Step, source: Type, facts: Facts): Type {
    const { inference } = this;
    switch (node.kind) {
      case 'navigation':
        return navigationType(inference, node, source);
      case 'call': {
        const args = node.arguments.map((argument) => this.type(argument, facts));
        return callType(inference, node, source, args);
      }
      case 'binary': {
        if (inference.program.dialect.shortCircuit && isLogical(node)) {
          facts = this.given(facts, node.left, node.operator.text !== 'or');
          // The result may come from the left side alone.
          return join(BOOLEAN, callType(inference, node, source, [this.type(node.right, facts)]));
        }
        return callType(inference, node, source, [this.type(node.right, facts)]);
      }
      case 'iterate': {
        const { accumulator } = node;
        const carried = this.grow(accumulator, this.initial(accumulator, facts));
        for (const iterator of node.iterators) this.bind(iterator, iteratedType(source));
        this.bind(accumulator, carried);
        return this.grow(accumulator, this.type(node.body, facts));
      }
      case 'iterator':
        return this.iterator(node, source, facts);
    }
  }

  private iterator(node: IteratorCall, source: Type, facts: Facts): Type {
    const { dialect } = this.inference.program;
    const name = node.name.text;
    // A helper may call the body with anything.
    const passedOn = this.inference.program.helpersNamed(name).length > 0;
    const member = iteratedType(source);
    for (const iterator of node.iterators) this.bind(iterator, passedOn ? ANYTHING : member);
    const body = this.type(node.body, facts);
    const builtIn = isBuiltInIterator(name);
    const called =
      passedOn || !builtIn
        ? callType(this.inference, node, source, [{ kinds: Kind.Lambda }])
        : NEVER;
    if (!builtIn) return called;

    const kinds = (source.kinds & COLLECTION) | (source.kinds & ITERABLE ? Kind.Sequence : 0);
    const either = (some: number, kind: number): number => {
      if (!dialect.oclIteratorKinds) return kinds && Kind.Sequence;
      return (kinds & some && kind) | (kinds & ~some && Kind.Sequence);
    };
    const chosen = (): Type => {
      const { yes, no } = this.narrowing.outcomesOf(node.body);
      const bound = node.iterators[0] && (name === 'reject' ? no : yes).get(node.iterators[0]);
      return this.narrowing.meet(member, bound);
    };
    switch (name) {
      case 'select':
      case 'reject':
        return join(
          called,
          collectionOf(dialect.selectKeepsKind ? kinds : kinds && Kind.Sequence, chosen()),
        );
      case 'collect':
      case 'collectNested':
        return join(called, collectionOf(either(Kind.Set | Kind.Bag, Kind.Bag), body));
      case 'sortedBy':
        reachComparisons(this.inference);
        return join(
          called,
          collectionOf(either(Kind.Set | Kind.OrderedSet, Kind.OrderedSet), member),
        );
      case 'any':
        return joinAll([called, chosen(), UNDEFINED]);
      default:
        return join(called, BOOLEAN);
    }
  }
}

/** Not collections, but Java can iterate over some of them. */
const ITERABLE = Kind.Map | Kind.Other;

/** What a loop over the value gives its iterator. */
export function iteratedType(source: Type): Type {
  return source.kinds & ITERABLE ? ANYTHING : memberOf(source);
}
