// Gives each package that a file uses its prefix, as EMF does.
import { fragmentOf } from '../../model/addresses.js';
import type { MetaClass, MetaPackage } from '../../model/meta.js';
import { canonicalName, relativeHref } from '../uri.js';
import { xmlName } from '../xml/names.js';
import type { Flavour } from './flavour.js';
import { XSI } from './namespaces.js';
import { isUmlFile } from './uml-files.js';

export class Prefixes {
  usesXsi = false;
  private readonly byPrefix = new Map<string, string | undefined>();
  private readonly byNamespace = new Map<string, string>();
  private readonly packages = new Map<string, MetaPackage>();

  constructor(readonly flavour: Flavour) {}

  /** Such as `tree:Leaf`. */
  nameOf(metaClass: MetaClass): string {
    const prefix = this.prefixOf(metaClass.package);
    return prefix === '' ? metaClass.name : `${prefix}:${metaClass.name}`;
  }

  /** For content that keeps the prefixes it was read with. False if this one is taken. */
  declare(prefix: string, namespace: string): boolean {
    if (prefix === 'xsi') this.usesXsi = true;
    if (prefix === 'xsi' || prefix === 'xmi') return true;
    if (!this.byPrefix.has(prefix)) this.byPrefix.set(prefix, namespace);
    if (this.byPrefix.get(prefix) !== namespace) return false;
    if (!this.byNamespace.has(namespace)) this.byNamespace.set(namespace, prefix);
    return true;
  }

  /** The attributes of the root element that come before its own. */
  declarations(file: string): [name: string, value: string][] {
    const { xmiVersion, xmiNamespace } = this.flavour;
    const all: [string, string][] = [
      ['xmi:version', xmiVersion],
      ['xmlns:xmi', xmiNamespace],
    ];
    const prefixes = [...this.byPrefix.keys()].sort();
    const locations = this.schemaLocations(prefixes, file);
    if (this.usesXsi || locations.length > 0) all.push(['xmlns:xsi', XSI]);
    for (const prefix of prefixes) {
      const nsURI = this.byPrefix.get(prefix);
      if (nsURI === undefined) continue;
      all.push([prefix === '' ? 'xmlns' : xmlName(`xmlns:${prefix}`), nsURI]);
    }
    if (locations.length > 0) all.push(['xsi:schemaLocation', locations.join(' ')]);
    return all;
  }

  private prefixOf(owner: MetaPackage): string {
    const declared = this.flavour.declaresNames || owner.element.$nsURI !== undefined;
    const namespace = declared ? owner.nsURI : undefined;
    let prefix = declared ? this.byNamespace.get(owner.nsURI) : undefined;
    if (prefix !== undefined) return prefix;
    const isTaken = (wanted: string): boolean =>
      this.byPrefix.has(wanted) ? this.byPrefix.get(wanted) !== namespace : /^x[ms]i$/.test(wanted);
    prefix = owner.nsPrefix;
    for (let n = 1; isTaken(prefix); n++) prefix = `${owner.nsPrefix}_${n}`;
    this.byPrefix.set(prefix, namespace);
    if (declared) {
      this.byNamespace.set(owner.nsURI, prefix);
      this.packages.set(prefix, owner);
    }
    return prefix;
  }

  /** Pairs of a namespace and the href of its package, for those that have a file. */
  private schemaLocations(prefixes: readonly string[], file: string): string[] {
    return prefixes.flatMap((prefix) => {
      const owner = this.packages.get(prefix);
      const uri = owner?.element.model.uri;
      if (!owner || uri === undefined || uri === owner.nsURI) return [];
      // A profile's package is found only through its file.
      if (!isUmlFile(uri) && (!this.flavour.locatesSchemas || this.flavour.uml)) return [];
      const href = relativeHref(canonicalName(uri), canonicalName(file));
      return `${owner.nsURI} ${href}#${fragmentOf(owner.element)}`.replace(/#\/$/, '');
    });
  }
}
