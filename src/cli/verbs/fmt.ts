import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { AtlError } from '../../diagnostics/error.js';
import { Source } from '../../diagnostics/source.js';
import { decodeText, encodeText } from '../../formats/text.js';
import { format } from '../../formatter/format.js';
import { disk } from '../../node/disk.js';
import { writeWhole } from '../../node/staging.js';
import { joinBytes, piecesOf, readContent } from '../../project/read.js';
import { parse } from '../../syntax/parse.js';
import { examples } from '../flags.js';
import { stdout } from '../output.js';
import { filesAt } from '../program-files.js';
import { printFailure } from '../reporting.js';

export function command(): Command {
  return new Command('fmt')
    .summary('format ATL files')
    .description('Formats ATL files in place. A file with a syntax error is left as it is.')
    .argument('<FILE...>', 'files, folders with .atl files, or - for standard input and output')
    .option('--check', 'change nothing: list the files that would change, and exit 1 if any would')
    .addHelpText('after', examples('atl fmt Company2Directory.atl', 'atl fmt --check .'))
    .action((paths: string[], { check = false }: { check?: boolean }) => {
      for (const file of paths.flatMap(filesAt)) {
        try {
          formatFile(file, check);
        } catch (error) {
          if (!(error instanceof AtlError)) throw error;
          process.exitCode = printFailure(error);
        }
      }
    });
}

function formatFile(file: string, check: boolean): void {
  const piped = file === '-';
  const name = piped ? '<stdin>' : file;
  const bytes = piped ? readFileSync(0) : joinBytes([...piecesOf(readContent(disk, file))]);
  const decoded = decodeText(bytes, name);
  const text = format(parse(new Source(name, decoded.text)));
  const changed = text !== decoded.text;
  if (check) {
    if (!changed) return;
    stdout.line(name);
    process.exitCode = 1;
  } else if (piped) {
    stdout.writeBytes(encodeText({ ...decoded, text }));
  } else if (changed) {
    writeWhole(file, (write) => write(encodeText({ ...decoded, text })));
  }
}
