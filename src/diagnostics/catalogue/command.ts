// The command line, and the process that serves it.
import { define } from '../diagnostic.js';

export const unknownVerb = define('unknown-command', 'error', (verb: string, remedy: string) => [
  `atl has no command '${verb}'.`,
  remedy,
]);

export const flagNeedsName = define('flag-needs-name', 'error', (flag: string, value: string) => [
  `It is not clear what '${flag} ${value}' is for.`,
  `Give it the name that the program uses: ${flag} NAME=${value}`,
]);

export const internalError = define('internal-error', 'error', (cause: string) => [
  `atl itself failed: ${cause}`,
  'This is a defect of atl. Please report it, with the details that ATL_STACK=1 prints.',
]);

export const taskWithModule = define('task-with-module', 'error', (word: string) => [
  `'${word}' is not expected after an .atl file.`,
  `Models go after a flag, as in -i ${word} or -o ${word}.`,
]);

export const flagsWithProject = define('flags-with-project', 'error', (file: string) => [
  `${file === '.' ? 'atl.json' : file} names its own models, so -m, -i, -o, -l and --superimpose do not apply.`,
  'Leave them out, or run the .atl file itself.',
]);

export const outOfMemory = define('out-of-memory', 'error', (megabytes: number, doing: string) => [
  `Memory ran out while ${doing}: the limit is ${megabytes} MB. No output was changed.`,
  'Look for a collection or a rule that grows without end. For a very large model, raise --max-memory or use a machine with more memory.',
]);

export const valueTooLarge = define('value-too-large', 'error', () => [
  'A string or a collection grew beyond the largest that JavaScript can hold.',
  'Look for one that grows without end, or write a long text in several parts.',
]);

export const nestedTooDeeply = define('stack-exhausted', 'error', () => [
  'A model or an expression is nested too deeply to be processed.',
  'Split it into shallower parts.',
]);
