// Writes a model in the emfjson form, without recursion.
import { interleavingLost } from '../../diagnostics/catalogue/notations.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { isMap } from '../../model/annotations.js';
import type { Element, FeatureMapEntry, Single, Stored } from '../../model/element.js';
import type { DataType, Feature, MetaClass } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import { percentEncode } from '../../model/percent.js';
import { formatValue } from '../../model/values.js';
import { Escapes, Output, type Piece } from '../output.js';
import { Paths } from '../paths.js';
import { homeOf, unfollowed } from '../proxies.js';
import { SavedFeature, savedFeatures, Targets, UNSET } from '../save.js';

const QUOTE = 0x22;
const COMMA = 0x2c;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(E[+-]?\d+)?$/;
const NOT_NUMBERS = new Set(['string', 'enum', 'date', 'bytes', 'object']);

interface Plan {
  /** `"eClass": "…"` */
  readonly eClass: Piece;
  /** The feature maps. Their members are written instead. */
  readonly maps: readonly Feature[];
  readonly steps: readonly { readonly saved: SavedFeature; readonly key: Piece }[];
}

/** An element's open object, or with a feature the open array of its children. */
interface Frame {
  readonly element: Element | undefined;
  readonly children: readonly Element[] | undefined;
  index: number;
}

export function writeJson(
  model: Model,
  file: string,
  report: Report,
  write: (bytes: Uint8Array) => void,
): void {
  new JsonWriter(model, new Output('UTF-8', write), file, report).write();
}

function isInterleaved(element: Element, map: Feature): boolean {
  const entries = element[map.field] as readonly FeatureMapEntry[];
  const places = entries.map(({ feature }) => element.metaClass.features.indexOf(feature));
  return places.some((place, i) => place < places[i - 1]!);
}

class JsonWriter {
  private readonly escapes = new Escapes('json', {
    '"': '\\"',
    '\\': '\\\\',
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
  });
  private readonly verbatim = new Escapes('json', {});
  private readonly paths: Paths;
  private readonly targets: Targets;
  private readonly plans: (Plan | undefined)[] = [];
  private readonly frames: Frame[] = [];

  constructor(
    private readonly model: Model,
    private readonly out: Output,
    file: string,
    private readonly report: Report,
  ) {
    this.paths = new Paths(out, this.escapes, file);
    this.targets = new Targets(model, this.paths, file, report);
  }

  write(): void {
    const { frames, out } = this;
    const roots = this.model.roots();
    try {
      if (roots.length === 1) this.child(roots[0]!);
      else this.children(roots);
      while (frames.length > 0) this.advance(frames.at(-1)!);
    } finally {
      this.paths.release();
    }
    out.newLine(0);
    out.flush();
  }

  private planOf(metaClass: MetaClass): Plan {
    const known = this.plans[metaClass.id];
    if (known) return known;
    const uri = `${metaClass.package.nsURI}#//${percentEncode(metaClass.name, /[ #%/]/g)}`;
    const saved = savedFeatures(metaClass);
    const members = metaClass.features.filter(({ group }) => group);
    const features = [...saved, ...members].filter(({ featureMap }) => !featureMap);
    return (this.plans[metaClass.id] = {
      eClass: this.out.piece(`"eClass": ${JSON.stringify(uri)}`),
      maps: saved.filter(({ featureMap }) => featureMap),
      steps: features.map((feature) => ({
        saved: new SavedFeature(feature),
        key: this.out.piece(`${JSON.stringify(feature.name)}: `),
      })),
    });
  }

  private advance(frame: Frame): void {
    const { out, frames } = this;
    const { element, children } = frame;
    if (children && frame.index < children.length) {
      this.item(frame.index, frames.length);
      return this.child(children[frame.index++]!);
    }
    const steps = element ? this.planOf(element.metaClass).steps : [];
    while (frame.index < steps.length) {
      const { saved, key } = steps[frame.index++]!;
      const value = this.valueOf(element!, saved);
      if (value === UNSET) continue;
      this.item(1, frames.length);
      out.put(key);
      return this.feature(saved.feature, value);
    }
    frames.pop();
    out.newLine(2 * frames.length);
    this.raw(element ? '}' : ']');
  }

