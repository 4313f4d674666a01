import type { Executable } from '../runtime/executable.js';
import type { Generated } from './generate.js';

export function load({ lines, ...tables }: Generated): Executable {
  const body = `'use strict';\n${lines.map(({ text }) => text).join('\n')}`;
  return {
    ...tables,
    instantiate: new Function('run', 'support', body) as Executable['instantiate'],
  };
}
