const WORDS = `Bag Boolean Collection Integer Map OclAny OclType OclUndefined OrderedSet Real
  Sequence Set String Tuple TupleType abstract and context create def distinct div do drop else
  endif endpoint entrypoint extends false for foreach from helper if implies in iterate lazy let
  library mapsTo mod module nodefault not or query refining rule super then to true unique uses
  using xor`;

/** The reserved words. They are names only in quotes, after `.`, in a binding or in a tuple. */
export const KEYWORDS: ReadonlySet<string> = new Set(WORDS.split(/\s+/));

// Eclipse knows the letters of Latin-1; the other scripts are ours.
const LETTER = 'A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF\\u3040-\\uD7FF';

/** The pattern of a name without quotes. ATL 2004 wrote `P::Class` without them. */
export const WORD = `[${LETTER}][${LETTER}0-9]*(?:::[${LETTER}][${LETTER}0-9]*)*`;

/** How to write `name` in a program. `keywordAllowed` is for the places that take any word. */
export function spellName(name: string, keywordAllowed = false): string {
  const plain = /^[A-Za-z_][A-Za-z_0-9]*$/.test(name) && (keywordAllowed || !KEYWORDS.has(name));
  return plain ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
}
