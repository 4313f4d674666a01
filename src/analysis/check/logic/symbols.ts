// Turns expressions into terms and formulas. It opens variables, `if` and helpers as far as a budget
// allows; whatever is left becomes a term about which nothing is known.
import { COLLECTION, Kind } from '../../../runtime/kind.js';
import type { Call, Expression, IteratorCall } from '../../../syntax/tree.js';
import { withoutParentheses } from '../../../syntax/walk.js';
import { literalText } from '../../infer/calls.js';
import { ANYTHING, instanceOf, join, joinAll, memberOf, UNDEFINED, type Type } from '../../type.js';
import type { Checking } from '../checking.js';
import { bodies, open } from './branches.js';
import { truthOf } from './conditions.js';
import { and, not, type Formula, type Sample } from './formula.js';
import { extend, type Branch, type Closure, type Scope } from './scope.js';
import { Term } from './term.js';

const BUDGET = 600;
const SAME_MEMBERS = /^(as(Sequence|Set|OrderedSet|Bag)|sortedBy|reverse)$/;

export class Symbols {
  /** The results of `allInstances` that have been met. */
  readonly extents = new Set<Term>();
  private readonly world = new Term(ANYTHING);
  private readonly ids = new Map<Term | Expression, number>();
  private depth = 0;
  private spent = 0;

  constructor(private readonly checking: Checking) {}

  /** Runs `work` within the budget of the outermost call, or else gives what `instead` does. */
  within<T>(work: () => T, instead: () => T): T {
    if (this.depth === 0) this.spent = 0;
    if (++this.spent > BUDGET) return instead();
    this.depth++;
    const result = work();
    this.depth--;
    return result;
  }

  branches(expression: Expression, scope: Scope): Branch[] {
    const node = withoutParentheses(expression);
    const closed = (): Branch[] => [{ node, scope, when: true }];
    return this.within(() => open(this.checking, node, scope) ?? closed(), closed);
  }

  /** When the expression is true. */
  formula(expression: Expression, scope: Scope): Formula {
    return this.within(
      () => truthOf(this, expression, scope),
      () => new Term({ kinds: Kind.Boolean }).is(true),
    );
  }

  term(expression: Expression, scope: Scope): Term {
    const node = withoutParentheses(expression);
    const unknown = (): Term => new Term(this.checking.expected(node));
    return this.within(() => this.evaluate(node, scope) ?? unknown(), unknown);
  }

  /** Some member of a collection, and what its being one implies. */
  member(collection: Term): { term: Term; when: Formula } {
    if (collection.selection) {
      const { term, when } = this.member(collection.selection.from);
      return { term, when: and(when, collection.selection.takes(term)) };
    }
    const term = collection.step('member', memberOf(collection.type));
    term.memberOf = collection;
    term.feature = collection.feature;
    term.owner = collection.owner;
    return { term, when: true };
  }

  private evaluate(node: Expression, scope: Scope): Term | undefined {
    const { checking, world } = this;
    const keyOf = (operands: readonly Expression[]): string =>
      operands.map((operand) => this.id(this.term(operand, scope))).join();
    switch (node.kind) {
      case 'undefined':
        return this.constant(undefined, UNDEFINED);
      case 'boolean':
      case 'integer':
      case 'real':
        return this.constant(node.value, checking.expected(node));
      case 'string':
      case 'enum':
        return this.constant(
          (node.kind === 'enum' ? '#' : "'") + node.value,
          checking.expected(node),
        );
      case 'class-type': {
        const denotes = checking.program.classifier(node);
        return world.step(`${node.metamodel.text}!${node.name.text}`, {
          kinds: Kind.Element,
          denotes,
        });
      }
      case 'simple-type':
        return world.step(node.name, { kinds: Kind.Type });
      case 'reference': {
        if (node.name.text === 'thisModule')
          return world.step('thisModule', { kinds: Kind.Module });
        const value = scope.variables.get(node.name.text);
        return value && this.valueOf(value);
      }
      case 'unary': {
        const operand = this.term(node.operand, scope);
        const value = operand.constant?.value;
        if (typeof value === 'number') return this.constant(-value, operand.type);
        return operand.step(node.operator.text, checking.expected(node));
      }
      case 'binary':
        return world.step(
          node.operator.text + keyOf([node.left, node.right]),
          checking.expected(node),
        );
      case 'if':
        return world.step(
          `if ${keyOf([node.condition, node.then, node.else])}`,
          checking.expected(node),
        );
      case 'collection':
        return world.step(node.collection + keyOf(node.members), checking.expected(node));
      case 'iterator':
        return this.iterated(node, scope);
      case 'navigation':
      case 'call': {
        const [body, other] = bodies(checking, node, scope) ?? [];
        const isPath = body && !other && 'source' in withoutParentheses(body.node);
        if (isPath) return this.term(body.node, body.scope);
        const source = this.term(node.source, scope);
        if (node.kind === 'call') return this.called(node, source, keyOf(node.arguments));
        const feature = body ? undefined : this.navigate(source, node.name.text);
        return feature ?? source.step(`.${node.name.text}`, checking.expected(node));
      }
      default: {
        // The same text with the same variables has the same value.
        const values = Array.from(scope.variables.values(), (value) =>
          this.id(this.valueOf(value)),
        );
        return world.step(`text ${this.id(node)} ${values.join()}`, checking.expected(node));
      }
    }
  }

