// The flags that several verbs take. Add one with `command.addOption(metamodelOption())`.
import { InvalidArgumentError, Option } from 'commander';
import { flagNeedsName } from '../diagnostics/catalogue/command.js';
import type { InputDescription } from '../project/description.js';
import { UsageError } from './reporting.js';

/** `NAME=VALUE`, or a value alone. */
export interface Pair {
  readonly name: string | undefined;
  readonly value: string;
}

function parsePair(text: string): Pair {
  // A slash shows that the `=` is part of a path, as in ./a=b.xmi.
  const [, name, value = text] = /^([^=/\\]*)=(.*)$/s.exec(text) ?? [];
  if (name === '' || value === '') throw new InvalidArgumentError('Write it as NAME=FILE.');
  return { name, value };
}

/** The file that a model is to be written to. */
export function parseOutputFile(file: string): string {
  if (file === '-') throw new InvalidArgumentError('For standard output, give /dev/stdout.');
  if (/\.atl$/i.test(file))
    throw new InvalidArgumentError('An output is a model, and must not replace a program.');
  return file;
}

function parseOutput(text: string): Pair {
  const { name, value } = parsePair(text);
  return { name, value: parseOutputFile(value) };
}

function pairsOption(flags: string, description: string, parse = parsePair): Option {
  return new Option(flags, description).argParser((text, earlier: readonly Pair[] = []) => {
    const pair = parse(text);
    if (pair.name !== undefined && earlier.some(({ name }) => name === pair.name))
      throw new InvalidArgumentError(`'${pair.name}' is given twice. Keep one.`);
    return [...earlier, pair];
  });
}

/** Gives `metamodel?: Pair[]`. */
export function metamodelOption(): Option {
  return pairsOption('-m, --metamodel <NAME=FILE>', 'a metamodel: Ecore, KM3, or a built-in URI');
}

/** Gives `in?: Pair[]`; see `inputsOf`. */
export function inputOption(): Option {
  return pairsOption('-i, --in <NAME=FILE>', 'an input model; for a query, NAME:METAMODEL=FILE');
}

/** Gives `out?: Pair[]`. */
export function outputOption(): Option {
  return pairsOption('-o, --out <NAME=FILE>', 'where to write an output model', parseOutput);
}

/** Gives `lib?: Pair[]`. */
export function libraryOption(): Option {
  return pairsOption('-l, --lib <NAME=FILE>', "a library that 'uses' names");
}

/** Gives `superimpose?: string[]`. */
export function superimposeOption(): Option {
  return new Option('--superimpose <FILE>', 'a module whose rules and helpers override').argParser(
    (file, earlier: readonly string[] = []) => [...earlier, file],
  );
}

/** Gives `allowInterModelReferences?: boolean`. */
export function interModelOption(): Option {
  return new Option(
    '--allow-inter-model-references',
    'let an output refer to elements of other models',
  );
}

/** Gives `dialect?: DialectName`. */
export function dialectOption(): Option {
  return new Option('--dialect <NAME>', 'wins over the @atlcompiler tag').choices([
    'emfvm',
    'emftvm',
    'guide',
  ]);
}

/** Gives `map?: ReadonlyMap<string, string>`. */
export function mapOption(): Option {
  return new Option(
    '--map <PREFIX=FOLDER>',
    'where URIs such as platform:/plugin/x/ or pathmap://X/ lead',
  ).argParser((text, earlier: ReadonlyMap<string, string> = new Map()) => {
    const [, prefix, folder] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!prefix || !folder) throw new InvalidArgumentError('Write it as PREFIX=FOLDER.');
    return new Map(earlier).set(prefix, folder);
  });
}

/** Gives `maxMemory?: number`. */
export function maxMemoryOption(): Option {
  const description = "limit the heap (default: 80% of the machine's memory)";
  return new Option('--max-memory <MB>', description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= 16) return Number(text);
    throw new InvalidArgumentError('Give a whole number of megabytes, at least 16.');
  });
}

/** The values by name. `nameOf` says which name a value without one has, if only one can be meant. */
export function byName(
  flag: string,
  pairs: readonly Pair[] | undefined,
  nameOf: (value: string) => string | undefined = () => undefined,
): Map<string, string> {
  return new Map(
    (pairs ?? []).map(({ name, value }) => {
      name ??= nameOf(value);
      if (name === undefined) throw new UsageError(flagNeedsName(flag, value));
      return [name, value];
    }),
  );
}

export function inputsOf(pairs: readonly Pair[] = []): InputDescription[] {
  return pairs.map((pair) => {
    const [, name = pair.name, metamodel] = /^([^:]+):(.+)$/.exec(pair.name ?? '') ?? [];
    return { name, metamodel, from: { file: pair.value } };
  });
}

/** For `command.addHelpText('after', …)`. */
export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
