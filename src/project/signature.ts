// Eclipse hands models to a program without asking its header. Here the header says which is which.
import { undeclaredModel } from '../diagnostics/catalogue/project.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { failOnErrors } from '../diagnostics/error.js';
import type { Location, Source } from '../diagnostics/source.js';
import { parse } from '../syntax/parse.js';
import type { Unit } from '../syntax/tree.js';

export class Signature {
  readonly units: readonly Unit[];
  readonly main: Unit;

  /** The main unit first. */
  constructor(
    sources: readonly Source[],
    private readonly engine: 'emfvm' | 'emftvm' = 'emfvm',
  ) {
    this.units = sources.map((source) => parse(source));
    this.main = this.units[0]!;
    if (this.main.name.text === '') failOnErrors(this.main.diagnostics);
  }

  /** The name of a declared model's metamodel. */
  metamodelOf(name: string): string | undefined {
    const models = this.units.flatMap((unit) => [...unit.inModels, ...unit.outModels]);
    return models.find((model) => model.name.text === name)?.metamodel.text;
  }

  reads(name: string): boolean {
    const declares = (unit: Unit): boolean =>
      unit.inModels.some((model) => model.name.text === name);
    return this.main.kind === 'query' || this.units.some(declares);
  }

  /** Also true for an input that is refined, and for EMFTVM's trace model. */
  writes(name: string): boolean {
    if (this.engine === 'emftvm' && name === 'trace') return true;
    const declares = (unit: Unit): boolean =>
      unit.outModels.some((model) => model.name.text === name);
    if (this.units.some(declares)) return true;
    const metamodel = this.metamodelOf(name);
    const twins = this.main.inModels.filter((model) => model.metamodel.text === metamodel);
    const outputs = this.main.outModels.filter((model) => model.metamodel.text === metamodel);
    return (
      this.main.refining && twins.slice(0, outputs.length).some((model) => model.name.text === name)
    );
  }

  /** Whether the run has a place for this model. If not, it warns. */
  takes(direction: 'reads' | 'writes', name: string, report: Report, at: Location): boolean {
    if (this[direction](name)) return true;
    report(located(undeclaredModel(name, this.main.name.text), at));
    return false;
  }
}
