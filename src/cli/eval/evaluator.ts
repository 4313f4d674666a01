// Evaluates one piece of OCL after another over the same models, and remembers definitions.
import { infer } from '../../analysis/infer.js';
import { link } from '../../analysis/link.js';
import type { Program } from '../../analysis/program.js';
import { generate } from '../../codegen/generate.js';
import { load } from '../../codegen/load.js';
import { failOnErrors } from '../../diagnostics/error.js';
import { Source } from '../../diagnostics/source.js';
import type { Metamodel } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import { dialects, type DialectName } from '../../runtime/dialect.js';
import { execute } from '../../runtime/execute.js';
import type { Context } from '../../runtime/library/operation.js';
import type { Naming } from '../../runtime/values/print-element.js';
import type { Value } from '../../runtime/values/value.js';
import { parse, parseExpression } from '../../syntax/parse.js';
import type { Name, Unit } from '../../syntax/tree.js';

export interface Setting extends Pick<Context, 'print' | 'writeFile' | 'warn'> {
  readonly dialect: DialectName;
  readonly metamodels: ReadonlyMap<string, Metamodel>;
  /** Each of one of those metamodels. */
  readonly models: ReadonlyMap<string, Model>;
  readonly libraries: ReadonlyMap<string, Unit>;
  readonly optimize: boolean;
}

/** What messages call the text. */
const FILE = '<input>';
const DEFINITION = /^\s*let\s+([\p{L}_][\p{L}\d_]*)/u;

export class Evaluator {
  readonly variables = new Map<string, Value>();
  readonly naming: Naming;
  private readonly libraries: Map<string, Unit>;

  constructor(private readonly setting: Setting) {
    this.libraries = new Map(setting.libraries);
    this.naming = { ...setting, dialect: dialects[setting.dialect] };
  }

  /** The value of an expression. `let x : T = value`, without `in`, also defines a variable. */
  evaluate(text: string): Value {
    const { unit, defines } = parseInput(text);
    const program = this.link(unit);
    failOnErrors(program.diagnostics);
    const types = this.setting.optimize ? infer(program) : undefined;
    const parameters = [...this.variables.values()];
    const { value } = execute(load(generate(program, types, {})), { ...this.setting, parameters });
    if (defines !== undefined) this.variables.set(defines, value);
    return value;
  }

  /** Adds helpers, which replace earlier ones of the same name and context. */
  define(text: string): void {
    const name = `<input ${this.libraries.size + 1}>`;
    const libraries = new Map(this.libraries).set(name, parseHelpers(text, name));
    failOnErrors(this.link(parseExpression(new Source(FILE, 'true')), libraries).diagnostics);
    this.libraries.set(name, libraries.get(name)!);
  }

  link(query: Unit, libraries = this.libraries): Program {
    const { dialect, metamodels, models } = this.setting;
    const named = (text: string): Name => ({ text, start: 0, end: 0 });
    const nameOf = ({ metamodel }: Model): string =>
      [...metamodels].find(([, one]) => one === metamodel)![0];
    return link({
      main: { ...query, uses: Array.from(libraries.keys(), named) },
      libraries,
      metamodels,
      dialect,
      queryModels: Array.from(models, ([name, model]) => ({
        name,
        metamodel: nameOf(model),
        direction: 'in',
      })),
      parameters: Array.from(this.variables.keys(), (name) => ({
        kind: 'variable',
        name: named(name),
        start: 0,
        end: 0,
      })),
    });
  }
}

export function isHelper(text: string): boolean {
  return /^\s*helper\b/.test(text);
}

/** Whether all that is wrong with the text is that it stops too soon. */
export function isUnfinished(text: string): boolean {
  if (isHelper(text) && parseHelpers(text, FILE).diagnostics.length === 0) return false;
  const { diagnostics } = isHelper(text) ? parseHelpers(text, FILE, '') : parseInput(text).unit;
  return diagnostics[0]?.message.includes('found the end of the file') ?? false;
}

function parseInput(text: string): { unit: Unit; defines?: string } {
  const read = (input: string): Unit => parseExpression(new Source(FILE, input));
  const unit = read(text);
  const defines = unit.diagnostics.length > 0 ? DEFINITION.exec(text)?.[1] : undefined;
  if (defines === undefined) return { unit };
  const typed = text.replace(/^([^:=]*?)\s*=/, '$1 : OclAny =');
  const whole = read(`${typed.replace(/;\s*$/, '')}\nin ${defines}`);
  return whole.diagnostics.length > 0 ? { unit: read(typed) } : { unit: whole, defines };
}

function parseHelpers(text: string, name: string, end = /;\s*$/.test(text) ? '' : '\n;'): Unit {
  return parse(new Source(FILE, `library "${name}";\n${text}${end}`));
}
