// One generated function. Every step that can fail is a statement of its own, in ATL's order of
// evaluation, and first notes its site in the local variable `at`.
import type { Range } from '../diagnostics/source.js';
import type { Classifier } from '../model/meta.js';
import type { Point } from '../runtime/probe.js';
import type { ClassType, Expression, Unit, Variable } from '../syntax/tree.js';
import { boxed, type Code } from './code.js';
import type { Line, Script } from './script.js';
import { quote } from './text.js';

/** Whose code it is, for call chains and for probes. */
export interface Owner {
  readonly kind: 'rule' | 'helper' | 'query';
  readonly name: string;
  readonly unit: Unit;
  readonly range: Range;
}

export interface Heading {
  readonly name?: string;
  /** It shows in a call chain only for a failure of its own, since what it calls names the rule. */
  readonly quiet?: boolean;
  /** It is the body of an iterator. */
  readonly inner?: boolean;
  readonly parameters: readonly string[];
  /** The variable that holds the element to blame. */
  readonly subject?: string;
  /** The point to enter and leave. */
  readonly point?: readonly [Point['kind'], Range];
}

export type ExpressionCompiler = (frame: Frame, expression: Expression) => Code;

export class Frame {
  /** The text being compiled, which for an inherited binding is another rule's. */
  unit: Unit;
  ownerName: string;
  /** Whether what is being computed goes into a feature. */
  inBinding = false;
  readonly variables = new Map<Variable | 'self', Code>();
  /** Expressions whose code is at hand already. */
  readonly computed = new Map<Expression, Code>();
  /** The variables that keep the values of a loop's invariants. */
  readonly memories = new Map<Expression, string>();
  /** Whether what is being computed is kept already. */
  remembering = false;
  private lines: Line[] = [];
  private visible: [name: string, code: Code][] = [];
  private depth = 0;
  private temporaries = 0;
  private site: number;
  private subject: string | undefined;

  constructor(
    readonly script: Script,
    private readonly owner: Owner,
    private readonly compiler: ExpressionCompiler,
  ) {
    this.unit = owner.unit;
    this.ownerName = owner.name;
    this.site = script.site(owner.unit, owner.range);
  }

  /** A frame for another function from the same text. */
  sibling(): Frame {
    return new Frame(this.script, { ...this.owner, unit: this.unit }, this.compiler);
  }

  compile(expression: Expression): Code {
    return this.computed.get(expression) ?? this.compiler(this, expression);
  }

  value(expression: Expression): string {
    return this.box(this.compile(expression));
  }

  box(code: Code): string {
    return code.real || code.list ? this.temporary(boxed(code)) : code.js;
  }

  line(text: string): void {
    this.lines.push({ text: '  '.repeat(Math.min(this.depth, 40)) + text, site: this.site });
  }

  /** A statement that can fail at this place in the ATL text. */
  fallible(range: Range, statement: string): void {
    this.site = this.siteOf(range);
    this.line(`at = ${this.site}; ${statement}`);
  }

  siteOf(range: Range): number {
    return this.script.site(this.unit, range);
  }

  name(): string {
    return `v${++this.temporaries}`;
  }

  /** Computes `js` now, and gives its name. With a range, it can fail there. */
  temporary(js: string, range?: Range): string {
    const name = this.name();
    if (range) this.fallible(range, `const ${name} = ${js};`);
    else this.line(`const ${name} = ${js};`);
    return name;
  }

  mutable(initial?: string): string {
    const name = this.name();
    this.line(initial === undefined ? `let ${name};` : `let ${name} = ${initial};`);
    return name;
  }

  /** Writes `head { … }`. The variables declared inside are visible only there. */
  block(head: string, body: () => void, tail = '}'): void {
    this.line(`${head} {`.trimStart());
    this.depth++;
    this.scope(body);
    this.depth--;
    this.line(tail);
  }

  branch(test: string, then: () => void, otherwise?: () => void): void {
    this.block(`if (${test})`, then);
    if (!otherwise) return;
    this.lines.pop();
    this.block('} else', otherwise);
  }

  /** Writes `body` under a test, or plainly when there is none. */
  when(test: string | undefined, then: () => void, otherwise?: () => void): void {
    if (test === undefined) then();
    else this.branch(test, then, otherwise);
  }

  scope<Result>(body: () => Result): Result {
    const { length } = this.visible;
    const result = body();
    this.visible.length = length;
    return result;
  }

  bind(variable: Variable | 'self', code: Code): void {
    this.variables.set(variable, code);
    this.visible.push([variable === 'self' ? variable : variable.name.text, code]);
  }

  /** Gives a variable a JavaScript name, and a value unless it is a parameter. */
  declare(variable: Variable, initial?: string): string {
    const js = this.script.names.fresh(variable.name.text);
    const keyword = this.script.program.assigned.has(variable) ? 'let' : 'const';
    if (initial !== undefined) this.line(`${keyword} ${js} = ${initial};`);
    this.bind(variable, { js });
    return js;
  }

  /** The constant for `MM!Name`. For an unknown name, the code fails here. */
  classifier(type: ClassType): { js: string; known?: Classifier } {
    const known = this.script.program.classifier(type);
    if (known) this.script.warnIfAmbiguous(this.unit, type, known);
    if (known) return { js: this.script.classifier(known), known };
    const names = `${quote(type.metamodel.text)}, ${quote(type.name.text)}`;
    return { js: this.temporary(`run.classifier(${names})`, type) };
  }

  step(kind: Point['kind'], range: Range): void {
    if (this.script.instrument) this.line(`probe.step(${this.probed(kind, range)});`);
  }

  /** Writes a function of the script. `prologue` declares what its handler and probes may read. */
  define(heading: Heading, body: () => void, prologue?: () => void): void {
    this.subject = heading.subject;
    this.block(`function ${heading.name}(${heading.parameters.join(', ')})`, () => {
      prologue?.();
      this.guarded(heading, body);
    });
    this.script.functions.push({ text: '' });
    for (const line of this.lines) this.script.functions.push(line);
    this.lines = [];
  }

  /** Writes a function that may be called after this one has returned, and gives its name. */
  closure(variables: readonly Variable[], result: () => string): string {
    const name = this.name();
    this.scope(() => {
      const parameters = variables.map((variable) => this.declare(variable));
      const heading = { parameters, subject: this.subject, inner: true };
      const returns = (): void => this.line(`return ${result()};`);
      const guarded = (): void => this.guarded(heading, returns);
      this.block(`const ${name} = (${parameters.join(', ')}) =>`, guarded, '};');
    });
    return name;
  }

  private guarded({ subject, point, quiet, inner }: Heading, body: () => void): void {
    const title = quote(`${this.owner.kind} ${this.owner.name}`);
    const probed = this.script.instrument && point;
    const entered = probed && this.script.point(point[0], this.ownerName, this.unit, point[1]);
    this.line(`let at = ${this.site};`);
    if (probed) this.line(`probe.enter(${this.probed(...point)});`);
    this.block('try', body, '} catch (error) {');
    if (quiet) this.line('  if (run.isUnwinding(error)) throw error;');
    this.line(`  throw run.unwind(error, at, ${title}, ${subject}${inner ? ', true' : ''});`);
    if (probed) this.line(`} finally { probe.leave(${entered}); }`);
    else this.line('}');
  }

  private probed(kind: Point['kind'], range: Range): string {
    const entries = [...new Map(this.visible)].map(
      ([name, code]) => `[${quote(name)}, ${boxed(code)}]`,
    );
    const point = this.script.point(kind, this.ownerName, this.unit, range);
    return `${point}, () => new Map([${entries.join(', ')}])`;
  }
}
