// Rules and their patterns.
import { misplacedModifier } from '../diagnostics/catalogue/syntax.js';
import type { Range } from '../diagnostics/source.js';
import { closest } from '../diagnostics/suggest.js';
import { type Cursor, isModifier, RULE_MODIFIERS } from './cursor.js';
import { expression, parseDefinition } from './expressions.js';
import { endStatement, parseBlock, parseBraced } from './statements.js';
import type {
  Binding,
  Name,
  Rule,
  RuleModifier,
  SourceElement,
  Tag,
  TargetElement,
  Variable,
} from './tree.js';
import { parseIterator, parseType, parseTypedVariable } from './types.js';

const SECTIONS = ['from', 'using', 'to', 'do'];
const SECTION_ORDER = "A rule has the sections 'from', 'using', 'to' and 'do', in that order.";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
type Sections = Writable<Pick<Rule, 'sources' | 'guard' | 'using' | 'drop' | 'targets' | 'action'>>;

export function parseRule(cursor: Cursor, tags: readonly Tag[]): Rule {
  const { start } = cursor.token;
  const words: Name[] = [];
  while (isModifier(cursor.token.kind)) words.push(cursor.take());
  cursor.expect('rule');
  const name = cursor.name('the name of the rule', '{', '(', 'extends');
  const parameters = cursor.accept('(') ? cursor.list(')', parseTypedVariable) : undefined;
  checkModifiers(cursor, words, parameters !== undefined);
  const superRules =
    !parameters && cursor.accept('extends') ? names(cursor, 'the name of a rule', '{') : [];
  cursor.close('{');
  const body = sections(cursor, parameters !== undefined);
  const modifiers = words.map(({ text }) => text as RuleModifier);
  const { end } = cursor;
  return { kind: 'rule', name, modifiers, tags, superRules, parameters, ...body, start, end };
}

function checkModifiers(cursor: Cursor, words: readonly Name[], called: boolean): void {
  const lazy = words.some(({ text }) => text === 'lazy');
  let last = -1;
  for (const word of words) {
    const rank = RULE_MODIFIERS.indexOf(word.text as RuleModifier);
    let remedy: string | undefined;
    if (called !== word.text.endsWith('point')) {
      remedy = called
        ? "Remove it, or replace the rule's parameters by a 'from' section."
        : "It is for called rules: put '()' after the rule's name.";
    } else if (word.text === 'unique' && !lazy) remedy = "Write 'unique lazy rule'.";
    else if (word.text === 'nodefault' && lazy) remedy = 'Remove it from this lazy rule.';
    else if (rank <= last) remedy = `Write each once, in this order: ${RULE_MODIFIERS.join(' ')}.`;
    if (remedy) return cursor.report(misplacedModifier(word.text, remedy), word);
    last = rank;
  }
}

function sections(cursor: Cursor, called: boolean): Sections {
  const rule: Sections = { sources: [], using: [], targets: [] };
  let last = -1;
  for (;;) {
    const { kind, text } = cursor.token;
    const section = kind === 'name' && !cursor.recovering ? closest(text, SECTIONS) : kind;
    const rank = SECTIONS.indexOf(section ?? '');
    if (cursor.atSection()) cursor.resume();
    if (last < 0 && !called && rank !== 0) {
      cursor.expect('from', "Add a 'from' section, or put '()' after the name of a called rule.");
    }
    if (rank < 0) {
      if (cursor.expect('}', `Close the rule, or add the ',' that is missing. ${SECTION_ORDER}`)) {
        return rule;
      }
      while (!cursor.atMember() && !cursor.atSection()) cursor.next();
      if (cursor.atMember()) return rule;
      continue;
    }
    if (rank === 0 && called) {
      cursor.expected("'using', 'to' or 'do'", "A rule has parameters or 'from', but not both.");
    } else if (rank <= last) cursor.expected("'}'", SECTION_ORDER);
    else if (kind === 'name') cursor.expected(`'${section}'`, `Did you mean '${section}'?`);
    cursor.next();
    // A section out of order is read for its own mistakes, and left out of the tree.
    parseSection(cursor, section!, rank > last ? rule : { ...rule });
    last = Math.max(last, rank);
  }
}

function parseSection(cursor: Cursor, section: string, rule: Sections): void {
  switch (section) {
    case 'from':
      rule.sources = elements(cursor, sourceElement);
      if (cursor.accept('(')) {
        rule.guard = expression(cursor);
        cursor.close(')');
      }
      break;
    case 'using':
      rule.using = parseBraced(cursor, usingVariable);
      break;
    case 'to':
      if (cursor.at('drop') && cursor.peek(1).kind !== ':') rule.drop = rangeOf(cursor.next());
      if (cursor.at('name') || atElement(cursor)) rule.targets = elements(cursor, targetElement);
      break;
    default:
      rule.action = parseBlock(cursor);
  }
}

