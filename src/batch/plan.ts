// A pattern and some paths with placeholders → the runs, none of which gets in another's way.
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, relative, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import {
  noInputs,
  outputIsInput,
  overwritesOwnInput,
  sameOutput,
  severalPatterns,
  unknownPlaceholder,
} from '../diagnostics/catalogue/batch.js';
import { fail } from '../diagnostics/error.js';
import { shortPath } from '../node/disk.js';
import type { Job, Pairs } from './job.js';

const PLACEHOLDER = /\{(\w+)\}/g;

export function planJobs(inputs: Pairs, outputs: Pairs, programFiles: readonly string[]): Job[] {
  const plain = inputs.filter(([, path]) => !/\{(name|dir)\}/.test(path));
  const patterns = plain.filter(([, path]) => isDynamicPattern(path) && timeOf(path) === undefined);
  const [main, ...others] = patterns.length > 0 ? patterns : plain.slice(0, 1);
  if (!main || others.length > 0) fail(severalPatterns());
  const { folder, files } = matching(main[1]);
  if (files.length === 0) fail(noInputs(main[1]));

  const jobs = files.map((input) => {
    const values = new Map([
      ['name', parse(input).name],
      ['dir', relative(folder, dirname(input)) || '.'],
    ]);
    const fill = (path: string): string =>
      resolve(
        path.replace(
          PLACEHOLDER,
          (whole, key: string) => values.get(key) ?? fail(unknownPlaceholder(whole)),
        ),
      );
    return {
      input,
      inputs: inputs.map((pair) => [pair[0], pair === main ? input : fill(pair[1])] as const),
      outputs: outputs.map(([name, path]) => [name, fill(path)] as const),
    };
  });
  refuseClashes(jobs, programFiles);
  return jobs;
}

function matching(pattern: string): { folder: string; files: string[] } {
  const segments = pattern.split(process.platform === 'win32' ? /[/\\]/ : '/');
  // A folder such as `models (old)` is itself, although it looks like a pattern.
  const isFixed = (segment: string, index: number): boolean =>
    segment === '' ||
    !isDynamicPattern(segment) ||
    timeOf(segments.slice(0, index + 1).join('/')) !== undefined;
  const first = segments.findIndex((segment, index) => !isFixed(segment, index));
  if (first < 0) {
    return {
      folder: dirname(resolve(pattern)),
      files: timeOf(pattern) === undefined ? [] : [resolve(pattern)],
    };
  }
  const folder = resolve(segments.slice(0, first).join('/') + (first > 0 ? '/' : ''));
  const files = globSync(segments.slice(first).join('/'), {
    cwd: folder,
    expandDirectories: false,
  });
  return { folder, files: files.sort().map((file) => resolve(folder, file)) };
}

/** Even its own input is closed to a run: it may be repeated, and would then read its own output. */
function refuseClashes(jobs: readonly Job[], programFiles: readonly string[]): void {
  const keys = new Map<string, string>();
  const keyOf = (file: string): string => {
    if (!keys.has(file)) keys.set(file, realPathOf(file));
    return process.platform === 'linux' ? keys.get(file)! : keys.get(file)!.toLowerCase();
  };
  const writers = new Map<string, Job>();
  for (const job of jobs) {
    for (const [, file] of job.outputs) {
      const other = writers.get(keyOf(file));
      if (other) fail(sameOutput(shortPath(other.input), shortPath(job.input), shortPath(file)));
      writers.set(keyOf(file), job);
    }
  }
  for (const job of jobs) {
    for (const [, file] of job.inputs) {
      const writer = writers.get(keyOf(file));
      if (writer === job) fail(overwritesOwnInput(shortPath(file)));
      if (writer) fail(outputIsInput(shortPath(writer.input), shortPath(file)));
    }
  }
  const lost = programFiles.find((file) => writers.has(keyOf(file)));
  if (lost !== undefined) fail(overwritesOwnInput(shortPath(lost)));
}

/** With symbolic links followed, as far as the path exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** Whether each output is newer than the run's inputs, and than the program, which changed at `since`. */
export function isUpToDate({ inputs, outputs }: Job, since: number): boolean {
  const changed = Math.max(since, ...inputs.map(([, file]) => timeOf(file) ?? Infinity));
  return outputs.length > 0 && outputs.every(([, file]) => (timeOf(file) ?? -Infinity) > changed);
}

export function timeOf(file: string): number | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  } catch {
    return undefined;
  }
}
