// OCL. Chains of operators and calls are read in loops, so only nesting uses the stack.
import { integerTooLarge, iteratorNeedsArrow } from '../diagnostics/catalogue/syntax.js';
import type { Cursor } from './cursor.js';
import type { CollectionKind, Expression, MapLiteral, Name, Variable } from './tree.js';
import { atType, COLLECTION_KINDS, parseAnnotation, parseIterator, parseType } from './types.js';

/** How tightly a binary operator binds, or 0. Unlike in OCL, all Boolean operators bind alike. */
export function precedenceOf(operator: string): number {
  switch (operator) {
    case '*':
    case '/':
    case 'div':
    case 'mod':
      return 4;
    case '+':
    case '-':
      return 3;
    case '=':
    case '<>':
    case '<':
    case '>':
    case '<=':
    case '>=':
      return 2;
    case 'and':
    case 'or':
    case 'xor':
    case 'implies':
      return 1;
    default:
      return 0;
  }
}

export function expression(cursor: Cursor): Expression {
  if (!cursor.descend()) return cursor.missing();
  const result = binary(cursor, 1);
  cursor.ascend();
  return result;
}

/** `name : Type = value`. */
export function parseDefinition(cursor: Cursor): Variable {
  const name = cursor.name('the name of a variable');
  return withInitial(cursor, name, parseAnnotation(cursor));
}

function withInitial(cursor: Cursor, name: Name, type: Variable['type']): Variable {
  if (!cursor.expect('=', "Give it a value with '='.")) cursor.accept('<-');
  const initial = expression(cursor);
  return { kind: 'variable', name, type, initial, start: name.start, end: cursor.end };
}

function binary(cursor: Cursor, weakest: number): Expression {
  let left = unary(cursor);
  for (;;) {
    const precedence = precedenceOf(cursor.token.kind);
    if (precedence < weakest) return left;
    const operator = cursor.take();
    const right = binary(cursor, precedence + 1);
    left = { kind: 'binary', operator, left, right, start: left.start, end: cursor.end };
  }
}

function unary(cursor: Cursor): Expression {
  if (!cursor.at('not') && !cursor.at('-')) return postfix(cursor);
  if (!cursor.descend()) return cursor.missing();
  const operator = cursor.take();
  const operand = unary(cursor);
  cursor.ascend();
  return { kind: 'unary', operator, operand, start: operator.start, end: cursor.end };
}

function postfix(cursor: Cursor): Expression {
  let source = primary(cursor);
  while (cursor.at('.') || cursor.at('->')) source = selection(cursor, source);
  return source;
}

function selection(cursor: Cursor, source: Expression): Expression {
  const { start } = source;
  const selector = cursor.next();
  const arrow = selector.kind === '->';
  const iterate = arrow && cursor.at('iterate');
  const name = iterate ? cursor.take() : selectedName(cursor, arrow);
  if (!cursor.at('(')) {
    if (!arrow) return { kind: 'navigation', source, name, start, end: cursor.end };
    const remedy = `Write '->${name.text}()' for an operation, or '.${name.text}' for a feature.`;
    cursor.expect('(', remedy);
    return { kind: 'call', source, arrow, name, arguments: [], start, end: cursor.end };
  }
  cursor.next();
  if (!iterate && !atIterators(cursor)) {
    const values = cursor.list(')', expression);
    return { kind: 'call', source, arrow, name, arguments: values, start, end: cursor.end };
  }
  if (!arrow) cursor.report(iteratorNeedsArrow(name.text), selector);
  const iterators = [parseIterator(cursor)];
  while (cursor.accept(',')) iterators.push(parseIterator(cursor));
  let accumulator: Variable | undefined;
  if (name.text === 'iterate') {
    cursor.expect(';', 'Write iterate(x; result : Type = start | body).');
    accumulator = parseDefinition(cursor);
  }
  cursor.expect('|');
  const body = expression(cursor);
  cursor.close(')');
  const { end } = cursor;
  return accumulator
    ? { kind: 'iterate', source, name, iterators, accumulator, body, start, end }
    : { kind: 'iterator', source, name, iterators, body, start, end };
}

function selectedName(cursor: Cursor, arrow: boolean): Name {
  const what = arrow ? 'the name of an operation' : 'the name of a feature or an operation';
  if (!cursor.atWord()) return cursor.missingName(what);
  if (cursor.token.start > cursor.end && (!cursor.at('name') || cursor.atBinding())) {
    cursor.sawLooseDot = true;
    if (cursor.unfinishedDots) return cursor.missingName(what);
  }
  return arrow ? cursor.name(what, '(') : cursor.take();
}

function atIterators(cursor: Cursor): boolean {
  let ahead = 0;
  while (cursor.atWord(ahead) && cursor.peek(ahead + 1).kind === ',') ahead += 2;
  const { kind } = cursor.peek(ahead + 1);
  if (kind === ';') return cursor.peek(ahead + 3).kind === ':' && cursor.atWord(ahead);
  return (kind === '|' || kind === ':') && cursor.atWord(ahead);
}

