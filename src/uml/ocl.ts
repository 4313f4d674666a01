// Bodies that a metamodel gives in OCL annotations. ATL is a dialect of OCL, so after a few changes of
// spelling the ATL compiler can run most of them.
import { notComputable } from '../diagnostics/catalogue/uml.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { annotationOf, detailOf } from '../model/ecore/access.js';
import type { Element, Stored } from '../model/element.js';
import type { MetaClass, Metamodel } from '../model/meta.js';
import { all } from './access.js';

/**
 * Compiles an ATL expression over the metamodel, which it knows as `MM`, to a function of its free
 * variables. Both may throw an AtlError.
 */
export type CompileExpression = (
  text: string,
  metamodel: Metamodel,
  variables: readonly string[],
) => (values: readonly Stored[]) => Stored;

const OCL_SOURCE = /\/OCL(\/\w+)?$|^http:\/\/www\.eclipse\.org\/(ocl\/|uml2\/1\.1\.0\/GenModel)/;

export function oclBodyOf(member: Element): string | undefined {
  for (const annotation of all(member.$eAnnotations)) {
    if (!OCL_SOURCE.test(String(annotation.$source))) continue;
    const body = ['derivation', 'derive', 'body']
      .map((key) => detailOf(annotation, key))
      .find(Boolean);
    if (body) return body.replace(/^\s*result\s*=/, '');
  }
  return undefined;
}

/** UML.ecore has the bodies of its queries in their documentation. */
export function documentedBodyOf(member: Element): string | undefined {
  const genModel = annotationOf(member, 'http://www.eclipse.org/emf/2002/GenModel');
  return /^result = ([^]*?)(?:<p>From package|$(?![^]))/m.exec(
    detailOf(genModel, 'documentation') ?? '',
  )?.[1];
}

const SELF = 'oclSelf';
const TOKEN = /--[^\n]*|'(?:[^'\\]|\\.)*'|_'[^']*'|\w+(?:::\w+)*|->|\S/g;
const KEYWORDS = /^(if|then|else|endif|let|in|and|or|xor|not|implies|true|false|div|mod)$/;

/** Spells out `self`, and gives types, literals and `null` their ATL forms. */
function toAtl(
  ocl: string,
  owner: MetaClass,
  metamodel: Metamodel,
  parameters: readonly string[],
): string {
  const tokens = (ocl.match(TOKEN) ?? []).filter((token) => !token.startsWith('--'));
  const variables = new Set(parameters);
  tokens.forEach((token, i) => {
    const iterates = /^[(,;]$/.test(tokens[i - 1] ?? '') && /^[|:]$/.test(tokens[i + 1] ?? '');
    const firstOfTwo =
      tokens[i - 1] === '(' &&
      /^[,;]$/.test(tokens[i + 1] ?? '') &&
      /^[|:]$/.test(tokens[i + 3] ?? '');
    if (tokens[i - 1] === 'let' || iterates || firstOfTwo) variables.add(token);
  });
  const operations = new Set(all(owner.element.$eAllOperations).map(({ $name }) => $name));
  const words = tokens.map((token, i): string => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const name = token.replace(/^_'(.*)'$/, '$1');
    const quoted = name === token ? token : `"${name}"`;
    if (before === '.' || before === '->') return quoted;
    if (!/^[A-Za-z_]/.test(token) || KEYWORDS.test(token)) return token;
    if (token === 'self') return SELF;
    if (token === 'null') return 'OclUndefined';
    if (variables.has(token))
      return before === 'let' && after === '=' ? `${quoted} : OclAny` : quoted;
    const isMember =
      after === '(' ? operations.has(name) || /^ocl[A-Z]/.test(name) : owner.feature(name);
    if (isMember) return `${SELF}.${quoted}`;
    const [, enumeration = '', literal] = /^(.*)::(\w+)$/.exec(name) ?? [];
    if (metamodel.classifier(enumeration)?.kind === 'data-type') return `#"${literal}"`;
    return metamodel.classifier(name)?.kind === 'class' ? `MM!"${name}"` : quoted;
  });
  // A cast changes no value.
  return words.join(' ').replace(/ \. oclAsType \( \S+ \)/g, '');
}

/** Compiles on the first call. A failure names the member of the metamodel. */
export function oclFunction(
  compile: CompileExpression,
  metamodel: Metamodel,
  owner: MetaClass,
  member: Element,
  ocl: string,
): (self: Element, args: readonly Stored[]) => Stored {
  const parameters = all(member.$eParameters).map(({ $name }) => String($name));
  let run: ReturnType<CompileExpression> | undefined;
  return (self, args) => {
    try {
      run ??= compile(toAtl(ocl, owner, metamodel, parameters), metamodel, [SELF, ...parameters]);
      const result = run([self, ...args]);
      if (member.$many) return all(result);
      return Array.isArray(result) ? (result[0] as Stored) : result;
    } catch (error) {
      if (!(error instanceof AtlError) || /not-computable|too-deep/.test(error.code)) throw error;
      const what = member.$eParameters ? 'operation' : 'feature';
      const cause = `its OCL body is beyond what ATL can run. ${error.message}`;
      return fail(notComputable(what, owner.name, String(member.$name), cause));
    }
  };
}
