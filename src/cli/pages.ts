import { fileURLToPath } from 'node:url';
import { pageNotBuilt } from '../diagnostics/catalogue/playground.js';
import { fail } from '../diagnostics/error.js';
import { disk } from '../node/disk.js';
import { readText } from '../project/read.js';

/** One of the pages that the build puts beside the command. */
export function readPage(name: 'report.html' | 'playground/index.html'): string {
  const file = fileURLToPath(new URL(name, import.meta.url));
  return readText(disk, file) ?? fail(pageNotBuilt(file));
}
