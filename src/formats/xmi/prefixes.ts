// Gives each package that a file uses its prefix, as EMF does.
import type { MetaClass, MetaPackage } from '../../model/meta.js';
import { xmlName } from '../xml/names.js';
import type { Flavour } from './flavour.js';
import { XSI } from './namespaces.js';

export class Prefixes {
  usesXsi = false;
  private readonly byPrefix = new Map<string, MetaPackage>();
  private readonly byNamespace = new Map<string, string>();

  constructor(private readonly flavour: Flavour) {}

  /** Such as `tree:Leaf`. */
  nameOf(metaClass: MetaClass): string {
    const prefix = this.prefixOf(metaClass.package);
    return prefix === '' ? metaClass.name : `${prefix}:${metaClass.name}`;
  }

  /** The attributes of the root element that come before its own. */
  declarations(): [name: string, value: string][] {
    const { xmiVersion, xmiNamespace, declaresNames } = this.flavour;
    const all: [string, string][] = [
      ['xmi:version', xmiVersion],
      ['xmlns:xmi', xmiNamespace],
    ];
    if (this.usesXsi) all.push(['xmlns:xsi', XSI]);
    for (const prefix of [...this.byPrefix.keys()].sort()) {
      const { nsURI, element } = this.byPrefix.get(prefix)!;
      if (!declaresNames && element.$nsURI === undefined) continue;
      all.push([prefix === '' ? 'xmlns' : xmlName(`xmlns:${prefix}`), nsURI]);
    }
    return all;
  }

  private prefixOf(owner: MetaPackage): string {
    let prefix = this.byNamespace.get(owner.nsURI);
    if (prefix === undefined) {
      prefix = owner.nsPrefix;
      for (let n = 1; this.byPrefix.has(prefix) || prefix === 'xmi' || prefix === 'xsi'; n++) {
        prefix = `${owner.nsPrefix}_${n}`;
      }
      this.byPrefix.set(prefix, owner);
      this.byNamespace.set(owner.nsURI, prefix);
    }
    return prefix;
  }
}
