import { calleesOf, type Callees } from '../../analysis/dispatch.js';
import { ANYTHING, type Type } from '../../analysis/type.js';
import type { Feature } from '../../model/meta.js';
import { Kind } from '../../runtime/kind.js';
import { needsBoxing } from '../../runtime/values/from-stored.js';
import type { Navigation } from '../../syntax/tree.js';
import { testFor, type Code } from '../code.js';
import type { Frame } from '../frame.js';
import type { Script } from '../script.js';
import { choose, quote } from '../text.js';
import { soleHelper } from './dispatch.js';

export function compileNavigation(f: Frame, node: Navigation): Code {
  const { script } = f;
  const name = node.name.text;
  const self = f.value(node.source);
  const at = (js: string): Code => ({ js: f.temporary(js, node.name) });
  if (node.source.kind === 'super') return at(inherited(script, node, self));

  const type = script.typeOf(node.source);
  const callees = script.callees(node, node.source);
  const dynamic = (): string =>
    `${script.constant(`get_${name}`, `navigator.getter(${quote(name)})`)}(${self})`;
  if (!callees) return at(dynamic());
  if (type.kinds === Kind.Module && callees.helpers.every(({ node }) => !node.context)) {
    return at(`${moduleAttribute(script, name)}.get()`);
  }
  const sole = soleHelper(callees, type, self);
  if (sole?.helper.node.context) {
    return at(choose(sole.test, `${script.functionName(sole.helper, 'helper')}(${self})`, dynamic));
  }
  if (callees.helpers.length > 0) return at(dynamic());
  if (type.kinds & Kind.Tuple) {
    const test = type.kinds === Kind.Tuple ? undefined : `${self} instanceof Tuple`;
    return at(choose(test, `${self}.get(${quote(name)})`, dynamic));
  }
  return readField(f, node, self, type, callees, dynamic) ?? at(dynamic());
}

export function moduleAttribute(script: Script, name: string): string {
  return script.constant(name, `run.attributes.named(${quote(name)})`);
}

function inherited(script: Script, node: Navigation, self: string): string {
  const [helper] = calleesOf(script.program, node, ANYTHING).helpers;
  if (helper) return `${script.functionName(helper, 'helper')}(${self})`;
  return `navigator.builtIn(${self}, ${quote(node.name.text)})(${self})`;
}

/** How a feature's field differs from its OCL value. */
function formOf({ type, many }: Feature): 'value' | 'list' | 'real' | 'other' {
  if (!needsBoxing(type)) return many ? 'list' : 'value';
  return type.values === 'double' && !many ? 'real' : 'other';
}

/** Features of one name share their field's name, so one read serves all the classes. */
function readField(
  f: Frame,
  node: Navigation,
  self: string,
  type: Type,
  { features, open, missingClasses, builtIn }: Callees,
  dynamic: () => string,
): Code | undefined {
  const [feature] = features;
  if (!feature || open) return undefined;
  const form = formOf(feature);
  if (form === 'other' || features.some((other) => formOf(other) !== form)) return undefined;
  const test = testFor(Kind.Element, self, type);
  const field = `${self}.${feature.field}`;
  // The dynamic form gives the failure for a receiver that lacks the feature.
  const read = missingClasses.length === 0 ? field : `${field} ?? ${dynamic()}`;
  const js = (): string => f.temporary(choose(test, read, dynamic), node.name);
  if (form === 'value') return { js: js() };
  if (builtIn !== 0) return undefined;
  const distinct = features.every(
    ({ type, unique, derived }) => type.kind === 'class' && unique && !derived,
  );
  if (form === 'list') return { js: js(), list: { kind: Kind.Sequence, owned: false, distinct } };
  return f.script.typeOf(node).kinds === Kind.Real ? { js: js(), real: true } : undefined;
}
