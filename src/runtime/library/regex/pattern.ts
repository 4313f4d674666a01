// Matching, splitting and replacing with Java's regular expressions.
import { invalidReplacement } from '../../../diagnostics/catalogue/library.js';
import { fail } from '../../../diagnostics/error.js';
import { translate, type Translation } from './translate.js';

interface Pattern extends Translation {
  readonly anywhere: RegExp;
  whole?: RegExp;
  /** The replacement last used, and its parts: text, or the number of a group. */
  replacement?: { readonly text: string; readonly parts: readonly (string | number)[] };
}

/** A program may build its patterns from data, so the cache must not grow without end. */
const MOST_CACHED = 1000;
const cache = new Map<string, Pattern>();

function patternOf(regex: string): Pattern {
  let pattern = cache.get(regex);
  if (!pattern) {
    const translation = translate(regex);
    pattern = { ...translation, anywhere: new RegExp(translation.source, 'gv') };
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(regex, pattern);
  }
  return pattern;
}

export function matches(text: string, regex: string): boolean {
  const pattern = patternOf(regex);
  return (pattern.whole ??= new RegExp(`^(?:${pattern.source})$`, 'v')).test(text);
}

/** At most `limit` parts, if that is positive. With 0, empty parts at the end are dropped. */
export function split(text: string, regex: string, limit: number): string[] {
  const { anywhere } = patternOf(regex);
  const parts: string[] = [];
  let start = 0;
  for (let match = find(anywhere, text); match; match = find(anywhere, text, match)) {
    if (limit > 0 && parts.length === limit - 1) break;
    if (match.index === 0 && match[0] === '') continue;
    parts.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

export function replaceMatches(
  text: string,
  regex: string,
  replacement: string,
  which: 'all' | 'non-empty' | 'first',
): string {
  const pattern = patternOf(regex);
  const { anywhere } = pattern;
  let result = '';
  let start = 0;
  for (let match = find(anywhere, text); match; match = find(anywhere, text, match)) {
    if (which === 'non-empty' && match[0] === '') continue;
    // As in Java, a fault in the replacement shows only once something matches.
    if (pattern.replacement?.text !== replacement) {
      pattern.replacement = { text: replacement, parts: partsOf(replacement, pattern) };
    }
    result += text.slice(start, match.index);
    for (const part of pattern.replacement.parts) {
      if (typeof part === 'string') result += part;
      else result += part === 0 ? match[0] : (match.groups![`g${part}`] ?? '');
    }
    start = match.index + match[0].length;
    if (which === 'first') break;
  }
  return result + text.slice(start);
}

function find(regex: RegExp, text: string, last?: RegExpExecArray): RegExpExecArray | null {
  if (!last) regex.lastIndex = 0;
  else if (last[0] === '') regex.lastIndex += text.codePointAt(last.index)! > 0xffff ? 2 : 1;
  return regex.exec(text);
}

function partsOf(replacement: string, pattern: Pattern): (string | number)[] {
  const invalid = (fault: string): never => fail(invalidReplacement(replacement, fault));
  const tokens = replacement.matchAll(/\\(.)|\$(\d+)|\$\{(\w+)\}|[^\\$]+|([\\$])/gs);
  return [...tokens].flatMap(([text, escaped, digits, name, stray]): (string | number)[] => {
    if (stray) return invalid(`a '${stray}' with nothing fit after it`);
    if (name) return [pattern.groupNumbers.get(name) ?? invalid(`no group named ${name}`)];
    if (!digits) return [escaped ?? text];
    // Digits count for as long as they name a group.
    let length = digits.length;
    while (length > 0 && Number(digits.slice(0, length)) > pattern.groupCount) length--;
    if (length === 0) invalid(`no group ${digits[0]}`);
    return [Number(digits.slice(0, length)), digits.slice(length)];
  });
}
