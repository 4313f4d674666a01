// Java's named sets of characters, each as a class of JavaScript's `v` mode.

const SPACE = '[\\t-\\r ]';
const PUNCTUATION = '[\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e]';
const UNICODE_WORD = '[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}]';
const CASED = '[\\p{Lowercase}\\p{Uppercase}\\p{Lt}]';
export const VERTICAL_SPACE = '[\\n-\\r\\x85\\u2028\\u2029]';
export const JAVA_WHITESPACE = '[[\\t-\\r\\x1c-\\x1f\\p{Z}]--[\\xa0\\u2007\\u202f]]';

/** Each in ASCII, and then as the flag `U` has it. */
const ESCAPES: Readonly<Record<string, readonly string[]>> = {
  d: ['[0-9]', '[\\p{Nd}]'],
  s: [SPACE, '[\\p{White_Space}]'],
  w: ['[a-zA-Z0-9_]', UNICODE_WORD],
  h: ['[ \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]'],
  v: [VERTICAL_SPACE],
};

const POSIX: Readonly<Record<string, readonly string[]>> = {
  Lower: ['[a-z]', '[\\p{Lowercase}]'],
  Upper: ['[A-Z]', '[\\p{Uppercase}]'],
  ASCII: ['[\\x00-\\x7f]'],
  Alpha: ['[a-zA-Z]', '[\\p{Alphabetic}]'],
  Digit: ['[0-9]', '[\\p{Nd}]'],
  Alnum: ['[a-zA-Z0-9]', '[\\p{Alphabetic}\\p{Nd}]'],
  Punct: [PUNCTUATION, '[\\p{P}]'],
  Graph: ['[\\x21-\\x7e]', '[^\\p{White_Space}\\p{Cc}\\p{Cs}\\p{Cn}]'],
  Print: ['[\\x20-\\x7e]', '[^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}]'],
  Blank: ['[ \\t]', '[\\p{Zs}\\t]'],
  Cntrl: ['[\\x00-\\x1f\\x7f]', '[\\p{Cc}]'],
  XDigit: ['[0-9a-fA-F]', '[\\p{Nd}\\p{Hex_Digit}]'],
  Space: [SPACE, '[\\p{White_Space}]'],
};

const OTHERS: Readonly<Record<string, string>> = {
  javaLowerCase: '[\\p{Lowercase}]',
  javaUpperCase: '[\\p{Uppercase}]',
  javaTitleCase: '[\\p{Lt}]',
  javaLetter: '[\\p{L}]',
  javaDigit: '[\\p{Nd}]',
  javaLetterOrDigit: '[\\p{L}\\p{Nd}]',
  javaAlphabetic: '[\\p{Alphabetic}]',
  javaSpaceChar: '[\\p{Z}]',
  javaWhitespace: JAVA_WHITESPACE,
  javaISOControl: '[\\p{Cc}]',
  javaJavaIdentifierStart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]',
  javaJavaIdentifierPart:
    '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f]',
  LD: '[\\p{L}\\p{Nd}]',
  L1: '[\\x00-\\xff]',
  IsWord: UNICODE_WORD,
  IsTitlecase: '[\\p{Lt}]',
  IsWhiteSpace: '[\\p{White_Space}]',
  IsHexDigit: '[\\p{Nd}\\p{Hex_Digit}]',
  InBasicLatin: '[\\x00-\\x7f]',
  InLatin1Supplement: '[\\x80-\\xff]',
  InCombiningDiacriticalMarks: '[\\u0300-\\u036f]',
  InGreek: '[\\u0370-\\u03ff]',
  InCyrillic: '[\\u0400-\\u04ff]',
};

function entry<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** For `\d`, `\D` and the like. */
export function escapedClass(letter: string, unicode: boolean): string | undefined {
  const set = entry(ESCAPES, letter.toLowerCase())?.at(unicode ? -1 : 0);
  return set && letter < 'a' ? `[^${set}]` : set;
}

/** For `\p{name}`. */
export function namedClass(name: string, unicode: boolean, anyCase: boolean): string | undefined {
  const bare = name.replace(/^(Is|gc=|general_category=)/, '');
  const wide = unicode || bare !== name;
  if (anyCase && /^(Lower|Upper)$/.test(bare)) return wide ? CASED : '[a-zA-Z]';
  if (anyCase && /^L[ult]$/.test(bare)) return '[\\p{LC}]';
  if (anyCase && /^(java)?(Lower|Upper|Title)[cC]ase$/.test(bare)) return CASED;
  const known = entry(POSIX, bare)?.at(wide ? -1 : 0) ?? entry(OTHERS, name);
  if (known) return known;
  if (!/^[\w=]+$/.test(bare) || (bare === name && name.length > 2 && !name.includes('='))) return;
  const script = bare.replace(/^(sc|script)=/, '').toLowerCase();
  const capitalised = script.replace(/(^|_)./g, (start) => start.toUpperCase());
  return [`[\\p{${bare}}]`, `[\\p{Script=${capitalised}}]`].find(isValid);
}

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'v'));
  } catch {
    return false;
  }
}

/** One character, safe anywhere in a pattern. */
export function literal(code: number): string {
  const character = String.fromCodePoint(code);
  return /[a-zA-Z]/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** The highest character that has another case. */
const LAST_CASED = 0x1e943;

/** The characters in the other case of those in a range, as the inside of a class. */
export function otherCases(low: number, high: number, unicode: boolean): string {
  let others = '';
  for (let code = low; code <= Math.min(high, unicode ? LAST_CASED : 0x7f); code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      if (other !== character && other.length === character.length) {
        others += literal(other.codePointAt(0)!);
      }
    }
  }
  return others;
}
