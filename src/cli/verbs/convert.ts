import { Command, Option } from 'commander';
import { Loader } from '../../api/loader.js';
import { describesXml, type Format } from '../../formats/format.js';
import { Input } from '../../formats/input.js';
import { origins } from '../../formats/origin.js';
import { writeModel } from '../../formats/write.js';
import { xmlMetamodel } from '../../formats/xml/metamodel.js';
import { ecore } from '../../model/ecore.js';
import type { Metamodel } from '../../model/meta.js';
import { disk } from '../../node/disk.js';
import { writeWhole } from '../../node/staging.js';
import { readContent } from '../../project/read.js';
import { examples, mapOption, metamodelOption, type Pair } from '../flags.js';
import { warnings } from '../reporting.js';

interface Flags {
  readonly metamodel?: readonly Pair[];
  readonly from?: Format;
  readonly to?: Format;
  readonly dialect?: 'emfvm' | 'emftvm';
  readonly map?: ReadonlyMap<string, string>;
}

export function command(): Command {
  const formats: Format[] = ['xmi', 'json', 'xml', 'km3'];
  return new Command('convert')
    .summary('convert a model or a metamodel to another format')
    .description(
      'Converts between XMI, JSON, plain XML, Ecore and KM3. The first -m is the metamodel of the ' +
        'model; more give packages that it uses too. A metamodel or an XML document needs no -m.',
    )
    .argument('<in>', 'the file to read')
    .argument('<out>', 'the file to write')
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
    .addHelpText(
      'after',
      examples(
        'atl convert families.xmi families.json -m Families.ecore',
        'atl convert Families.km3 Families.ecore',
        'atl convert pom.xml pom.xmi',
      ),
    )
    .action(convert);
}

function convert(source: string, target: string, flags: Flags): void {
  const { report } = warnings;
  const loader = new Loader({ host: disk, mappings: flags.map, report, dialect: flags.dialect });
  const [given] = (flags.metamodel ?? []).map(({ value }) => loader.metamodel(value));
  const file = loader.fileOf(target);
  const input = new Input(source, readContent(disk, loader.fileOf(source)));
  const metamodel = given ?? builtInFor(input.head, flags.from);
  const model = loader.model(source, metamodel, input.again(), flags.from);
  const plain = /\.xml$/i.test(file) && describesXml(metamodel);
  // Without a dialect, an .ecore file looks as Eclipse's editor would save it.
  const dialect = flags.dialect ?? (file.endsWith('.ecore') ? 'emftvm' : 'emfvm');
  if (!flags.dialect && dialect === 'emftvm') origins.delete(model);
  const options = { file, format: flags.to ?? (plain ? 'xml' : undefined), dialect, report };
  writeWhole(file, (write) => writeModel(model, options, write));
}

function builtInFor(head: string, format: Format | undefined): Metamodel {
  const holdsNodes = /xmlns="XML"|"XML#\/\//.test(head);
  const isDocument = /^\s*</.test(head) && !/\bxmi:|\/XMI\b|\/Ecore\b/.test(head);
  return holdsNodes || (format ? format === 'xml' : isDocument) ? xmlMetamodel() : ecore();
}
