// Reads XMI as EMF does, in one pass and without recursion.
import * as messages from '../../diagnostics/catalogue/formats.js';
import { addValue, setValue } from '../../model/edit.js';
import type { Element, Single } from '../../model/element.js';
import type { Feature, MetaClass } from '../../model/meta.js';
import { extendedMetadata } from '../annotations.js';
import type { Input } from '../input.js';
import { type Href, Links } from '../links.js';
import type { Load } from '../load.js';
import { origins } from '../origin.js';
import { Token, XmlScanner } from '../xml/scanner.js';
import { ForeignContent } from './foreign.js';
import { Role } from './namespaces.js';
import { ClassSlots, Holds, type Slot } from './slots.js';
import { Tags } from './tags.js';

export function readXmi(input: Input, load: Load): void {
  new XmiReader(new XmlScanner(input), load).read();
}

class XmiReader {
  private readonly tags: Tags;
  private readonly links: Links;
  private readonly foreign: ForeignContent;
  /** The open elements by depth. The document and `xmi:XMI` have none. */
  private readonly elements: (Element | undefined)[] = [undefined];
  private readonly classes: (ClassSlots | undefined)[] = [undefined];
  /** For an open element, those of its features that have had an href. */
  private readonly lists: (Map<Feature, (Href | Element)[]> | undefined)[] = [undefined];

  constructor(
    private readonly scanner: XmlScanner,
    private readonly load: Load,
  ) {
    this.tags = new Tags(scanner, load);
    this.links = new Links(load, (name) => this.tags.find(name)?.metaClass);
    this.foreign = new ForeignContent(scanner, this.tags.namespaces);
    load.here = () => scanner.location();
  }

  read(): void {
    const { scanner, elements } = this;
    for (let token = scanner.next(); token !== Token.Done; token = scanner.next()) {
      if (token === Token.Start) {
        const parent = elements[scanner.depth - 1];
        this.tags.read();
        if (parent === undefined) this.root();
        else this.child(parent);
      } else if (token === Token.Text) this.text();
    }
    this.load.checkMetamodel();
    this.links.resolve();
  }

  private root(): void {
    const { scanner, load, tags } = this;
    const { name, depth } = scanner;
    if (depth === 1) {
      origins.set(load.model, {
        file: load.file,
        encoding: scanner.declaredEncoding,
        xmiVersion: tags.version,
        xmiNamespace: tags.namespaces.uriOf('xmi'),
        locatesSchemas: load.schemaLocations.size > 0,
        foreign: this.foreign.byElement,
      });
    }
    if (tags.namespaces.isXmi(name.prefix) && !tags.find(name.text)) {
      if (depth === 1 && name.local === 'XMI') this.open(undefined, undefined);
      else this.extension(undefined);
      return;
    }
    const named = tags.type < 0 ? undefined : tags.find(scanner.value(tags.type));
    if (depth === 1 && !named && !tags.find(name.text) && this.documentRoot()) return;
    const slots = named ?? tags.require(name.text);
    if (!slots) return scanner.skipElement();
    load.checkClass(slots.metaClass, undefined);
    this.fill(load.model.create(slots.metaClass), slots);
  }

  /** A metamodel from XML Schema has a nameless class whose features are the possible roots. */
  private documentRoot(): boolean {
    const { name } = this.scanner;
    const slots = this.tags.find(`${name.prefix}:`);
    if (!slots?.slot(name)) return false;
    this.classes[0] = slots;
    this.child(this.load.model.create(slots.metaClass));
    return true;
  }

  private child(parent: Element): void {
    const { scanner, tags } = this;
    const { name } = scanner;
    const slot = this.classes[scanner.depth - 1]!.slot(name);
    if (name.prefix !== '' && tags.namespaces.isXmi(name.prefix)) return this.extension(parent);
    if (slot === null) {
      this.load.unknownFeature(name.text, parent.metaClass);
      return this.foreign.keepElement(parent);
    }
    const { feature, holds } = slot;
    if (tags.nil) {
      if (holds === Holds.Values || !feature.many) this.store(parent, feature, undefined);
      scanner.skipElement();
    } else if (holds === Holds.String || holds === Holds.Values) {
      this.store(parent, feature, this.load.parse(feature, this.content(feature)));
    } else if (tags.idRef >= 0 || (tags.href >= 0 && !this.hasOwnHref(slot))) {
      this.href(parent, feature);
    } else if (holds === Holds.References && extendedMetadata(feature.element, 'kind')) {
      const line = scanner.tagLine;
      const text = this.content(feature).trim();
      const uri = text.includes('#') ? text : `#${text}`;
      this.listOf(parent, feature, scanner.depth).push({ uri, metaClass: undefined, line });
    } else this.create(parent, slot);
  }

