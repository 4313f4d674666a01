import { repeatedName } from '../../diagnostics/catalogue/link.js';
import { ANY, Kind } from '../../runtime/kind.js';
import { isSameTest, type TypeTest } from '../../runtime/signature.js';
import type { Helper, TypeExpression, Unit } from '../../syntax/tree.js';
import type { Program, ProgramHelper } from '../program.js';
import type { Linking } from './linking.js';
import { typeName, typeTest } from './type-test.js';

type Registered = ProgramHelper & { replaced: boolean };

/** Registers the helpers of all units in order, and marks those that a later one replaces. */
export function linkHelpers(linking: Linking): Pick<Program, 'helpers' | 'helpersNamed'> {
  const helpers: Registered[] = [];
  const byName = new Map<string, Registered[]>();
  for (const unit of linking.units) {
    for (const node of unit.members) {
      if (node.kind !== 'helper') continue;
      const helper = describe(linking, unit, node);
      const namesakes = byName.get(helper.name) ?? [];
      for (const earlier of namesakes) {
        if (earlier.attribute !== helper.attribute) continue;
        if (replaces(linking, helper, earlier)) earlier.replaced = true;
        if (earlier.unit === unit && helper.name && spelling(earlier.node) === spelling(node)) {
          linking.report(repeatedName('helper with this signature', helper.name), unit, node.name);
        }
      }
      byName.set(helper.name, [...namesakes.filter(({ replaced }) => !replaced), helper]);
      helpers.push(helper);
    }
  }
  const none: readonly ProgramHelper[] = [];
  return { helpers, helpersNamed: (name) => byName.get(name) ?? none };
}

function describe({ classifier }: Linking, unit: Unit, node: Helper): Registered {
  const parameterTest = (type: TypeExpression | undefined): TypeTest => {
    const test = typeTest(type, classifier);
    // A declared type that names nothing is no reason to turn an argument away.
    return test.kinds === 0 || test.kinds === Kind.Type ? { kinds: ANY } : test;
  };
  return {
    node,
    unit,
    name: node.name.text,
    attribute: !node.parameters,
    replaced: false,
    context: node.context ? typeTest(node.context, classifier) : { kinds: Kind.Module },
    parameters: (node.parameters ?? []).map(({ type }) => parameterTest(type)),
  };
}

function replaces({ dialect }: Linking, later: ProgramHelper, earlier: ProgramHelper): boolean {
  if (later.context.kinds === 0 || !isSameTest(later.context, earlier.context)) return false;
  // EMFVM knows a helper by name and context alone. Within one unit we let parameters count too.
  if (later.unit !== earlier.unit && !dialect.checksParameters) return true;
  const [ours, theirs] = [later.parameters ?? [], earlier.parameters ?? []];
  return ours.length === theirs.length && ours.every((test, i) => isSameTest(test, theirs[i]!));
}

/** The signature as written, which needs no metamodel to compare. */
function spelling({ context, parameters = [] }: Helper): string {
  const spell = (type: TypeExpression | undefined): string => {
    if (type?.kind === 'class-type') return `${type.metamodel.text}!${type.name.text}`;
    return type ? typeName(type) : '';
  };
  return JSON.stringify([context, ...parameters.map(({ type }) => type)].map(spell));
}
