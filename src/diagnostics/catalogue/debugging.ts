import { define } from '../diagnostic.js';

export const badLaunch = define('debug-bad-launch', 'error', (problem: string) => [
  `The launch configuration is wrong: ${problem}.`,
  "Give 'program' a file, 'args' the other words of 'atl run' as a list, and 'cwd' a folder.",
]);

export const notPaused = define('debug-not-paused', 'error', () => [
  'The transformation is not paused.',
  'Set a breakpoint, or pause it.',
]);

export const staleReference = define('debug-stale-reference', 'error', () => [
  'That frame or value is from an earlier stop.',
  'Ask for the call stack again.',
]);

export const unsupportedRequest = define('debug-unsupported', 'error', (command: string) => [
  `The ATL debugger has no '${command}' request.`,
  command === 'attach' ? "Use 'launch'." : 'See the capabilities that it announced.',
]);

export const conditionNotBoolean = define('debug-condition-type', 'error', (value: string) => [
  `The condition gave ${value}, which is not a Boolean.`,
  'Write a comparison.',
]);
