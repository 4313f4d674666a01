// The lines typed into `atl repl`, kept between sessions. Losing them is no reason to stop.
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Empty for no history. */
function historyFile(): string {
  return process.env['ATL_REPL_HISTORY'] ?? join(homedir(), '.atl_history');
}

/** The newest first, as readline has them. */
export function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean).reverse();
  } catch {
    return [];
  }
}

export function writeHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.toReversed().join('\n')}\n`, { mode: 0o600 });
  } catch {
    // The file cannot be written, or none is wanted.
  }
}
