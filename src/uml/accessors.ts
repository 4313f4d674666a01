import { accessorOperation } from '../model/ecore/operations.js';
import type { MetaClass, MetaOperation } from '../model/meta.js';
import { all } from './access.js';

/** UML2's Java names for features: `getOwnedAttributes()`, `getOwnedAttribute(name, type)`, `isAbstract()`. */
export function javaAccessor(
  name: string,
  count: number,
  metaClass: MetaClass,
): MetaOperation | undefined {
  const singular = [name.replace(/ies$/, 'y'), name.replace(/es$/, ''), name.replace(/s$/, '')];
  const spellings = [name, ...singular, name.replace(/^is/, 'getIs')];
  const found = spellings
    .map((spelling) => accessorOperation(metaClass, spelling, count))
    .find(Boolean);
  if (found || count < 1 || count > 2) return found;
  const list = accessorOperation(metaClass, name, 0);
  if (
    !list ||
    !metaClass.feature(name.replace(/^get(.)/, (_, first: string) => first.toLowerCase()))?.many
  )
    return undefined;
  return {
    name,
    writes: false,
    run: (self, [wanted, type]) =>
      all(list.run(self, [])).find(
        ({ $name, $type }) => $name === wanted && (!type || $type === type),
      ),
  };
}
