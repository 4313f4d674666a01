import type { AssignStatement, Block, Expression, Statement } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { boxed } from '../code.js';
import { isTrue } from '../expressions/conditions.js';
import { eachMember } from '../expressions/loops.js';
import { moduleAttribute } from '../expressions/navigation.js';
import type { Frame } from '../frame.js';
import { quote } from '../text.js';

/** Where the values of some expression statements go, for a rule to return. */
export interface Results {
  readonly variable: string;
  readonly expressions: ReadonlySet<Expression>;
}

export function compileBlock(f: Frame, { statements }: Block, results?: Results): void {
  f.scope(() => {
    for (const statement of statements) {
      f.step('statement', statement);
      compileStatement(f, statement, results);
    }
  });
}

function compileStatement(f: Frame, statement: Statement, results?: Results): void {
  switch (statement.kind) {
    case 'expression-statement': {
      const code = f.compile(statement.expression);
      if (!results?.expressions.has(statement.expression)) return;
      return f.line(`${results.variable} = ${boxed(code)};`);
    }
    case 'let-statement':
      return void f.declare(statement.variable, f.value(statement.variable.initial!));
    case 'assign-statement':
      return compileAssignment(f, statement);
    case 'if-statement': {
      const arm = (block: Block) => (): void => {
        f.step('branch', block);
        compileBlock(f, block, results);
      };
      const otherwise = statement.else && arm(statement.else);
      return f.branch(isTrue(f, statement.condition), arm(statement.then), otherwise);
    }
    case 'for-statement': {
      const { collection, iterator, body } = statement;
      const name = { text: 'for', start: collection.start, end: collection.end };
      const iteration = { source: collection, name, iterators: [iterator] };
      return eachMember(f, iteration, () => compileBlock(f, body, results));
    }
  }
}

function compileAssignment(f: Frame, statement: AssignStatement): void {
  const { dialect, program } = f.script;
  const target = withoutParentheses(statement.target);
  const colon = statement.operator === '<:=';
  const compileValue = (): string => {
    const value = f.value(statement.value);
    if (!dialect.statementsResolve || (colon && dialect.colonSkipsResolving)) return value;
    // In the guide's dialect a variable or attribute keeps a collection as it is.
    if (!dialect.colonSkipsResolving && !intoFeature) return value;
    return f.temporary(`run.resolve(${value})`, statement.value);
  };

  const holder = target.kind === 'navigation' ? withoutParentheses(target.source) : undefined;
  const intoModule = holder?.kind === 'reference' && program.variables.get(holder) === 'thisModule';
  const intoFeature = holder !== undefined && !intoModule;
  if (target.kind !== 'navigation') return f.line(`${f.value(target)} = ${compileValue()};`);
  const name = target.name.text;
  if (intoModule) return f.line(`${moduleAttribute(f.script, name)}.value = ${compileValue()};`);

  const self = f.value(target.source);
  const site = f.siteOf(statement);
  if (colon && !dialect.colonSkipsResolving) {
    f.fallible(statement, `assigner.clear(${self}, ${quote(name)}, ${site});`);
  }
  f.inBinding = true;
  const value = compileValue();
  f.inBinding = false;
  f.fallible(statement, `assigner.assign(${self}, ${quote(name)}, ${value}, ${site});`);
}
