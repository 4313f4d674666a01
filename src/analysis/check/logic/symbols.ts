// Turns expressions into terms and formulas. It opens variables, `if` and helpers as far as a budget
// allows; whatever is left becomes a term about which nothing is known.
import type { MetaClass } from '../../../model/meta.js';
import { COLLECTION, Kind } from '../../../runtime/kind.js';
import { inSearchOrder } from '../../../runtime/signature.js';
import type { Binary, Call, Expression, IteratorCall, Navigation } from '../../../syntax/tree.js';
import { withoutParentheses } from '../../../syntax/walk.js';
import { literalText } from '../../infer/calls.js';
import type { ProgramHelper } from '../../program.js';
import { ANYTHING, instanceOf, join, joinAll, memberOf, UNDEFINED, type Type } from '../../type.js';
import type { Checking } from '../checking.js';
import { compares } from '../path-narrowing.js';
import { and, implies, not, or, type Formula, type Sample } from './formula.js';
import { Term } from './term.js';

/** An expression with the meaning of its variables. */
export interface Closure {
  readonly node: Expression;
  readonly scope: Scope;
  term?: Term;
}

export interface Scope {
  readonly variables: ReadonlyMap<string, Term | Closure>;
  /** The helpers that are open, so that recursion ends. */
  readonly helpers: readonly ProgramHelper[];
}

/** One of the expressions that may give the value, and when it does. */
export interface Branch extends Closure {
  readonly when: Formula;
}

