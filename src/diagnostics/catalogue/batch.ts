// Many runs, on threads or through Redis.
import { define } from '../diagnostic.js';

export const noInputs = define('batch-no-inputs', 'error', (pattern: string) => [
  `No file matches '${pattern}'.`,
  "Check the pattern, and quote it so that the shell leaves it alone: -i 'IN=models/**/*.xmi'",
]);

export const severalPatterns = define('batch-several-patterns', 'error', () => [
  'A batch needs exactly one input that is a pattern.',
  'Name the other inputs by a file, or by a path with {name} and {dir}.',
]);

export const unknownPlaceholder = define(
  'batch-unknown-placeholder',
  'error',
  (placeholder: string) => [
    `'${placeholder}' is not a placeholder.`,
    "Use {name} for the input's name without extension, and {dir} for its folder within the pattern.",
  ],
);

export const sameOutput = define(
  'batch-same-output',
  'error',
  (first: string, second: string, output: string) => [
    `The runs for '${first}' and '${second}' would both write '${output}', so nothing was run.`,
    "Put {name} and {dir} in each output's path, such as 'out/{dir}/{name}.xmi'.",
  ],
);

export const outputIsInput = define(
  'batch-output-is-input',
  'error',
  (input: string, output: string) => [
    `The run for '${input}' would write '${output}', which another run reads, so nothing was run.`,
    'Write the outputs to a folder that the inputs do not come from.',
  ],
);

export const overwritesOwnInput = define('batch-overwrites-input', 'error', (file: string) => [
  `'${file}' is both input and output, so nothing was run.`,
  "Write the outputs to another folder. To replace one model with its output, use 'atl run'.",
]);

export const badBatchOption = define('batch-bad-option', 'error', (name: string) => [
  `'${name}' must be a number above 0.`,
  'Give such a number, or leave it out.',
]);

export const jobTimedOut = define('job-timed-out', 'error', (seconds: number) => [
  `The run took more than ${seconds} s and was stopped.`,
  'Look for an endless loop, or raise --timeout.',
]);

export const jobOutOfMemory = define('job-out-of-memory', 'error', (megabytes: number) => [
  `The run needed more than ${megabytes} MB and was stopped.`,
  'Raise --max-memory, or use fewer --jobs.',
]);

export const jobLost = define('job-lost', 'error', (reason: string) => [
  `The run could not be finished: ${reason}`,
  'Run the batch again with --resume. If it fails again, run this model alone.',
]);

export const outsideFolder = define('outside-folder', 'error', (file: string, folder: string) => [
  `'${file}' is outside ${folder}.`,
  'Keep every model and every written file under that folder.',
]);

export const noRoot = define('worker-has-no-root', 'error', () => [
  'The job names files on shared storage, and the worker has no folder.',
  'Start each worker with --root FOLDER, or leave out --shared.',
]);

export const notShared = define('storage-not-shared', 'error', (file: string) => [
  `A worker wrote '${file}', but it has not arrived here.`,
  "Make the worker's --root and this --shared the same storage.",
]);

export const sharedNeedsRedis = define('shared-needs-redis', 'error', () => [
  'A shared folder is for workers on a queue.',
  'Add --redis URL, or leave out --shared.',
]);

export const modelTooLarge = define('job-too-large', 'error', (megabytes: number) => [
  `The files of this run exceed the ${megabytes} MB that a job may carry through Redis.`,
  'Put them on shared storage, and use --shared.',
]);

export const foreignJob = define('foreign-job', 'error', (version: number) => [
  `The job is not in format ${version}, which this worker reads.`,
  'Use the same release for the batch and its workers.',
]);

export const badRedisUrl = define('bad-redis-url', 'error', () => [
  'The address of Redis is not a redis:// or rediss:// URL that a queue can use.',
  'Write it as redis://HOST:PORT, or redis://:PASSWORD@HOST:PORT/DATABASE. The database is a ' +
    'number, a % in the password is written %25, and there can be no keyPrefix.',
]);

export const badQueueName = define('bad-queue-name', 'error', (name: string) => [
  `'${name}' cannot be the name of a queue.`,
  'Use letters, digits, dots, dashes and underscores.',
]);

export const noRedis = define('redis-unreachable', 'error', (host: string, reason: string) => [
  `Redis at ${host} cannot be used: ${reason}`,
  'Start redis-server there, and check the address and the password.',
]);

export const redisTrouble = define('redis-trouble', 'warning', (host: string, reason: string) => [
  `Redis at ${host} does not answer as it should: ${reason}`,
  'The work goes on when it is back.',
]);

export const noWorkers = define('no-workers', 'warning', (host: string) => [
  `The jobs are waiting, and no worker is connected to ${host}.`,
  "Start 'atl worker' with the same --redis and --queue.",
]);
