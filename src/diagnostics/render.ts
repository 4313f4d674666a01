// Diagnostics as text for a person: the place, the cause, the line with a mark under it, the remedy.
import type { Diagnostic } from './diagnostic.js';
import type { AtlError, CallFrame } from './error.js';
import type { Location } from './source.js';

export interface RenderOptions {
  /** Whether to use a terminal's colours. */
  readonly colours?: boolean;
  /** How to spell a file's name. */
  readonly fileName?: (file: string) => string;
}

const COLOURS = { error: '1;31', warning: '1;33', hint: '1;36', strong: '1', faint: '2' } as const;
/** A model may be one line of many megabytes. */
const FRAME_WIDTH = 120;
const ERRORS_SHOWN = 20;

export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, code, message, remedy, location } = diagnostic;
  const place = location ? `${paint(options, 'strong', renderLocation(location, options))}: ` : '';
  const label = paint(options, severity, severity);
  const lines = [`${place}${label}: ${visible(message)} ${paint(options, 'faint', `[${code}]`)}`];
  if (location) lines.push(...codeFrame(location, (mark) => paint(options, severity, mark)));
  if (remedy) lines.push(visible(remedy).replace(/^/gm, '  '));
  return lines.join('\n');
}

/** All that an error holds, and the ATL calls that led to it. */
export function renderError(error: AtlError, options: RenderOptions = {}): string {
  const { diagnostics, frames } = error;
  const lines = diagnostics.slice(0, ERRORS_SHOWN).map((each) => renderDiagnostic(each, options));
  if (diagnostics.length > ERRORS_SHOWN) {
    lines.push(`… and ${diagnostics.length - ERRORS_SHOWN} more errors`);
  }
  return [...lines, ...frames.flatMap((frame) => callLines(frame, options))].join('\n');
}

/** An error or a diagnostic as the command prints it, with its line of code and its ATL calls. */
export function formatProblem(problem: AtlError | Diagnostic): string {
  return 'diagnostics' in problem ? renderError(problem) : renderDiagnostic(problem);
}

export function renderLocation(location: Location, options: RenderOptions = {}): string {
  const { file, line, column } = location;
  const parts = [options.fileName?.(file) ?? file, line, line && column];
  return visible(parts.filter((part) => part !== undefined).join(':'));
}

function callLines(frame: CallFrame, options: RenderOptions): string[] {
  const element = frame.element ? ` on ${frame.element}` : '';
  const call = visible(`  in ${frame.name} (${renderLocation(frame.location, options)})${element}`);
  return frame.omitted ? [call, `  … ${frame.omitted} more calls`] : [call];
}

function codeFrame(location: Location, paintMark: (mark: string) => string): string[] {
  const { line, column, endLine = line, endColumn, lineText } = location;
  if (line === undefined || lineText === undefined) return [];
  const start = Math.min((column ?? 1) - 1, lineText.length);
  const end = endLine === line ? (endColumn ?? 0) - 1 : lineText.length;
  const from = start > FRAME_WIDTH - 20 ? start - 40 : 0;
  const to = from + FRAME_WIDTH;
  const shown = (text: string): string => visible(text).replaceAll('\t', '    ');
  const before = (from > 0 ? '…' : '') + shown(lineText.slice(from, start));
  const text = before + shown(lineText.slice(start, to)) + (lineText.length > to ? '…' : '');
  const frame = [`  ${line} | ${text}`];
  if (column !== undefined) {
    const marked = shown(lineText.slice(start, Math.min(Math.max(end, start), to)));
    const mark = paintMark('^'.repeat(Math.max(1, marked.length)));
    frame.push(`  ${' '.repeat(String(line).length)} | ${' '.repeat(before.length)}${mark}`);
  }
  return frame;
}

/** Text from a user's file must not steer the terminal. */
function visible(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');
}

function paint(options: RenderOptions, colour: keyof typeof COLOURS, text: string): string {
  return options.colours ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}
