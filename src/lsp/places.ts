// Between the protocol's URIs and positions, and our paths and offsets.
import type * as lsp from 'vscode-languageserver';
import type { Location, Range, Source } from '../diagnostics/source.js';

/** A document that is no file, such as `untitled:1`, goes by its URI. */
export function fileOf(uri: string): string {
  if (!uri.startsWith('file:')) return uri;
  const { host, pathname } = new URL(uri);
  const path = decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, '%25'));
  if (host) return `//${host}${path}`;
  return path.replace(/^\/([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`);
}

export function uriOf(file: string): string {
  if (/^[a-z][\w+.-]+:/i.test(file)) return file;
  const path = file.replaceAll('\\', '/').split('/').map(encodeURIComponent).join('/');
  return path.startsWith('//') ? `file:${path}` : `file:///${path.replace(/^\//, '')}`;
}

export function rangeIn(source: Source, range: Range): lsp.Range {
  return rangeOf(source.locate(range));
}

/** A location without a column stands for its whole line. */
export function rangeOf(location: Location): lsp.Range {
  const { line = 1, column = 1, endLine = line } = location;
  const { endColumn = Math.max(column, (location.lineText?.length ?? 0) + 1) } = location;
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}

/** The cursor may also stand just after the range. */
export function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}