function rangeOf({ start, end }: Range): Range {
  return { start, end };
}

function usingVariable(cursor: Cursor): Variable {
  const variable = parseDefinition(cursor);
  endStatement(cursor);
  return variable;
}

function atElement(cursor: Cursor, ahead = 0): boolean {
  return cursor.atWord(ahead) && cursor.peek(ahead + 1).kind === ':';
}

function elements<Element>(cursor: Cursor, element: (cursor: Cursor) => Element): Element[] {
  const all = [element(cursor)];
  for (;;) {
    if (atElement(cursor)) {
      cursor.expect(',', "Separate the elements of a pattern with ','.");
    } else {
      if (!cursor.comma(cursor.peek(1).kind === 'do' ? 'do' : '}')) return all;
      if (atElement(cursor)) cursor.resume();
    }
    all.push(element(cursor));
  }
}

function names(cursor: Cursor, what: string, ...followers: string[]): Name[] {
  const all = [cursor.name(what, ...followers)];
  while (cursor.at(',') && !atElement(cursor, 1)) {
    cursor.next();
    all.push(cursor.name(what, ...followers));
  }
  return all;
}

function sourceElement(cursor: Cursor): SourceElement {
  const variable = parseTypedVariable(cursor);
  const models = cursor.accept('in') ? names(cursor, 'the name of a model') : [];
  return { kind: 'source', variable, models, start: variable.start, end: cursor.end };
}

function targetElement(cursor: Cursor): TargetElement {
  const name = cursor.name('the name of a target element');
  const { start } = name;
  cursor.expect(':', "Declare its class, as in 'name : MM!Class'.");
  const distinct = cursor.accept('distinct');
  const type = parseType(cursor);
  const variable: Variable = { kind: 'variable', name, type, start, end: cursor.end };
  const foreach = distinct || cursor.at('foreach') ? parseForeach(cursor, distinct) : undefined;
  const model = cursor.accept('in') ? cursor.name('the name of a model') : undefined;
  const mapsTo = cursor.accept('mapsTo') ? names(cursor, 'the name of a source element') : [];
  const reverseBindings =
    cursor.accept('->') && cursor.expect('(') ? cursor.list(')', expression) : [];
  if (cursor.atBinding()) cursor.expect('(', "Put the bindings between '(' and ')'.");
  const bindings = cursor.accept('(') || cursor.atBinding() ? parseBindings(cursor) : [];
  const { end } = cursor;
  return {
    kind: 'target',
    variable,
    model,
    foreach,
    mapsTo,
    reverseBindings,
    bindings,
    start,
    end,
  };
}

function parseForeach(cursor: Cursor, distinct: boolean): TargetElement['foreach'] {
  const remedy = 'Write name : distinct MM!Class foreach(x in collection).';
  if (!distinct) cursor.expected("'distinct' before the class", remedy);
  cursor.expect('foreach', remedy);
  cursor.expect('(', remedy);
  const iterator = parseIterator(cursor);
  cursor.expect('in', remedy);
  const collection = expression(cursor);
  cursor.close(')');
  return { iterator, collection };
}

function parseBindings(cursor: Cursor): Binding[] {
  const bindings: Binding[] = [];
  if (cursor.accept(')')) return bindings;
  for (;;) {
    bindings.push(binding(cursor));
    if (!cursor.at(',') && !cursor.at(')')) {
      cursor.expected("',' or ')'", "Separate bindings with ',' and end them with ')'.", true);
      cursor.skipUntil(() => cursor.at(',') || cursor.atBinding() || atElement(cursor));
      if (cursor.atBinding()) continue;
    }
    const nextElement = atElement(cursor, 1) && cursor.peek(4).kind === '!';
    if (nextElement || !cursor.comma(')')) break;
    if (cursor.atBinding()) cursor.resume();
  }
  cursor.expect(')', "End the bindings with ')'.");
  return bindings;
}

function binding(cursor: Cursor): Binding {
  const named = cursor.atWord() && !cursor.atSection() && !cursor.atMember();
  const feature = named ? cursor.take() : cursor.missingName('the name of a feature');
  const operator = cursor.at('<:=') ? '<:=' : '<-';
  const arrow =
    cursor.expect(operator, "Write a binding as 'feature <- value'.") ||
    cursor.accept('=') ||
    cursor.accept(':');
  const value = arrow ? expression(cursor) : cursor.missing();
  return { kind: 'binding', feature, operator, value, start: feature.start, end: cursor.end };
}
