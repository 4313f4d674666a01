import { define } from '../diagnostic.js';

export const linkDamaged = define('playground-link-damaged', 'error', () => [
  'This link is incomplete or damaged.',
  'Ask for it again: mail and chat programs often cut long links short.',
]);

export const linkTooNew = define('playground-link-too-new', 'error', (version: string) => [
  `This link has version ${version}, and this playground reads version 1.`,
  'Open it in a newer playground.',
]);

export const fileNotChosen = define('playground-file-not-chosen', 'error', (what: string) => [
  `No file is chosen for ${what}.`,
  "Add one with 'Open', or choose one in 'Setup'.",
]);

export const cannotServe = define('cannot-serve', 'error', (port: number, reason: string) => [
  `Cannot serve the playground on port ${port}: ${reason}.`,
  'Choose another with --port; 0 takes any free one.',
]);

export const pageNotBuilt = define('page-not-built', 'error', (file: string) => [
  `This build of atl lacks ${file}.`,
  "Run 'npm run build', which a quick build does not replace.",
]);
