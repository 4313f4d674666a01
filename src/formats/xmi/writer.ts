// Writes XMI as Eclipse does, byte for byte. The root declares only the namespaces that the rest
// uses, so the rest is made first.
import type { Report } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import { Output, xmlEscapes } from '../output.js';
import { Body } from './body.js';
import type { Flavour } from './flavour.js';
import { Prefixes } from './prefixes.js';
import { identify, isUmlFile, umlFlavour } from './uml-files.js';

/** A body larger than this is not held in memory, but made a second time. */
const MOST_HELD = 2 ** 30;

export function writeXmi(
  model: Model,
  file: string,
  flavour: Flavour,
  report: Report | undefined,
  write: (bytes: Uint8Array) => void,
): void {
  if (isUmlFile(file)) {
    flavour = umlFlavour(model, flavour);
    identify(model);
  }
  const prefixes = new Prefixes(flavour);
  const held: Uint8Array[] = [];
  let size = 0;
  const hold = (bytes: Uint8Array): void => {
    size += bytes.length;
    if (size <= MOST_HELD) held.push(bytes);
    else held.length = 1;
  };
  new Body(
    model,
    new Output(flavour.encoding, hold, true),
    flavour,
    prefixes,
    file,
    report,
  ).write();

  const out = new Output(flavour.encoding, write);
  const roots = model.roots();
  const rootName = roots.length === 1 ? prefixes.nameOf(roots[0]!.metaClass) : 'xmi:XMI';
  const hasOwnAttributes = (held[0]![0] || held[0]![1]) === 0x20;
  writeHead(out, rootName, prefixes.declarations(file), flavour, hasOwnAttributes);
  out.flush();
  if (size <= MOST_HELD) held.forEach((bytes) => write(bytes));
  else
    new Body(
      model,
      new Output(flavour.encoding, write),
      flavour,
      prefixes,
      file,
      undefined,
    ).write();
}

function writeHead(
  out: Output,
  rootName: string,
  declarations: readonly [string, string][],
  { encoding, lineWidth }: Flavour,
  hasOwnAttributes: boolean,
): void {
  const { attribute } = xmlEscapes();
  const mark = encoding === 'UTF-16' ? '\ufeff' : '';
  out.put(out.piece(`${mark}<?xml version="1.0" encoding="${encoding}"?>\n`));
  let lineStart = out.count;
  const wrap = (): void => {
    if (out.count - lineStart <= lineWidth) return;
    lineStart = out.count + 1;
    out.newLine(3);
  };
  out.put(out.piece(`<${rootName}`));
  for (const [name, value] of declarations) {
    wrap();
    out.put(out.piece(` ${name}="`));
    out.text(value, attribute);
    out.put(out.piece('"'));
  }
  if (hasOwnAttributes) wrap();
}
