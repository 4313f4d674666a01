// Recognises names on their bytes.
import { limitExceeded, malformedXml } from '../../diagnostics/catalogue/xml.js';
import { limits } from '../limits.js';
import { stringOf } from '../strings.js';
import { MarkupScanner } from './markup.js';
import { isXmlName, Name, nameBytes } from './names.js';

const RECENT_NAMES = 1021;

export abstract class NameScanner extends MarkupScanner {
  private readonly names = new Map<string, Name>();
  private readonly recentNames = new Array<Name | undefined>(RECENT_NAMES).fill(undefined);
  private readonly inName = nameBytes();

  protected isAt({ bytes: expected }: Name, at: number): boolean {
    const { bytes } = this;
    for (let i = 0; i < expected.length; i++) if (bytes[at + i] !== expected[i]) return false;
    return this.inName[bytes[at + expected.length]!] === 0;
  }

  protected nameAt(start: number): Name {
    const { bytes, inName } = this;
    let at = start;
    let hash = 0;
    while (inName[bytes[at]!] === 1) hash = (hash * 31 + bytes[at++]!) & 0xffffff;
    const recent = this.recentNames[hash % RECENT_NAMES];
    if (recent !== undefined && this.isAt(recent, start)) return recent;
    const name = this.named(this.decode(start, at), start);
    return (this.recentNames[hash % RECENT_NAMES] = name);
  }

  protected named(text: string, at: number): Name {
    const known = this.names.get(text);
    if (known) return known;
    if (text === '') this.expected('a name', at);
    if (!isXmlName(text)) this.fail(malformedXml(`'${text}' is not a name that XML allows`), at);
    if (this.names.size >= limits.names) this.fail(limitExceeded('names', limits.names), at);
    const name = new Name(this.names.size, text, new TextEncoder().encode(text));
    this.names.set(text, name);
    return name;
  }

  protected expected(what: string, at: number): never {
    if (at >= this.end) {
      this.fail(malformedXml('a tag never ends', 'The file may be cut short.'), this.end);
    }
    const found = JSON.stringify(stringOf(this.bytes, at, Math.min(at + 4, this.end))[0]);
    return this.fail(malformedXml(`${what} must come here, not ${found}`), at);
  }
}
