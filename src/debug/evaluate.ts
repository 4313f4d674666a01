// OCL for conditions and watches. An expression is compiled as a query with the program's helpers,
// and runs within the paused run, whose models, trace links and module attributes it sees.
import { link } from '../analysis/link.js';
import type { Program } from '../analysis/program.js';
import { generate } from '../codegen/generate.js';
import { load } from '../codegen/load.js';
import { failOnErrors } from '../diagnostics/error.js';
import { Source } from '../diagnostics/source.js';
import type { Executable } from '../runtime/executable.js';
import { execute } from '../runtime/execute.js';
import type { Run } from '../runtime/run.js';
import type { Value } from '../runtime/values/value.js';
import { parseExpression } from '../syntax/parse.js';
import type { Unit, Variable } from '../syntax/tree.js';

const NOWHERE = { start: 0, end: 0 };

export class Evaluator {
  /** A condition is compiled once, however often its breakpoint is passed. */
  private readonly compiled = new Map<string, Executable>();

  constructor(
    private readonly program: Program,
    readonly run: Run,
  ) {}

  evaluate(text: string, variables: ReadonlyMap<string, Value>): Value {
    const { run } = this;
    const names = [...variables.keys()];
    const key = JSON.stringify([text, names]);
    let executable = this.compiled.get(key);
    if (!executable) this.compiled.set(key, (executable = this.compile(text, names)));
    return execute(executable, {
      within: run,
      metamodels: run.metamodels,
      models: run.models,
      parameters: [...variables.values()],
      print: (line) => run.print(line),
      writeFile: (path, content) => run.writeFile(path, content),
      warn: run.warn,
    }).value;
  }

  private compile(text: string, names: readonly string[]): Executable {
    const { units, metamodels, dialect } = this.program;
    const query = link({
      main: parseExpression(new Source('expression', text)),
      superimposed: units.map(helpersOf),
      metamodels,
      dialect: dialect.name,
      parameters: names.map((name): Variable => ({
        ...NOWHERE,
        kind: 'variable',
        name: { ...NOWHERE, text: name },
      })),
    });
    failOnErrors(query.diagnostics);
    return load(generate(query, undefined, {}));
  }
}

/** Without the rules, so that looking at a run creates nothing in it. */
function helpersOf(unit: Unit): Unit {
  const members = unit.members.filter(({ kind }) => kind === 'helper');
  const header = { inModels: [], outModels: [], uses: [], refining: false, body: undefined };
  return { ...unit, ...header, kind: 'library', members };
}
