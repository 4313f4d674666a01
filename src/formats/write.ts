import { cycleNotSaved } from '../diagnostics/catalogue/formats.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { describeElement } from '../model/describe.js';
import { withFreeMarks } from '../model/marks.js';
import type { Model } from '../model/model.js';
import { type Format, formatOfName } from './format.js';
import { writeJson } from './json/writer.js';
import { writeKm3 } from './km3/writer.js';
import { flavourOf } from './xmi/flavour.js';
import { writeXmi } from './xmi/writer.js';
import { writeXml } from './xml/writer.js';

export interface WriteOptions {
  /** Decides the format if none is given. References to other files are relative to it. */
  readonly file: string;
  readonly format?: Format;
  /** The engine whose spelling of XMI is wanted. */
  readonly dialect?: 'emfvm' | 'emftvm';
  readonly report?: Report;
}

/** `write` may keep the bytes that it gets. */
export function writeModel(
  model: Model,
  { file, format = formatOfName(file, model.metamodel), dialect = 'emfvm', report }: WriteOptions,
  write: (bytes: Uint8Array) => void,
): void {
  const warn: Report = (diagnostic) => report?.(located(diagnostic, { file }));
  for (const element of model.selfContained()) warn(cycleNotSaved(describeElement(element)));
  try {
    withFreeMarks(() => {
      if (format === 'json') writeJson(model, file, warn, write);
      else if (format === 'xml') writeXml(model, warn, write);
      else if (format === 'km3') write(new TextEncoder().encode(writeKm3(model, warn)));
      else writeXmi(model, file, flavourOf(model, file, dialect), warn, write);
    });
  } catch (error) {
    if (error instanceof AtlError && !error.location) fail(error.diagnostics[0], { file });
    throw error;
  }
}
