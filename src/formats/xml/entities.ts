// References to characters and entities, and the limits on their expansion.
import { externalEntity, limitExceeded, malformedXml } from '../../diagnostics/catalogue/xml.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { limits } from '../limits.js';
import { isXmlName } from './names.js';

const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code < 0x110000);
}

export class Entities {
  /** Replacement texts; `undefined` for an external entity. Parameter entities start with `%`. */
  readonly declared = new Map<string, string | undefined>();
  /** XML 1.1 allows references to control characters. */
  allowControls = false;
  private readonly open: string[] = [];
  private expanded = 0;

  constructor(private readonly fail: (diagnostic: Diagnostic) => never) {}

  /** What `&reference;` stands for, unless it is an entity of the document's own. */
  character(reference: string): string | undefined {
    if (reference[0] !== '#') return PREDEFINED.get(reference);
    const valid = /^#(\d+|x[\da-fA-F]+)$/.test(reference);
    const code = valid ? Number(`0${reference.slice(1)}`) : 0;
    if (!isXmlCharacter(code) && !(this.allowControls && code > 0 && code < 0x20)) {
      this.fail(malformedXml(`'&${reference.slice(0, 20)};' is not a character that XML allows`));
    }
    return String.fromCodePoint(code);
  }

  /** Gives an entity's replacement text. Call `leave` when that has been read. */
  enter(name: string): string {
    if (!this.declared.has(name)) {
      if (!isXmlName(name.replace(/^%/, ''))) this.bareAmpersand();
      const remedy = 'Write the character itself, or its number as in &#160;.';
      this.fail(malformedXml(`the entity '${name}' is not declared`, remedy));
    }
    const text = this.declared.get(name) ?? this.fail(externalEntity(name));
    if (this.open.includes(name)) this.fail(malformedXml(`the entity '${name}' contains itself`));
    if (this.open.push(name) > limits.entityNesting) {
      this.fail(limitExceeded('entities within each other', limits.entityNesting));
    }
    this.count(text);
    return text;
  }

  leave(): void {
    this.open.pop();
  }

  /** Counts text that the document gains from its DTD. Even an empty text costs time. */
  count(text: string): void {
    this.expanded += Math.max(text.length, 50);
    if (this.expanded > limits.entityText) {
      this.fail(limitExceeded('characters from entities', limits.entityText));
    }
  }

  bareAmpersand(): never {
    return this.fail(malformedXml("'&' does not start a reference", "Write '&amp;' for '&'."));
  }

  /** An attribute's value from what is between its quotes, with line ends already made `\n`. */
  attributeValue(written: string): string {
    if (written.includes('<')) {
      this.fail(malformedXml("an attribute's value contains '<'", "Write '&lt;' for '<'."));
    }
    const text = written.replace(/[\t\n\r]/g, ' ');
    const parts: string[] = [];
    let from = 0;
    for (let at = text.indexOf('&'); at >= 0; at = text.indexOf('&', from)) {
      const end = text.indexOf(';', at);
      if (end < 0) this.bareAmpersand();
      const reference = text.slice(at + 1, end);
      parts.push(text.slice(from, at), this.character(reference) ?? this.inAttribute(reference));
      from = end + 1;
    }
    return from === 0 ? text : [...parts, text.slice(from)].join('');
  }

  private inAttribute(name: string): string {
    if (name[0] === '%') this.bareAmpersand();
    const value = this.attributeValue(this.enter(name));
    this.leave();
    return value;
  }
}
