// Reads a model in the emfjson form, in one pass and without recursion.
import { jsonShape } from '../../diagnostics/catalogue/notations.js';
import { fail } from '../../diagnostics/error.js';
import { isMap } from '../../model/annotations.js';
import { addValue, setValue } from '../../model/edit.js';
import type { Element } from '../../model/element.js';
import type { DataType, Feature, MetaClass } from '../../model/meta.js';
import { percentDecode } from '../../model/percent.js';
import { Filler, store } from '../filler.js';
import type { Input } from '../input.js';
import { type Href, Links } from '../links.js';
import type { Load } from '../load.js';
import { JsonScanner, Token } from './scanner.js';
import { Tokens } from './tokens.js';

/** An open object or array. Without a feature, it is the element's own object. */
interface Frame {
  readonly element: Element;
  readonly feature?: Feature;
  /** The object's keys are those of a map. */
  readonly isMap?: boolean;
  /** The feature's targets, from the first reference on. */
  targets?: (Href | Element)[];
  classRead?: boolean;
}

export function readJson(input: Input, load: Load): void {
  new JsonReader(new Tokens(new JsonScanner(input)), load).read();
}

class JsonReader {
  private readonly links: Links;
  private readonly frames: Frame[] = [];
  private readonly classes = new Map<string, MetaClass>();

  constructor(
    private readonly tokens: Tokens,
    private readonly load: Load,
  ) {
    this.links = new Links(load, () => undefined);
    load.locateBy(() => ({ file: load.file, line: tokens.line }));
  }

  read(): void {
    const { tokens } = this;
    const first = tokens.next();
    if (first !== Token.ArrayStart) this.root(first);
    else
      for (let token = tokens.next(); token !== Token.End; token = tokens.next()) this.root(token);
    tokens.next();
    this.load.checkMetamodel();
    this.links.resolve();
  }

  private root(first: Token): void {
    const { tokens, load, frames } = this;
    const eClass = first === Token.ObjectStart ? tokens.lookAhead().eClass : undefined;
    if (eClass === undefined) this.refuse('A root', "an object with an 'eClass'");
    const metaClass = this.classOf(eClass, true);
    if (!metaClass) return tokens.skip(first);
    load.checkClass(metaClass, undefined);
    const element = load.model.create(metaClass);
    load.surroundings.onElement?.(element, tokens.line);
    frames.push({ element });
    while (frames.length > 0) {
      const frame = frames.at(-1)!;
      const token = tokens.next();
      if (token === Token.End) frames.pop();
      else if (!frame.feature) this.member(frame, tokens.text);
      else if (frame.isMap) this.entry(frame, tokens.text);
      else this.value(frame, token);
    }
  }

  private member(frame: Frame, key: string): void {
    const { tokens, load } = this;
    const { element } = frame;
    const token = tokens.next();
    if (key === 'eClass' && !frame.classRead) {
      if (token !== Token.String) this.refuse("'eClass'", 'a string');
      frame.classRead = true;
      return;
    }
    const feature = element.metaClass.feature(key);
    if (feature && !feature.featureMap) return this.feature(element, feature, token);
    if (token === Token.String && (key === '@id' || key === '_id')) {
      return load.identify(element, tokens.text);
    }
    load.unknownFeature(key, element.metaClass);
    tokens.skip(token);
  }

  private feature(element: Element, feature: Feature, token: Token): void {
    if (feature.many && token === Token.ArrayStart) {
      this.frames.push({ element, feature });
    } else if (token === Token.ObjectStart && isMap(feature)) {
      this.frames.push({ element, feature, isMap: true });
    } else if (!feature.many || token !== Token.Null) this.value({ element, feature }, token);
  }

  private entry({ element, feature }: Frame, key: string): void {
    const { load } = this;
    const metaClass = feature!.type as MetaClass;
    const entry = new metaClass.Instance(load.model);
    load.surroundings.onElement?.(entry, this.tokens.line);
    addValue(element, feature!, entry);
    const keyFeature = metaClass.feature('key')!;
    setValue(entry, keyFeature, load.parse(keyFeature, key));
    this.feature(entry, metaClass.feature('value')!, this.tokens.next());
  }

  private value(frame: Frame, token: Token): void {
    const { element } = frame;
    const feature = frame.feature!;
    const isElement = feature.type.kind === 'class';
    if (token === Token.Null) {
      if (!isElement || !feature.many) store(element, feature, undefined);
    } else if (isElement) this.element(frame, token);
    else if (token === Token.String || token === Token.Word) {
      const text = asInXmi(feature.type as DataType, token, this.tokens.text);
      store(element, feature, this.load.parse(feature, text));
    } else this.refuse(`A value of '${feature.name}'`, 'a string, a number or a Boolean');
  }

  private element(frame: Frame, token: Token): void {
    const { tokens, load } = this;
    const feature = frame.feature!;
    const { line } = tokens;
    const { eClass, $ref } =
      token === Token.ObjectStart
        ? tokens.lookAhead()
        : { eClass: undefined, $ref: token === Token.String ? tokens.text : undefined };
    if ($ref !== undefined) {
      const metaClass = eClass === undefined ? undefined : this.classOf(eClass, false);
      frame.targets ??= this.links.addList(frame.element, new Filler(feature), line);
      frame.targets.push({ uri: $ref.includes('#') ? $ref : `#${$ref}`, metaClass, line });
      return tokens.skip(token);
    }
    if (token !== Token.ObjectStart || !feature.containment) {
      const expected = feature.containment ? 'an object' : "an object with a '$ref'";
      this.refuse(`A value of '${feature.name}'`, expected);
    }
    const metaClass =
      eClass === undefined ? (feature.type as MetaClass) : this.classOf(eClass, true);
    if (!metaClass) return tokens.skip(token);
    load.checkClass(metaClass, feature);
    const element = new metaClass.Instance(load.model);
    load.surroundings.onElement?.(element, line);
    if (!feature.many) load.checkVacant(frame.element, feature);
    store(frame.element, feature, element);
    frame.targets?.push(element);
    this.frames.push({ element });
  }

  /** For `NSURI#//Class`, or a plain name of the model's own metamodel. */
  private classOf(uri: string, required: boolean): MetaClass | undefined {
    let metaClass = this.classes.get(uri);
    if (metaClass) return metaClass;
    const { load } = this;
    const hash = uri.lastIndexOf('#');
    const name = percentDecode(
      uri
        .slice(hash + 1)
        .split('/')
        .at(-1)!,
    );
    const { metamodel } = load.model;
    const own = metamodel.classifier(name)?.package ?? metamodel.packages[0];
    const namespace = hash < 0 ? (own?.nsURI ?? '') : uri.slice(0, hash);
    metaClass = load.findClass(namespace, name) ?? load.classAt(uri);
    if (metaClass) this.classes.set(uri, metaClass);
    return metaClass ?? (required ? load.unknownClass(namespace, name) : undefined);
  }

  private refuse(where: string, expected: string): never {
    return fail(jsonShape(where, expected), this.load.here());
  }
}

const WHOLE = new Set(['int', 'short', 'byte', 'long', 'big-integer']);

function asInXmi({ values }: DataType, token: Token, text: string): string {
  if (token === Token.Word) return WHOLE.has(values) ? text.replace(/\.0+$/, '') : text;
  return values === 'char' && text.length === 1 ? String(text.charCodeAt(0)) : text;
}
