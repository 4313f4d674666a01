// Text to tree. The tree is whole whatever the text, and mistakes stand in its `diagnostics`.
import { notAtl, ruleOutsideModule } from '../diagnostics/catalogue/syntax.js';
import { type Diagnostic, located } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { closest, didYouMean } from '../diagnostics/suggest.js';
import { Cursor, isModifier } from './cursor.js';
import { expression } from './expressions.js';
import { lex, type Lexed } from './lexer.js';
import { parseRule } from './rules.js';
import type { Comment, Helper, ModelDeclaration, Name, Rule, Tag, Unit } from './tree.js';
import { parseAnnotation, parseType, parseTypedVariable } from './types.js';

type Header = Pick<Unit, 'kind' | 'name' | 'outModels' | 'inModels' | 'refining' | 'body'>;
type Content = Header & Pick<Unit, 'tags' | 'uses' | 'members'>;
/** Gives the tags between the last token and the next. */
type TagReader = (cursor: Cursor) => Tag[];

const NO_MODELS = { outModels: [], inModels: [], refining: false };

const OTHER_KIND = /\.(xmi|ecore|km3|uml|xml|json|launch|asm|emftvm)$/i;

export function parse(source: Source): Unit {
  const unit = parseWith(source, (cursor, tagsBefore) => {
    const tags = tagsBefore(cursor);
    const head = header(cursor);
    return { ...head, tags, ...declarations(cursor, head.kind, tagsBefore) };
  });
  if (unit.diagnostics.length === 0 || !OTHER_KIND.test(source.file)) return unit;
  // A model in the place of a program would get a syntax error on every line.
  return { ...unit, diagnostics: [located(notAtl(), { file: source.file })] };
}

/** A query whose body is the whole text. */
export function parseExpression(source: Source): Unit {
  return parseWith(source, (cursor, tagsBefore) => {
    const tags = tagsBefore(cursor);
    const body = expression(cursor);
    cursor.accept(';');
    if (!cursor.at('end')) {
      cursor.expected('the end of the expression', 'Remove it, or add the missing operator.');
    }
    const name = { text: 'expression', start: 0, end: 0 };
    return { kind: 'query', name, ...NO_MODELS, body, tags, uses: [], members: [] };
  });
}

type Grammar = (cursor: Cursor, tagsBefore: TagReader) => Content;

/** A broken file may have a second reading. The one with fewer mistakes is likely what was meant. */
function parseWith(source: Source, grammar: Grammar): Unit {
  const lexed = lex(source);
  const unit = parseTokens(source, lexed, grammar);
  if (unit.diagnostics.length === 0) return unit;
  // A string may span lines, so one forgotten quote turns all later strings inside out.
  const spansLines = lexed.tokens.some(({ text }) => /[\r\n]/.test(text));
  return spansLines ? better(unit, parseTokens(source, lex(source, true), grammar)) : unit;
}

function parseTokens(source: Source, lexed: Lexed, grammar: Grammar): Unit {
  const { tokens, comments } = lexed;
  const read = (cursor: Cursor): Unit => ({
    ...grammar(cursor, tagReader(comments)),
    source,
    comments,
    diagnostics: [...lexed.diagnostics, ...cursor.diagnostics].sort(byPlace),
    start: 0,
    end: source.text.length,
  });
  const cursor = new Cursor(source, tokens, false);
  const unit = read(cursor);
  // A keyword may follow a dot, but `x. endif` may also mean that `x.` is unfinished.
  const doubtful = cursor.sawLooseDot && cursor.diagnostics.length > 0;
  return doubtful ? better(unit, read(new Cursor(source, tokens, true))) : unit;
}

function better(first: Unit, second: Unit): Unit {
  return second.diagnostics.length <= first.diagnostics.length ? second : first;
}

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  return a!.line! - b!.line! || a!.column! - b!.column!;
}

function tagReader(comments: readonly Comment[]): TagReader {
  let next = 0;
  return (cursor) => {
    const tags: Tag[] = [];
    for (; next < comments.length && comments[next]!.start < cursor.token.start; next++) {
      const { text, start, end } = comments[next]!;
      // Eclipse ignores `--@name`, and programs depend on that.
      const match = start >= cursor.end && /^ @(\S+)([^]*)/.exec(text);
      if (match) tags.push({ name: match[1]!, value: match[2]!.trim(), start, end });
    }
    return tags;
  };
}

