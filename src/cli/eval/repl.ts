import { createInterface } from 'node:readline';
import { debugText } from '../../runtime/values/print.js';
import { stdout } from '../output.js';
import { printFailure, warnings } from '../reporting.js';
import { complete } from './complete.js';
import { isHelper, isUnfinished, type Evaluator } from './evaluator.js';
import { readHistory, writeHistory } from './history.js';

export const HELP = `Type an OCL expression to see its value. An unfinished one goes on in the next line.
  let x = value        defines a variable
  helper ...           defines a helper
  it                   is the last value
  Tab                  completes classes, features and operations
  :help                shows this
  :quit or Ctrl+D      leaves`;

/** Reads standard input to its end. From a pipe, any failure makes the exit status 1. */
export async function runRepl(evaluator: Evaluator): Promise<void> {
  const terminal = process.stdin.isTTY === true && stdout.isTerminal;
  let pending = '';
  const lines = createInterface({
    input: process.stdin,
    output: terminal ? process.stdout : undefined,
    terminal,
    history: terminal ? readHistory() : [],
    historySize: 1000,
    completer: (line: string) => complete(evaluator, pending + line),
  });
  const prompt = (): void => {
    stdout.flush();
    warnings.flush();
    lines.setPrompt(pending === '' ? 'atl> ' : '...> ');
    if (terminal) lines.prompt();
  };
  const submit = (text: string): void => {
    if (!answer(evaluator, text) && !terminal) process.exitCode = 1;
  };
  lines.on('history', writeHistory);
  lines.on('SIGINT', () => {
    if (pending === '' && lines.line === '') return lines.close();
    pending = '';
    lines.write(null, { ctrl: true, name: 'e' });
    lines.write(null, { ctrl: true, name: 'u' });
    prompt();
  });

  if (terminal) stdout.line('Type OCL, or :help.');
  prompt();
  for await (const line of lines) {
    if (/^\s*[:.](q|quit|exit)\s*$/.test(line)) break;
    const text = pending + line;
    pending = line.trim() !== '' && !isBlank(text) && isUnfinished(text) ? `${text}\n` : '';
    if (pending === '') submit(text);
    prompt();
  }
  lines.close();
  submit(pending);
}

function isBlank(text: string): boolean {
  return text.replace(/--.*/g, '').trim() === '';
}

/** Whether all went well. */
function answer(evaluator: Evaluator, text: string): boolean {
  try {
    if (/^\s*[:.]help\s*$/.test(text)) stdout.line(HELP);
    else if (isHelper(text)) evaluator.define(text);
    else if (!isBlank(text)) {
      const value = evaluator.evaluate(text);
      evaluator.variables.set('it', value);
      stdout.line(debugText(evaluator.naming, value));
    }
    return true;
  } catch (error) {
    printFailure(error);
    return false;
  }
}
