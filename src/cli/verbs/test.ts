import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Command } from 'commander';
import { outOfMemory } from '../../diagnostics/catalogue/command.js';
import { fail } from '../../diagnostics/error.js';
import { heapMegabytes, STACK_MB } from '../../node/room.js';
import { errorCode } from '../../node/system-error.js';
import { examples } from '../flags.js';
import type { TestOrders } from '../test/test.worker.js';

export function command(): Command {
  return new Command('test')
    .summary('run the test cases of atl.json')
    .description(
      'Runs the cases of atl.json, and compares their results with the expected models and texts.',
    )
    .argument('[names...]', 'run only the cases that have one of these in their name')
    .option('-p, --project <PATH>', 'atl.json, or a folder of the project', '.')
    .option('-u, --update', 'rewrite the expected files that differ')
    .option('--coverage', 'show the rules, helpers, bindings and branches that were never reached')
    .option('--lcov <FILE>', 'write the coverage in the lcov format')
    .addHelpText(
      'after',
      examples('atl test', 'atl test orders --update', 'atl test --coverage --lcov lcov.info'),
    )
    .action(async (names: string[], flags: Omit<TestOrders, 'names'>) => {
      const heap = heapMegabytes(1);
      const worker = new Worker(new URL('./test.worker.js', import.meta.url), {
        workerData: { ...flags, names } satisfies TestOrders,
        resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: heap },
      });
      try {
        [process.exitCode] = (await once(worker, 'exit')) as [number];
      } catch (error) {
        if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
          fail(outOfMemory(heap, 'running a case'));
        throw error;
      }
    });
}
