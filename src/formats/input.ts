// A file's content as a window of UTF-8 bytes that slides over it.
import { limitExceeded, unknownEncoding, wrongEncoding } from '../diagnostics/catalogue/xml.js';
import { fail } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import { decodeSingleBytes, decoderFor, isUtf16, isUtf8 } from './encodings.js';
import { sniffEncoding, upperHalf } from './encodings.js';
import { limits } from './limits.js';

export type Content = string | Uint8Array | Iterable<Uint8Array>;

const PIECE = 1 << 16;
const HEAD = 2048;

function joinBytes(copies: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(copies.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const copy of copies) {
    whole.set(copy, at);
    at += copy.length;
  }
  return whole;
}

function* piecesOf(content: Content): Generator<Uint8Array> {
  if (typeof content === 'string') content = new TextEncoder().encode(content);
  for (const chunk of ArrayBuffer.isView(content) ? [content as Uint8Array] : content) {
    for (let at = 0; at < chunk.length; at += PIECE) yield chunk.subarray(at, at + PIECE);
  }
}

function allAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let bits = 0;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) bits |= view.getInt32(at, true);
  for (; at < bytes.length; at++) bits |= bytes[at]!;
  return (bits & 0x80808080) === 0;
}

/** Content that has been opened, and whose start has been looked at. */
export class Input {
  /** The first characters, right as far as they are ASCII. */
  readonly head: string;
  private readonly pieces: Generator<Uint8Array>;
  private first: Uint8Array | undefined;
  private readonly mark: Uint8Array;
  private readonly sniffed: string | undefined;

  constructor(
    readonly file: string,
    content: Content,
  ) {
    this.pieces = piecesOf(content);
    let first: Uint8Array = new Uint8Array(0);
    while (first.length < HEAD) {
      const piece = this.pieces.next();
      if (piece.done) break;
      first = joinBytes([first, piece.value]);
    }
    const sniffed = sniffEncoding(first);
    this.sniffed = typeof content === 'string' ? 'utf-8' : sniffed?.encoding;
    this.mark = first.subarray(0, sniffed?.bom ?? 0);
    this.first = first.subarray(sniffed?.bom ?? 0);
    this.head = new TextDecoder(this.sniffed).decode(this.first.subarray(0, HEAD));
  }

  /** The next bytes as they are in the file, good until the next call. */
  next(): Uint8Array | undefined {
    const piece = this.first ?? (this.pieces.next().value as Uint8Array | undefined);
    this.first = undefined;
    return piece;
  }

  /** The content from its start, in place of reading on. A pipe cannot be opened a second time. */
  *again(): Generator<Uint8Array> {
    try {
      yield this.mark;
      for (let piece = this.next(); piece; piece = this.next()) yield piece;
    } finally {
      this.close();
    }
  }

  /** All bytes of the file, for a format that is not read piece by piece. */
  whole(): Uint8Array {
    const pieces: Uint8Array[] = [];
    let size = 0;
    for (const piece of this.again()) {
      size += piece.length;
      if (size > limits.token) fail(limitExceeded('bytes', limits.token), { file: this.file });
      pieces.push(new Uint8Array(piece));
    }
    return joinBytes(pieces);
  }

  /** A byte order mark wins over a declaration, since editors add one without reading it. */
  encoding(declared: string | undefined): string {
    return this.sniffed ?? (declared === undefined || isUtf16(declared) ? 'utf-8' : declared);
  }

  /** Lets the source close its file. */
  close(): void {
    this.pieces.return(undefined);
  }
}

