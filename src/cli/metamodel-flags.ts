import { metamodelNames } from '../project/header.js';
import type { Host } from '../project/host.js';
import { stemOf } from '../project/paths.js';
import { readSource } from '../project/read.js';
import { parse } from '../syntax/parse.js';
import { byName, type Pair } from './flags.js';

/** The files of `-m` by name. One without a name gets the only one in the module that it can mean. */
export function metamodelsByName(
  pairs: readonly Pair[] | undefined,
  module: string,
  host: Host,
): Map<string, string> {
  return byName('-m', pairs, (file) => {
    const names = [...metamodelNames([parse(readSource(host, module))]).keys()];
    const free = names.filter((name) => !pairs?.some((pair) => pair.name === name));
    const like = free.find((name) => name.toLowerCase() === stemOf(file).toLowerCase());
    return like ?? (free.length > 1 ? undefined : (free[0] ?? stemOf(file)));
  });
}
