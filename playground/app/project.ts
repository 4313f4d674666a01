// The user's files, and which of them stands for each name in the module's header.
import { Source } from '../../src/diagnostics/source.js';
import { ECORE_URI } from '../../src/model/ecore.js';
import { XML_METAMODEL } from '../../src/project/description.js';
import { findMetamodel, metamodelNames } from '../../src/project/header.js';
import type { Host } from '../../src/project/host.js';
import { baseName, stemOf } from '../../src/project/paths.js';
import type { TextFile } from '../../src/report/snapshot.js';
import { parse } from '../../src/syntax/parse.js';
import type { Unit } from '../../src/syntax/tree.js';

export interface Project {
  readonly files: readonly TextFile[];
  /** What the user chose in Setup. All else is guessed. */
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly role: 'module' | 'metamodel' | 'input' | 'superimposed';
  /** The header's name for a metamodel or an input; otherwise empty. */
  readonly name: string;
  readonly file: string;
}

/** A place for a file. `file` is empty while there is none. */
export interface Slot extends Choice {
  readonly candidates: readonly string[];
  readonly optional?: boolean;
  /** Of an input. */
  readonly metamodel?: string;
}

export interface Setup {
  readonly slots: readonly Slot[];
  readonly outputs: readonly string[];
  /** Files by the name after `library`, which need not be the file's. */
  readonly libraries: ReadonlyMap<string, string>;
}

/** All files are in one folder, so a path leads to the file of its last name. */
export function hostOf(files: readonly TextFile[]): Host {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  return { read: (file) => texts.get(baseName(file)), list: () => [...texts.keys()] };
}

export function setupOf(project: Project): Setup {
  const units = project.files
    .filter(({ name }) => isProgram(name))
    .map(({ name, text }) => parse(new Source(name, text)));
  const fileOf = (unit: Unit): string => unit.source.file;
  const runnable = units.filter(({ kind }) => kind !== 'library').map(fileOf);
  const module = slot(project, 'module', '', runnable, runnable[0]);
  const main = units.find((unit) => fileOf(unit) === module.file);
  if (!main) return { slots: [module], outputs: [], libraries: new Map() };

  const metamodels = metamodelSlots(project, main);
  const inputs = inputSlots(project, main, metamodels);
  const others = units.filter((unit) => unit !== main && unit.kind === 'module').map(fileOf);
  const superimposed = { ...slot(project, 'superimposed', '', others), optional: true };
  return {
    slots: [module, ...metamodels, ...inputs, ...(others.length > 0 ? [superimposed] : [])],
    outputs: main.outModels.map(({ name }) => name.text),
    libraries: new Map(
      units.filter(({ kind }) => kind === 'library').map((unit) => [unit.name.text, fileOf(unit)]),
    ),
  };
}

function slot(
  { choices }: Project,
  role: Choice['role'],
  name: string,
  candidates: readonly string[],
  guess = '',
): Slot {
  const chosen = choices.find((choice) => choice.role === role && choice.name === name)?.file;
  return { role, name, candidates, file: chosen && candidates.includes(chosen) ? chosen : guess };
}

function metamodelSlots(project: Project, main: Unit): Slot[] {
  const files = project.files.filter(isMetamodel);
  const fileNames = files.map(({ name }) => name);
  const host = hostOf(project.files);
  const declared = [...main.inModels, ...main.outModels].map(({ metamodel }) => metamodel.text);
  const slots = Array.from(metamodelNames([main]).keys(), (name) => {
    const found = findMetamodel(name, [main], { host });
    const guess =
      (found !== undefined && fileNames.find((file) => file === baseName(found))) ||
      (fileNames.find((file) => alike(stemOf(file), name)) ??
        files.find(({ text }) => alike(packageName(text), name))?.name ??
        found ??
        // As in UML2target, a second name for the metamodel UML2.
        fileNames.find((file) => name.startsWith(stemOf(file))));
    const candidates = [...new Set([...fileNames, guess ?? ECORE_URI, ECORE_URI, XML_METAMODEL])];
    const optional = !declared.includes(name);
    return { ...slot(project, 'metamodel', name, candidates, guess), optional };
  });
  const empty = slots.filter(({ file }) => file === '');
  const spare = fileNames.filter((name) => !slots.some(({ file }) => file === name));
  if (empty.length !== 1 || spare.length !== 1) return slots;
  return slots.map((each) => (each === empty[0] ? { ...each, file: spare[0]! } : each));
}

function inputSlots(project: Project, main: Unit, metamodels: readonly Slot[]): Slot[] {
  const candidates = project.files
    .filter(({ name }) => !isProgram(name))
    // A metamodel may be an input too, but is the less likely one.
    .sort((a, b) => Number(isMetamodel(a)) - Number(isMetamodel(b)))
    .map(({ name }) => name);
  const models = candidates.filter((name) => !metamodels.some(({ file }) => file === name));
  const query = main.kind === 'query';
  const declared = query
    ? metamodels.slice(0, 1).map(({ name }) => ({ name: 'IN', metamodel: name }))
    : main.inModels.map(({ name, metamodel }) => ({ name: name.text, metamodel: metamodel.text }));
  const spare = models.filter((file) => !declared.some(({ name }) => alike(stemOf(file), name)));
  return declared.map(({ name, metamodel }) => {
    const guess = models.find((file) => alike(stemOf(file), name)) ?? spare.shift();
    return { ...slot(project, 'input', name, candidates, guess), metamodel, optional: query };
  });
}

/** By content, because many projects name their models .ecore and their metamodels .xmi. */
export function isMetamodel({ name, text }: TextFile): boolean {
  return /\.km3$/i.test(name) || /<(\w+:)?EPackage\s/.test(text.slice(0, 10_000));
}

export function isProgram(file: string): boolean {
  return /\.atl$/i.test(file);
}

function alike(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function packageName(metamodel: string): string {
  const [, km3, ecore] = /^\s*package\s+(\w+)|EPackage\b[^>]*\sname="(\w+)"/m.exec(metamodel) ?? [];
  return km3 ?? ecore ?? '';
}

export function describeSlot({ role, name }: Choice): string {
  if (role === 'module') return 'the module or query to run';
  return role === 'superimposed' ? 'a module to superimpose' : `the ${role} ${name}`;
}
