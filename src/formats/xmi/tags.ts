// What XMI itself says in a start tag: the class, an href, a nil.
import { undeclaredPrefix } from '../../diagnostics/catalogue/formats.js';
import type { MetaClass } from '../../model/meta.js';
import type { Load } from '../load.js';
import type { XmlScanner } from '../xml/scanner.js';
import { Namespaces, Role } from './namespaces.js';
import { ClassSlots } from './slots.js';

export class Tags {
  readonly namespaces = new Namespaces(() => this.byName.clear());
  /** Indexes of attributes of the current tag, or -1. */
  type = -1;
  href = -1;
  idRef = -1;
  nil = false;
  version: string | undefined = undefined;
  private readonly byName = new Map<string, ClassSlots | undefined>();
  private readonly byClass = new Map<MetaClass, ClassSlots>();

  constructor(
    private readonly scanner: XmlScanner,
    private readonly load: Load,
  ) {}

  read(entered = false): void {
    const { scanner, namespaces } = this;
    if (!entered && namespaces.hidingDepth >= scanner.depth) namespaces.leave(scanner.depth - 1);
    this.type = this.href = this.idRef = -1;
    this.nil = false;
    for (let i = 0; i < scanner.attributeCount; i++) {
      const role = namespaces.roles[scanner.attributeNames[i]!.id];
      if (role === Role.Feature) continue;
      if (!entered && (role === undefined || role === Role.Declaration)) {
        namespaces.enter(scanner);
        return this.read(true);
      }
      if (role === Role.XsiType || (role === Role.XmiType && this.type < 0)) this.type = i;
      else if (role === Role.Href) this.href = i;
      else if (role === Role.IdRef) this.idRef = i;
      else if (role === Role.Nil) this.nil = /^(true|1)$/.test(scanner.value(i));
      else if (role === Role.Version) this.version = scanner.value(i);
      else if (role === Role.SchemaLocation) this.locateSchemas(scanner.value(i));
      else if (role === Role.NoNamespaceLocation)
        this.load.schemaLocations.set('', scanner.value(i));
    }
  }

  slotsOf(metaClass: MetaClass): ClassSlots {
    let slots = this.byClass.get(metaClass);
    if (!slots) this.byClass.set(metaClass, (slots = new ClassSlots(metaClass)));
    return slots;
  }

  /** The class for a name such as `tree:Leaf`. */
  find(name: string): ClassSlots | undefined {
    let slots = this.byName.get(name);
    if (!slots && !this.byName.has(name)) {
      const [namespace, local] = this.split(name);
      const metaClass = namespace === undefined ? undefined : this.load.findClass(namespace, local);
      this.byName.set(name, (slots = metaClass && this.slotsOf(metaClass)));
    }
    return slots;
  }

  /** Like `find`, and says so if there is none. */
  require(name: string): ClassSlots | undefined {
    const slots = this.find(name);
    if (slots) return slots;
    const [namespace, local] = this.split(name);
    if (namespace !== undefined) return this.load.unknownClass(namespace, local);
    return this.load.unknown(undeclaredPrefix(name), this.scanner.depth === 1);
  }

  private split(name: string): [namespace: string | undefined, local: string] {
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0));
    const local = name.slice(colon + 1);
    const declared = this.namespaces.uriOf(prefix);
    if (declared) return [declared, local];
    if (prefix === '' && this.load.schemaLocations.has('')) return ['', local];
    // EMFTVM declares nothing for a package without nsURI.
    const owner = this.load.model.metamodel.classifier(local)?.package;
    return [owner && owner.nsURI === owner.name ? owner.nsURI : undefined, local];
  }

  private locateSchemas(pairs: string): void {
    for (const [, namespace, location] of pairs.matchAll(/(\S+)\s+(\S+)|\S+/g)) {
      if (location) this.load.schemaLocations.set(namespace!, location);
    }
  }
}
