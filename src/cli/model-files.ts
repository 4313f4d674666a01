// What the verbs that work on models without a transformation share.
import type { LoaderOptions } from '../api/bare-loader.js';
import { Loader } from '../api/loader.js';
import { ecore } from '../model/ecore.js';
import type { Metamodel } from '../model/meta.js';
import { disk } from '../node/disk.js';
import type { Pair } from './flags.js';
import { warnings } from './reporting.js';

export interface ModelFlags {
  readonly metamodel?: readonly Pair[];
  readonly map?: ReadonlyMap<string, string>;
}

/** The first -m is the models' metamodel, and Ecore if there is none. The others add packages. */
export function openMetamodels(
  flags: ModelFlags,
  onElement?: LoaderOptions['onElement'],
): { loader: Loader; metamodel: Metamodel } {
  const loader = new Loader({
    host: disk,
    mappings: flags.map,
    report: warnings.report,
    onElement,
  });
  const [metamodel = ecore()] = (flags.metamodel ?? []).map(({ value }) => loader.metamodel(value));
  return { loader, metamodel };
}
