// A type says that a use may fail. These ask whether the conditions around it let that happen.
import {
  alwaysUndefined,
  eagerOperand,
  maybeEmpty,
  maybeUndefined,
} from '../../diagnostics/catalogue/check-expressions.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source.js';
import { Kind } from '../../runtime/kind.js';
import type { Expression, Node } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { isLogical } from '../infer/narrowing.js';
import { isUnknown } from '../print-type.js';
import type { Checking } from './checking.js';
import { and, or, type Formula, type Sample } from './logic/formula.js';
import type { Term } from './logic/term.js';

export interface Hazard {
  /** The value that may be unfit. */
  readonly value: Expression;
  readonly isUnfit: (term: Term) => Formula;
  /** What then fails, in words, and where. */
  readonly use: string;
  readonly at: Range;
  readonly word: (sample: Sample) => Diagnostic;
}

export class Hazards {
  /** One optional value gets one message, however often it is used. */
  private readonly reported = new Set<Term>();

  constructor(private readonly checking: Checking) {}

  /** The values that the expression may be unfit with, each with the condition for that. */
  private cases(value: Expression, isUnfit: Hazard['isUnfit']): [Term, Formula][] {
    const { symbols, situations } = this.checking;
    const { scope, when } = situations.at(value);
    return symbols.branches(value, scope).map((branch) => {
      const term = symbols.term(branch.node, branch.scope);
      return [term, and(when, branch.when, isUnfit(term))];
    });
  }

  isPossible(value: Expression, isUnfit: Hazard['isUnfit']): boolean {
    const formulas = this.cases(value, isUnfit).map(([, formula]) => formula);
    return this.checking.solver.witness(or(...formulas)) !== undefined;
  }

  report({ value, isUnfit, use, at, word }: Hazard): void {
    const { checking } = this;
    const { solver, situations } = checking;
    for (const [term, formula] of this.cases(value, isUnfit)) {
      if (this.reported.has(term) || !solver.witness(formula)) continue;
      if (!term.constant) this.reported.add(term);
      const anyway = solver.witness(formula, situations.at(value).ifSkipping);
      const diagnostic = anyway
        ? word(anyway.get(term))
        : eagerOperand(this.operatorAbove(value), use);
      return checking.report(value, at, diagnostic);
    }
  }

  /** Reports a value that must be defined, if it need not be. */
  requireDefined(value: Expression, use: string, at: Range = value): void {
    const { checking } = this;
    const type = checking.expected(value);
    if (!(type.kinds & Kind.Undefined) || isUnknown(type)) return;
    const text = checking.quote(value);
    const node = withoutParentheses(value);
    // The rule has a message of its own.
    if (node.kind === 'call' && checking.program.rule(node.name.text)) return;
    if (type.kinds === Kind.Undefined) {
      // Its other values may come from what could not be loaded.
      if (checking.isWhole) checking.report(value, at, alwaysUndefined(text, use));
      return;
    }
    const picks = 'source' in node && /^(first|last|any|sum)$/.test(node.name.text);
    const word = (): Diagnostic => (picks ? maybeEmpty : maybeUndefined)(text, use);
    this.report({ value, isUnfit: (term) => term.is(undefined), use, at, word });
  }

  private operatorAbove(value: Expression): string {
    let child: Node = value;
    for (
      let node = this.checking.parentOf(child);
      node;
      child = node, node = this.checking.parentOf(node)
    ) {
      if (node.kind === 'binary' && node.right === child && isLogical(node))
        return node.operator.text;
    }
    return 'and';
  }
}
