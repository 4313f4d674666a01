// What `atl convert` does, on whichever thread.
import { Loader } from '../../api/loader.js';
import { describesXml, type Format } from '../../formats/format.js';
import { Input } from '../../formats/input.js';
import { origins } from '../../formats/origin.js';
import { writeModel } from '../../formats/write.js';
import { xmlMetamodel } from '../../formats/xml/metamodel.js';
import { ecore } from '../../model/ecore.js';
import type { Metamodel } from '../../model/meta.js';
import { disk, shortPath } from '../../node/disk.js';
import { type Staging, withStaging } from '../../node/staging.js';
import { readContent } from '../../project/read.js';
import type { ModelFlags } from '../model-files.js';
import { stdout } from '../output.js';
import { warnings } from '../reporting.js';

export interface Conversion {
  readonly source: string;
  readonly target: string;
  readonly flags: ModelFlags & {
    readonly from?: Format;
    readonly to?: Format;
    readonly dialect?: 'emfvm' | 'emftvm';
    readonly maxMemory?: number;
  };
}

export function convert(
  { source, target, flags }: Conversion,
  staging: Staging,
  onPhase: (phase: 'load' | 'save', subject: string) => void,
): void {
  onPhase('load', source);
  const { report } = warnings;
  const loader = new Loader({ host: disk, mappings: flags.map, report, dialect: flags.dialect });
  const [given] = (flags.metamodel ?? []).map(({ value }) => loader.metamodel(value));
  const file = loader.fileOf(target);
  const input = new Input(source, readContent(disk, shortPath(loader.fileOf(source))));
  const metamodel = given ?? builtInFor(input, flags.from);
  const model = loader.model(source, metamodel, input.again(), flags.from);
  const plain = /\.xml$/i.test(file) && describesXml(metamodel);
  // Without a dialect, an .ecore file looks as Eclipse's editor would save it.
  const dialect = flags.dialect ?? (file.endsWith('.ecore') ? 'emftvm' : 'emfvm');
  if (!flags.dialect && dialect === 'emftvm') origins.delete(model);
  const options = { file, format: flags.to ?? (plain ? 'xml' : undefined), dialect, report };
  onPhase('save', target);
  if (target === '/dev/stdout')
    return writeModel(model, options, (bytes) => stdout.writeBytes(bytes));
  withStaging(() => staging.write(file, (write) => writeModel(model, options, write)), staging);
}

function builtInFor({ file, head }: Input, format: Format | undefined): Metamodel {
  const holdsNodes = /xmlns="XML"|"XML#\/\//.test(head);
  // A model needs no mark of XMI, so its name counts too: it must not become a tree of XML nodes.
  const isXmi = /\bxmi:|\/XMI\b|\/Ecore\b/.test(head) || /\.(xmi|ecore)$/i.test(file);
  const isDocument = /^\s*</.test(head) && !isXmi;
  return holdsNodes || (format ? format === 'xml' : isDocument) ? xmlMetamodel() : ecore();
}
