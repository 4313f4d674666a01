import { Command, Option } from 'commander';
import { diffModels, renderDifferences } from '../../model/diff.js';
import { examples, mapOption, metamodelOption } from '../flags.js';
import { openMetamodels, type ModelFlags } from '../model-files.js';
import { stdout } from '../output.js';

interface Flags extends ModelFlags {
  readonly unordered?: boolean;
  readonly format: 'pretty' | 'json';
}

export function command(): Command {
  return new Command('diff')
    .summary('show how two models differ')
    .description(
      'Lists the elements that were added, removed, moved or changed, and exits with 1 if there ' +
        'are any. The files may have different formats. Without -m, they are metamodels.',
    )
    .argument('<a>', 'the earlier or expected model')
    .argument('<b>', 'the later or actual model')
    .addOption(metamodelOption())
    .option('--unordered', 'ignore the order of roots and of lists')
    .addOption(
      new Option('--format <NAME>', 'how to print').choices(['pretty', 'json']).default('pretty'),
    )
    .addOption(mapOption())
    .addHelpText(
      'after',
      examples('atl diff expected.xmi out.xmi -m Directory.ecore', 'atl diff old.ecore new.ecore'),
    )
    .action(diff);
}

function diff(a: string, b: string, flags: Flags): void {
  const { loader, metamodel } = openMetamodels(flags);
  const differences = diffModels(loader.model(a, metamodel), loader.model(b, metamodel), flags);
  if (flags.format === 'json') stdout.line(JSON.stringify(differences, undefined, 2));
  else stdout.write(renderDifferences(differences));
  if (differences.length > 0) process.exitCode = 1;
}
