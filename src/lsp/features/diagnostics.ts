import { type Diagnostic as Shown, DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { baseName, stemOf } from '../../project/paths.js';
import type { Context } from '../context.js';
import { rangeIn, rangeOf } from '../places.js';

export function diagnostics(context: Context): Shown[] {
  const { unit, problems } = context.analysis;
  const elsewhere = new Set<string>();
  // Of another file only the first error shows: it has its own list when it is opened.
  const shown = problems.filter(({ location, severity }) => {
    if (!location || location.file === unit.source.file) return true;
    return severity === 'error' && !elsewhere.has(location.file) && elsewhere.add(location.file);
  });
  return shown.map((problem) => present(context, problem));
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
