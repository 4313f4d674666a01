import { Command } from 'commander';
import { debugText } from '../../runtime/values/print.js';
import { evaluatorFor, withEvaluationFlags, type EvaluationFlags } from '../eval/setting.js';
import { examples } from '../flags.js';
import { stdout } from '../output.js';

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
        `atl eval 'Families!Member.allInstances()->size()' -m Families.ecore -i families.xmi`,
        `atl eval 'Ecore!EClass.allInstances()->collect(c | c.name)' -i Families.ecore`,
      ),
    )
    .action((expression: string, flags: EvaluationFlags) => {
      const evaluator = evaluatorFor(flags);
      const value = evaluator.evaluate(expression);
      stdout.line(typeof value === 'string' ? value : debugText(evaluator.naming, value));
    });
}
