import { plainUmlCopy } from '../diagnostics/catalogue/uml.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import type { PlugIn } from '../formats/plug-in.js';
import type { Metamodel } from '../model/meta.js';
import { isUmlNamespace } from './namespace.js';
import { extendMetamodel, isPlainCopy, isUml } from './extend.js';
import { libraryModel } from './libraries.js';
import type { CompileExpression } from './ocl.js';

const warned = new WeakSet<Metamodel>();

/** For one ResourceSet. */
export function umlPlugIn(compile: CompileExpression, report?: Report): PlugIn {
  let uml: Metamodel | undefined;
  return {
    prepare(metamodel) {
      if (isPlainCopy(metamodel) && !warned.has(metamodel)) {
        warned.add(metamodel);
        report?.(located(plainUmlCopy(), { file: metamodel.model.uri ?? 'UML.ecore' }));
      }
      extendMetamodel(metamodel, compile);
      uml = isUml(metamodel) ? metamodel : (uml ?? metamodel.referenced.find(isUml));
    },
    // Files of every release are read against the one that the user has given.
    packageFor: (namespace) =>
      isUmlNamespace(namespace) || /\/org\.eclipse\.uml2\.uml\/model\/UML\.ecore$/.test(namespace)
        ? uml?.packages[0]!.element
        : undefined,
    model: (name) => libraryModel(name, uml),
  };
}
