// The library's way from text and bytes to models, and back.
import { decodeText } from '../formats/text.js';
import { writeModel } from '../formats/write.js';
import type { FormatName } from '../project/description.js';
import { joinBytes } from '../project/read.js';
import { type Input, loaderFor, opened, type Options, warnOnConsole } from './input.js';
import type { BareLoader } from './bare-loader.js';
import { type Metamodel, Model } from './model.js';

/** Loads XMI, JSON or plain XML. Other files that it refers to are loaded when they are reached. */
export function loadModel(input: Input, metamodel: Metamodel, options: Options = {}): Model {
  return loadWith(loaderFor(options), input, metamodel, 'model');
}

/** @internal */
export function loadWith(
  loader: BareLoader,
  input: Input,
  metamodel: Metamodel,
  unnamed: string,
): Model {
  const { file, content, format } = opened(input, unnamed);
  for (const companion of metamodel.companions) loader.register(companion);
  return Model.of(loader.model(file, metamodel.inner, content, format));
}

export interface WriteOptions extends Pick<Options, 'onWarning'> {
  /** Unless it is given, the model's file decides; XMI if it has none. */
  readonly format?: FormatName;
}

/** The bytes of the model's file, as Eclipse would write them. */
export function modelToBytes(model: Model, options: WriteOptions = {}): Uint8Array {
  const pieces: Uint8Array[] = [];
  writePieces(model, options, (bytes) => pieces.push(bytes));
  return joinBytes(pieces);
}

/** The same as text. XML then declares UTF-8, which is how JavaScript programs store text. */
export function modelToText(model: Model, options: WriteOptions = {}): string {
  const bytes = modelToBytes(model, options);
  const declaration = /^(<\?xml [^>]*encoding\s*=\s*["'])([\w-]+)/;
  const encoding = declaration.exec(String.fromCharCode(...bytes.subarray(0, 80)))?.[2];
  const text = encoding === 'ISO-8859-1' ? latin1(bytes) : decodeText(bytes, 'model').text;
  return text.replace(declaration, '$1UTF-8');
}

/** @internal */
export function writePieces(
  model: Model,
  options: WriteOptions,
  write: (bytes: Uint8Array) => void,
): void {
  const { format, onWarning: report = warnOnConsole } = options;
  const file = model.file ?? 'model.xmi';
  writeModel(model.inner, { file, format, dialect: model.dialect, report }, write);
}

/** TextDecoder takes this name to mean Windows-1252. */
function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return text;
}
