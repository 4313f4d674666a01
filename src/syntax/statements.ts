// The statements of a `do` section.
import type { Cursor } from './cursor.js';
import { expression, parseDefinition, parseLetBody, precedenceOf } from './expressions.js';
import type { Block, Expression, Statement } from './tree.js';
import { parseIterator } from './types.js';

export function parseBlock(cursor: Cursor): Block {
  if (!cursor.at('{')) {
    cursor.expect('{', "Put the statements between '{' and '}'.");
    return singleStatement(cursor);
  }
  const { start } = cursor.token;
  const statements = parseBraced(cursor, statement);
  return { kind: 'block', braces: true, statements, start, end: cursor.end };
}

/** `{ item item … }`, where each item reads its own `;`. */
export function parseBraced<Item>(
  cursor: Cursor,
  item: (cursor: Cursor) => Item | undefined,
): Item[] {
  const items: Item[] = [];
  cursor.expect('{');
  while (!cursor.at('}') && !cursor.atMember() && !cursor.atSection()) {
    const before = cursor.token;
    const parsed = item(cursor);
    if (cursor.token === before) cursor.next();
    else if (parsed) items.push(parsed);
  }
  cursor.expect('}');
  return items;
}

export function endStatement(cursor: Cursor): void {
  if (!cursor.expect(';')) {
    cursor.skipUntil(() => cursor.at(';') || cursor.atLineStart());
    if (!cursor.accept(';')) return;
  }
  cursor.resume();
}

function statement(cursor: Cursor): Statement | undefined {
  if (!cursor.descend()) return undefined;
  const result =
    cursor.at('if') && !atIfExpression(cursor)
      ? ifStatement(cursor)
      : cursor.at('for')
        ? forStatement(cursor)
        : simpleStatement(cursor);
  cursor.ascend();
  return result;
}

function singleStatement(cursor: Cursor): Block {
  const only = statement(cursor);
  const { end } = cursor;
  const statements = only ? [only] : [];
  return { kind: 'block', braces: false, statements, start: only?.start ?? end, end };
}

/** Both kinds of `if` may start `if (…)`; what follows the bracket tells them apart. */
function atIfExpression(cursor: Cursor): boolean {
  if (cursor.peek(1).kind !== '(') return true;
  let ahead = 2;
  for (let open = 1; open > 0; ahead++) {
    const { kind } = cursor.peek(ahead);
    if (kind === 'end' || kind === '<-') return false;
    if (kind === '(') open++;
    else if (kind === ')') open--;
  }
  const { kind } = cursor.peek(ahead);
  return kind === 'then' || kind === '.' || kind === '->' || precedenceOf(kind) > 0;
}

function ifStatement(cursor: Cursor): Statement {
  const { start } = cursor.next();
  cursor.next();
  const condition = expression(cursor);
  cursor.close(')');
  const then = branch(cursor);
  const otherwise = cursor.accept('else') ? branch(cursor) : undefined;
  return { kind: 'if-statement', condition, then, else: otherwise, start, end: cursor.end };
}

function branch(cursor: Cursor): Block {
  return cursor.at('{') ? parseBlock(cursor) : singleStatement(cursor);
}

function forStatement(cursor: Cursor): Statement {
  const { start } = cursor.next();
  const remedy = 'Write for (x in collection) { … }.';
  cursor.expect('(', remedy);
  const iterator = parseIterator(cursor);
  cursor.expect('in', remedy);
  const collection = expression(cursor);
  cursor.close(')');
  const body = parseBlock(cursor);
  return { kind: 'for-statement', iterator, collection, body, start, end: cursor.end };
}

function simpleStatement(cursor: Cursor): Statement {
  let target: Expression;
  if (cursor.at('let')) {
    const { start } = cursor.next();
    const variable = parseDefinition(cursor);
    if (!cursor.at('in')) {
      endStatement(cursor);
      return { kind: 'let-statement', variable, start, end: cursor.end };
    }
    target = parseLetBody(cursor, variable, start);
  } else {
    target = expression(cursor);
  }
  const { start } = target;
  const operator = cursor.token.kind;
  if (operator !== '<-' && operator !== '<:=') {
    endStatement(cursor);
    return { kind: 'expression-statement', expression: target, start, end: cursor.end };
  }
  cursor.next();
  const value = expression(cursor);
  endStatement(cursor);
  return { kind: 'assign-statement', target, operator, value, start, end: cursor.end };
}
