// Reading and writing files.
import { define } from '../diagnostic.js';

export const noSuchFile = define('no-such-file', 'error', (file: string, remedy: string) => [
  `There is no file '${file}'.`,
  remedy,
]);

export const IS_FOLDER = 'it is a folder';
const NAME_A_FILE = 'Give the name of a file.';

export const cannotRead = define('cannot-read', 'error', (file: string, reason: string) => [
  `Cannot read ${file}: ${reason}.`,
  reason === IS_FOLDER ? NAME_A_FILE : 'Check the path and its permissions.',
]);

export const cannotWrite = define('cannot-write', 'error', (file: string, reason: string) => [
  `Cannot write ${file}: ${reason}.`,
  reason === IS_FOLDER
    ? NAME_A_FILE
    : 'Check the path, its permissions and the free space. The file is as it was.',
]);
