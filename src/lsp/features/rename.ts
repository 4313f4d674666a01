// A rename either keeps the meaning of every program or is refused, with the reason.
import {
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { baseName } from '../../project/paths.js';
import { spellName } from '../../syntax/keywords.js';
import type { Context } from '../context.js';
import { signatureOf } from '../describe.js';
import { keyOf, type Meaning, nameOf } from '../meaning.js';
import { membersOf } from '../members.js';
import { type Occurrence, occurrenceAt, occurrencesIn } from '../occurrences.js';
import { rangeIn, touches } from '../places.js';
import { type Namesake, namesakes } from './references.js';

export function prepareRename(context: Context): { range: Range; placeholder: string } {
  const { name } = renamable(context);
  return { range: rangeIn(context.analysis.unit.source, name), placeholder: name.text };
}

export function rename(context: Context, written: string): WorkspaceEdit {
  const newName = written.trim().replace(/^"(.*)"$/, '$1');
  const origin = renamable(context);
  if (['', 'self', 'thisModule'].includes(newName)) refuse(`'${newName}' cannot be a name.`);
  if (newName === origin.name.text) return { changes: {} };
  const edits = new Map<string, Map<number, TextEdit>>();
  for (const one of family(origin, namesakes(context, origin))) {
    check(one, newName);
    const { uri, range } = context.workspace.locate(one.unit.source, one.name);
    const inFile = edits.get(uri) ?? new Map<number, TextEdit>();
    edits.set(uri, inFile.set(one.name.start, { range, newText: spelling(one, newName) }));
  }
  const changes = Array.from(edits, ([uri, inFile]) => [uri, [...inFile.values()]]);
  return { changes: Object.fromEntries(changes) };
}

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

function isOurs({ kind }: Meaning): boolean {
  return kind === 'variable' || kind === 'helper' || kind === 'rule';
}

function renamable({ analysis, offset }: Context): Occurrence {
  const origin = occurrenceAt(analysis, offset);
  if (origin?.meanings().some(isOurs)) return origin;
  return refuse('Only variables, helpers and rules can be renamed.');
}

/** Declarations that share a call, or that override each other, must change together. */
function family(origin: Occurrence, all: readonly Namesake[]): Namesake[] {
  const keys = new Set(origin.meanings().filter(isOurs).map(keyOf));
  for (;;) {
    const members = all.filter((one) => one.keys.some((key) => keys.has(key)));
    const { size } = keys;
    for (const one of members)
      one
        .meanings()
        .filter(isOurs)
        .forEach((m) => keys.add(keyOf(m)));
    if (keys.size === size) return members;
  }
}

function check(one: Namesake, newName: string): void {
  const { analysis, unit, name } = one;
  const place = `${baseName(unit.source.file)}:${unit.source.lineAt(name.start)}`;
  if (unit.diagnostics.length > 0) {
    refuse(
      `${baseName(unit.source.file)} has a syntax error, which may hide a use. Mend it first.`,
    );
  }
  const foreign = one.meanings().find((meaning) => !isOurs(meaning));
  if (foreign) refuse(`At ${place} the name may also mean ${signatureOf(analysis, foreign)}.`);
  if (one.role === 'tag' && /[\s,]/.test(newName))
    refuse(`At ${place} the name is in a tag, where it can have no space or comma.`);
  if (isTaken(one, newName)) refuse(`At ${place} the name '${newName}' already has a meaning.`);
}

function isTaken({ analysis, unit, name, node, meanings }: Namesake, newName: string): boolean {
  const { program } = analysis;
  const [meaning] = meanings();
  if (meaning?.kind === 'variable') {
    const member = unit.members.find((one) => touches(one, name.start)) ?? unit.body ?? unit;
    const inherited = 'sources' in member ? program.rule(member.name.text) : undefined;
    const patterns = inherited ? [...inherited.sources, ...inherited.targets] : [];
    return (
      patterns.some((pattern) => pattern.name === newName) ||
      occurrencesIn(analysis, unit).some(
        (other) =>
          other.name.text === newName &&
          touches(member, other.name.start) &&
          ['variable', 'reference'].includes(other.node.kind),
      )
    );
  }
  if (node.kind === 'navigation' || node.kind === 'call') {
    const arrow = node.kind === 'call' && node.arrow;
    return membersOf(analysis, node.source, arrow).some((other) => nameOf(other) === newName);
  }
  return program.rule(newName) !== undefined || program.helpersNamed(newName).length > 0;
}

function spelling({ role, node }: Occurrence, name: string): string {
  if (role === 'string') return name.replace(/['\\]/g, '\\$&');
  return role === 'tag' ? name : spellName(name, node.kind === 'navigation');
}
