// What `atl run` was asked, as plain data that can go to another thread, and what that means.
import { flagsWithProject, taskWithModule } from '../../diagnostics/catalogue/command.js';
import { describeProject, isProjectFile } from '../../project/describe.js';
import type { RunDescription, TransformStep } from '../../project/description.js';
import type { Host } from '../../project/host.js';
import { stemOf } from '../../project/paths.js';
import type { DialectName } from '../../runtime/dialect.js';
import { byName, inputsOf, type Pair } from '../flags.js';
import { metamodelsByName } from '../metamodel-flags.js';
import { UsageError, warnings } from '../reporting.js';

export interface RunFlags {
  readonly metamodel?: readonly Pair[];
  readonly in?: readonly Pair[];
  readonly out?: readonly Pair[];
  readonly lib?: readonly Pair[];
  readonly superimpose?: readonly string[];
  readonly dialect?: DialectName;
  readonly allowInterModelReferences?: boolean;
  readonly map?: ReadonlyMap<string, string>;
  readonly validate?: boolean;
  readonly timings?: boolean;
  readonly profile?: boolean;
  readonly trace?: string;
  readonly report?: string;
  readonly watch?: boolean;
  readonly maxMemory?: number;
  readonly optimize: boolean;
}

export interface Job {
  readonly file: string;
  readonly task: string | undefined;
  readonly flags: RunFlags;
}

export function describeJob(
  { file, task, flags }: Job,
  host: Host,
  report = warnings.report,
): RunDescription {
  const mappings = flags.map ?? new Map<string, string>();
  if (!isProjectFile(file, host)) {
    if (task !== undefined) throw new UsageError(taskWithModule(task));
    return { steps: [stepOf(file, flags, host)], mappings };
  }
  const { metamodel, lib, out, superimpose, dialect, allowInterModelReferences } = flags;
  if (metamodel ?? flags.in ?? out ?? lib ?? superimpose)
    throw new UsageError(flagsWithProject(file));
  const project = describeProject(file, task, { host, report, mappings });
  const steps = project.steps.map((step) =>
    step.kind === 'transform'
      ? {
          ...step,
          dialect: dialect ?? step.dialect,
          allowInterModelReferences: allowInterModelReferences ?? step.allowInterModelReferences,
        }
      : step,
  );
  return { ...project, steps };
}

function stepOf(module: string, flags: RunFlags, host: Host): TransformStep {
  const metamodels = metamodelsByName(flags.metamodel, module, host);
  return {
    kind: 'transform',
    module,
    metamodels: new Map(Array.from(metamodels, ([name, file]) => [name, { file }])),
    inputs: inputsOf(flags.in),
    outputs: (flags.out ?? []).map(({ name, value }) => ({ name, to: { file: value } })),
    libraries: byName('-l', flags.lib, stemOf),
    superimposed: flags.superimpose ?? [],
    dialect: flags.dialect,
    allowInterModelReferences: flags.allowInterModelReferences,
  };
}
