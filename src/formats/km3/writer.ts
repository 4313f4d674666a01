// Prints a model of Ecore or of the KM3 metamodel as KM3 text.
import { notInKm3 } from '../../diagnostics/catalogue/notations.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import { declarationsOf } from './declarations.js';
import { allOf, type Declaration, isClassifier, KEYWORDS, pathOf, type Use } from './tree.js';

export function writeKm3(model: Model, report: Report): string {
  const packages = declarationsOf(model, report);
  const counts = new Map<string, number>();
  for (const { name } of allOf(packages).filter(isClassifier)) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }

  function quoted(name: string): string {
    if (/^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.has(name)) return name;
    if (/["\r\n]/.test(name))
      report(notInKm3('a quote or line break in a name', JSON.stringify(name)));
    return `"${name.replace(/["\r\n]/g, '')}"`;
  }

  function use({ target }: Use): string {
    const ambiguous = isClassifier(target!) && counts.get(target!.name)! > 1;
    return (ambiguous ? pathOf(target) : [target!.name]).map(quoted).join('::');
  }

  function typed(node: Declaration): string {
    const { kind, lower, upper, type, opposite, subsetOf } = node;
    if (!type) {
      if (kind === 'Operation') return '';
      report(notInKm3('a missing type', `'${node.name}'`));
    }
    const range = lower === 0 && upper < 0 ? '*' : `${lower}-${upper < 0 ? '*' : upper}`;
    const many = upper !== 1;
    return [
      !many && (lower === 1 || kind === 'Operation' || kind === 'Parameter') ? '' : `[${range}]`,
      node.isOrdered && many ? ' ordered' : '',
      node.isUnique && many && kind === 'Attribute' ? ' unique' : '',
      node.isContainer ? ' container' : '',
      subsetOf.length > 0 ? ` subsets ${subsetOf.map(use).join(', ')}` : '',
      type ? ` : ${use(type)}` : ' :',
      opposite ? ` oppositeOf ${use(opposite)}` : '',
    ].join('');
  }

  function heading(node: Declaration): string {
    const { kind, supertypes, members } = node;
    const start = `${kind === 'EnumLiteral' ? 'literal' : kind.toLowerCase()} ${quoted(node.name)}`;
    if (kind === 'Attribute' || kind === 'Reference') return start + typed(node);
    if (kind === 'Operation') {
      return `${start}(${members.map((p) => quoted(p.name) + typed(p)).join(', ')})${typed(node)}`;
    }
    const extension = supertypes.length > 0 ? ` extends ${supertypes.map(use).join(', ')}` : '';
    return (node.isAbstract ? 'abstract ' : '') + start + extension;
  }

  function comments(texts: readonly string[]): string[] {
    const lines = texts.flatMap((text) => text.split(/\r\n?|\n/));
    return lines.map((line) => (line.startsWith('--') ? line : `-- ${line}`));
  }

  function linesOf(node: Declaration): string[] {
    const { kind, members } = node;
    const operationsLast = members.toSorted(
      (a, b) => +(a.kind === 'Operation') - +(b.kind === 'Operation'),
    );
    const own =
      kind === 'Package' || kind === 'Class' || kind === 'Enumeration'
        ? [`${heading(node)} {`, ...block(operationsLast).map((line) => line && `\t${line}`), '}']
        : [`${heading(node)};`];
    return [...comments(node.commentsBefore), ...own, ...comments(node.commentsAfter)];
  }

  function block(nodes: readonly Declaration[]): string[] {
    const apart = (node: Declaration): boolean =>
      node.kind === 'Package' || node.kind === 'Class' || node.kind === 'Enumeration';
    return nodes.flatMap((node, i) =>
      i > 0 && (apart(node) || apart(nodes[i - 1]!)) ? ['', ...linesOf(node)] : linesOf(node),
    );
  }

  return `${block(packages).join('\n')}\n`;
}
