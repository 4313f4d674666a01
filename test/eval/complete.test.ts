import { expect, it } from 'vitest';
import { complete } from '../../src/cli/eval/complete.js';
import { session } from '../runtime/ocl.js';

const { evaluator } = session();
evaluator.evaluate('let enumeration : Ecore!EClass = Ecore!EEnum');
evaluator.define('helper context String def : toUpperFirst() : String = self');

it.each([
  ['Ecore!EEn', ['EEnum', 'EEnumLiteral', 'EEnumerator']],
  ['1 + enu', ['enumeration']],
  ['Ecore!EEnum.allInstances()->collect(e | e.eLi', ['eLiterals']],
  ['Ecore!EPackage.allInstances()->first().eLi', []],
  ['Ecore!EEnum.allI', ['allInstances(', 'allInstancesFrom(']],
  ["'a'.toUpper", ['toUpper(', 'toUpperCase(', 'toUpperFirst(']],
  ['1.toUpper', []],
  ['Set{1}->sort', ['sortedBy(']],
  ['Tuple{part = 1}.par', ['part']],
])('completes %s', (line, words) => expect(complete(evaluator, line)[0]).toEqual(words));
