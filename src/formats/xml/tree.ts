// Small XML files, such as launch configurations and Ant scripts, as a tree.
import { type Content, Input } from '../input.js';
import { Token, XmlScanner } from './scanner.js';

export interface XmlElement {
  /** As written, with its prefix. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** All the text that is directly in it. */
  readonly text: string;
  readonly line: number;
}

/** Gives the root element. Throws an AtlError if the XML is not well-formed. */
export function readXmlTree(file: string, content: Content): XmlElement {
  const input = new Input(file, content);
  const open = [{ children: [] as XmlElement[], text: '' }];
  try {
    const scanner = new XmlScanner(input);
    scanner.keepSpace = true;
    for (let token = scanner.next(); token !== Token.Done; token = scanner.next()) {
      if (token === Token.End) open.pop();
      else if (token === Token.Text) open.at(-1)!.text += scanner.text;
      else {
        const attributes = new Map<string, string>();
        for (let i = 0; i < scanner.attributeCount; i++) {
          attributes.set(scanner.attributeNames[i]!.text, scanner.value(i));
        }
        const { name, tagLine: line } = scanner;
        const element = { name: name.text, attributes, children: [], text: '', line };
        open.at(-1)!.children.push(element);
        open.push(element);
      }
    }
  } finally {
    input.close();
  }
  return open[0]!.children[0]!;
}
