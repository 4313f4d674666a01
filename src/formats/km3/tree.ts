// A KM3 text as declarations. They are named as in the KM3 metamodel.
import type { Range } from '../../diagnostics/source.js';

export type Kind =
  | 'Package'
  | 'Class'
  | 'DataType'
  | 'Enumeration'
  | 'EnumLiteral'
  | 'Attribute'
  | 'Reference'
  | 'Operation'
  | 'Parameter';

/** A name that stands for another declaration. */
export interface Use extends Range {
  /** With its packages, if it was qualified. */
  readonly path: readonly string[];
  target?: Declaration;
}

export class Declaration implements Range {
  name = '';
  end = 0;
  commentsBefore: readonly string[] = [];
  commentsAfter: readonly string[] = [];
  readonly members: Declaration[] = [];
  isAbstract = false;
  supertypes: Use[] = [];
  lower = 1;
  /** -1 when unbounded. */
  upper = 1;
  isOrdered = false;
  isUnique = false;
  isContainer = false;
  subsetOf: Use[] = [];
  type: Use | undefined = undefined;
  opposite: Use | undefined = undefined;

  constructor(
    readonly kind: Kind,
    readonly owner: Declaration | undefined,
    readonly start = 0,
  ) {
    owner?.members.push(this);
  }
}

export const KEYWORDS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  (
    'package class abstract extends datatype enumeration literal attribute reference operation ' +
    'ordered unique container oppositeOf subsets'
  ).split(' '),
);

export function isClassifier({ kind }: Declaration): boolean {
  return kind === 'Class' || kind === 'DataType' || kind === 'Enumeration';
}

/** Each declaration before its members. */
export function allOf(declarations: readonly Declaration[]): Declaration[] {
  return declarations.flatMap((declaration) => [declaration, ...allOf(declaration.members)]);
}

/** The names of a declaration and its owners, outermost first. */
export function pathOf(declaration: Declaration | undefined): string[] {
  return declaration ? [...pathOf(declaration.owner), declaration.name] : [];
}
