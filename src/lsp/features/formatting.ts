import type { TextEdit } from 'vscode-languageserver';
import { format } from '../../formatter/format.js';
import type { Context } from '../context.js';
import { rangeIn } from '../places.js';

export function formatting({ analysis: { unit } }: Context): TextEdit[] {
  if (unit.diagnostics.length > 0) return [];
  const newText = format(unit);
  return newText === unit.source.text ? [] : [{ range: rangeIn(unit.source, unit), newText }];
}
