import { Command, InvalidArgumentError } from 'commander';
import { writeModel } from '../../formats/write.js';
import { generateModel, type GenerateOptions } from '../../model/generate.js';
import { writeWhole } from '../../node/staging.js';
import { examples, mapOption, metamodelOption, parseOutputFile } from '../flags.js';
import { openMetamodels, type ModelFlags } from '../model-files.js';
import { stdout } from '../output.js';
import { warnings } from '../reporting.js';

interface Flags extends ModelFlags, GenerateOptions {
  readonly out?: string;
}

export function command(): Command {
  return new Command('generate')
    .summary('make a random valid model')
    .description('Makes a model that honours bounds, containment, opposites and IDs.')
    .addOption(metamodelOption().makeOptionMandatory())
    .option('--size <N>', 'the least number of elements', wholeNumber, 50)
    .option('--seed <S>', 'the same seed gives the same model', wholeNumber, 1)
    .option(
      '-o, --out <FILE>',
      'XMI, or JSON if it ends in .json (default: standard output)',
      parseOutputFile,
    )
    .addOption(mapOption())
    .addHelpText('after', examples('atl generate -m Company.ecore --size 1000 --seed 7 -o in.xmi'))
    .action(generate);
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text))
    throw new InvalidArgumentError('Give a whole number of 1 to 9 digits.');
  return Number(text);
}

function generate(flags: Flags): void {
  const { loader, metamodel } = openMetamodels(flags);
  const model = generateModel(metamodel, flags, warnings.report);
  const options = { file: loader.fileOf(flags.out ?? 'model.xmi'), report: warnings.report };
  if (flags.out && flags.out !== '/dev/stdout')
    writeWhole(options.file, (write) => writeModel(model, options, write));
  else writeModel(model, options, (bytes) => stdout.writeBytes(bytes));
}