  private create(parent: Element, slot: Slot): void {
    const { scanner, tags, load } = this;
    const { feature } = slot;
    const slots =
      tags.type < 0
        ? (slot.declared ??= tags.slotsOf(feature.type as MetaClass))
        : tags.require(scanner.value(tags.type));
    if (!slots) return scanner.skipElement();
    if (slots !== slot.checked) {
      load.checkClass(slots.metaClass, feature);
      slot.checked = slots;
    }
    const element = new slots.Instance(load.model);
    load.contain(parent, feature, element);
    this.lists[scanner.depth - 1]?.get(feature)?.push(element);
    this.fill(element, slots);
  }

  private open(element: Element | undefined, slots: ClassSlots | undefined): void {
    const { depth } = this.scanner;
    this.elements[depth] = element;
    this.classes[depth] = slots;
    this.lists[depth] = undefined;
  }

  /** Sets what the attributes of the current tag say. */
  private fill(element: Element, slots: ClassSlots): void {
    const { scanner, load } = this;
    const { roles } = this.tags.namespaces;
    this.open(element, slots);
    for (let i = 0; i < scanner.attributeCount; i++) {
      const name = scanner.attributeNames[i]!;
      const role = roles[name.id];
      if (role === Role.Id) load.identify(element, scanner.value(i));
      if (role !== Role.Feature && role !== Role.Href) continue;
      const slot = slots.slot(name);
      if (slot === null) {
        load.unknownFeature(name.text, slots.metaClass);
        this.foreign.keepAttribute(element, i);
      } else if (slot.holds === Holds.String) element[slot.field] = scanner.value(i);
      else if (slot.holds === Holds.Values) this.values(element, slot.feature, scanner.value(i));
      else this.references(element, slot.feature, i);
    }
    if (slots.simpleContent) {
      const text = this.content(slots.simpleContent);
      if (text.trim() !== '') this.values(element, slots.simpleContent, text);
    }
  }

  private values(element: Element, feature: Feature, text: string): void {
    if (!feature.many) return this.store(element, feature, this.load.parse(feature, text));
    for (const word of text.split(' ')) {
      if (word !== '') addValue(element, feature, this.load.parse(feature, word));
    }
  }

  private references(element: Element, feature: Feature, index: number): void {
    const { scanner, links } = this;
    const { tagLine, bytes, starts, ends } = scanner;
    const decoded = scanner.decoded[index];
    if (decoded === undefined) {
      links.add(element, feature, tagLine, bytes, starts[index]!, ends[index]!);
    } else {
      const encoded = new TextEncoder().encode(decoded);
      links.add(element, feature, tagLine, encoded, 0, encoded.length);
    }
  }

  private store(element: Element, feature: Feature, value: Single): void {
    if (feature.many) addValue(element, feature, value);
    else if (feature.plain && value !== undefined) element[feature.field] = value;
    else setValue(element, feature, value);
  }

  /** In a metamodel of HTML, say, `href` is an attribute like any other. */
  private hasOwnHref({ feature }: Slot): boolean {
    const { tags, scanner } = this;
    if (!feature.containment) return false;
    const named = tags.type < 0 ? undefined : tags.find(scanner.value(tags.type));
    return (named?.metaClass ?? (feature.type as MetaClass)).feature('href') !== undefined;
  }

  private href(parent: Element, feature: Feature): void {
    const { scanner, tags } = this;
    const uri = tags.href >= 0 ? scanner.value(tags.href) : `#${scanner.value(tags.idRef)}`;
    const metaClass = tags.type < 0 ? undefined : tags.find(scanner.value(tags.type))?.metaClass;
    this.listOf(parent, feature, scanner.depth - 1).push({ uri, metaClass, line: scanner.tagLine });
    scanner.skipElement();
  }

  private listOf(owner: Element, feature: Feature, depth: number): (Href | Element)[] {
    const lists = (this.lists[depth] ??= new Map());
    if (!lists.has(feature)) {
      lists.set(feature, this.links.addList(owner, feature, this.scanner.tagLine));
    }
    return lists.get(feature);
  }

  /** Reads the text of the current element, and its end. */
  private content(feature: Feature): string {
    const { scanner, load } = this;
    const parts: string[] = [];
    scanner.keepSpace = true;
    for (let token = scanner.next(); token !== Token.End; token = scanner.next()) {
      if (token === Token.Text) parts.push(scanner.text);
      else {
        load.unknown(messages.unknownModelFeature(scanner.name.text, feature.type.name, []));
        scanner.skipElement();
      }
    }
    scanner.keepSpace = false;
    return parts.join('');
  }

  private text(): void {
    const { scanner, load } = this;
    const text = scanner.text.trim();
    const name = this.classes[scanner.depth]?.metaClass.name ?? 'XMI';
    if (text !== '') load.warn(messages.strayText(text, name));
  }

  private extension(owner: Element | undefined): void {
    this.load.warn(messages.extensionSkipped(this.scanner.name.text));
    if (owner) this.foreign.keepElement(owner);
    else this.scanner.skipElement();
  }
}
