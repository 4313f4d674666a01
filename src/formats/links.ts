// The references of a file, which are kept as bytes until all its elements exist.
import { unresolvedReference } from '../diagnostics/catalogue/formats.js';
import { fail } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import type { Element } from '../model/element.js';
import { Fragments } from '../model/fragments.js';
import type { Feature, MetaClass } from '../model/meta.js';
import type { Filler } from './filler.js';
import type { Load } from './load.js';
import { PathReader } from './path-reader.js';
import { checkContainment, followOnRead, ProxyModel } from './proxies.js';
import { StringPool } from './strings.js';
import { isTwoWayList, TwoWayLists } from './two-way-lists.js';
import { resolveHref } from './uri.js';

/** A reference that is an element of its own in the file. */
export interface Href {
  /** With or without `#`. */
  readonly uri: string;
  readonly metaClass: MetaClass | undefined;
  readonly line: number;
}

/** EMF sets longer lists after all others, which shows in the order of one-sided opposites. */
const SHORT_LIST = 5;
const SPACE = 0x20;
const HASH = 0x23;

export class Links {
  private readonly owners: Element[] = [];
  private readonly fillers: Filler[] = [];
  /** For each entry its line, and where its text ends in `text`. */
  private numbers = new Uint32Array(512);
  private text = new Uint8Array(4096);
  private used = 0;
  /** The entries that have no text. An element in such a list is a child that was written there. */
  private readonly lists = new Map<number, (Href | Element)[]>();
  private readonly proxies = new Map<string, ProxyModel | undefined>();
  /** By href, the elements of files that were loaded before this one. */
  private readonly elsewhere = new Map<string, Element>();
  private readonly pool = new StringPool();
  private line = 0;
  /** Whether the entry that is being read needs `setOutward`. */
  private leavesFile = false;
  private fragments!: Fragments;
  private paths!: PathReader;

  constructor(
    private readonly load: Load,
    /** Gives the class for a name such as `ecore:EClass` in a list of references. */
    private readonly classNamed: (name: string) => MetaClass | undefined,
  ) {}

  /** Adds references that are separated by blanks. */
  add(
    owner: Element,
    filler: Filler,
    line: number,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): void {
    let used = this.used;
    if (used + end - start >= this.text.length) {
      const grown = new Uint8Array(2 * used + end - start + 1);
      grown.set(this.text);
      this.text = grown;
    }
    const text = this.text;
    if (end - start > 64) text.set(bytes.subarray(start, end), used);
    else for (let at = start; at < end; at++) text[used++] = bytes[at]!;
    this.used += end - start;
    this.entry(owner, filler, line);
  }

  /** Adds an entry whose targets the caller puts into the list as they come. */
  addList(owner: Element, filler: Filler, line: number): (Href | Element)[] {
    const { feature } = filler;
    const list: (Href | Element)[] = feature.many ? [...(owner[feature.field] as Element[])] : [];
    this.lists.set(this.owners.length, list);
    this.entry(owner, filler, line);
    return list;
  }

  resolve(): void {
    const { load, owners, fillers } = this;
    load.locateBy(() => ({ file: load.file, line: this.line }));
    this.fragments = new Fragments(load.model, load.ids);
    this.paths = new PathReader(this.fragments, this.pool);
    const late: [entry: number, targets: Element[]][] = [];
    const outward: typeof late = [];
    const ordered: typeof late = [];
    const twoWay = new TwoWayLists();
    const targets: Element[] = [];
    for (let entry = 0; entry < owners.length; entry++) {
      const { feature } = fillers[entry]!;
      const count = this.read(entry, targets);
      // What moves elements waits, since paths speak of the places that they had in the file.
      const moves = feature.containment || feature.container;
      if (this.leavesFile) outward.push([entry, targets.slice(0, count)]);
      else if (count > 0 && isTwoWayList(feature)) {
        twoWay.store(owners[entry]!, feature, targets.slice(0, count));
      } else if (moves || (feature.opposite && count > SHORT_LIST)) {
        late.push([entry, targets.slice(0, count)]);
      } else if (this.set(entry, targets, count)) ordered.push([entry, targets.slice(0, count)]);
    }
    twoWay.mirror((length) => length <= SHORT_LIST);
    twoWay.mirror((length) => length > SHORT_LIST);
    for (const link of late) if (this.set(link[0], link[1], link[1].length)) ordered.push(link);
    for (const [entry, list] of ordered) putFirst(owners[entry]!, fillers[entry]!.feature, list);
    for (const [entry, list] of outward) this.setOutward(entry, list);
  }

  private locate(entry: number): Location {
    return { file: this.load.file, line: this.numbers[2 * entry] };
  }

