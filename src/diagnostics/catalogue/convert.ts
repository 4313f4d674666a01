import { define } from '../diagnostic.js';

export const noFileToWrite = define('no-file-to-write', 'error', (source: string) => [
  `No file is given to convert '${source}' into.`,
  'Add: -o FILE, or -o /dev/stdout to print it.',
]);

export const twoFilesToWrite = define(
  'two-files-to-write',
  'error',
  (first: string, second: string) => [
    `Both '${first}' and '${second}' are given as the file to write.`,
    'Keep one. A conversion reads one file and writes one.',
  ],
);
