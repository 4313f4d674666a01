// JSON tokens with a look ahead. An element cannot be made before its class is known, and `eClass`
// may come last. Only an object that does not start with it is held in memory.
import { type JsonScanner, Token } from './scanner.js';

/** What an object says of itself. */
export interface Heading {
  eClass?: string;
  $ref?: string;
}

interface Held {
  readonly token: Token;
  readonly text: string;
  readonly line: number;
  readonly heading: Heading | undefined;
}

export class Tokens {
  text = '';
  line = 1;
  private held: Held[] = [];
  private index = 0;
  private heading: Heading | undefined = undefined;

  constructor(private readonly scanner: JsonScanner) {}

  next(): Token {
    const held = this.held[this.index];
    const token = held ? held.token : this.scanner.next();
    if (held) this.index++;
    ({ text: this.text, line: this.line } = held ?? this.scanner);
    this.heading = held?.heading;
    return token;
  }

  /** Of the object that has just started. */
  lookAhead(): Heading {
    if (this.heading) return this.heading;
    const { scanner } = this;
    const own: Heading = {};
    const open: (Heading | undefined)[] = [own];
    const held: Held[] = (this.held = []);
    this.index = 0;
    while (open.length > 0) {
      const token = scanner.next();
      const { text, line } = scanner;
      const before = held.at(-1);
      const heading = token === Token.ObjectStart ? {} : undefined;
      held.push({ token, text, line, heading });
      if (token === Token.ObjectStart || token === Token.ArrayStart) open.push(heading);
      else if (token === Token.End) open.pop();
      else if (token === Token.String && before?.token === Token.Key) {
        if (before.text === 'eClass' || before.text === '$ref') open.at(-1)![before.text] ??= text;
      } else if (held.length === 3 && own.eClass !== undefined && text !== '$ref') break;
    }
    return own;
  }

  /** Reads past the value that starts with this token. */
  skip(first: Token): void {
    let depth = 0;
    for (let token = first; ; token = this.next()) {
      if (token === Token.ObjectStart || token === Token.ArrayStart) depth++;
      else if (token === Token.End) depth--;
      if (depth === 0) return;
    }
  }
}
