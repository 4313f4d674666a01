// What a name in a program may stand for.
import type { Type } from '../analysis/type.js';
import type { Classifier, DataType, Feature } from '../model/meta.js';
import type { IteratorEntry } from '../runtime/library/iterators.js';
import type { Operation } from '../runtime/library/operation.js';
import type { Helper, ModelDeclaration, Rule, Unit, Variable } from '../syntax/tree.js';

/** Declared in ATL. */
export type Declared = { readonly unit: Unit } & (
  | { readonly kind: 'variable'; readonly node: Variable }
  | { readonly kind: 'helper'; readonly node: Helper }
  | { readonly kind: 'rule'; readonly node: Rule }
  | { readonly kind: 'model'; readonly node: ModelDeclaration }
  | { readonly kind: 'unit'; readonly node: Unit }
);

export type Meaning =
  | Declared
  | { readonly kind: 'metamodel'; readonly name: string }
  | { readonly kind: 'classifier'; readonly classifier: Classifier }
  | { readonly kind: 'feature'; readonly feature: Feature }
  | { readonly kind: 'literal'; readonly name: string; readonly type: DataType }
  | { readonly kind: 'part'; readonly name: string; readonly type: Type }
  | { readonly kind: 'operation'; readonly operation: Operation }
  | { readonly kind: 'iterator'; readonly iterator: IteratorEntry };

export function nameOf(meaning: Meaning): string {
  switch (meaning.kind) {
    case 'classifier':
      return meaning.classifier.name;
    case 'feature':
      return meaning.feature.name;
    case 'operation':
      return meaning.operation.name;
    case 'iterator':
      return meaning.iterator.name;
    default:
      return 'node' in meaning ? meaning.node.name.text : meaning.name;
  }
}

/** The same for one declaration in every program that sees it. */
export function keyOf(meaning: Meaning): string {
  if ('node' in meaning) return `${meaning.unit.source.file}@${meaning.node.name.start}`;
  const owner = classifierOf(meaning);
  const where = owner ? `${owner.element.model.uri}#${owner.package.name}/${owner.name}` : '';
  return `${meaning.kind} ${where} ${nameOf(meaning)}`;
}

/** The classifier that it is or belongs to, for a part of a metamodel. */
export function classifierOf(meaning: Meaning): Classifier | undefined {
  if (meaning.kind === 'classifier') return meaning.classifier;
  if (meaning.kind === 'feature') return meaning.feature.owner;
  return meaning.kind === 'literal' ? meaning.type : undefined;
}

/** As they are declared, such as `n : Integer`. Undefined for what takes no brackets. */
export function parametersOf(meaning: Meaning): readonly string[] | undefined {
  if (meaning.kind === 'operation') return meaning.operation.parameters;
  if (meaning.kind !== 'helper' && meaning.kind !== 'rule') return undefined;
  const { node, unit } = meaning;
  const sources = node.kind === 'rule' ? node.sources.map(({ variable }) => variable) : undefined;
  return (node.parameters ?? sources)?.map(({ start, end }) =>
    unit.source.text.slice(start, end).replace(/\s+/g, ' '),
  );
}
