// Damages ATL programs and takes them through the compiler, for a test and for scripts/fuzz-atl.js.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { check } from '../../src/analysis/check.js';
import { infer } from '../../src/analysis/infer.js';
import { examine } from '../../src/api/examine.js';
import { Loader } from '../../src/api/loader.js';
import { generate } from '../../src/codegen/generate.js';
import { load } from '../../src/codegen/load.js';
import { AtlError } from '../../src/diagnostics/error.js';
import { renderDiagnostic } from '../../src/diagnostics/render.js';
import { Source } from '../../src/diagnostics/source.js';
import { format } from '../../src/formatter/format.js';
import { disk } from '../../src/node/disk.js';
import { readSource } from '../../src/project/read.js';
import { KEYWORDS } from '../../src/syntax/keywords.js';
import { lex } from '../../src/syntax/lexer.js';
import { parse } from '../../src/syntax/parse.js';
import { walk } from '../../src/syntax/walk.js';

const LONGEST = 12_000;
const DIALECTS = [undefined, 'emfvm', 'emftvm', 'guide'];
const WORDS = [
  ...KEYWORDS,
  ...'( ) { } ; , . -> <- <:= ! # | : \' " -- \\ \0 é 1e999 99999999999 self super'.split(' '),
  ...'thisModule __proto__ constructor "a`${b}" resolveTemp Sequence{} Map{} Tuple{}'.split(' '),
];

/** The programs under the folders. Long ones take more time and find no more. */
export function samplesIn(folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.atl'))
    .sort()
    .map((file) => ({
      source: readSource(disk, file),
      loader: new Loader({ host: disk, report: () => {} }),
    }))
    .filter(({ source }) => source.text.length <= LONGEST);
}

/** The same program for the same samples and seed. */
export function mutant(samples, seed) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 24 });
  const pick = (list) => list[dice.pop() % list.length];
  const sample = pick(samples);
  let { source } = sample;
  for (let count = pick([1, 1, 2, 3]); count > 0; count--) {
    const nodes = [];
    walk(parse(source), (node) => void nodes.push(node));
    const pieces = pick([nodes, nodes, lex(source).tokens]);
    const old = pick(pieces);
    const textOf = ({ start, end }) => source.text.slice(start, end);
    // Swapping like for like gets past the syntax, to what the program means.
    const like = textOf(pick(pieces.filter(({ kind }) => kind === old.kind)));
    const put = pick([
      like,
      like,
      like,
      textOf(pick(pieces)),
      `${textOf(old)} ${like}`,
      '',
      pick(WORDS),
    ]);
    source = new Source(
      source.file,
      source.text.slice(0, old.start) + put + source.text.slice(old.end),
    );
  }
  return {
    source,
    loader: sample.loader,
    dialect: pick(DIALECTS),
    instrument: pick([false, true]),
  };
}

/** Whether the program compiled. Anything thrown is a defect. */
export function survives({ source, loader, dialect, instrument }) {
  const { unit, program, obstacles } = examine(source, { loader, dialect });
  const types = infer(program);
  for (const found of [...obstacles, ...check(program, types)]) renderDiagnostic(found, {});
  if (unit.diagnostics.length === 0) format(unit);
  const stopped = [...obstacles, ...program.diagnostics].some(
    ({ severity }) => severity === 'error',
  );
  if (stopped || unit.kind === 'library') return false;
  try {
    for (const each of [types, undefined]) load(generate(program, each, { instrument }));
    return true;
  } catch (error) {
    if (error instanceof AtlError) return false;
    throw error;
  }
}