  private valueOf(value: Term | Closure): Term {
    return value instanceof Term ? value : (value.term ??= this.term(value.node, value.scope));
  }

  /** Undefined unless it is a feature. */
  navigate(owner: Term, name: string): Term | undefined {
    const { hierarchy, validInputs } = this.checking;
    const features = hierarchy.features(owner.type, name);
    const [feature, other] = features;
    if (!feature) return undefined;
    if (!other && !feature.many && owner.owner && owner.feature?.opposite === feature)
      return owner.owner;
    const term = owner.step(
      `.${name}`,
      joinAll(features.map((f) => validInputs.feature(f, owner.type))),
    );
    term.owner = owner;
    term.feature = other ? undefined : feature;
    return term;
  }

  private called(node: Call, source: Term, argumentsKey: string): Term {
    const name = node.name.text;
    const { denotes } = source.type;
    if (SAME_MEMBERS.test(name) && source.type.kinds & COLLECTION) return source;
    if (name === 'size') return source.size;
    if (/^allInstances(From)?$/.test(name) && denotes?.kind === 'class') {
      const filled = this.checking.hierarchy.isRoot(denotes) || undefined;
      const extent = source.step(`extent ${argumentsKey}`, {
        kinds: Kind.OrderedSet,
        member: instanceOf(denotes),
        filled,
      });
      const model = literalText(node.arguments[0]);
      extent.extent = { metaClass: denotes, model: model && `'${model}` };
      this.extents.add(extent);
      return extent;
    }
    if (/^(refImmediateComposite|eContainer)$/.test(name) && source.type.classes) {
      if (source.feature?.containment && source.owner) return source.owner;
      return source.step('container', this.checking.hierarchy.containerOf(source.type));
    }
    if (name === 'first' || name === 'last') return this.pick(source, name);
    // These may find nothing, although their types leave that to other checks.
    const mayMiss = name === 'resolveTemp' || name === 'get';
    const type = this.checking.expected(node);
    return source.step(`${name}(${argumentsKey})`, mayMiss ? join(type, UNDEFINED) : type);
  }

  private pick(collection: Term, key: string): Term {
    const term = collection.step(key, join(memberOf(collection.type), UNDEFINED));
    term.pickedFrom = collection;
    return term;
  }

  private iterated(node: IteratorCall, scope: Scope): Term {
    const name = node.name.text;
    if (name === 'select' || name === 'reject')
      return this.selection(node, scope, name === 'select');
    if (name === 'any') return this.pick(this.selection(node, scope, true), 'first');
    const source = this.term(node.source, scope);
    if (SAME_MEMBERS.test(name)) return source;
    const key = `${name} ${this.bodyId(source, node, node.body, scope)}`;
    const term = source.step(key, this.checking.expected(node));
    if (name === 'collect') term.steps.set('size', source.size);
    return term;
  }

  /** The members for which the body is true, or is not. */
  selection(node: IteratorCall, scope: Scope, wanted: boolean): Term {
    const from = this.term(node.source, scope);
    let body = withoutParentheses(node.body);
    for (; body.kind === 'unary' && body.operator.text === 'not'; wanted = !wanted) {
      body = withoutParentheses(body.operand);
    }
    const key = `select ${wanted} ${this.bodyId(from, node, body, scope)}`;
    const term = from.step(key, { ...from.type, filled: undefined });
    const [iterator, second] = node.iterators;
    const takes = (member: Term): Formula => {
      const holds = this.formula(body, extend(scope, iterator!.name.text, member));
      return wanted ? holds : not(holds);
    };
    if (iterator && !second) term.selection ??= { from, takes };
    return term;
  }

  /** The same for two bodies that do the same to a member. */
  private bodyId(source: Term, node: IteratorCall, body: Expression, scope: Scope): number {
    for (const iterator of node.iterators) {
      const taken = new Set(scope.variables.values());
      let member: Term;
      let index = 0;
      do member = source.step(`member ${index++}`, memberOf(source.type));
      while (taken.has(member));
      scope = extend(scope, iterator.name.text, member);
    }
    return this.id(this.term(body, scope));
  }

  private constant(value: Sample, type: Type): Term {
    const term = this.world.step(`constant ${String(value)}`, type);
    term.constant = { value };
    return term;
  }

  id(term: Term | Expression): number {
    let id = this.ids.get(term);
    if (id === undefined) this.ids.set(term, (id = this.ids.size));
    return id;
  }
}
