import { typeTest } from '../analysis/link/type-test.js';
import type { ProgramHelper } from '../analysis/program.js';
import { Kind } from '../runtime/kind.js';
import type { Unit } from '../syntax/tree.js';
import { boxed, markOf } from './code.js';
import { helperEntry } from './expressions/calls.js';
import { compileExpression } from './expressions/expression.js';
import { Frame } from './frame.js';
import type { Script } from './script.js';

/** Writes the function of a helper, and gives its entry in the compiled program. */
export function defineHelper(script: Script, helper: ProgramHelper): string {
  const { node, unit } = helper;
  const owner = { kind: 'helper', name: helper.name, unit, range: node.name } as const;
  const f = new Frame(script, owner, compileExpression);
  const name = script.functionName(helper, 'helper');
  if (node.context) f.bind('self', { js: 'self' });
  const parameters = ['self', ...(node.parameters ?? []).map((parameter) => f.declare(parameter))];
  const subject = node.context ? 'self' : parameters[1];
  const cached = helper.attribute && node.context && !isCheaperToRepeat(script, helper);
  const cache = cached
    ? script.state(`cache_${helper.name}`, 'new AttributeCache(marks)')
    : undefined;
  const onElements = helper.context.kinds === Kind.Element;

  f.define(
    { name, parameters, subject, point: ['helper', node] },
    () => {
      const value = boxed(f.compile(node.body));
      if (!cache) return f.line(`return ${value};`);
      const store = onElements ? `setAt(${markOf('self')}` : 'set(self';
      f.line(`return ${cache}.${store}, ${value});`);
    },
    () => {
      if (!cache) return;
      const known = f.temporary(`${cache}.${onElements ? 'at(self.mark)' : 'get(self)'}`);
      f.line(`if (${known} !== ABSENT) return ${known};`);
    },
  );
  return helperEntry(script, helper, cache);
}

/** A few navigations cost less than a cache does. */
function isCheaperToRepeat({ effects }: Script, helper: ProgramHelper): boolean {
  if (!effects || effects.isCostly(helper.node.body)) return false;
  return !effects.callsHelpers(helper.node.body) && effects.isTimeless(helper);
}

export function defineQuery(script: Script, unit: Unit): string | undefined {
  const { body } = unit;
  if (!body) return undefined;
  const owner = { kind: 'query', name: unit.name.text, unit, range: unit.name } as const;
  const f = new Frame(script, owner, compileExpression);
  const name = script.names.fresh('query');
  const parameters = script.program.parameters.map((parameter) => f.declare(parameter));
  f.define({ name, parameters, point: ['query', body] }, () => f.line(`return ${f.value(body)};`));
  return name;
}

/** As in Eclipse, a helper or rule for a class that does not exist fails before anything runs. */
export function defineClassCheck(script: Script): string | undefined {
  const { program, dialect } = script;
  const declared = [
    ...program.helpers.map(({ node, unit }) => ({ unit, node, type: node.context })),
    ...(dialect.stagedMatching ? program.rules : []).flatMap(({ node, unit }) =>
      node.sources.map(({ variable }) => ({ unit, node, type: variable.type })),
    ),
  ];
  for (const { unit, node, type } of declared) {
    if (type?.kind !== 'class-type' || program.classifier(type)) continue;
    if (typeTest(type, program.classifier).kinds !== 0) continue;
    const owner = { kind: node.kind, name: node.name.text, unit, range: type };
    const f = new Frame(script, owner, compileExpression);
    const name = script.names.fresh('check');
    f.define({ name, parameters: [] }, () => f.classifier(type));
    return name;
  }
  return undefined;
}
