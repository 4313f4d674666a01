// How values are spelled. Each engine has a form for `debug`, and Java's form serves for `+`.
import { describeElement } from '../../model/describe.js';
import { DataValue, Element, EnumLiteral } from '../../model/element.js';
import { formatDouble, formatFloat } from '../../model/java-numbers.js';
import { dialects } from '../dialect.js';
import { COLLECTION } from '../kind.js';
import { choicesOf, type Choices } from '../library/choices.js';
import { javaDateText } from '../library/dates/date.js';
import { Collection } from './collection.js';
import { OclMap } from './map.js';
import { elementByClass, elementByModel, type Naming } from './print-element.js';
import { fromStored } from './from-stored.js';
import { Tuple } from './tuple.js';
import { kindOf } from './kind-of.js';
import { BuiltInType, Float, ModuleValue, Real, Resource, Uri, type Value } from './value.js';

interface Style {
  readonly choices: Choices;
  readonly limit: number;
  element(element: Element): string;
}

/** As `debug` prints it. */
export function debugText(context: Naming, value: Value): string {
  return oclForm(styleOf(context), value);
}

/** As `+` adds it to a String, and as a query's value is printed. */
export function queryText(context: Naming, value: Value): string {
  if (value !== undefined && typeof value !== 'object') return String(value);
  return javaForm(styleOf(context), value);
}

/** As `toString()` gives it. */
export function stringOf(context: Naming, value: Value): string {
  if (value !== undefined && typeof value !== 'object') return String(value);
  const style = styleOf(context);
  const plain = value instanceof EnumLiteral || (value instanceof OclMap && style.choices.compact);
  return plain ? javaForm(style, value) : oclForm(style, value);
}

/** Short, with its type, for a message. It runs none of the program's code. */
export function describeValue(value: Value): string {
  if (value === undefined) return 'OclUndefined';
  if (value instanceof Element) return describeElement(value);
  const type = BuiltInType.ofKind(kindOf(value)).name;
  if (value instanceof Collection || value instanceof OclMap || value instanceof Tuple) {
    return `${type.startsWith('O') ? 'an' : 'a'} ${type}`;
  }
  const text = oclForm({ choices: choicesOf(dialects.emfvm), limit: 0, element: String }, value);
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  if (value instanceof ModuleValue) return 'thisModule';
  if (value instanceof BuiltInType) return `the type ${short}`;
  if (value instanceof DataValue) return `the ${value.kind.replace('-', ' ')} ${short}`;
  if (typeof value === 'bigint') return `the long ${short}`;
  return type === 'OclAny'
    ? short
    : `the ${value instanceof EnumLiteral ? 'literal' : type} ${short}`;
}

function styleOf(context: Naming): Style {
  const choices = choicesOf(context.dialect);
  const element = (one: Element): string =>
    choices.compact
      ? elementByClass(context, one, (feature) => {
          const label = fromStored(feature, one[feature.field]);
          return label === undefined ? undefined : queryText(context, label);
        })
      : elementByModel(context, one);
  return { choices, limit: choices.printedMembers, element };
}

function oclForm(style: Style, value: Value): string {
  const { compact } = style.choices;
  const show = (part: Value): string => oclForm(style, part);
  const braced = <T>(name: string, parts: Iterable<T>, text: (part: T) => string): string =>
    `${name}${compact ? '' : ' '}{${list(style, parts, text)}}`;
  if (value === undefined) return 'OclUndefined';
  if (typeof value === 'string') return `'${value}'`;
  if (value instanceof EnumLiteral) return `#${value.text}`;
  if (value instanceof Collection) return braced(BuiltInType.ofKind(value.kind).name, value, show);
  if (value instanceof OclMap) {
    return braced('Map', value.entries(), ([key, part]) =>
      compact ? `${show(key)}=${show(part)}` : `(${show(key)}, ${show(part)})`,
    );
  }
  if (value instanceof Tuple) {
    return braced('Tuple', value.names, (name) =>
      compact ? `'${name}'=${show(value.get(name))}` : `${name} = ${show(value.get(name))}`,
    );
  }
  return javaForm(style, value);
}

function javaForm(style: Style, value: Value): string {
  if (value === undefined) return style.choices.compact ? 'null' : 'OclUndefined';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Float) return formatFloat(value.value);
  if (value instanceof Real) return formatDouble(value.value);
  if (value instanceof Element) return style.element(value);
  if (value instanceof EnumLiteral) return style.choices.compact ? `#${value.text}` : value.text;
  const show = (part: Value): string => javaForm(style, part);
  if (value instanceof Collection) return `[${list(style, value, show)}]`;
  if (value instanceof OclMap) {
    const entries = value.entries().map(([key, part]) => `${show(key)}=${show(part)}`);
    return `{${entries.join(', ')}}`;
  }
  if (value instanceof Tuple) {
    return `Tuple {${value.names.map((name) => `${name}=${show(value.get(name))}`).join(', ')}}`;
  }
  if (value instanceof DataValue) return dataText(value);
  if (value instanceof BuiltInType) return typeText(style, value);
  if (value instanceof ModuleValue) return `${value.name} : ASMModule`;
  if (value instanceof Resource) return `Resource ${value.model.uri ?? '<unsaved>'}`;
  return value instanceof Uri ? value.uri : '<lambda>';
}

function list<T>(style: Style, parts: Iterable<T>, text: (part: T) => string): string {
  const texts: string[] = [];
  for (const part of parts) {
    if (texts.length === style.limit) return `${texts.join(', ')}, ...`;
    texts.push(text(part));
  }
  return texts.join(', ');
}

function dataText(value: DataValue): string {
  if (value.kind === 'char') return String.fromCharCode(Number(value.text));
  // XML Schema's dates, which have other forms, print as they were written.
  const isJavaDate = value.kind === 'date' && /\.\d{3}[+-]\d{4}$/.test(value.text);
  return isJavaDate ? javaDateText(value) : value.text;
}

const JAVA_CLASSES = new Map([
  ['OclAny', 'java.lang.Object'],
  ['Boolean', 'java.lang.Boolean'],
  ['Integer', 'java.lang.Integer'],
  ['Real', 'java.lang.Double'],
  ['String', 'java.lang.String'],
]);

function typeText(style: Style, { name, kinds }: BuiltInType): string {
  if (style.choices.compact) return JAVA_CLASSES.get(name) ?? name;
  return kinds !== 0 && (kinds & ~COLLECTION) === 0 ? `${name}(OclAny)` : name;
}
