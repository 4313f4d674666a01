// Ant's properties. The first value of a name stays, which is why a script can be read ahead of its run.
import {
  propertyCycle,
  queryProperty,
  scriptTooLarge,
} from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import type { Location } from '../../diagnostics/source.js';

const MAX_LENGTH = 1_000_000;
const MAX_DEPTH = 100;

export class Properties {
  /** `null` marks a value that only the run would tell. */
  constructor(private readonly values = new Map<string, string | null>()) {}

  /** For a called target: `first` wins over what is inherited. */
  with(first: ReadonlyMap<string, string>): Properties {
    return new Properties(new Map([...this.values, ...first]));
  }

  get(name: string, at: Location): string | undefined {
    const value = this.values.get(name);
    return value === null ? fail(queryProperty(name), at) : value;
  }

  define(name: string, value: string | null): void {
    if (!this.values.has(name)) this.values.set(name, value);
  }

  /** As in Ant, `${unknown}` stays as it is. */
  expand(text: string, at: Location, lookUp = (name: string) => this.get(name, at)): string {
    let length = text.length;
    return text.replace(/\$\$|\$\{([^{}]*)\}/g, (whole, name: string | undefined) => {
      const value = name === undefined ? '$' : (lookUp(name) ?? whole);
      length += value.length;
      return length > MAX_LENGTH
        ? fail(scriptTooLarge('a million characters in a value'), at)
        : value;
    });
  }

  /** The entries of a property file may refer to each other in any order. */
  defineAll(entries: ReadonlyMap<string, string>, prefix: string, at: Location): void {
    const settled = new Map<string, string>();
    const open = new Set<string>();
    const lookUp = (name: string): string | undefined => {
      const known = this.get(name, at) ?? settled.get(name);
      return known ?? (entries.has(name) ? settle(name) : undefined);
    };
    const settle = (name: string): string => {
      if (open.has(name)) fail(propertyCycle(name), at);
      if (open.size > MAX_DEPTH) fail(scriptTooLarge(`${MAX_DEPTH} nested properties`), at);
      open.add(name);
      const value = this.expand(entries.get(name)!, at, lookUp);
      open.delete(name);
      settled.set(name, value);
      return value;
    };
    for (const name of entries.keys()) {
      if (!this.values.has(prefix + name))
        this.define(prefix + name, settled.get(name) ?? settle(name));
    }
  }
}

const ESCAPES = new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['f', '\f'],
]);

/** Java's .properties format. */
export function parseProperties(text: string): Map<string, string> {
  const entries = new Map<string, string>();
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimStart());
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index]!;
    if (line === '' || /^[#!]/.test(line)) continue;
    while (continues(line)) line = line.slice(0, -1) + (lines[++index] ?? '');
    const [head, key] = /^((?:\\.|[^\\\s=:])*)\s*[=:]?\s*/.exec(line)!;
    entries.set(unescaped(key!), unescaped(line.slice(head.length)));
  }
  return entries;
}

function continues(line: string): boolean {
  let backslashes = 0;
  while (line.at(-1 - backslashes) === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|(.))/g,
    (_, code: string | undefined, other: string) =>
      code === undefined ? (ESCAPES.get(other) ?? other) : String.fromCharCode(parseInt(code, 16)),
  );
}
