// Gives each package that a file uses its prefix, as EMF does.
import type { MetaClass, MetaPackage } from '../../model/meta.js';
import { xmlName } from '../xml/names.js';
import type { Flavour } from './flavour.js';
import { XSI } from './namespaces.js';

export class Prefixes {
  usesXsi = false;
  private readonly byPrefix = new Map<string, string | undefined>();
  private readonly byNamespace = new Map<string, string>();

  constructor(private readonly flavour: Flavour) {}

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
  declarations(): [name: string, value: string][] {
    const { xmiVersion, xmiNamespace } = this.flavour;
    const all: [string, string][] = [
      ['xmi:version', xmiVersion],
      ['xmlns:xmi', xmiNamespace],
    ];
    if (this.usesXsi) all.push(['xmlns:xsi', XSI]);
    for (const prefix of [...this.byPrefix.keys()].sort()) {
      const nsURI = this.byPrefix.get(prefix);
      if (nsURI === undefined) continue;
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
      const declared = this.flavour.declaresNames || owner.element.$nsURI !== undefined;
      this.byPrefix.set(prefix, declared ? owner.nsURI : undefined);
      this.byNamespace.set(owner.nsURI, prefix);
    }
    return prefix;
  }
}