/** Turns pieces of a file into UTF-8; `undefined` marks the end. */
function transcoder(
  encoding: string,
  file: string,
): (piece: Uint8Array | undefined) => Uint8Array | undefined {
  if (isUtf8(encoding)) return (piece) => piece;
  const encoder = new TextEncoder();
  const half = upperHalf(encoding);
  if (half !== undefined) {
    return (piece) =>
      !piece || allAscii(piece) ? piece : encoder.encode(decodeSingleBytes(piece, half));
  }
  const decoder = decoderFor(encoding, true) ?? fail(unknownEncoding(encoding), { file, line: 1 });
  return (piece) => {
    try {
      const text = decoder.decode(piece, { stream: piece !== undefined });
      return piece && encoder.encode(text);
    } catch {
      return fail(wrongEncoding(encoding.toUpperCase()), { file });
    }
  };
}

/** What the scanners of XML and JSON stand on. `bytes[end]` is always 0, which stops their loops. */
export class Window {
  bytes: Uint8Array = new Uint8Array(1);
  /** The line of `position`. */
  line = 1;
  readonly file: string;
  protected position = 0;
  protected end = 0;
  /** How many bytes are before the window. */
  protected dropped = 0;
  private exhausted = false;
  private readonly transcode: ReturnType<typeof transcoder>;

  constructor(
    private readonly input: Input,
    protected readonly encoding: string,
  ) {
    this.file = input.file;
    this.transcode = transcoder(encoding, input.file);
  }

  /** Drops what is before `position` and reads on. False at the end of the file. */
  protected more(): boolean {
    if (this.exhausted) return false;
    const piece = this.transcode(this.input.next());
    if (!piece) {
      this.exhausted = true;
      return false;
    }
    const kept = this.end - this.position;
    if (kept > limits.token) {
      fail(limitExceeded('bytes in one tag or value', limits.token), this.locate(this.position));
    }
    if (kept + piece.length >= this.bytes.length) {
      const grown = new Uint8Array(2 * kept + piece.length + 1);
      grown.set(this.bytes.subarray(this.position, this.end));
      this.bytes = grown;
    } else if (this.position > 0) {
      this.bytes.copyWithin(0, this.position, this.end);
    }
    this.dropped += this.position;
    this.bytes.set(piece, kept);
    this.position = 0;
    this.end = kept + piece.length;
    this.bytes[this.end] = 0;
    return true;
  }

  /** Skips white space within the window, and counts its lines. */
  protected skipSpace(from: number): number {
    const bytes = this.bytes;
    for (let at = from; ; at++) {
      const byte = bytes[at]!;
      if (byte === 0x20) continue;
      if (byte === 0x0a) this.line++;
      else if (byte === 0x0d) this.line += bytes[at + 1] === 0x0a ? 0 : 1;
      else if (byte !== 0x09) return at;
    }
  }

  /** Decodes a stretch that starts on the current line. */
  protected decode(start: number, end: number): string {
    const bytes = this.bytes.subarray(start, end);
    try {
      return (strictUtf8 ??= decoderFor('utf-8', true)!).decode(bytes);
    } catch {
      const [before] = new TextDecoder().decode(bytes).split('\ufffd', 1);
      const line = this.line + countLines(before!);
      return fail(wrongEncoding('UTF-8'), { file: this.file, line });
    }
  }

  /** A place in the window, with its column and text unless the line is very long. */
  protected locate(at: number, line = this.line): Location {
    const { bytes, file } = this;
    const isBreak = (index: number): boolean => bytes[index] === 0x0a || bytes[index] === 0x0d;
    let start = at;
    while (start > 0 && at - start < 1000 && !isBreak(start - 1)) start--;
    if (start > 0 ? !isBreak(start - 1) : this.dropped > 0) return { file, line };
    let end = at;
    while (end < this.end && end - at < 1000 && !isBreak(end)) end++;
    const decoder = new TextDecoder();
    const column = decoder.decode(bytes.subarray(start, at)).length + 1;
    const lineText = decoder.decode(bytes.subarray(start, end)).replace(/[^\P{Cc}\t]/gu, '\ufffd');
    return { file, line, column, lineText };
  }
}

let strictUtf8: ReturnType<typeof decoderFor>;

export function countLines(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x0a || (code === 0x0d && text.charCodeAt(i + 1) !== 0x0a)) count++;
  }
  return count;
}
