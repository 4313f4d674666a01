// Lends the compiler to the metamodels whose derived features and operations are written in OCL.
import { link } from '../analysis/link.js';
import { generate } from '../codegen/generate.js';
import { load } from '../codegen/load.js';
import { failOnErrors } from '../diagnostics/error.js';
import { Source } from '../diagnostics/source.js';
import type { Element, Stored } from '../model/element.js';
import { execute } from '../runtime/execute.js';
import { Collection } from '../runtime/values/collection.js';
import { fromUntyped } from '../runtime/values/from-stored.js';
import { Real, type Value } from '../runtime/values/value.js';
import { parseExpression } from '../syntax/parse.js';
import type { Variable } from '../syntax/tree.js';
import type { CompileExpression } from '../uml/ocl.js';

const NOWHERE = { start: 0, end: 0 };

/** The first variable is an element, whose model is the one that `allInstances` searches. */
export const compileExpression: CompileExpression = (text, metamodel, variables) => {
  const metamodels = new Map([['MM', metamodel]]);
  const program = link({
    main: parseExpression(new Source(metamodel.model.uri ?? 'metamodel', text)),
    metamodels,
    // The dialect that is nearest to OCL.
    dialect: 'guide',
    queryModels: [{ name: 'IN', metamodel: 'MM', direction: 'in' }],
    parameters: variables.map((name): Variable => ({
      kind: 'variable',
      name: { text: name, ...NOWHERE },
      ...NOWHERE,
    })),
  });
  failOnErrors(program.diagnostics);
  const executable = load(generate(program, undefined, {}));
  const ignore = (): void => {};
  return (values) => {
    const { value } = execute(executable, {
      metamodels,
      models: new Map([['IN', (values[0] as Element).model]]),
      parameters: values.map(fromUntyped),
      print: ignore,
      writeFile: ignore,
      warn: ignore,
    });
    return flattened(value);
  };
};

/** OCL's `collect` flattens, and a feature holds no nested lists. */
function flattened(value: Value): Stored {
  if (value instanceof Collection)
    return value
      .toArray()
      .flatMap(flattened)
      .filter((v) => v !== undefined);
  return value instanceof Real ? value.value : (value as Stored);
}
