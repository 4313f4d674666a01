import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Command } from 'commander';
import { outOfMemory } from '../../diagnostics/catalogue/command.js';
import { fail } from '../../diagnostics/error.js';
import { heapMegabytes, STACK_MB } from '../../node/room.js';
import { errorCode } from '../../node/system-error.js';
import { withEvaluationFlags, type EvaluationFlags } from '../eval/flags.js';
import { examples } from '../flags.js';

export function command(): Command {
  return withEvaluationFlags(new Command('eval'))
    .summary('print the value of an OCL expression')
    .description(
      'Prints the value of an OCL expression: a String bare, and anything else as debug prints it. ' +
        'A metamodel without NAME= is named after its file, and Ecore is always there.',
    )
    .argument('<expression>', "the expression; put -- before one that starts with '-'")
    .addHelpText(
      'after',
      examples(
        `atl eval 'Sequence{1, 2, 3}->collect(n | n * n)'`,
        `atl eval 'Company!Employee.allInstances()->size()' -m Company.ecore -i company.xmi`,
        `atl eval 'Ecore!EClass.allInstances()->collect(c | c.name)' -i Company.ecore`,
      ),
    )
    .action(evaluate);
}

async function evaluate(expression: string, flags: EvaluationFlags): Promise<void> {
  const heap = heapMegabytes(1);
  const worker = new Worker(new URL('./eval.worker.js', import.meta.url), {
    workerData: { expression, flags },
    stdout: true,
    stderr: true,
    resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: heap },
  });
  try {
    [process.exitCode] = await once(worker, 'exit');
  } catch (error) {
    if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') fail(outOfMemory(heap, 'evaluating'));
    throw error;
  }
}