export const EMPTY_SCOPE: Scope = { variables: new Map(), helpers: [] };
const BUDGET = 600;
const MAX_HELPER_DEPTH = 4;
const SAME_MEMBERS = /^(as(Sequence|Set|OrderedSet|Bag)|sortedBy|reverse)$/;
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function extend(scope: Scope, name: string, value: Term | Closure): Scope {
  return { ...scope, variables: new Map(scope.variables).set(name, value) };
}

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
    return this.within(() => this.open(node, scope) ?? closed(), closed);
  }

  /** When the expression is true. */
  formula(expression: Expression, scope: Scope): Formula {
    return this.within(
      () => this.over(expression, scope, (branch) => this.condition(branch.node, branch.scope)),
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

  private over(node: Expression, scope: Scope, test: (branch: Branch) => Formula): Formula {
    return or(...this.branches(node, scope).map((branch) => and(branch.when, test(branch))));
  }

  private tested(node: Expression, scope: Scope, test: (term: Term) => Formula): Formula {
    return this.over(node, scope, (branch) => test(this.term(branch.node, branch.scope)));
  }

  private open(node: Expression, scope: Scope): Branch[] | undefined {
    const under = (when: Formula, inner: Expression, within: Scope): Branch[] =>
      this.branches(inner, within).map((branch) => ({ ...branch, when: and(when, branch.when) }));
    switch (node.kind) {
      case 'if': {
        const condition = this.formula(node.condition, scope);
        return [...under(condition, node.then, scope), ...under(not(condition), node.else, scope)];
      }
      case 'let': {
        const { name, initial } = node.variable;
        return (
          initial && under(true, node.body, extend(scope, name.text, { node: initial, scope }))
        );
      }
      case 'reference': {
        const value = scope.variables.get(node.name.text);
        return value && !(value instanceof Term) ? under(true, value.node, value.scope) : undefined;
      }
      case 'navigation':
      case 'call':
        return this.bodies(node, scope)?.flatMap((body) => under(body.when, body.node, body.scope));
      default:
        return undefined;
    }
  }

  /** The bodies of the helpers that answer, unless a feature may answer too. */
  private bodies(node: Navigation | Call, scope: Scope): Branch[] | undefined {
    const { program, hierarchy, assignedNames } = this.checking;
    const name = node.name.text;
    const named = program.helpersNamed(name).filter((h) => h.attribute === (node.kind !== 'call'));
    if (!named.length || assignedNames.has(name) || scope.helpers.length >= MAX_HELPER_DEPTH) {
      return undefined;
    }
    const self = this.term(node.source, scope);
    const choose = (kind: number, metaClass?: MetaClass): ProgramHelper | undefined =>
      inSearchOrder(named, { kind, metaClass }, program.dialect)[0];
    const chosen = new Map(hierarchy.instances(self.type).map((c) => [c, choose(Kind.Element, c)]));
    if ([...chosen].some(([metaClass, helper]) => !helper && metaClass.feature(name)))
      return undefined;
    const answers = chosen.size
      ? [...chosen.values()]
      : [choose(self.type.kinds & ~Kind.Undefined)];
    const helpers = [...new Set(answers)].filter((helper) => helper !== undefined);
    if (!helpers.length || helpers.some((helper) => scope.helpers.includes(helper)))
      return undefined;

    return helpers.map((helper) => {
      const variables = new Map<string, Term | Closure>([['self', self]]);
      helper.node.parameters?.forEach((parameter, i) => {
        const argument = node.kind === 'call' && node.arguments[i];
        if (argument) variables.set(parameter.name.text, { node: argument, scope });
      });
      return {
        node: helper.node.body,
        scope: { variables, helpers: [...scope.helpers, helper] },
        when: helpers.length === 1 || self.hasClass((one) => chosen.get(one) === helper),
      };
    });
  }

  private condition(node: Expression, scope: Scope): Formula {
    if (node.kind === 'unary' && node.operator.text === 'not') {
      return not(this.formula(node.operand, scope));
    }
    if (node.kind === 'binary') return this.binary(node, scope);
    if (node.kind === 'iterator' && /^(exists|forAll)$/.test(node.name.text)) {
      const isExists = node.name.text === 'exists';
      const none = this.selection(node, scope, isExists).size.is(0);
      return isExists ? not(none) : none;
    }
    if (node.kind !== 'call') return this.term(node, scope).is(true);
    const tested = (test: (term: Term) => Formula): Formula =>
      this.tested(node.source, scope, test);
    const named = node.arguments[0] && this.term(node.arguments[0], scope).type.denotes;
    switch (node.name.text) {
      case 'oclIsUndefined':
        return tested((term) => term.is(undefined));
      case 'isEmpty':
        return tested((term) => term.size.is(0));
      case 'notEmpty':
        return tested((term) => not(term.size.is(0)));
      case 'oclIsKindOf':
        if (named?.kind !== 'class') break;
        return tested((term) => term.hasClass((one) => one.conformsTo(named)));
      case 'oclIsTypeOf':
        if (named?.kind !== 'class') break;
        return tested((term) => term.hasClass((one) => one === named));
      case 'includes':
      case 'excludes': {
        const found = this.includes(node, scope);
        return node.name.text === 'includes' ? found : not(found);
      }
    }
    return this.term(node, scope).is(true);
  }

  private includes({ source, arguments: [sought] }: Call, scope: Scope): Formula {
    if (!sought) return true;
    return this.over(source, scope, ({ node, scope: inner }) => {
      const value = this.term(sought, scope);
      if (node.kind === 'collection') {
        return or(...node.members.map((one) => this.compare(value, '=', this.term(one, inner))));
      }
      return this.contains(this.term(node, inner), value);
    });
  }

  private contains(collection: Term, value: Term): Formula {
    const { selection, extent } = collection;
    if (selection) return and(this.contains(selection.from, value), selection.takes(value));
    if (extent) {
      const inModel = extent.model === undefined || (value.model?.is(extent.model) ?? true);
      return and(
        value.hasClass((one) => one.conformsTo(extent.metaClass)),
        inModel,
      );
    }
    if (value.memberOf === collection) return true;
    const found = collection.step(`includes ${this.id(value)}`, { kinds: Kind.Boolean });
    return and(found.is(true), not(collection.size.is(0)));
  }

  private binary({ left, operator: { text: operator }, right }: Binary, scope: Scope): Formula {
    if (!/^(and|or|xor|implies)$/.test(operator)) {
      return this.tested(left, scope, (a) =>
        this.tested(right, scope, (b) => this.compare(a, operator, b)),
      );
    }
    const [a, b] = [this.formula(left, scope), this.formula(right, scope)];
    if (operator === 'xor') return or(and(a, not(b)), and(not(a), b));
    return { and, or, implies }[operator as 'and' | 'or' | 'implies'](a, b);
  }

  private compare(a: Term, operator: string, b: Term): Formula {
    if (operator === '<>') return not(this.compare(a, '=', b));
    if (!b.constant && (a.constant || this.id(a) > this.id(b))) {
      return this.compare(b, MIRRORED[operator] ?? operator, a);
    }
    const value = b.constant?.value;
    if (b.constant && operator === '=') return a.is(value);
    if (typeof value === 'number') {
      return a.test(
        (one) => typeof one === 'number' && compares(one, operator, value) === true,
        value,
      );
    }
    if (a === b && operator === '=') return true;
    // The sign of the difference stands for every comparison of the two.
    const order = a.step(`compare ${this.id(b)}`, { kinds: Kind.Integer });
    return order.test((sign) => compares(sign as number, operator, 0) === true, 0);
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
        const [body, other] = this.bodies(node, scope) ?? [];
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
  private selection(node: IteratorCall, scope: Scope, wanted: boolean): Term {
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

  private id(term: Term | Expression): number {
    let id = this.ids.get(term);
    if (id === undefined) this.ids.set(term, (id = this.ids.size));
    return id;
  }
}
