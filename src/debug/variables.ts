// Values as the trees that an editor shows. Children are computed when they are asked for.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { staleReference } from '../diagnostics/catalogue/debugging.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { Element, EnumLiteral } from '../model/element.js';
import { formatDouble } from '../model/java-numbers.js';
import { Collection } from '../runtime/values/collection.js';
import { OclMap } from '../runtime/values/map.js';
import { describeValue } from '../runtime/values/print.js';
import { fromStored } from '../runtime/values/from-stored.js';
import { Tuple } from '../runtime/values/tuple.js';
import { kindOf } from '../runtime/values/kind-of.js';
import { BuiltInType, Real, type Value } from '../runtime/values/value.js';

/** A name, and how to get its value. */
export type Child = readonly [name: string, value: () => Value];

interface Branch {
  /** Present when the children are numbered, and may be asked for by the page. */
  readonly size?: number;
  children(start: number, end: number): readonly Child[];
}

export type Shown = Omit<DebugProtocol.Variable, 'name'>;

/** Numbers are not used again, so one from an earlier stop is known as such. */
let lastReference = 0;

/** The trees of one stop. */
export class VariableTrees {
  private readonly branches = new Map<number, Branch>();

  /** `typed` is whether the editor takes types. */
  constructor(private readonly typed: boolean) {}

  scope(children: () => readonly Child[]): number {
    return this.keep(named(children));
  }

  show(value: Value): Shown {
    const branch = branchOf(value);
    const type = value instanceof Element ? value.metaClass.name : kindName(value);
    return {
      value: textOf(value),
      type: this.typed ? type : undefined,
      variablesReference: branch ? this.keep(branch) : 0,
      indexedVariables: branch?.size,
    };
  }

  children({
    variablesReference,
    filter,
    start = 0,
    count,
  }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const branch = this.branches.get(variablesReference) ?? fail(staleReference());
    if (filter === (branch.size === undefined ? 'indexed' : 'named')) return [];
    return branch.children(start, count ? start + count : Infinity).map(([name, value]) => {
      try {
        return { name, ...this.show(value()) };
      } catch (error) {
        if (!(error instanceof AtlError)) throw error;
        return { name, value: `<${error.message}>`, variablesReference: 0 };
      }
    });
  }

  private keep(branch: Branch): number {
    this.branches.set(++lastReference, branch);
    return lastReference;
  }
}

function named(children: () => readonly Child[]): Branch {
  return { children: (start, end) => children().slice(start, end) };
}

function branchOf(value: Value): Branch | undefined {
  if (value instanceof Element) {
    const { features } = value.metaClass;
    if (features.length === 0) return undefined;
    return named(() =>
      features.map((each) => [each.name, () => fromStored(each, value[each.field])]),
    );
  }
  if (value instanceof Tuple) {
    return named(() => value.names.map((name) => [name, () => value.get(name)]));
  }
  if (value instanceof OclMap && value.size > 0) {
    return numbered(value.keys.toArray(), (key) => [textOf(key), () => value.get(key)]);
  }
  if (value instanceof Collection && value.size > 0) {
    // OCL counts from 1.
    return numbered(value.toArray(), (member, index) => [String(index + 1), () => member]);
  }
  return undefined;
}

function numbered(
  members: readonly Value[],
  child: (member: Value, index: number) => Child,
): Branch {
  const size = members.length;
  return {
    size,
    children: (start, end) =>
      members.slice(start, Math.min(end, size)).map((member, i) => child(member, start + i)),
  };
}

function textOf(value: Value): string {
  // Whole, for the user may want to copy it.
  if (typeof value === 'string') return `'${value}'`;
  if (value instanceof Collection || value instanceof OclMap)
    return `${kindName(value)} (${value.size})`;
  if (value instanceof Tuple) return `Tuple {${value.names.join(', ')}}`;
  if (value instanceof Real) return formatDouble(value.value);
  if (value instanceof EnumLiteral) return `#${value.text}`;
  return typeof value === 'object' || value === undefined ? describeValue(value) : String(value);
}

function kindName(value: Value): string {
  return BuiltInType.ofKind(kindOf(value)).name;
}
