import { noSuchFile } from '../diagnostics/catalogue/files.js';
import { fail } from '../diagnostics/error.js';
import { type Location, Source } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { decodeText } from '../formats/text.js';
import type { Host } from './host.js';
import { baseName, folderOf } from './paths.js';

export type Content = NonNullable<ReturnType<Host['read']>>;

/** The content of a file that must be there; `named` is the place that names it. */
export function readContent(host: Host, file: string, named?: Location): Content {
  const content = host.read(file);
  if (content !== undefined) return content;
  const neighbours = host.list?.(folderOf(file)) ?? [];
  return fail(noSuchFile(file, didYouMean(baseName(file), neighbours, 'Check the path.')), named);
}

/** The text of a file in whatever encoding; undefined when there is no such file. */
export function readText(host: Host, file: string): string | undefined {
  const content = host.read(file);
  return content === undefined ? undefined : textOf(content, file);
}

/** The text of a file that must be there. */
export function readSource(host: Host, file: string, named?: Location): Source {
  return new Source(file, textOf(readContent(host, file, named), file));
}

export function textOf(content: Content, file: string): string {
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  return decodeText(content instanceof Uint8Array ? content : joinBytes([...content]), file).text;
}

export function piecesOf(content: Content): Iterable<Uint8Array> {
  if (typeof content === 'string') return [new TextEncoder().encode(content)];
  return content instanceof Uint8Array ? [content] : content;
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}
