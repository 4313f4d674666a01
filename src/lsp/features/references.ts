import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Location,
} from 'vscode-languageserver';
import type { Analysis } from '../analysis.js';
import type { Context } from '../context.js';
import { keyOf } from '../meaning.js';
import { type Occurrence, occurrenceAt, occurrencesIn, variablesOf } from '../occurrences.js';
import { rangeIn } from '../places.js';
import { distinct, placesOf } from './definition.js';

export interface Namesake extends Occurrence {
  readonly analysis: Analysis;
  readonly keys: readonly string[];
}

export function references(context: Context, withDeclaration: boolean): Location[] {
  const origin = occurrenceAt(context.analysis, context.offset);
  if (!origin) return [];
  const keys = origin.meanings().map(keyOf);
  const places = namesakes(context, origin)
    .filter((one) => one.keys.some((key) => keys.includes(key)))
    .filter(({ role }) => withDeclaration || role !== 'declaration')
    .map(({ unit, name }) => context.workspace.locate(unit.source, name));
  return distinct([...(withDeclaration ? placesOf(context, origin.meanings()) : []), ...places]);
}

export function highlights({ analysis, offset }: Context): DocumentHighlight[] {
  const origin = occurrenceAt(analysis, offset);
  const keys = origin?.meanings().map(keyOf) ?? [];
  return occurrencesIn(analysis)
    .filter(({ name }) => name.text === origin?.name.text)
    .filter((one) => one.meanings().some((meaning) => keys.includes(keyOf(meaning))))
    .map(({ name, role }) => ({
      range: rangeIn(analysis.unit.source, name),
      kind: role === 'declaration' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}

/** The occurrences with the same text in all programs of the workspace, whatever they mean. */
export function namesakes({ analysis, workspace }: Context, origin: Occurrence): Namesake[] {
  const { text } = origin.name;
  const others = isLocal(origin) ? [] : workspace.mentioning(text, analysis.unit.source.file);
  return [analysis, ...others].flatMap((each) =>
    each.program.units
      .flatMap((unit) => occurrencesIn(each, unit))
      .filter(({ name }) => name.text === text)
      .map((one) => ({ ...one, analysis: each, keys: one.meanings().map(keyOf) })),
  );
}

/** The variables of a rule are seen by its sub-rules and by `resolveTemp`, wherever those stand. */
function isLocal(origin: Occurrence): boolean {
  return origin
    .meanings()
    .every(
      (meaning) =>
        meaning.kind === 'variable' &&
        !meaning.unit.members.some(
          (one) => one.kind === 'rule' && variablesOf(one).includes(meaning.node),
        ),
    );
}
