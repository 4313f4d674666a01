// Reads XMI as EMF does, in one pass and without recursion.
import * as messages from '../../diagnostics/catalogue/formats.js';
import { fail } from '../../diagnostics/error.js';
import { extendedMetadata } from '../../model/annotations.js';
import type { Element } from '../../model/element.js';
import type { Feature, MetaClass } from '../../model/meta.js';
import type { Input } from '../input.js';
import { type Href, Links } from '../links.js';
import type { Load } from '../load.js';
import { origins } from '../origin.js';
import { smallNumberOf } from '../strings.js';
import { Token, XmlScanner } from '../xml/scanner.js';
import { ForeignContent } from './foreign.js';
import { Role } from './namespaces.js';
import { ClassSlots, Holds, type Slot } from './slots.js';
import { Tags } from './tags.js';

export function readXmi(input: Input, load: Load): void {
  new XmiReader(new XmlScanner(input), load).read();
}

/** An open element. The document and `xmi:XMI` have a frame with nothing in it. */
class Frame {
  element: Element | undefined = undefined;
  slots: ClassSlots | undefined = undefined;
  /** The number of its start tag. */
  tag = 0;
  /** For each feature that has had an href, all its targets. */
  lists: Map<Slot, (Href | Element)[]> | undefined = undefined;
}

class XmiReader {
  private readonly tags: Tags;
  private readonly links: Links;
  private readonly foreign: ForeignContent;
  /** By depth, from the document at 0. */
  private readonly frames = [new Frame()];

  constructor(
    private readonly scanner: XmlScanner,
    private readonly load: Load,
  ) {
    this.tags = new Tags(scanner, load);
    this.links = new Links(load, (name) => this.tags.find(name)?.metaClass);
    this.foreign = new ForeignContent(scanner, this.tags.namespaces);
    load.locateBy(() => scanner.location());
  }

