import type { ModelDeclaration, Unit } from '../../syntax/tree.js';
import type { Program, ProgramModel } from '../program.js';
import { reportRepeats, type Linking } from './linking.js';

/** The models of the main header, and those that only another module declares. */
export function linkModels(
  linking: Linking,
  main: Unit,
  refining: Program['refining'],
): ProgramModel[] {
  const inputs = new Map<string, ProgramModel>();
  const outputs = new Map<string, ProgramModel>();
  const declare = (model: ModelDeclaration, direction: 'in' | 'out', refines?: string): void => {
    const name = model.name.text;
    if (inputs.has(name) || outputs.has(name)) return;
    const declared = { name, metamodel: model.metamodel.text, direction, refines };
    (direction === 'in' ? inputs : outputs).set(name, declared);
  };

  for (const unit of new Set([main, ...linking.units])) {
    reportRepeats(linking, unit, 'model', [...unit.outModels, ...unit.inModels]);
    for (const model of unit.inModels) declare(model, 'in');
    const unpaired = refining === 'in-place' && unit.refining ? [...unit.inModels] : [];
    for (const model of unit.outModels) {
      const position = unpaired.findIndex((input) => input.metamodel.text === model.metamodel.text);
      declare(model, 'out', position < 0 ? undefined : unpaired.splice(position, 1)[0]!.name.text);
    }
  }
  return [...inputs.values(), ...outputs.values()];
}
