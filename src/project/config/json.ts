// JSON that remembers where each member stands, which JSON.parse does not.
import { invalidProject, projectSyntax } from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import type { Location, Range, Source } from '../../diagnostics/source.js';

const MAX_DEPTH = 64;
const SPACE = /\s*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export class JsonDocument {
  /** Its objects have no prototype, so `__proto__` is a name like any other. */
  readonly value: unknown;
  private readonly ranges = new WeakMap<object, Map<string, Range>>();
  private offset = 0;

  constructor(private readonly source: Source) {
    this.value = this.readValue(0);
    if (this.peek() !== undefined) this.expected('the end of the file');
  }

  /** Where a member of an object or array is; without `key`, where that begins. */
  locate(parent: unknown, key: string | number = ''): Location {
    const ranges = typeof parent === 'object' && parent ? this.ranges.get(parent) : undefined;
    return this.source.locate(ranges?.get(String(key)) ?? ranges?.get('') ?? { start: 0, end: 0 });
  }

  private readValue(depth: number): unknown {
    if (depth > MAX_DEPTH) this.expected(`at most ${MAX_DEPTH} levels of nesting`);
    const first = this.peek();
    if (first === '{' || first === '[') return this.readMembers(first === '[', depth);
    if (first === '"') return this.readString();
    LITERAL.lastIndex = this.offset;
    const literal = LITERAL.exec(this.source.text)?.[0] ?? this.expected('a value');
    this.offset += literal.length;
    return JSON.parse(literal);
  }

  private readMembers(isArray: boolean, depth: number): object {
    const members = (isArray ? [] : Object.create(null)) as Record<string, unknown>;
    const ranges = new Map([['', { start: this.offset, end: ++this.offset }]]);
    this.ranges.set(members, ranges);
    const close = isArray ? ']' : '}';
    for (let index = 0; this.peek() !== close; index++) {
      if (index > 0) this.take(',', `',' or '${close}'`);
      const start = (this.peek(), this.offset);
      const key = isArray ? String(index) : this.readString();
      const range = { start, end: Math.max(this.offset, start + 1) };
      if (key in members) {
        fail(
          invalidProject(`'${key}' is given twice.`, 'Remove or rename one.'),
          this.source.locate(range),
        );
      }
      ranges.set(key, range);
      if (!isArray) this.take(':', "':'");
      members[key] = this.readValue(depth + 1);
    }
    this.offset++;
    return members;
  }

  private readString(): string {
    if (this.peek() !== '"') this.expected('a name in double quotes');
    const { text } = this.source;
    let end = this.offset + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const value = JSON.parse(text.slice(this.offset, end + 1)) as string;
      this.offset = end + 1;
      return value;
    } catch {
      return this.expected('a text that ends on its line, with each backslash doubled');
    }
  }

  private take(character: string, what: string): void {
    if (this.peek() !== character) this.expected(what);
    this.offset++;
  }

  private peek(): string | undefined {
    SPACE.lastIndex = this.offset;
    this.offset += SPACE.exec(this.source.text)![0].length;
    return this.source.text[this.offset];
  }

  private expected(what: string): never {
    const end = Math.min(this.offset + 1, this.source.text.length);
    return fail(projectSyntax(what), this.source.locate({ start: this.offset, end }));
  }
}