  private valueOf(element: Element, saved: SavedFeature): Stored | typeof UNSET {
    const { feature } = saved;
    const value = saved.valueIn(element, unfollowed(element));
    if (!value || feature.containment || feature.type.kind !== 'class') return value;
    if (feature.many) return this.targets.accepted(element, feature, value as readonly Element[]);
    return this.targets.accepts(element, feature, value as Element) ? value : UNSET;
  }

  private feature(feature: Feature, value: Stored): void {
    if (!Array.isArray(value)) return this.single(feature, value as Single);
    const list: readonly Single[] = value;
    if (this.isPlainMap(feature, list as readonly Element[])) {
      const valueFeature = (feature.type as MetaClass).feature('value')!;
      this.block('{}', list as readonly Element[], (entry) => {
        this.string(entry.$key as string);
        this.raw(': ');
        this.single(valueFeature, entry.$value as Single);
      });
    } else if (feature.containment) this.children(list as readonly Element[]);
    else this.block('[]', list, (item) => this.single(feature, item));
  }

  /** Whether an object of keys and values says all that the entries hold. */
  private isPlainMap(feature: Feature, entries: readonly Element[]): boolean {
    if (!isMap(feature)) return false;
    const { features } = feature.type as MetaClass;
    if (features.length > 2 || features.some(({ many, type }) => many || type.kind === 'class')) {
      return false;
    }
    const isPlain = (entry: Element): boolean =>
      entry.metaClass === feature.type &&
      typeof entry.$key === 'string' &&
      entry.model === this.model &&
      this.model.idOf(entry) === undefined;
    return (
      entries.every(isPlain) && new Set(entries.map(({ $key }) => $key)).size === entries.length
    );
  }

  private block<Item>(brackets: string, items: readonly Item[], write: (item: Item) => void): void {
    const depth = this.frames.length;
    this.raw(brackets[0]!);
    items.forEach((item, index) => {
      this.item(index, depth + 1);
      write(item);
    });
    if (items.length > 0) this.out.newLine(2 * depth);
    this.raw(brackets[1]!);
  }

  private item(index: number, depth: number): void {
    if (index > 0) this.out.byte(COMMA);
    this.out.newLine(2 * depth);
  }

  private children(children: readonly Element[]): void {
    this.raw(children.length === 0 ? '[]' : '[');
    if (children.length > 0) this.frames.push({ element: undefined, children, index: 0 });
  }

  private child(element: Element): void {
    if (!this.targets.isInside(element)) return this.reference(element);
    const depth = this.frames.push({ element, children: undefined, index: 0 });
    this.raw('{');
    this.item(0, depth);
    this.out.put(this.planOf(element.metaClass).eClass);
    const id = this.model.idOf(element);
    if (id !== undefined) {
      this.item(1, depth);
      this.raw('"@id": ');
      this.string(id);
    }
    if (this.planOf(element.metaClass).maps.some((map) => isInterleaved(element, map))) {
      this.report(interleavingLost(element.metaClass.name));
    }
  }

  private reference(target: Element): void {
    this.raw('{ ');
    this.out.put(this.planOf(target.metaClass).eClass);
    this.raw(', "$ref": "');
    if (homeOf(target) !== this.model) this.paths.writeFile(homeOf(target));
    this.paths.writeFragment(target);
    this.raw('" }');
  }

  private single(feature: Feature, value: Single): void {
    if (value === undefined) return this.raw('null');
    if (feature.containment) return this.child(value as Element);
    if (feature.type.kind === 'class') return this.reference(value as Element);
    const type: DataType = feature.type;
    const text = formatValue(type, value);
    if (type.values === 'char') this.string(String.fromCharCode(Number(text)));
    else if (type.values === 'boolean') this.raw(text);
    else if (NOT_NUMBERS.has(type.values) || !NUMBER.test(text)) this.string(text);
    else this.raw(text);
  }

  private string(text: string): void {
    this.out.byte(QUOTE);
    this.out.text(text, this.escapes);
    this.out.byte(QUOTE);
  }

  private raw(text: string): void {
    this.out.text(text, this.verbatim);
  }
}
