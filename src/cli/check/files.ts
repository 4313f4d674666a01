// Checks files one after the other. What cannot be loaded is a finding too, and the rest go on.
import { check } from '../../analysis/check.js';
import { infer } from '../../analysis/infer.js';
import { examine } from '../../api/examine.js';
import { Loader } from '../../api/loader.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { AtlError } from '../../diagnostics/error.js';
import type { Location } from '../../diagnostics/source.js';
import { disk } from '../../node/disk.js';
import { folderOf, stemOf } from '../../project/paths.js';
import { readSource } from '../../project/read.js';
import type { DialectName } from '../../runtime/dialect.js';
import { parse } from '../../syntax/parse.js';
import { byName, type Pair } from '../flags.js';
import { metamodelsByName } from '../metamodel-flags.js';
import { UsageError } from '../reporting.js';

export interface CheckFlags {
  readonly metamodel?: readonly Pair[];
  readonly lib?: readonly Pair[];
  readonly superimpose?: readonly string[];
  readonly dialect?: DialectName;
  readonly map?: ReadonlyMap<string, string>;
  readonly syntaxOnly?: boolean;
}

export type Finding = Diagnostic & { readonly location: Location };

/** A library that several of the files use has each finding once. */
export function checkFiles(files: readonly string[], flags: CheckFlags): Finding[] {
  const findings = new Map<string, Finding>();
  // Neighbours share their metamodels. Other folders may have other ones under the same URIs.
  const loaders = new Map<string, Loader>();
  let current = '';
  const report = (diagnostic: Diagnostic): void => {
    const location = diagnostic.location ?? { file: current };
    const key = [
      disk.absolute(location.file),
      location.line,
      location.column,
      diagnostic.message,
    ].join();
    if (!findings.has(key)) findings.set(key, { ...diagnostic, location });
  };
  for (current of files) {
    const folder = folderOf(current);
    if (!loaders.has(folder))
      loaders.set(folder, new Loader({ host: disk, mappings: flags.map, report }));
    try {
      checkFile(current, loaders.get(folder)!, flags).forEach(report);
    } catch (error) {
      if (!(error instanceof AtlError) || error instanceof UsageError) throw error;
      error.diagnostics.forEach(report);
    }
  }
  return [...findings.values()];
}

function checkFile(file: string, loader: Loader, flags: CheckFlags): readonly Diagnostic[] {
  const source = readSource(disk, file);
  if (flags.syntaxOnly) return parse(source).diagnostics;
  const libraries = Array.from(byName('-l', flags.lib, stemOf));
  const { program, obstacles } = examine(source, {
    loader,
    metamodels: metamodelsByName(flags.metamodel, file, disk),
    libraries: new Map(libraries.map(([name, each]) => [name, readSource(disk, each)])),
    superimposed: flags.superimpose?.map((each) => readSource(disk, each)),
    dialect: flags.dialect,
  });
  return [...obstacles, ...check(program, infer(program))];
}
