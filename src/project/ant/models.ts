// The models that an Ant script keeps by name.
import { modelNotLoaded } from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { ECORE_URI } from '../../model/ecore.js';
import type { Place } from '../description.js';
import type { Task } from './task.js';

export interface NamedModel {
  /** Its name among the steps. */
  readonly memory: string;
  /** Where it is now. EMFTVM's tasks name no metamodel, so their models stay in the file until used. */
  place: Place | undefined;
  /** Where it is saved if the script does not say. */
  file?: string;
  readonly isMetamodel?: boolean;
  readonly metamodel?: Place;
}

export class Models {
  constructor(
    private readonly byName = new Map<string, NamedModel>(),
    private readonly depth = 0,
  ) {}

  /** For a called target, whose models hide those of its caller only until it ends. */
  inner(inherits: boolean): Models {
    return new Models(new Map(inherits ? this.byName : []), this.depth + 1);
  }

  find(name: string): NamedModel | undefined {
    return this.byName.get(name);
  }

  get(name: string, task: Task): NamedModel {
    const model = this.find(name);
    if (model) return model;
    if (isMetametamodel(name))
      return { memory: name, place: { file: ECORE_URI }, isMetamodel: true };
    return fail(
      modelNotLoaded(name, didYouMean(name, this.byName.keys(), 'Load it before this task.')),
      task.at,
    );
  }

  /** It is in memory, unless `details` give another place. */
  set(name: string, details: Partial<NamedModel>): NamedModel {
    const memory = `${name}${"'".repeat(this.depth)}`;
    const model = { memory, place: { memory }, ...details };
    this.byName.set(name, model);
    return model;
  }

  placeOf(name: string, task: Task): Place {
    return (
      this.get(name, task).place ?? fail(modelNotLoaded(name, 'Make it an output first.'), task.at)
    );
  }

  nameOf(place: Place): string | undefined {
    return [...this.byName].find(([, model]) => model.place === place)?.[0];
  }

  get metamodels(): NamedModel[] {
    return [...this.byName.values()].filter(({ isMetamodel }) => isMetamodel);
  }
}

export function isMetametamodel(name: string): boolean {
  return name === 'MOF' || name.startsWith('%');
}
