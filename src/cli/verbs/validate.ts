import { Command } from 'commander';
import { AtlError } from '../../diagnostics/error.js';
import type { Element } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { validateModel } from '../../model/validate.js';
import { examples, mapOption, metamodelOption } from '../flags.js';
import { openMetamodels, type ModelFlags } from '../model-files.js';
import { stderr } from '../output.js';
import { printDiagnostics, printFailure, warnings } from '../reporting.js';

/** Of the problems with one code in one file. */
const MOST_SHOWN = 20;

export function command(): Command {
  return new Command('validate')
    .summary('check models against their metamodel')
    .description(
      'Checks bounds, types, containment, opposites, IDs and dangling references. Without -m, ' +
        'the files are metamodels, and are checked against Ecore.',
    )
    .argument('<model...>', 'the files to check')
    .addOption(metamodelOption())
    .addOption(mapOption())
    .addHelpText('after', examples('atl validate company.xmi -m Company.ecore'))
    .action(validate);
}

/** Where the elements start. Only a model that has a problem pays for a map of them. */
class Lines {
  private readonly elements: Element[] = [];
  private readonly lines: number[] = [];
  private readonly byElement = new Map<Element, number>();

  add(element: Element, line: number): void {
    this.elements.push(element);
    this.lines.push(line);
  }

  of(element: Element): number | undefined {
    for (let i = this.byElement.size; i < this.elements.length; i++) {
      this.byElement.set(this.elements[i]!, this.lines[i]!);
    }
    return this.byElement.get(element);
  }
}

function validate(files: readonly string[], flags: ModelFlags): void {
  const lines = new Lines();
  const { loader, metamodel } = openMetamodels(flags, (element, line) => lines.add(element, line));
  for (const file of files) {
    try {
      judge(file, loader.model(file, metamodel), lines);
    } catch (error) {
      if (!(error instanceof AtlError)) throw error;
      process.exitCode = printFailure(error);
    }
  }
}

function judge(file: string, model: Model, lines: Lines): void {
  const problems = validateModel(model, (element) => lines.of(element));
  const counts = new Map<string, number>();
  const shown = problems.filter(({ code }) => {
    counts.set(code, (counts.get(code) ?? 0) + 1);
    return counts.get(code)! <= MOST_SHOWN;
  });
  warnings.flush();
  printDiagnostics(shown);
  const hidden = problems.length - shown.length;
  const verdict =
    problems.length === 0
      ? 'valid'
      : `${counted(problems.length, 'problem')}${hidden > 0 ? ` (${hidden} not shown)` : ''}`;
  stderr.line(`${file}: ${counted(model.elements().length, 'element')}, ${verdict}`);
  if (problems.length > 0) process.exitCode = 1;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
