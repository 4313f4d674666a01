import { statSync } from 'node:fs';
import { Command, Option } from 'commander';
import { noFileToWrite, twoFilesToWrite } from '../../diagnostics/catalogue/convert.js';
import type { Format } from '../../formats/format.js';
import { Staging } from '../../node/staging.js';
import { type Conversion, convert } from '../convert/convert.js';
import {
  examples,
  mapOption,
  maxMemoryOption,
  metamodelOption,
  parseOutputFile,
} from '../flags.js';
import { UsageError } from '../reporting.js';
import { startThread } from '../run/thread.js';

/** Up to this many bytes, starting a thread would take longer than converting. */
const SMALL_INPUT = 1 << 20;

type Flags = Conversion['flags'] & { readonly out?: string };

export function command(): Command {
  const formats: Format[] = ['xmi', 'json', 'xml', 'km3'];
  return new Command('convert')
    .summary('convert a model or a metamodel to another format')
    .description(
      'Converts between XMI, JSON, plain XML, Ecore and KM3. The first -m is the metamodel of the ' +
        'model; more give packages that it uses too. A metamodel or an XML document needs no -m.',
    )
    .argument('<in>', 'the file to read')
    .argument('[out]', 'the file to write', parseOutputFile)
    .option(
      '-o, --out <FILE>',
      'the file to write, in place of the second argument',
      parseOutputFile,
    )
    .addOption(metamodelOption())
    .addOption(new Option('--from <FORMAT>', 'default: by the content').choices(formats))
    .addOption(new Option('--to <FORMAT>', 'default: by the extension').choices(formats))
    .addOption(
      new Option('--dialect <NAME>', 'read and write XMI as this engine does').choices([
        'emfvm',
        'emftvm',
      ]),
    )
    .addOption(mapOption())
    .addOption(maxMemoryOption())
    .addHelpText(
      'after',
      examples(
        'atl convert company.xmi company.json -m Company.ecore',
        'atl convert Company.km3 -o Company.ecore',
        'atl convert pom.xml pom.xmi',
      ),
    )
    .action((source: string, second: string | undefined, { out, ...flags }: Flags) =>
      start({ source, target: targetOf(source, second, out), flags }),
    );
}

function targetOf(source: string, second: string | undefined, out: string | undefined): string {
  if (second && out) throw new UsageError(twoFilesToWrite(second, out));
  const target = second || out;
  if (!target) throw new UsageError(noFileToWrite(source));
  return target;
}

async function start(conversion: Conversion): Promise<void> {
  if (conversion.flags.maxMemory === undefined && isSmall(conversion.source)) {
    return convert(conversion, new Staging(), () => {});
  }
  const script = new URL('./convert.worker.js', import.meta.url);
  process.exitCode = await startThread(conversion, undefined, script).status;
}

function isSmall(file: string): boolean {
  try {
    const status = statSync(file);
    return !status.isFIFO() && status.size <= SMALL_INPUT;
  } catch {
    // Reading it will say what is wrong.
    return true;
  }
}
