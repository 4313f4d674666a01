// Parses a program's units and loads its metamodels: those that were given, and the rest by search.
import type { ProgramModel } from '../analysis/program.js';
import {
  misspeltMetamodel,
  missingMetamodel,
  queryNeedsMetamodel,
} from '../diagnostics/catalogue/running.js';
import { type Diagnostic, located } from '../diagnostics/diagnostic.js';
import { fail } from '../diagnostics/error.js';
import type { Source } from '../diagnostics/source.js';
import { closest } from '../diagnostics/suggest.js';
import { TRACE_URI } from '../formats/trace-metamodel.js';
import type { Metamodel } from '../model/meta.js';
import { findLibraries, findMetamodel, metamodelNames, type Search } from '../project/header.js';
import type { DialectName } from '../runtime/dialect.js';
import { parse } from '../syntax/parse.js';
import type { Unit } from '../syntax/tree.js';
import type { Loader } from './loader.js';
import { TRACE_OUTPUT } from './trace-model.js';

export interface Given {
  readonly loader: Loader;
  /** Loaded ones, their files or URIs, or functions that load them. */
  readonly metamodels?: ReadonlyMap<string, Metamodel | string | (() => Metamodel)>;
  readonly libraries?: ReadonlyMap<string, Source>;
  readonly superimposed?: readonly Source[];
  readonly modulePath?: readonly string[];
  readonly dialect?: DialectName;
  /** Runs the loading of metamodels, for a caller that times it apart. */
  loading?(work: () => void): void;
}

export interface Parts {
  readonly main: Unit;
  readonly superimposed: Unit[];
  readonly libraries: ReadonlyMap<string, Unit>;
  readonly metamodels: ReadonlyMap<string, Metamodel>;
  /** The syntax errors, or else the header's metamodels that were not found. */
  readonly problems: readonly Diagnostic[];
}

export function gather(source: Source, given: Given): Parts {
  const { loader, loading = (work) => work() } = given;
  const search: Search = { ...loader.options, modulePath: given.modulePath };
  const main = parse(source);
  const superimposed = (given.superimposed ?? []).map((each) => parse(each));
  const named = Array.from(given.libraries ?? [], ([name, each]) => [name, parse(each)] as const);
  const libraries = findLibraries([main, ...superimposed], new Map(named), search);
  const units = [main, ...superimposed, ...libraries.values()];

  const tag = main.tags.find(({ name }) => name === 'atlcompiler')?.value.trim();
  const emftvm = (given.dialect ?? tag) === 'emftvm';
  loader.follow(emftvm ? 'emftvm' : 'emfvm');
  const trace = emftvm ? main.outModels.find(({ name }) => name.text === TRACE_OUTPUT) : undefined;
  const metamodels = new Map<string, Metamodel>();
  const unknownUris = new Map<string, string>();
  const wanted = new Map(given.metamodels);
  const names = [...metamodelNames(units).keys()];
  for (const name of names) {
    if (wanted.has(name)) continue;
    const otherwise = name === trace?.metamodel.text ? TRACE_URI : undefined;
    const found = findMetamodel(name, units, search) ?? otherwise;
    if (found === undefined) continue;
    if (loader.withUri(found) || loader.host.read(found) !== undefined) wanted.set(name, found);
    else unknownUris.set(name, found);
  }
  loading(() => {
    loader.preload([...wanted.values()].filter((each) => typeof each === 'string'));
    for (const [name, each] of wanted) {
      if (typeof each === 'string') metamodels.set(name, loader.metamodel(each));
      else metamodels.set(name, loader.register(typeof each === 'function' ? each() : each));
    }
    // A URI may be that of a package in one of the files.
    for (const [name, uri] of unknownUris) {
      const metamodel = loader.withUri(uri);
      if (metamodel) metamodels.set(name, metamodel);
    }
  });

  // Any other unused name may be there for its packages.
  const foundBySearch = names.filter(
    (name) => metamodels.has(name) && !given.metamodels?.has(name),
  );
  for (const name of given.metamodels?.keys() ?? []) {
    const meant = names.includes(name) ? undefined : closest(name, foundBySearch);
    if (meant !== undefined) loader.options.report?.(misspeltMetamodel(name, meant));
  }

  const syntax = units.flatMap((unit) => unit.diagnostics).filter((d) => d.severity === 'error');
  const problems = syntax.length > 0 ? syntax : missing(main, metamodels, unknownUris);
  return { main, superimposed, libraries, metamodels, problems };
}

function missing(
  main: Unit,
  metamodels: ReadonlyMap<string, Metamodel>,
  unknownUris: ReadonlyMap<string, string>,
): Diagnostic[] {
  const declared = new Map(
    [...main.inModels, ...main.outModels].map((model) => [model.metamodel.text, model.metamodel]),
  );
  const unused = [...metamodels.keys()].filter((name) => !declared.has(name));
  return [...declared]
    .filter(([name]) => !metamodels.has(name))
    .map(([name, range]) =>
      located(
        missingMetamodel(name, [...declared.keys()], unused, unknownUris.get(name)),
        main.source.locate(range),
      ),
    );
}

/** Unless told otherwise, a query reads one model, `IN`, of its first metamodel. */
export function queryModels(
  { main, metamodels }: Parts,
  inputs: ReadonlyMap<string, string | undefined> | undefined,
): ProgramModel[] | undefined {
  if (main.kind !== 'query') return undefined;
  const [first] = metamodels.keys();
  inputs ??= new Map(first === undefined ? [] : [['IN', first]]);
  return Array.from(inputs, ([name, metamodel = first]) => {
    if (metamodel === undefined || !metamodels.has(metamodel)) {
      const [mentioned] = metamodelNames([main]).keys();
      fail(
        queryNeedsMetamodel(name, metamodel ?? mentioned ?? 'NAME'),
        main.source.locate(main.name),
      );
    }
    return { name, metamodel, direction: 'in' };
  });
}
