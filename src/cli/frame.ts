// What every verb runs inside. It turns what the verb throws into a message and an exit status:
// 1 for an AtlError, 2 for a wrong command line. A verb may also set `process.exitCode`.
import { type Command, CommanderError } from 'commander';
import { stderr, stdout } from './output.js';
import { printFailure, warnings } from './reporting.js';

export async function runVerb(command: Command, args: readonly string[]): Promise<void> {
  command
    .name(`atl ${command.name()}`)
    .exitOverride()
    .showHelpAfterError(`See '${command.name()} --help'.`)
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
    });
  // Errors in callbacks that outlive the verb's action, as a server's do, must show no stack either.
  process.on('uncaughtException', (error) => process.exit(printFailure(error)));
  process.on('exit', () => {
    stdout.flush();
    warnings.flush();
  });
  try {
    await command.parseAsync(args, { from: 'user' });
    stdout.flush();
    warnings.flush();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = printFailure(error);
  }
}