  private entry(owner: Element, filler: Filler, line: number): void {
    const at = 2 * this.owners.length;
    if (at === this.numbers.length) {
      const grown = new Uint32Array(2 * at);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[at] = line;
    this.numbers[at + 1] = this.used;
    this.owners.push(owner);
    this.fillers.push(filler);
  }

  /** Fills `targets` from its start, and gives their number. */
  private read(entry: number, targets: Element[]): number {
    const { text, numbers, paths } = this;
    const { feature } = this.fillers[entry]!;
    const end = numbers[2 * entry + 1]!;
    let at = entry === 0 ? 0 : numbers[2 * entry - 1]!;
    let count = 0;
    let metaClass: MetaClass | undefined;
    this.line = numbers[2 * entry]!;
    this.leavesFile = false;
    if (at === end) {
      for (const item of this.lists.get(entry) ?? []) {
        if ('uri' in item) this.line = item.line;
        targets[count++] = 'uri' in item ? this.target(item.uri, item.metaClass, feature) : item;
      }
    }
    while (at < end) {
      if (text[at]! <= SPACE) {
        at++;
        continue;
      }
      const found = paths.read(text, at, end);
      if (found) {
        this.load.checkType(found.metaClass, feature);
        targets[count++] = found;
        at = paths.end;
        continue;
      }
      const start = at;
      while (at < end && text[at]! > SPACE) at++;
      const word = this.pool.get(text, start, at);
      const isType =
        at < end && !/[#/]/.test(word) && (word.includes(':') || hrefFollows(text, at, end));
      if (isType && !this.load.ids.has(word) && (metaClass = this.classNamed(word))) continue;
      targets[count++] = this.target(word.includes('#') ? word : `#${word}`, metaClass, feature);
      metaClass = undefined;
    }
    return count;
  }

  private target(uri: string, metaClass: MetaClass | undefined, feature: Feature): Element {
    const { load } = this;
    const isSimple = !feature.opposite && !feature.containment;
    const known = isSimple && uri[0] !== '#' ? this.elsewhere.get(uri) : undefined;
    if (known?.metaClass.conformsTo(feature.type as MetaClass)) return known;
    const hash = uri.indexOf('#');
    const fragment = hash < 0 ? '' : uri.slice(hash + 1);
    const other = hash === 0 ? undefined : this.fileFor(hash < 0 ? uri : uri.slice(0, hash));
    if (other) {
      const loaded = isSimple ? load.surroundings.loadedElement(other.uri!, fragment) : undefined;
      if (loaded?.metaClass.conformsTo(feature.type as MetaClass)) {
        this.elsewhere.set(uri, loaded);
        return loaded;
      }
      this.leavesFile = true;
      const type = feature.type as MetaClass;
      return other.standIn(metaClass?.conformsTo(type) ? metaClass : type, fragment, load.here());
    }
    const found = this.fragments.find(fragment);
    if (!found) fail(unresolvedReference(feature.name, fragment), load.here());
    load.checkType(found.metaClass, feature);
    return found;
  }

  /** Nothing for the file that is being read. */
  private fileFor(href: string): ProxyModel | undefined {
    if (!this.proxies.has(href)) {
      const { model, file, surroundings } = this.load;
      const name = resolveHref(href, model.uri ?? file);
      const own = href === '' || surroundings.isFileOf(name, model);
      this.proxies.set(href, own ? undefined : new ProxyModel(model.metamodel, name));
    }
    return this.proxies.get(href);
  }

  /** True if the list is not yet in the written order, since its opposite or a child came first. */
  private set(entry: number, targets: readonly Element[], count: number): boolean {
    const owner = this.owners[entry]!;
    const filler = this.fillers[entry]!;
    const { feature } = filler;
    if (feature.containment || feature.container) {
      checkContainment(owner, feature, targets, this.locate(entry));
    }
    if (!feature.many) {
      filler.put(owner, count === 0 ? undefined : targets[count - 1]);
      return false;
    }
    for (let i = 0; i < count; i++) filler.put(owner, targets[i]);
    if (!feature.opposite && !feature.containment) return false;
    const list = owner[feature.field] as readonly Element[];
    for (let i = 0; i < count; i++) if (list[i] !== targets[i]) return true;
    return false;
  }

  private setOutward(entry: number, targets: readonly Element[]): void {
    const owner = this.owners[entry]!;
    const { feature } = this.fillers[entry]!;
    const { surroundings } = this.load;
    const follow = (target: Element): Element => surroundings.follow(target, feature);
    const local = targets.filter(({ model }) => model === owner.model);
    if (feature.opposite && local.length > 0) this.set(entry, local, local.length);
    followOnRead(owner, feature, targets, follow, this.locate(entry));
  }
}

function hrefFollows(text: Uint8Array, space: number, end: number): boolean {
  for (let at = space + 1; at < end && text[at]! > SPACE; at++) {
    if (text[at] === HASH) return at > space + 1;
  }
  return false;
}

function putFirst(owner: Element, feature: Feature, written: readonly Element[]): void {
  if (!Object.hasOwn(owner, feature.field)) return;
  const present = owner[feature.field] as readonly Element[];
  // A run may be using the marks, since it loads files as it goes.
  const marks = present.map(({ mark }) => mark);
  for (const element of present) element.mark = -1;
  const list = present.slice();
  let count = 0;
  for (const elements of [written, present]) {
    for (const element of elements) {
      if (element.mark !== -1) continue;
      element.mark = 0;
      list[count++] = element;
    }
  }
  present.forEach((element, index) => (element.mark = marks[index]!));
  owner[feature.field] = list;
}