function header(cursor: Cursor): Header {
  const kinds = ['module', 'query', 'library'];
  let kind: string | undefined = cursor.token.kind;
  if (!kinds.includes(kind)) {
    const remedy = "Start the file with 'module Name; create OUT : MM from IN : MM;'.";
    const { text } = cursor.token;
    cursor.expected("'module', 'query' or 'library'", didYouMean(text, kinds, remedy));
    kind = closest(text, kinds);
    if (!kind) return { kind: 'module', name: { text: '', start: 0, end: 0 }, ...NO_MODELS };
  }
  cursor.next();
  const name = cursor.name(`the name of the ${kind}`, ';');
  if (kind === 'query') {
    cursor.close('=');
    const body = expression(cursor);
    cursor.expect(';');
    return { kind, name, ...NO_MODELS, body };
  }
  cursor.close(';');
  if (kind === 'library') return { kind, name, ...NO_MODELS };
  const remedy = "Declare the models: 'create OUT : MM from IN : MM;'.";
  cursor.expect('create', remedy);
  const outModels = models(cursor);
  const refining = cursor.accept('refining');
  if (!refining) cursor.expect('from', remedy);
  const inModels = models(cursor);
  cursor.expect(';');
  return { kind: 'module', name, outModels, inModels, refining };
}

function models(cursor: Cursor): ModelDeclaration[] {
  const all: ModelDeclaration[] = [];
  do {
    const name = cursor.name('the name of a model');
    cursor.expect(':', "Name the model's metamodel, as in 'IN : MM'.");
    const metamodel = cursor.name('the name of a metamodel', ',', ';', 'from', 'refining');
    if (name.text) all.push({ kind: 'model', name, metamodel, start: name.start, end: cursor.end });
  } while (cursor.accept(','));
  return all;
}

function declarations(
  cursor: Cursor,
  unitKind: Unit['kind'],
  tagsBefore: TagReader,
): Pick<Unit, 'uses' | 'members'> {
  const uses: Name[] = [];
  const members: (Helper | Rule)[] = [];
  while (!cursor.at('end')) {
    const { kind, text } = cursor.token;
    if (cursor.atMember()) cursor.resume();
    if (kind === 'uses') {
      if (members.length > 0) {
        cursor.expected('a helper or a rule', "Move 'uses' above all helpers and rules.");
      }
      cursor.next();
      uses.push(cursor.name('the name of a library', ';'));
      cursor.expect(';', "Write one 'uses Name;' for each library.");
    } else if (kind === 'helper') {
      members.push(helper(cursor));
    } else if (kind === 'rule' || isModifier(kind)) {
      if (unitKind !== 'module') cursor.report(ruleOutsideModule(unitKind), cursor.token);
      members.push(parseRule(cursor, tagsBefore(cursor)));
    } else {
      const starts = ['helper', 'rule', 'uses', 'lazy', 'unique', 'abstract', 'entrypoint'];
      const remedy = "Remove it, or look above for a stray ';' or '}'.";
      cursor.expected('a helper or a rule', didYouMean(text, starts, remedy));
      do cursor.next();
      while (!cursor.atMember());
    }
  }
  return { uses, members };
}

function helper(cursor: Cursor): Helper {
  const { start } = cursor.next();
  const context = cursor.accept('context') ? parseType(cursor) : undefined;
  const remedy = "Write 'helper def : name' or 'helper context Type def : name'.";
  if (cursor.expect('def', remedy)) cursor.expect(':', remedy);
  else cursor.accept(':');
  const name = cursor.name('the name of the helper', '(');
  const parameters = cursor.accept('(') ? cursor.list(')', parseTypedVariable) : undefined;
  const type = parseAnnotation(cursor);
  cursor.close('=', "Give the helper's value with '='.");
  const body = expression(cursor);
  cursor.expect(';', "End the helper with ';', or add the operator that is missing.");
  return { kind: 'helper', name, context, parameters, type, body, start, end: cursor.end };
}
