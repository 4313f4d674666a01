// Writes a model of the XML metamodel as the document that it describes, in Eclipse's layout.
import * as messages from '../../diagnostics/catalogue/notations.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { fail } from '../../diagnostics/error.js';
import { listOf } from '../../model/annotations.js';
import { describeElement } from '../../model/describe.js';
import type { Element } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { classNamed } from '../build.js';
import { Escapes, Output, type Piece } from '../output.js';
import { xmlName } from './names.js';

interface Frame {
  readonly name: Piece;
  readonly content: Iterator<Element, undefined>;
  readonly hasElements: boolean;
}

function textOf(node: Element, feature: 'name' | 'value'): string {
  const text = node[`$${feature}`];
  return typeof text === 'string'
    ? text
    : fail(messages.incompleteXmlNode(describeElement(node), feature));
}

export function writeXml(model: Model, report: Report, write: (bytes: Uint8Array) => void): void {
  const [rootClass, attributeClass, textClass] = ['Root', 'Attribute', 'Text'].map((name) =>
    classNamed(model.metamodel, name, 'plain XML'),
  );
  const root = model.instancesOf(rootClass!)[0] ?? fail(messages.noXmlRoot());
  const others = model.roots().filter((other) => other !== root).length;
  if (others > 0) report(messages.outsideXmlRoot(others));

  const out = new Output('ISO-8859-1', write);
  const always = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
  const inText = new Escapes('xml', { ...always, '\n': '\n', '\t': '\t' });
  const inAttribute = new Escapes('xml', {
    ...always,
    ...{ '\n': '&#10;', '\t': '&#9;', "'": '&apos;', '"': '&quot;' },
  });
  const verbatim = new Escapes('xml', { '\n': '\n' });
  const raw = (text: string): void => out.text(text, verbatim);
  const isText = (node: Element): boolean => node.metaClass.conformsTo(textClass!);
  const names = new Map<string, Piece>();
  const open: Frame[] = [];

  function nameOf(node: Element): Piece {
    const name = textOf(node, 'name');
    // Blanks after a name do no harm in a tag, and Eclipse writes them.
    if (!names.has(name))
      names.set(
        name,
        out.piece(xmlName(name.trimEnd()) + name.slice(name.trimEnd().length).replace(/[^]/g, ' ')),
      );
    return names.get(name)!;
  }

  function start(element: Element): void {
    const name = nameOf(element);
    const content: Element[] = [];
    const attributes = new Set<Piece>();
    raw(`${'  '.repeat(open.length)}<`);
    out.put(name);
    for (const child of listOf(element, '$children')) {
      if (!child.metaClass.conformsTo(attributeClass!)) {
        content.push(child);
        continue;
      }
      if (attributes.size === attributes.add(nameOf(child)).size) {
        report(messages.repeatedXmlAttribute(textOf(element, 'name'), textOf(child, 'name')));
      }
      raw(' ');
      out.put(nameOf(child));
      raw(" = '");
      out.text(textOf(child, 'value'), inAttribute);
      raw("'");
    }
    const hasElements = !content.every(isText);
    raw(hasElements ? '>\n' : content.length > 0 ? '>' : '/>\n');
    if (content.length > 0) open.push({ name, content: content.values(), hasElements });
  }

  raw("<?xml version = '1.0' encoding = 'ISO-8859-1' ?>\n");
  start(root);
  while (open.length > 0) {
    const { name, content, hasElements } = open.at(-1)!;
    const child = content.next().value;
    if (child === undefined) {
      open.pop();
      raw(`${hasElements ? '  '.repeat(open.length) : ''}</`);
      out.put(name);
      raw('>\n');
    } else if (isText(child)) out.text(textOf(child, 'value'), inText);
    else start(child);
  }
  out.flush();
}
