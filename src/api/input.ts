// What the library's functions read, and the options that they share.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { Source } from '../diagnostics/source.js';
import type { FormatName } from '../project/description.js';
import type { Host } from '../project/host.js';
import { readSource, textOf } from '../project/read.js';
import { BareLoader } from './bare-loader.js';

/**
 * A file's path, or content. `file` names the content in messages, and is where relative references
 * start. Without `format`, the name and the content decide.
 */
export type Input =
  | string
  | { readonly text: string; readonly file?: string; readonly format?: FormatName }
  | { readonly bytes: Uint8Array; readonly file?: string; readonly format?: FormatName };

export interface Options {
  /** Reaches files. With `atl-ts/node` it is the disk unless given; otherwise there are none. */
  readonly host?: Host;
  /** The folders that URI prefixes such as `platform:/plugin/x/` lead to. */
  readonly mappings?: Readonly<Record<string, string>>;
  /** Unless it is given, warnings go to the console. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

/** @internal */
export function warnOnConsole(warning: Diagnostic): void {
  console.warn(renderDiagnostic(warning));
}

/** @internal */
export function loaderFor(options: Options): BareLoader {
  return new BareLoader({
    host: options.host ?? { read: () => undefined },
    mappings: new Map(Object.entries(options.mappings ?? {})),
    report: options.onWarning ?? warnOnConsole,
  });
}

/** @internal `unnamed` names content that has no file. */
export function opened(
  input: Input,
  unnamed: string,
): { file: string; content?: string | Uint8Array; format?: FormatName } {
  if (typeof input === 'string') return { file: input };
  const { format, file = format ? `${unnamed}.${format}` : unnamed } = input;
  return { file, format, content: 'text' in input ? input.text : input.bytes };
}

/** @internal */
export function sourceOf(input: Input, unnamed: string, host: Host): Source {
  const { file, content } = opened(input, unnamed);
  return content === undefined ? readSource(host, file) : new Source(file, textOf(content, file));
}
