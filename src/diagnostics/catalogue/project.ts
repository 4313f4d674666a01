// Launch configurations, Ant scripts and atl.json.
import { define } from '../diagnostic.js';

const list = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(', ');

export const notAProjectFile = define(
  'not-a-project-file',
  'error',
  (what: string, root: string) => [
    `This is not ${what}: its root element is <${root}>.`,
    'Give a module, a .launch file, an Ant script or atl.json.',
  ],
);

export const unsupportedLaunch = define('unsupported-launch', 'error', (type: string) => [
  `The launch configuration has the type '${type}', which is not a transformation or an Ant build.`,
  'Give a launch configuration of ATL, EMFTVM or Ant.',
]);

export const incompleteLaunch = define('incomplete-launch', 'error', (what: string) => [
  `The launch configuration gives no ${what}.`,
  'Add it to the file, or describe the run in atl.json.',
]);

export const mofMetamodel = define('mof-metamodel', 'error', () => [
  'This needs MOF 1.4, the metametamodel of the MDR model handler.',
  'Convert the metamodels and models to Ecore.',
]);

export const unknownProject = define(
  'unknown-project',
  'error',
  (project: string, path: string) => [
    `'${path}' is in the Eclipse project '${project}', which was not found around this file.`,
    `Say where it is: --map platform:/resource/${project}/=FOLDER`,
  ],
);

export const compiledOnly = define('compiled-module-only', 'error', (file: string) => [
  `'${file}' is compiled for Eclipse, and its source is not beside it.`,
  'Put the .atl file of the same name in that folder.',
]);

export const compiledLibrary = define('compiled-library-only', 'warning', (file: string) => [
  `The library '${file}' is compiled for Eclipse and has no source beside it, so it is left out.`,
  'If the program calls its helpers, put the .atl file of the same name in that folder.',
]);

export const moduleNotOnPath = define(
  'module-not-on-path',
  'error',
  (name: string, path: string) => [
    `The module '${name}' is not on the module path '${path}'.`,
    `Put ${name.replaceAll('::', '/')}.atl in one of its folders.`,
  ],
);

export const undeclaredModel = define(
  'undeclared-model-given',
  'warning',
  (name: string, module: string) => [
    `The header of '${module}' has no model '${name}', so it is left out of the run.`,
    'Declare it in the header, or remove it here.',
  ],
);

export const inoutNotRefined = define('inout-not-refined', 'error', (name: string) => [
  `'${name}' is an existing model, and the header creates it.`,
  'Make it an output model, or use refining mode.',
]);

export const unsupportedTask = define('unsupported-task', 'error', (what: string) => [
  `${what} is not supported.`,
  'Remove it, or move it to a target that this one does not need.',
]);

export const unsupportedSyntax = define(
  'unsupported-injector',
  'error',
  (role: string, name: string) => [
    `The ${role} '${name}' is not supported.`,
    'Keep the model as XMI, JSON or plain XML; write text with a query.',
  ],
);

export const queryProperty = define('query-property-used', 'error', (name: string) => [
  `The property '${name}' is the result of a query, and properties are settled before anything runs.`,
  'Move what depends on it into the query or a transformation.',
]);

export const missingTaskAttribute = define(
  'missing-task-attribute',
  'error',
  (task: string, names: string) => [`<${task}> needs the attribute ${names}.`, 'Add it.'],
);

export const unknownTarget = define(
  'unknown-target',
  'error',
  (word: string, name: string, remedy: string) => [`There is no ${word} '${name}'.`, remedy],
);

export const targetNeeded = define(
  'target-needed',
  'error',
  (word: string, names: readonly string[]) => [
    names.length === 0 ? `There is no ${word} to run.` : `No ${word} is the default.`,
    names.length === 0 ? 'Add one.' : `Name one of ${list(names)} after the file.`,
  ],
);

export const targetCycle = define('target-cycle', 'error', (names: readonly string[]) => [
  `The targets depend on each other: ${names.join(' → ')}.`,
  'Remove one of these dependencies.',
]);

export const propertyCycle = define('property-cycle', 'error', (name: string) => [
  `The property '${name}' is defined by itself.`,
  'Give it a value that does not lead back to it.',
]);

export const scriptTooLarge = define('script-too-large', 'error', (what: string) => [
  `The script goes past the limit of ${what}.`,
  'Look for a call or a property that repeats without end.',
]);

export const scriptFailed = define('script-failed', 'error', (message: string) => [
  `The script stops here: ${message}`,
  'Meet the condition that it asks for.',
]);

export const modelNotLoaded = define(
  'model-not-loaded',
  'error',
  (name: string, remedy: string) => [
    `No earlier step loads or creates the model '${name}'.`,
    remedy,
  ],
);

export const folderTooLarge = define(
  'folder-too-large',
  'error',
  (folder: string, limit: number) => [
    `The search under '${folder}' met more than ${limit} files.`,
    'Name a narrower folder, or the file itself.',
  ],
);

export const noProject = define('no-project', 'error', (folder: string) => [
  `There is no atl.json in '${folder}' or above it.`,
  "Go to a project's folder, or make a project with 'atl init'. 'atl run' also takes an .atl file.",
]);

export const projectSyntax = define('project-syntax', 'error', (expected: string) => [
  `This is not valid JSON: expected ${expected}.`,
  'Names and texts stand in double quotes; there are no comments, and no comma after the last member.',
]);

export const invalidProject = define(
  'invalid-project',
  'error',
  (problem: string, remedy: string) => [problem, remedy],
);

export const newerProject = define('newer-project', 'error', (version: number, known: number) => [
  `This atl.json has version ${version}, and this release reads version ${known}.`,
  'Install a newer release.',
]);

export const wouldOverwrite = define('init-would-overwrite', 'error', (file: string) => [
  `'${file}' already exists, so nothing was written.`,
  "Remove it, or give 'atl init' another folder.",
]);

export const launchLeftOut = define(
  'launch-left-out',
  'warning',
  (file: string, reason: string) => [
    `'${file}' gets no task. ${reason}`,
    "Add one to atl.json yourself, or give the file to 'atl run'.",
  ],
);
