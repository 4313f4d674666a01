import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { Range } from '../../diagnostics/source.js';
import type { Helper, Name, Rule, Variable } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { excerpt } from '../describe.js';
import { rangeIn } from '../places.js';

export function outline({ analysis: { unit } }: Context): DocumentSymbol[] {
  const text = (range: Range | undefined): string => (range ? excerpt(unit.source, range) : '');
  const symbol = (
    range: Range,
    name: Name,
    kind: SymbolKind,
    detail: string,
    children: DocumentSymbol[] = [],
  ): DocumentSymbol[] => {
    if (name.text.trim() === '') return children;
    const selectionRange = rangeIn(unit.source, name);
    return [
      {
        name: name.text,
        kind,
        detail,
        range: rangeIn(unit.source, range),
        selectionRange,
        children,
      },
    ];
  };
  const variable = (
    range: Range,
    { name, type }: Variable,
    children?: DocumentSymbol[],
  ): DocumentSymbol[] =>
    symbol(range, name, children ? SymbolKind.Object : SymbolKind.Variable, text(type), children);

  const helper = (node: Helper): DocumentSymbol[] => {
    const kind = node.parameters ? SymbolKind.Function : SymbolKind.Property;
    return symbol(node, node.name, kind, `${text(node.context)} → ${text(node.type)}`.trim());
  };
  const rule = (node: Rule): DocumentSymbol[] =>
    symbol(node, node.name, SymbolKind.Class, [...node.modifiers, 'rule'].join(' '), [
      ...node.sources.flatMap((source) => variable(source, source.variable)),
      ...node.using.flatMap((one) => variable(one, one)),
      ...node.targets.flatMap((target) =>
        variable(
          target,
          target.variable,
          target.bindings.flatMap((one) => symbol(one, one.feature, SymbolKind.Field, '')),
        ),
      ),
    ]);

  return [
    ...symbol(unit.name, unit.name, SymbolKind.Module, unit.kind),
    ...unit.members.flatMap((member) => (member.kind === 'rule' ? rule(member) : helper(member))),
  ];
}
