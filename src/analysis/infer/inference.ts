// Follows a program from where it starts, and keeps what each helper and rule is given and gives.
// Only when asked about code that this never reached does it look at the rest, with declared types.
import { Kind } from '../../runtime/kind.js';
import type { Expression, Helper, Rule, Variable } from '../../syntax/tree.js';
import type { Types } from '../infer.js';
import type { Program, ProgramHelper, ProgramRule } from '../program.js';
import { ANYTHING, join, NEVER, type Type } from '../type.js';
import type { Assumptions } from './assumptions.js';
import { declaredType } from './declared.js';
import { Frame } from './frame.js';
import { NO_FACTS, type Subject } from './narrowing.js';
import { inferRule, parametersOfRule } from './rules.js';
import { Solver, type Cell, type Task } from './solver.js';

/** A helper or rule, with the join of all its calls. */
export interface Body extends Task {
  readonly self: Cell;
  readonly parameters: readonly Cell[];
  readonly result: Cell;
  /** Of the variables that change: assigned ones and accumulators. */
  readonly variables: Map<Subject, Cell>;
}

/** What statements put under one name: the values, and the elements or module that get them. */
export interface Field {
  readonly values: Cell;
  readonly owners: Cell;
}

const MODULE: Type = { kinds: Kind.Module };

export class Inference implements Types {
  readonly solver = new Solver();
  /** Has a kind once `refSetValue` may change the parts of a tuple. */
  readonly changedTuples = this.solver.cell();
  private readonly bodies = new Map<Helper | Rule, Body>();
  private readonly fields = new Map<string | undefined, Field>();
  private readonly proven = new Map<Expression | Variable, Type>();
  private readonly guessed = new Map<Expression | Variable, Type>();

  constructor(
    readonly program: Program,
    readonly assumptions: Assumptions,
  ) {
    this.solver.schedule({ run: () => this.start() });
    this.solver.solve();
  }

  typeOf(expression: Expression): Type {
    return this.proven.get(expression) ?? this.guess(expression);
  }

  typeOfVariable(variable: Variable): Type {
    return this.proven.get(variable) ?? this.guess(variable);
  }

  typeOfSelf(helper: Helper): Type {
    this.typeOf(helper.body);
    return this.bodies.get(helper)?.self.type ?? ANYTHING;
  }

  isReached(member: Helper | Rule): boolean {
    return this.bodies.get(member)?.result.round === 0;
  }

  /** What has been found so far. */
  recorded(node: Expression): Type {
    return (this.solver.round ? this.guessed : this.proven).get(node) ?? NEVER;
  }

  record(node: Expression | Variable, type: Type): void {
    const table = this.solver.round ? this.guessed : this.proven;
    const earlier = table.get(node);
    table.set(node, earlier ? join(earlier, type) : type);
  }

  /** Without a name, the field that stands for all whose names are computed. */
  field(name: string | undefined): Field {
    let field = this.fields.get(name);
    if (!field) {
      field = { values: this.solver.cell(), owners: this.solver.cell() };
      this.fields.set(name, field);
    }
    return field;
  }

  /** The result of a call, which has an argument for each parameter. */
  call(member: ProgramHelper | ProgramRule, self: Type, args: readonly Type[]): Type {
    const { solver } = this;
    const body = this.bodies.get(member.node) ?? this.open(member);
    let unusual = false;
    const pass = (cell: Cell, type: Type): void => {
      if (solver.round) unusual ||= join(cell.type, type) !== cell.type;
      else solver.add(cell, type);
    };
    pass(body.self, self);
    body.parameters.forEach((cell, i) => pass(cell, args[i] ?? ANYTHING));
    solver.hasten(body);
    const result = solver.read(body.result);
    // Unreached code calls a reached helper with values for which it was not followed.
    if (unusual && body.result.round === 0 && member.node.kind === 'helper') {
      return join(result, declaredType(this.program, member.node.type));
    }
    return result;
  }

  private start(): void {
    const { program, solver } = this;
    // A native may change any feature of any element.
    if (program.natives.length) solver.add(this.field(undefined).owners, ANYTHING);
    for (const helper of program.helpers) {
      if (helper.attribute && !helper.node.context) this.call(helper, MODULE, []);
    }
    const matched = program.rules.filter(({ kind }) => kind === 'matched');
    for (const rule of [...program.entrypoints, ...matched, ...program.endpoints]) {
      this.call(rule, MODULE, []);
    }
    for (const parameter of program.parameters) this.record(parameter, ANYTHING);
    const variables = new Map<Subject, Cell>();
    for (const { body } of program.units) {
      if (body)
        solver.schedule({ run: () => new Frame(this, MODULE, variables).type(body, NO_FACTS) });
    }
  }

  private open(member: ProgramHelper | ProgramRule): Body {
    const { program, solver } = this;
    const isRule = 'lineage' in member;
    const declared = isRule ? parametersOfRule(member) : (member.node.parameters ?? []);
    const body: Body = {
      self: solver.cell(),
      parameters: declared.map(() => solver.cell()),
      result: solver.cell(),
      variables: new Map(),
      run: () => {
        const frame = new Frame(this, solver.read(body.self), body.variables);
        declared.forEach((variable, i) => frame.bind(variable, solver.read(body.parameters[i]!)));
        const result = isRule ? inferRule(frame, member) : frame.type(member.node.body, NO_FACTS);
        solver.add(body.result, result);
      },
    };
    if (solver.round) {
      const context = isRule ? undefined : member.node.context;
      solver.add(body.self, context ? declaredType(program, context) : MODULE);
      declared.forEach(({ type }, i) =>
        solver.add(body.parameters[i]!, declaredType(program, type)),
      );
    }
    this.bodies.set(member.node, body);
    solver.schedule(body);
    return body;
  }

  private guess(node: Expression | Variable): Type {
    const { program, solver } = this;
    if (!solver.round) {
      solver.round = 1;
      for (const member of [...program.helpers, ...program.rules]) {
        if (!this.bodies.has(member.node)) this.open(member);
        else if ('lineage' in member && member.abstract) this.reopen(member);
      }
      solver.solve();
    }
    const guessed = this.guessed.get(node);
    return guessed ?? (node.kind === 'variable' ? declaredType(program, node.type) : ANYTHING);
  }

  /** An abstract rule may have bindings that no sub-rule runs. */
  private reopen(rule: ProgramRule): void {
    const reached = this.bodies.get(rule.node)!;
    this.open(rule);
    this.bodies.set(rule.node, reached);
  }
}