  read(): void {
    const { scanner, frames } = this;
    for (let token = scanner.next(); token !== Token.Done; token = scanner.next()) {
      if (token === Token.Start) {
        const parent = frames[scanner.depth - 1]!.element;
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
      if (name.text === 'XMI' && !tags.namespaces.isXmi('') && !tags.find('XMI'))
        fail(messages.oldXmi(), load.here());
      origins.set(load.model, {
        file: load.file,
        line: scanner.tagLine,
        encoding: scanner.declaredEncoding,
        xmiVersion: tags.version,
        xmiNamespace: tags.namespaces.uriOf('xmi'),
        locatesSchemas: load.schemaLocations.size > 0,
        foreign: this.foreign.byElement,
      });
    }
    if (!tags.find(name.text) && tags.namespaces.isXmi(name.prefix)) {
      if (depth === 1 && name.local === 'XMI') this.open(undefined, undefined, depth);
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
    this.open(undefined, slots, 0);
    this.child(this.load.model.create(slots.metaClass));
    return true;
  }

  private child(parent: Element): void {
    const { scanner, tags } = this;
    const { name } = scanner;
    const slot = this.frames[scanner.depth - 1]!.slots!.slot(name);
    if (name.prefix !== '' && tags.namespaces.isXmi(name.prefix)) return this.extension(parent);
    if (slot === null) {
      this.load.unknownFeature(name.text, parent.metaClass);
      return this.foreign.keepElement(parent);
    }
    if (slot.holds !== Holds.Children || tags.nil || tags.idRef >= 0 || tags.href >= 0) {
      this.otherChild(parent, slot);
    } else this.create(parent, slot);
  }

  private otherChild(parent: Element, slot: Slot): void {
    const { scanner, tags } = this;
    const { feature } = slot;
    const isValue = feature.type.kind === 'data-type';
    if (tags.nil) {
      if (isValue || !feature.many) slot.put(parent, undefined);
      scanner.skipElement();
    } else if (isValue) {
      slot.put(parent, this.load.parse(feature, this.content(feature)));
    } else if (tags.idRef >= 0 || (tags.href >= 0 && !this.hasOwnHref(slot))) {
      this.href(parent, slot);
    } else if (!feature.containment && extendedMetadata(feature.element, 'kind')) {
      const line = scanner.tagLine;
      const text = this.content(feature).trim();
      const uri = text.includes('#') ? text : `#${text}`;
      this.listOf(parent, slot, scanner.depth).push({ uri, metaClass: undefined, line });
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
    if (slot.fits[slots.id] !== true)
      slot.fits[slots.id] = load.checkClass(slots.metaClass, feature);
    const frame = this.frames[scanner.depth - 1]!;
    if (!feature.many && slot.lastTag > frame.tag) load.checkVacant(parent, feature);
    slot.lastTag = scanner.tagCount;
    const element = new slots.Instance(load.model);
    slot.put(parent, element);
    frame.lists?.get(slot)?.push(element);
    this.fill(element, slots);
  }

  private open(element: Element | undefined, slots: ClassSlots | undefined, depth: number): void {
    const frame = (this.frames[depth] ??= new Frame());
    frame.element = element;
    frame.slots = slots;
    frame.tag = this.scanner.tagCount;
    frame.lists = undefined;
  }

  /** Sets what the attributes of the current tag say. */
  private fill(element: Element, slots: ClassSlots): void {
    const { scanner } = this;
    const { roles } = this.tags.namespaces;
    this.load.surroundings.onElement?.(element, scanner.tagLine);
    if (!scanner.closing) this.open(element, slots, scanner.depth);
    for (let i = 0; i < scanner.attributeCount; i++) {
      const name = scanner.attributeNames[i]!;
      const role = roles[name.id];
      if (role === Role.Feature || role === Role.Href) {
        const slot = slots.slot(name);
        if (slot?.holds === Holds.String) slot.put(element, scanner.value(i));
        else this.attribute(element, slot, i);
      } else if (role === Role.Id) this.load.identify(element, scanner.value(i));
    }
    if (slots.simpleContent) {
      const text = this.content(slots.simpleContent.feature);
      if (text.trim() !== '') this.values(element, slots.simpleContent, text);
    }
  }

  private attribute(element: Element, slot: Slot | null, index: number): void {
    const { scanner, links } = this;
    const { tagLine, bytes } = scanner;
    const start = scanner.starts[index]!;
    const end = scanner.ends[index]!;
    const decoded = scanner.decoded[index];
    if (slot === null) {
      this.load.unknownFeature(scanner.attributeNames[index]!.text, element.metaClass);
      this.foreign.keepAttribute(element, index);
    } else if (slot.holds === Holds.Integer || slot.holds === Holds.Values) {
      const isPlain = slot.holds === Holds.Integer && decoded === undefined;
      const number = isPlain ? smallNumberOf(bytes, start, end) : -1;
      if (number >= 0) slot.put(element, number);
      else this.values(element, slot, scanner.value(index));
    } else if (decoded === undefined) {
      links.add(element, slot, tagLine, bytes, start, end);
    } else {
      const encoded = new TextEncoder().encode(decoded);
      links.add(element, slot, tagLine, encoded, 0, encoded.length);
    }
  }

  private values(element: Element, slot: Slot, text: string): void {
    const { feature } = slot;
    if (!feature.many) return slot.put(element, this.load.parse(feature, text));
    for (const word of text.split(' ')) {
      if (word !== '') slot.put(element, this.load.parse(feature, word));
    }
  }

  /** In a metamodel of HTML, say, `href` is an attribute like any other. */
  private hasOwnHref({ feature }: Slot): boolean {
    const { tags, scanner } = this;
    if (!feature.containment) return false;
    const named = tags.type < 0 ? undefined : tags.find(scanner.value(tags.type));
    return (named?.metaClass ?? (feature.type as MetaClass)).feature('href') !== undefined;
  }

  private href(parent: Element, slot: Slot): void {
    const { scanner, tags } = this;
    const uri = tags.href >= 0 ? scanner.value(tags.href) : `#${scanner.value(tags.idRef)}`;
    const metaClass = tags.type < 0 ? undefined : tags.find(scanner.value(tags.type))?.metaClass;
    this.listOf(parent, slot, scanner.depth - 1).push({ uri, metaClass, line: scanner.tagLine });
    scanner.skipElement();
  }

  private listOf(owner: Element, slot: Slot, depth: number): (Href | Element)[] {
    const lists = (this.frames[depth]!.lists ??= new Map());
    if (!lists.has(slot)) lists.set(slot, this.links.addList(owner, slot, this.scanner.tagLine));
    return lists.get(slot);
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
    const name = this.frames[scanner.depth]!.slots?.metaClass.name ?? 'XMI';
    if (text !== '') load.warn(messages.strayText(text, name));
  }

  private extension(owner: Element | undefined): void {
    this.load.warn(messages.extensionSkipped(this.scanner.name.text));
    if (owner) this.foreign.keepElement(owner);
    else this.scanner.skipElement();
  }
}
