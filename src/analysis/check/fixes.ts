// Quick fixes that add text.
import type { Feature, MetaClass } from '../../model/meta.js';
import { Kind } from '../../runtime/kind.js';
import { spellName } from '../../syntax/keywords.js';
import type { Node, TargetElement } from '../../syntax/tree.js';
import { classifierType } from '../infer/declared.js';
import { metamodelNameOf } from '../print-type.js';
import type { Checking, Fix } from './checking.js';

export function addBindings(
  checking: Checking,
  target: TargetElement,
  features: readonly Feature[],
): Fix {
  const { text } = checking.unitOf(target).source;
  const bindings = features.map(({ name, type, many }) => {
    const value = classifierType(type).kinds === Kind.String ? "''" : 'OclUndefined';
    return `${spellName(name, true)} <- ${many ? 'Sequence{}' : value}`;
  });
  const title = `Add a binding for ${features.map(({ name }) => name).join(', ')}`;
  const last = target.bindings.at(-1);
  if (last) {
    const indent = /[\r\n]+[ \t]*$/
      .exec(text.slice(target.start, last.start))?.[0]
      .replace(/^(\r?\n)+/, '$1');
    return inserting(title, last.end, bindings.map((one) => `,${indent ?? ' '}${one}`).join(''));
  }
  const hasParentheses = /\(\s*\)$/.test(text.slice(target.variable.end, target.end));
  if (hasParentheses) return inserting(title, target.end - 1, bindings.join(', '));
  return inserting(title, target.end, ` (${bindings.join(', ')})`);
}

/** A matched rule after the one that holds `node`. */
export function addRule(
  checking: Checking,
  node: Node,
  from: MetaClass,
  wanted: MetaClass,
): Fix | undefined {
  const { program, hierarchy } = checking;
  const to = wanted.abstract ? hierarchy.below(wanted)[0]! : wanted;
  const [source, target] = [from, to].map((one) => {
    const metamodel = metamodelNameOf(program, one);
    return metamodel && `${spellName(metamodel)}!${spellName(one.name)}`;
  });
  const member = checking.memberOf(node);
  if (!source || !target || !member) return undefined;
  let name = `${from.name}2${to.name}`;
  while (program.rule(name)) name += '_';
  const lines = [
    '',
    '',
    `rule ${spellName(name)} {`,
    '\tfrom',
    `\t\ts : ${source}`,
    '\tto',
    `\t\tt : ${target}`,
    '}',
  ];
  const newline = checking.unitOf(node).source.text.includes('\r\n') ? '\r\n' : '\n';
  return inserting(`Add the rule ${name}`, member.end, lines.join(newline));
}

function inserting(title: string, offset: number, text: string): Fix {
  return { title, edits: [{ start: offset, end: offset, text }] };
}
