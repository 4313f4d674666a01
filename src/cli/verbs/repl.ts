import { Command } from 'commander';
import { HELP, runRepl } from '../eval/repl.js';
import { withEvaluationFlags, type EvaluationFlags } from '../eval/flags.js';
import { evaluatorFor } from '../eval/setting.js';
import { examples } from '../flags.js';

export function command(): Command {
  return withEvaluationFlags(new Command('repl'))
    .summary('try OCL on a model, line by line')
    .description(HELP)
    .addHelpText(
      'after',
      examples('atl repl -m Company.ecore -i company.xmi', 'atl repl --dialect emftvm -l Lib.atl'),
    )
    .action((flags: EvaluationFlags) => runRepl(evaluatorFor(flags)));
}
