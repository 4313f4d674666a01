// Reads any XML document as a model of the XML metamodel: the built-in one, or the user's copy.
import { formatNeedsMetamodel } from '../../diagnostics/catalogue/notations.js';
import { fail } from '../../diagnostics/error.js';
import { addValue, setValue } from '../../model/edit.js';
import type { Element, Single } from '../../model/element.js';
import type { MetaClass } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import { classNamed } from '../build.js';
import type { Input } from '../input.js';
import { Token, XmlScanner } from './scanner.js';

export function readXml(input: Input, model: Model, keepWhitespace: boolean): void {
  const { file } = input;
  const [rootClass, elementClass, attributeClass, textClass] = [
    'Root',
    'Element',
    'Attribute',
    'Text',
  ].map((name) => classNamed(model.metamodel, name, 'plain XML', file));
  const children =
    elementClass!.feature('children') ??
    fail(formatNeedsMetamodel('plain XML', "feature 'children'"), { file });
  const scanner = new XmlScanner(input);
  scanner.keepSpace = true;
  let current: Element | undefined;
  let text = '';
  // As in Eclipse, a node starts where the one before it ended.
  let [line, column] = [1, 1];
  let textEnd = [1, 1];

  function offer(node: Element, name: string, value: Single): void {
    const feature = node.metaClass.feature(name);
    if (feature) setValue(node, feature, value);
  }

  function add(metaClass: MetaClass, name: string, value?: string): Element {
    const node = current ? new metaClass.Instance(model) : model.create(metaClass);
    if (current) addValue(current, children, node);
    offer(node, 'name', name);
    offer(node, 'value', value);
    return node;
  }

  function place(node: Element, which: 'start' | 'end'): void {
    offer(node, which === 'start' ? 'startLine' : 'endLine', line);
    offer(node, which === 'start' ? 'startColumn' : 'endColumn', column);
  }

  function addText(): void {
    const value = keepWhitespace ? text : trimXmlSpace(text);
    text = '';
    if (value === '') return;
    const node = add(textClass!, '#text', value);
    place(node, 'start');
    [line, column] = textEnd as [number, number];
    place(node, 'end');
  }

  for (let token = scanner.next(); token !== Token.Done; token = scanner.next()) {
    const end: [number, number] = [scanner.line, scanner.column()];
    if (token === Token.Text) {
      text += scanner.text;
      textEnd = end;
      continue;
    }
    addText();
    if (token === Token.Start) {
      current = add(current ? elementClass! : rootClass!, scanner.name.text);
      place(current, 'start');
      for (let i = 0; i < scanner.attributeCount; i++) {
        add(attributeClass!, scanner.attributeNames[i]!.text, scanner.value(i));
      }
    }
    [line, column] = end;
    if (token === Token.End) {
      place(current!, 'end');
      current = current!.container;
    }
  }
}

/** Unlike `trim`, it keeps a no-break space. */
function trimXmlSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (start < end && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}
