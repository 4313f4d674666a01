// A program that is compiled once and run for many jobs.
import { Loader } from '../api/loader.js';
import { build, type Built } from '../api/pipeline.js';
import { hasTraceModel, withTraceModel } from '../api/trace-model.js';
import { fileDialect } from '../api/transfer.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { Tally } from '../diagnostics/tally.js';
import { writeModel } from '../formats/write.js';
import { ecore } from '../model/ecore.js';
import type { Host } from '../project/host.js';
import { readSource } from '../project/read.js';
import { execute } from '../runtime/execute.js';
import { failed, type Job, type JobResult, type Recipe } from './job.js';
import { seenFrom, type Store } from './storage.js';

export class Runner {
  readonly built: Built;
  private readonly loader: Loader;

  constructor(
    private readonly recipe: Recipe,
    host: Host,
    report?: Report,
  ) {
    this.loader = new Loader({ host, report, mappings: new Map(recipe.mappings) });
    this.built = build(readSource(host, recipe.module), {
      loader: this.loader,
      metamodels: new Map(recipe.metamodels),
      libraries: new Map(recipe.libraries.map(([name, file]) => [name, readSource(host, file)])),
      superimposed: recipe.superimposed.map((file) => readSource(host, file)),
      queryInputs: new Map(
        recipe.queryInputs.map(([name, metamodel]) => [name, metamodel ?? undefined]),
      ),
      dialect: recipe.dialect,
    });
  }

  /** Writes all of the job's files or none. It never throws. */
  run(job: Job, store: Store): JobResult {
    const warnings = new Tally();
    let printed = '';
    try {
      this.transform(
        job,
        store,
        (warning) => warnings.add(warning),
        (line) => (printed += `${line}\n`),
      );
      return { files: store.commit(), printed, warnings: warnings.summary() };
    } catch (error) {
      store.discard();
      return { ...failed(error), printed, warnings: warnings.summary() };
    }
  }

  private transform(job: Job, store: Store, report: Report, print: (line: string) => void): void {
    const { program, executable } = this.built;
    const dialect = fileDialect(program);
    const loader = this.loader.fresh({ host: store, report, dialect });
    const { folder } = this.recipe;
    const models = job.inputs.map(([name, file]) => {
      const declared = program.models.find((model) => model.name === name);
      const metamodel = program.metamodels.get(declared?.metamodel ?? '') ?? ecore();
      return [name, loader.model(seenFrom(folder, file), metamodel)] as const;
    });
    const trace = hasTraceModel(program);
    const result = execute(executable, {
      metamodels: program.metamodels,
      models: new Map(models),
      print,
      writeFile: store.write,
      warn: report,
      allowInterModelReferences: this.recipe.allowInterModelReferences,
      trace,
    });
    const { outputs, text } = trace ? withTraceModel(program, result) : result;
    if (text !== undefined) print(text);
    // Outputs may refer to each other, so all know their files before the first is written.
    for (const [name, file] of job.outputs) outputs.get(name)!.uri = file;
    for (const [name, file] of job.outputs) {
      store.write(seenFrom(folder, file), (write) =>
        writeModel(outputs.get(name)!, { file, dialect, report }, write),
      );
    }
  }
}
