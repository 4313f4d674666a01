// The document type declaration, as far as XML asks of a reader that does not validate: entities
// and attribute defaults of the internal subset. An external subset is never read.
import { malformedXml } from '../../diagnostics/catalogue/xml.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Entities } from './entities.js';
import { isXmlName, NAME, NAME_TOKEN } from './names.js';

export interface DeclaredAttribute {
  /** Any type but CDATA: its blanks collapse. */
  readonly tokens: boolean;
  readonly fallback: string | undefined;
}

/** By the name of the element, then of the attribute. */
export type DeclaredAttributes = Map<string, Map<string, DeclaredAttribute>>;

const S = '[ \\t\\n\\r]';
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_CHARACTER = '-\\w \\n()+,./:=?;!*#@$%';
const PUBLIC_ID = `PUBLIC${S}+(?:"[${PUBLIC_CHARACTER}']*"|'[${PUBLIC_CHARACTER}]*')`;
const EXTERNAL_ID = `(?:SYSTEM|${PUBLIC_ID})${S}+${LITERAL}`;
const CHOICES = `\\(${S}*${NAME_TOKEN}(?:${S}*\\|${S}*${NAME_TOKEN})*${S}*\\)`;
const TYPE = `CDATA|ID(?:REFS?)?|ENTITY|ENTITIES|NMTOKENS?|(?:NOTATION${S}+)?${CHOICES}`;

const SOURCES = {
  start: `<!DOCTYPE${S}+${NAME}(?:${S}+${EXTERNAL_ID})?${S}*(?:>$|\\[([^]*)\\]${S}*>$)`,
  ignored:
    `${S}+|<!--(?=([^]*?--))\\1>|<\\?(?![xX][mM][lL](?:${S}|\\?))${NAME}(?:${S}[^]*?)?\\?>` +
    `|<!NOTATION${S}+${NAME}${S}+(?:${EXTERNAL_ID}|${PUBLIC_ID})${S}*>` +
    `|<!ELEMENT${S}+${NAME}${S}+(?:EMPTY|ANY|\\([^<>"'%&]*\\)[?*+]?)${S}*>`,
  reference: `(%${NAME});`,
  entity:
    `<!ENTITY${S}+(%${S}+)?(${NAME})${S}+` +
    `(?:(${LITERAL})|${EXTERNAL_ID}(?:${S}+NDATA${S}+${NAME})?)${S}*>`,
  list: `<!ATTLIST${S}+(${NAME})`,
  attribute: `${S}+(${NAME})${S}+(${TYPE})${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(${LITERAL}))`,
  listEnd: `${S}*>`,
};

export function collapseBlanks(value: string): string {
  return value.split(' ').filter(Boolean).join(' ');
}

export function readDoctype(
  doctype: string,
  entities: Entities,
  fail: (diagnostic: Diagnostic) => never,
): DeclaredAttributes {
  const patterns = new Map(Object.entries(SOURCES).map(([key, text]) => [key, RegExp(text, 'uy')]));
  const attributes: DeclaredAttributes = new Map();
  let text = doctype;
  let at = 0;

  function take(key: keyof typeof SOURCES): RegExpExecArray | null {
    const pattern = patterns.get(key)!;
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function refuse(): never {
    const excerpt = text.slice(at, at + 30).split('\n')[0];
    return fail(malformedXml(`the DOCTYPE cannot be read at '${excerpt}'`));
  }

  function declareEntity([, percent, name, literal]: RegExpExecArray): void {
    const key = percent ? `%${name}` : name!;
    const value = literal?.slice(1, -1).replace(/%|&([^;&]*)(;?)/g, (whole, reference, end) => {
      if (whole === '%') fail(malformedXml(`the value of the entity '${name}' contains '%'`));
      if (end && reference[0] === '#') return entities.character(reference)!;
      return end && isXmlName(reference) ? whole : entities.bareAmpersand();
    });
    if (!entities.declared.has(key)) entities.declared.set(key, value);
  }

  function declareAttributes(element: string): void {
    const list = attributes.get(element) ?? new Map<string, DeclaredAttribute>();
    attributes.set(element, list);
    while (!take('listEnd')) {
      const [, name, type, literal] = take('attribute') ?? refuse();
      const fallback = literal && entities.attributeValue(literal.slice(1, -1));
      if (!list.has(name!)) list.set(name!, { tokens: type !== 'CDATA', fallback });
    }
  }

  function readDeclarations(subset: string): void {
    const outer = [text, at] as const;
    [text, at] = [subset, 0];
    while (at < text.length) {
      let match;
      if ((match = take('entity'))) declareEntity(match);
      else if ((match = take('list'))) declareAttributes(match[1]!);
      else if ((match = take('reference'))) {
        readDeclarations(entities.enter(match[1]!));
        entities.leave();
      } else if (!take('ignored')) refuse();
    }
    [text, at] = outer;
  }

  readDeclarations((take('start') ?? refuse())[1] ?? '');
  return attributes;
}
