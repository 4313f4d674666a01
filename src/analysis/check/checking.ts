// What the families of checks share: the program, its two sets of types, and the list of problems.
import { located, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source.js';
import { closest } from '../../diagnostics/suggest.js';
import { Kind } from '../../runtime/kind.js';
import { spellName } from '../../syntax/keywords.js';
import type { Expression, Helper, Name, Node, Rule, Unit, Variable } from '../../syntax/tree.js';
import { partsOf, withoutParentheses } from '../../syntax/walk.js';
import type { Types } from '../infer.js';
import { Inference } from '../infer/inference.js';
import { printType } from '../print-type.js';
import type { Program, ProgramRule } from '../program.js';
import type { Type } from '../type.js';
import { Hazards } from './hazards.js';
import { Hierarchy } from './hierarchy.js';
import { Situations } from './logic/situation.js';
import { Solver } from './logic/solver.js';
import { Symbols } from './logic/symbols.js';
import { Matching } from './matching.js';
import { preconditionsOf } from './preconditions.js';
import { matchesBeforeRunning, ValidInputs } from './valid-inputs.js';

/** A change to the file that a problem is in. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly (Range & { readonly text: string })[];
}

export interface Problem extends Diagnostic {
  readonly fix?: Fix;
}

type NodeOf<K> = Node & { readonly kind: K };

const QUOTED_LENGTH = 48;

export class Checking {
  readonly problems: Problem[] = [];
  /** The names of the features and attributes that statements set. */
  readonly assignedNames = new Set<string>();
  readonly hierarchy: Hierarchy;
  readonly validInputs: ValidInputs;
  readonly symbols: Symbols;
  readonly situations: Situations;
  readonly solver: Solver;
  readonly hazards: Hazards;
  /** False when a metamodel or a used unit is missing, which may hold what seems to be. */
  readonly isWhole: boolean;
  private readonly inference: Inference;
  private matchingOnce: Matching | undefined;
  private readonly rules: ReadonlyMap<Rule, ProgramRule>;
  private readonly parents = new Map<Node, Node>();
  private readonly byKind = new Map<Node['kind'], Node[]>();
  private readonly failing = new Set<Node>();
  private readonly reported = new Map<Range, Set<string>>();

  constructor(
    readonly program: Program,
    /** The types that hold for any input, valid or not. */
    readonly proven: Types,
  ) {
    this.rules = new Map(program.rules.map((rule) => [rule.node, rule]));
    for (const unit of program.units) this.index(unit);
    for (const { target } of this.all('assign-statement')) {
      const node = withoutParentheses(target);
      if (node.kind === 'navigation') this.assignedNames.add(node.name.text);
    }
    for (const {
      name,
      arguments: [first],
    } of this.all('call')) {
      if (name.text === 'refSetValue' && first?.kind === 'string')
        this.assignedNames.add(first.value);
    }
    this.isWhole = isWhole(program);
    this.hierarchy = Hierarchy.of(program);
    this.validInputs = new ValidInputs(program, this.hierarchy, this.assignedNames);
    this.inference = new Inference(program, this.validInputs);
    this.symbols = new Symbols(this);
    this.situations = new Situations(this);
    this.solver = new Solver(
      this,
      preconditionsOf(program.main, (one) => this.problems.push(one)),
    );
    this.hazards = new Hazards(this);
  }

  /** Made on demand, since an editor's first list of problems does without it. */
  get matching(): Matching {
    return (this.matchingOnce ??= new Matching(this));
  }

  /** The nodes to check, parents first. */
  all<K extends Node['kind']>(...kinds: readonly K[]): readonly NodeOf<K>[] {
    const lists = kinds.map((kind) => (this.byKind.get(kind) ?? []) as NodeOf<K>[]);
    return lists.reduce((all, more) => all.concat(more));
  }

  /** The values that valid inputs can give. */
  expected(expression: Expression): Type {
    return this.inference.typeOf(expression);
  }

  expectedOf(variable: Variable): Type {
    return this.inference.typeOfVariable(variable);
  }

  expectedSelf(helper: Helper): Type {
    return this.inference.typeOfSelf(helper);
  }

  isSetOnModule(name: string): boolean {
    return [name, undefined].some(
      (one) => this.inference.field(one).owners.type.kinds & Kind.Module,
    );
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The parent, parentheses aside. */
  userOf(node: Node): Node | undefined {
    let parent = this.parentOf(node);
    while (parent?.kind === 'parenthesized') parent = this.parentOf(parent);
    return parent;
  }

  memberOf(node: Node): Helper | Rule | undefined {
    let above: Node | undefined = node;
    while (above && above.kind !== 'helper' && above.kind !== 'rule')
      above = this.parents.get(above);
    return above;
  }

  unitOf(node: Node): Unit {
    const { units, main } = this.program;
    if (units.length === 1) return main;
    for (let above = this.parents.get(node); above; above = this.parents.get(above)) node = above;
    return units.find((unit) => unit === node) ?? main;
  }

  ruleOf(node: Rule): ProgramRule | undefined {
    return this.rules.get(node);
  }

  print(type: Type): string {
    return printType(this.program, type);
  }

  /** An expression's text, on one short line. */
  quote(node: Node, unit = this.unitOf(node)): string {
    const text = unit.source.text.slice(node.start, node.end).replace(/\s+/g, ' ');
    return text.length > QUOTED_LENGTH ? `…${text.slice(1 - QUOTED_LENGTH)}` : text;
  }

  /** Each range gets a code once, although a sub-rule brings inherited text up again. */
  report(node: Node, range: Range, diagnostic: Diagnostic, fix?: Fix): void {
    if (!this.parents.has(node) || (diagnostic.severity === 'warning' && !this.mayRun(node)))
      return;
    let above = diagnostic.severity === 'error' ? node : undefined;
    for (; above && !this.failing.has(above); above = this.parentOf(above)) this.failing.add(above);
    const codes = this.reported.get(range) ?? new Set();
    if (codes.has(diagnostic.code)) return;
    this.reported.set(range, codes.add(diagnostic.code));
    const problem = located(diagnostic, this.unitOf(node).source.locate(range));
    this.problems.push(fix ? { ...problem, fix } : problem);
  }

  hasErrorIn(node: Node | undefined): boolean {
    return node !== undefined && this.failing.has(node);
  }

  /** Reports a name that means nothing. `word` gets the likely spelling, which is also the fix. */
  misspelt(
    node: Node,
    name: Name,
    candidates: Iterable<string>,
    word: (meant: string | undefined) => Diagnostic,
    spell: (meant: string) => string = spellName,
  ): void {
    const meant = closest(name.text, candidates);
    const fix = meant === undefined ? undefined : replacing(name, spell(meant));
    this.report(node, name, word(meant), fix);
  }

  isReached(member: Helper | Rule): boolean {
    const rule = member.kind === 'rule' ? this.rules.get(member) : undefined;
    return (rule?.kind === 'matched' && !rule.abstract) || this.proven.isReached(member);
  }

  private mayRun(node: Node): boolean {
    const member = this.memberOf(node);
    return !member || this.unitOf(member).kind === 'library' || this.isReached(member);
  }

  private index(unit: Unit): void {
    const pending: Node[] = [unit];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const alike = this.byKind.get(node.kind);
      if (alike) alike.push(node);
      else this.byKind.set(node.kind, [node]);
      if (node.kind === 'reference') continue;
      const rule = node.kind === 'rule' && this.rules.get(node);
      const ignored = rule && !matchesBeforeRunning(this.program, rule) && rule.node.guard;
      const parts = partsOf(node);
      for (let i = parts.length - 1; i >= 0; i--) {
        const child = parts[i];
        if (!child) continue;
        const isMember = node === unit && (child.kind === 'helper' || child.kind === 'rule');
        if (child === ignored || (isMember && !this.isChecked(child, unit))) continue;
        this.parents.set(child, node);
        pending.push(child);
      }
    }
  }

  /** A library's unused helpers may be meant for other metamodels. */
  private isChecked(member: Helper | Rule, unit: Unit): boolean {
    if (member.kind === 'rule') return this.rules.has(member);
    return unit === this.program.main || this.proven.isReached(member);
  }
}

function isWhole({ main, units, models, metamodels }: Program): boolean {
  const missingUnits =
    new Set(units.flatMap(({ uses }) => uses.map(({ text }) => text))).size - (units.length - 1);
  return (
    main.kind !== 'library' &&
    missingUnits <= 0 &&
    models.every((one) => metamodels.has(one.metamodel))
  );
}

export function replacing({ start, end }: Range, text: string): Fix {
  return { title: `Change to ${text}`, edits: [{ start, end, text }] };
}
