import { calleesOf } from '../../analysis/dispatch.js';
import { Access } from '../../analysis/effects.js';
import type { ProgramHelper } from '../../analysis/program.js';
import { ANYTHING, memberOf } from '../../analysis/type.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import { choicesOf } from '../../runtime/library/choices.js';
import type { Call } from '../../syntax/tree.js';
import { isOnly, kindCode, testFor, type Code } from '../code.js';
import type { Frame } from '../frame.js';
import type { Script } from '../script.js';
import { allOf, quote, record } from '../text.js';
import { invoke } from './dispatch.js';
import { compileQuestion } from './iterators.js';
import { IDENTICAL } from './operators.js';

export function compileCall(f: Frame, node: Call): Code {
  const { script } = f;
  const plain = script.types && node.source.kind !== 'super' && !script.redefines(node.name.text);
  const early = plain && (compileInstances(f, node) ?? compileQuestion(f, node));
  if (early) return early;
  const source = f.compile(node.source);
  const inlined =
    plain &&
    (inlineOnList(f, node, source) ??
      inlineIntersection(f, node, source) ??
      inlineTypeTest(f, node, source));
  if (inlined) return inlined;

  const self = f.box(source);
  const args = node.arguments.map((argument) => ({ js: f.value(argument), node: argument }));
  const call =
    node.source.kind === 'super'
      ? `${superSite(script, node)}.for(${self})(${[self, ...args.map(({ js }) => js)].join(', ')})`
      : invoke(script, { node, receiver: node.source, self, args });
  const js = f.temporary(call, node.name);
  if (f.inBinding && givesNothing(script, node)) {
    f.fallible(node.name, `noResult(${quote(node.name.text)});`);
  }
  return { js };
}

export function helperEntry(script: Script, helper: ProgramHelper, cache?: string): string {
  const parameters = helper.parameters?.map((test) => script.typeTest(test)) ?? [];
  return record({
    name: quote(helper.name),
    context: script.typeTest(helper.context),
    parameters: `[${parameters.join(', ')}]`,
    call: script.functionName(helper, 'helper'),
    attribute: helper.attribute || undefined,
    cache,
  });
}

function superSite(script: Script, node: Call): string {
  const above = calleesOf(script.program, node, ANYTHING).helpers;
  const entries = above.map((helper) => helperEntry(script, helper)).join(', ');
  const message = `${quote(node.name.text)}, ${node.arguments.length}`;
  return script.constant(`super_${node.name.text}`, `dispatcher.above([${entries}], ${message})`);
}

/** EMFVM fails on a binding to such a call, and binding nothing would hide the mistake. */
function givesNothing(script: Script, { source, name }: Call): boolean {
  const { program, dialect } = script;
  if (source.kind !== 'reference' || program.variables.get(source) !== 'thisModule') return false;
  const rule = script.redefines(name.text) ? undefined : program.rule(name.text);
  return rule?.kind === 'called' && rule.results.size === 0 && !dialect.lastStatementReturns;
}

function compileInstances(f: Frame, { source, name, arguments: args }: Call): Code | undefined {
  const [model] = args;
  const all = name.text === 'allInstances' && args.length === 0;
  const from = name.text === 'allInstancesFrom' && args.length === 1 && model?.kind === 'string';
  if (source.kind !== 'class-type' || !(all || from)) return undefined;
  const classifier = f.script.program.classifier(source);
  if (classifier?.kind !== 'class') return undefined;
  const operands = [f.classifier(source).js, ...(from ? [quote(model.value)] : [])];
  const js = f.temporary(`space.instances(${operands.join(', ')})`, name);
  return {
    js,
    list: { kind: choicesOf(f.script.dialect).instancesKind, owned: false, distinct: true },
  };
}

function inlineOnList(f: Frame, node: Call, { js, list }: Code): Code | undefined {
  if (!list || node.arguments.length > 0) return undefined;
  switch (node.name.text) {
    case 'size':
      return { js: f.temporary(`${js}.length`) };
    case 'isEmpty':
      return { js: f.temporary(`${js}.length === 0`) };
    case 'notEmpty':
      return { js: f.temporary(`${js}.length > 0`) };
    case 'asSequence':
      return { js, list: { ...list, kind: Kind.Sequence } };
    case 'asSet':
    case 'asOrderedSet': {
      const kind = node.name.text === 'asSet' ? Kind.Set : Kind.OrderedSet;
      if (list.distinct) return { js, list: { ...list, kind } };
      return list.owned
        ? { js: f.temporary(`Collection.of(${kindCode(kind)}, ${js})`, node.name) }
        : undefined;
    }
    default:
      return undefined;
  }
}

/** Of a Set whose members equal only themselves, with a collection that changes nothing. */
function inlineIntersection(f: Frame, node: Call, { js, list }: Code): Code | undefined {
  const { script } = f;
  const [argument, extra] = node.arguments;
  if (node.name.text !== 'intersection' || list?.kind !== Kind.Set || !argument || extra)
    return undefined;
  const effect = script.dialect.lazyCollections ? undefined : script.effects?.of(argument);
  if (!effect || effect.access === Access.Writes) return undefined;
  if (!isOnly(script.typeOf(argument), COLLECTION)) return undefined;
  if (!isOnly(memberOf(script.typeOf(node.source)), IDENTICAL)) return undefined;
  const other = f.compile(argument);
  const common = f.temporary(
    `commonAtoms(${js}, ${other.js}${other.list ? '' : '.toArray()'})`,
    node.name,
  );
  return { js: common, list: { kind: Kind.Set, owned: true, distinct: true } };
}

function inlineTypeTest(f: Frame, node: Call, source: Code): Code | undefined {
  const { script } = f;
  const name = node.name.text;
  if (source.real || source.list) return undefined;
  const { js } = source;
  if (name === 'oclIsUndefined' && node.arguments.length === 0) {
    return { js: f.temporary(`${js} === undefined`) };
  }
  const [type, extra] = node.arguments;
  if ((name !== 'oclIsKindOf' && name !== 'oclIsTypeOf') || extra) return undefined;
  if (type?.kind !== 'class-type' || script.program.classifier(type)?.kind !== 'class')
    return undefined;
  const metaClass = f.classifier(type).js;
  const self = /^[\d]/.test(js) ? `(${js})` : js;
  const relation = name === 'oclIsKindOf' ? `.conformsTo(${metaClass})` : ` === ${metaClass}`;
  const isElement = testFor(Kind.Element, self, script.typeOf(node.source));
  return { js: f.temporary(allOf([isElement, `${self}.metaClass${relation}`])!) };
}
