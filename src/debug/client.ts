import { realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Location } from '../diagnostics/source.js';

/** How the editor spells places. Ours are paths, with lines and columns from 1. */
export class Client {
  habits: Partial<DebugProtocol.InitializeRequestArguments> = {};

  private get lineShift(): number {
    return this.habits.linesStartAt1 === false ? 1 : 0;
  }

  private get columnShift(): number {
    return this.habits.columnsStartAt1 === false ? 1 : 0;
  }

  fileOf({ path = '' }: DebugProtocol.Source): string {
    return canonical(path.startsWith('file:') ? fileURLToPath(path) : path);
  }

  positionOf({ line, column }: { line: number; column?: number }): {
    line: number;
    column?: number;
  } {
    return {
      line: line + this.lineShift,
      column: column === undefined ? undefined : column + this.columnShift,
    };
  }

  place({ file, line = 1, column = 1 }: Location): {
    source: DebugProtocol.Source;
    line: number;
    column: number;
  } {
    const path = this.habits.pathFormat === 'uri' ? pathToFileURL(file).href : resolve(file);
    return {
      source: { name: basename(file), path },
      line: line - this.lineShift,
      column: column - this.columnShift,
    };
  }
}

/** One name for a file, through whatever links it was reached. */
export function canonical(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return resolve(file);
  }
}