function primary(cursor: Cursor): Expression {
  const { kind, text, start, end } = cursor.token;
  switch (kind) {
    case 'name':
      if (cursor.peek(1).kind === '!') return parseType(cursor);
      if (cursor.peek(1).kind === '(') return callWithoutSource(cursor);
      return { kind: 'reference', name: cursor.take(), start, end };
    case 'string':
      cursor.next();
      return { kind, value: text, start, end };
    case 'integer':
    case 'real': {
      const value = Number(text);
      if (kind === 'integer' && value > 0x7fffffff) {
        cursor.report(integerTooLarge(text), cursor.token);
      }
      cursor.next();
      return { kind, value, start, end };
    }
    case 'true':
    case 'false':
      cursor.next();
      return { kind: 'boolean', value: kind === 'true', start, end };
    case 'OclUndefined':
    case 'super':
      cursor.next();
      return { kind: kind === 'super' ? kind : 'undefined', start, end };
    case '#': {
      cursor.next();
      const value = cursor.name('the name of an enumeration literal').text;
      return { kind: 'enum', value, start, end: cursor.end };
    }
    case '(': {
      cursor.next();
      const inner = expression(cursor);
      cursor.close(')');
      return { kind: 'parenthesized', inner, start, end: cursor.end };
    }
    case 'if':
      return ifExpression(cursor);
    case 'let': {
      cursor.next();
      return parseLetBody(cursor, parseDefinition(cursor), start);
    }
    default:
      return keywordPrimary(cursor);
  }
}

export function parseLetBody(cursor: Cursor, variable: Variable, start: number): Expression {
  if (!cursor.expect('in', "Write 'let name : Type = value in body', once for each variable.")) {
    cursor.skipUntil(() => cursor.at('in') || cursor.at(';') || cursor.atLineStart());
    cursor.accept('in');
  }
  const body = expression(cursor);
  return { kind: 'let', variable, body, start, end: cursor.end };
}

function keywordPrimary(cursor: Cursor): Expression {
  const { kind, start, end } = cursor.token;
  const after = cursor.peek(1).kind;
  if (after === '{' && (kind === 'Map' || kind === 'Tuple' || COLLECTION_KINDS.includes(kind))) {
    return literal(cursor);
  }
  if (atType(cursor) || (after === '!' && cursor.atWord())) return parseType(cursor);
  const ends = ['.', '->', ',', ')', ';'].includes(after) || precedenceOf(after) > 0;
  if (ends && cursor.atWord() && !['endif', 'then', 'else'].includes(kind)) {
    return { kind: 'reference', name: cursor.keywordAsName(), start, end };
  }
  cursor.expected('an expression', 'Write a value here, or remove what is left over.', true);
  return cursor.missing();
}

function callWithoutSource(cursor: Cursor): Expression {
  const { text, start } = cursor.next();
  const remedy = `A call needs a receiver: write thisModule.${text}(…) or self.${text}(…).`;
  cursor.expected(`'.' before '${text}'`, remedy);
  cursor.next();
  cursor.list(')', expression);
  return { kind: 'missing', start, end: cursor.end };
}

function ifExpression(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const remedy = "An 'if' expression has all its parts: if … then … else … endif.";
  const condition = expression(cursor);
  cursor.expect('then', remedy);
  const then = expression(cursor);
  const hasElse = cursor.expect('else', remedy) || !cursor.at('endif');
  const otherwise = hasElse ? expression(cursor) : cursor.missing();
  cursor.expect('endif', "End each 'if' with its own 'endif', also after 'else if'.");
  return { kind: 'if', condition, then, else: otherwise, start, end: cursor.end };
}

function literal(cursor: Cursor): Expression {
  const { kind, start } = cursor.next();
  cursor.next();
  if (kind === 'Map') {
    return { kind: 'map', entries: cursor.list('}', mapEntry), start, end: cursor.end };
  }
  if (kind === 'Tuple') {
    return { kind: 'tuple', parts: cursor.list('}', tuplePart), start, end: cursor.end };
  }
  const members = cursor.list('}', expression);
  const collection = kind as CollectionKind;
  return { kind: 'collection', collection, members, start, end: cursor.end };
}

function mapEntry(cursor: Cursor): MapLiteral['entries'][number] {
  const remedy = 'Write each entry as (key, value).';
  const start = cursor.at('(') ? cursor.token.start : cursor.end;
  cursor.expect('(', remedy);
  const key = expression(cursor);
  cursor.expect(',', remedy);
  const value = expression(cursor);
  cursor.close(')', remedy);
  return { key, value, start, end: cursor.end };
}

function tuplePart(cursor: Cursor): Variable {
  const name = cursor.atWord() ? cursor.take() : cursor.missingName('the name of a tuple part');
  return withInitial(cursor, name, cursor.accept(':') ? parseType(cursor) : undefined);
}
