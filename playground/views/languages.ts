// Colours for the editors. Meaning comes from the language server, so words are enough here.
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

const ATL_KEYWORDS = `abstract and context create def distinct div do drop else endif endpoint
  entrypoint extends for foreach from helper if implies in lazy let library mapsTo mod module
  nodefault not or query refining rule self super then thisModule to unique uses using xor`;
const KM3_KEYWORDS = `abstract attribute class container datatype enumeration extends literal
  operation oppositeOf ordered package reference subsets unique`;
const TYPES =
  /^(Boolean|Integer|Real|String|Sequence|Set|OrderedSet|Bag|Map|Tuple(Type)?|Ocl(Any|Type))$/;
const DECLARES = /^(rule|module|query|library|class|package|enumeration)$/;

function wordLanguage(keywordList: string): Extension {
  const keywords = new Set(keywordList.split(/\s+/));
  return StreamLanguage.define({
    startState: () => ({ inString: false, previous: '' }),
    token(stream, state) {
      if (state.inString || stream.eat("'")) {
        stream.match(/^(\\.?|[^'\\])*/);
        state.inString = !stream.eat("'");
        return 'string';
      }
      if (stream.eatSpace()) return null;
      if (stream.match(/^--.*/)) return 'comment';
      if (stream.match(/^(\d+(\.\d+)?|#\w+|(true|false|OclUndefined)\b)/)) return 'number';
      const isWord = stream.match(/^([\p{L}_][\p{L}\d_]*|"[^"]*")/u);
      if (!isWord) stream.next();
      const { previous } = state;
      const text = (state.previous = stream.current());
      if (!isWord) return null;
      if (keywords.has(text)) return 'keyword';
      if (DECLARES.test(previous)) return 'className';
      return previous === '!' || stream.peek() === '!' || TYPES.test(text) ? 'typeName' : null;
    },
    languageData: { commentTokens: { line: '--' }, closeBrackets: { brackets: ['(', '{', "'"] } },
  });
}

export const atl = wordLanguage(ATL_KEYWORDS);
const km3 = wordLanguage(KM3_KEYWORDS);

export function languageOf(file: string): Extension {
  if (/\.atl$/i.test(file)) return atl;
  if (/\.km3$/i.test(file)) return km3;
  return /\.json$/i.test(file) ? json() : xml();
}

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: 'keyword' },
    { tag: [tags.typeName, tags.tagName, tags.propertyName], class: 'type' },
    { tag: tags.className, class: 'declared' },
    { tag: [tags.string, tags.attributeValue], class: 'string' },
    { tag: [tags.number, tags.bool, tags.attributeName], class: 'constant' },
    { tag: [tags.comment, tags.processingInstruction], class: 'comment' },
  ]),
);
