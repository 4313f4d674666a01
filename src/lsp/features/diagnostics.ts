import { type Diagnostic as Shown, DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { baseName, stemOf } from '../../project/paths.js';
import type { Analysis } from '../analysis.js';
import type { Context } from '../context.js';
import { rangeIn, rangeOf } from '../places.js';

/** Until the slow checks are through, what they found in the `last` complete analysis stands in. */
export function diagnostics(context: Context, last: Analysis | undefined): Shown[] {
  const { unit, problems: found, complete } = context.analysis;
  const problems = complete || !last ? found : [...found, ...carriedOver(last, unit.source)];
  const elsewhere = new Set<string>();
  // Of another file only the first error shows: it has its own list when it is opened.
  const shown = problems.filter(({ location, severity }) => {
    if (!location || location.file === unit.source.file) return true;
    return severity === 'error' && !elsewhere.has(location.file) && elsewhere.add(location.file);
  });
  return shown.map((problem) => present(context, problem));
}

/** The late findings on the lines before and after the edited ones, at their new places. */
function carriedOver({ unit, problems, early }: Analysis, now: Source): Diagnostic[] {
  const [before, after] = [unit.source, now].map(({ text }) => text.split(/\r\n?|\n/)) as [
    string[],
    string[],
  ];
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const shift = after.length - before.length;
  const quick = new Set(early);
  return problems.flatMap((problem) => {
    const { location } = problem;
    if (quick.has(problem) || location?.file !== now.file) return [];
    const { line = 1, endLine = line } = location;
    if (endLine <= head) return problem;
    if (line <= before.length - tail) return [];
    return { ...problem, location: { ...location, line: line + shift, endLine: endLine + shift } };
  });
}

export function present({ analysis: { unit }, workspace }: Context, problem: Diagnostic): Shown {
  const { code, location, remedy } = problem;
  const message = remedy ? `${problem.message}\n${remedy}` : problem.message;
  const severity = {
    error: DiagnosticSeverity.Error,
    warning: DiagnosticSeverity.Warning,
    hint: DiagnosticSeverity.Hint,
  }[problem.severity];
  const common = { source: 'atl', code, severity, message };
  if (!location) return { ...common, range: rangeIn(unit.source, unit.name) };
  if (location.file === unit.source.file) return { ...common, range: rangeOf(location) };

  const metamodels = [...unit.inModels, ...unit.outModels].map(({ metamodel }) => metamodel);
  const mention = [...unit.uses, ...metamodels].find(({ text }) => text === stemOf(location.file));
  const there = { uri: workspace.uriOf(location.file), range: rangeOf(location) };
  return {
    ...common,
    message: `In ${baseName(location.file)}: ${message}`,
    range: rangeIn(unit.source, mention ?? unit.name),
    relatedInformation: [{ location: there, message: problem.message }],
  };
}
