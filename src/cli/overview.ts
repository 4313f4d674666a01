// What `atl` says when it is given no verb.
import type { Command } from 'commander';
import { unknownVerb } from '../diagnostics/catalogue/command.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { stderr, stdout } from './output.js';
import { printDiagnostics } from './reporting.js';

export interface Installation {
  readonly version: string;
  readonly verbs: readonly string[];
  commandOf(verb: string): Command;
}

export async function main(args: readonly string[], installation: Installation): Promise<void> {
  const [first] = args;
  if (first === undefined) {
    stderr.write(overview(installation));
    process.exitCode = 2;
  } else if (['--help', '-h', 'help'].includes(first)) {
    stdout.write(overview(installation));
  } else if (['--version', '-V', '-v'].includes(first)) {
    stdout.line(installation.version);
  } else {
    const remedy = /\.(atl|launch|xml|json)$/.test(first)
      ? `To run it: atl run ${args.join(' ')}`
      : didYouMean(first, installation.verbs, `The commands are ${installation.verbs.join(', ')}.`);
    printDiagnostics([unknownVerb(first, remedy)]);
    process.exitCode = 2;
  }
  stdout.flush();
}

function overview({ verbs, commandOf }: Installation): string {
  const width = Math.max(...verbs.map((verb) => verb.length));
  const lines = ['run', ...verbs.filter((verb) => verb !== 'run')].map((verb) => {
    const command = commandOf(verb);
    return `  ${verb.padEnd(width)}  ${command.summary() || command.description()}`;
  });
  return `Usage: atl <command> [options]

A compiler and toolchain for ATL, the model-to-model transformation language.

Commands:
${lines.join('\n')}

Examples:
  atl run Company2Directory.atl -i company.xmi -o directory.xmi
  atl check Company2Directory.atl
  atl run --help

The exit status is 0 on success, 1 when a program or a model is at fault, and 2 for a wrong
command line. --version prints the version.
`;
}
