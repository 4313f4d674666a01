// Attributes and children that the metamodel has no place for. Transformations do not see them,
// but as on EMFVM a refined model still has them when it is saved.
import type { Element } from '../../model/element.js';
import type { Escapes, Output } from '../output.js';
import type { Name } from '../xml/names.js';
import { Token, type XmlScanner } from '../xml/scanner.js';
import type { Namespaces } from './namespaces.js';

/** Markup as it is, or text to escape. */
type Part = string | { readonly text: string; readonly in: 'attribute' | 'content' };

export interface Foreign {
  readonly attributes: [name: string, value: string][];
  readonly children: (readonly Part[])[];
  /** By prefix, those that its names use. */
  readonly namespaces: Map<string, string>;
}

/** Records what one file has of it. */
export class ForeignContent {
  readonly byElement = new Map<Element, Foreign>();

  constructor(
    private readonly scanner: XmlScanner,
    private readonly namespaces: Namespaces,
  ) {}

  keepAttribute(owner: Element, index: number): void {
    const foreign = this.of(owner);
    const name = this.scanner.attributeNames[index]!;
    foreign.attributes.push([this.use(foreign, name), this.scanner.value(index)]);
  }

  /** Reads the element that has just started. */
  keepElement(owner: Element): void {
    const { scanner } = this;
    const foreign = this.of(owner);
    const parts: Part[] = [];
    const open: string[] = [];
    scanner.keepSpace = true;
    for (let token = Token.Start; ; token = scanner.next()) {
      if (token === Token.Text) parts.push({ text: scanner.text, in: 'content' });
      else if (token === Token.Start) open.push(this.startTag(foreign, parts));
      else {
        const name = open.pop();
        parts.push(parts.at(-1) === '>' ? `/${parts.pop() as string}` : `</${name}>`);
        if (open.length === 0) break;
      }
    }
    scanner.keepSpace = false;
    foreign.children.push(parts);
  }

  private startTag(foreign: Foreign, parts: Part[]): string {
    const { scanner } = this;
    parts.push(`<${this.use(foreign, scanner.name)}`);
    for (let i = 0; i < scanner.attributeCount; i++) {
      const name = this.use(foreign, scanner.attributeNames[i]!);
      const text = scanner.value(i);
      if (name.endsWith(':type')) this.usePrefix(foreign, text.split(':')[0]!);
      parts.push(` ${name}="`, { text, in: 'attribute' }, '"');
    }
    parts.push('>');
    return scanner.name.text;
  }

  private use(foreign: Foreign, { prefix, text }: Name): string {
    this.usePrefix(foreign, prefix);
    return text;
  }

  private usePrefix(foreign: Foreign, prefix: string): void {
    const uri = this.namespaces.uriOf(prefix);
    if (prefix !== '' && uri !== undefined) foreign.namespaces.set(prefix, uri);
  }

  private of(owner: Element): Foreign {
    let foreign = this.byElement.get(owner);
    if (!foreign) {
      foreign = { attributes: [], children: [], namespaces: new Map() };
      this.byElement.set(owner, foreign);
    }
    return foreign;
  }
}

export function writeForeignChildren(
  { children }: Foreign,
  out: Output,
  escapes: Record<'attribute' | 'content', Escapes>,
  indent: number,
): void {
  for (const parts of children) {
    out.newLine(indent);
    for (const part of parts) {
      if (typeof part === 'string') out.put(out.piece(part));
      else out.text(part.text, escapes[part.in]);
    }
  }
}
