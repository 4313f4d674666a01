import { Command } from 'commander';
import { AtlSession } from '../../debug/session.js';

export function command(): Command {
  return new Command('debug')
    .summary('the debug adapter, for editors')
    .description(
      'Speaks the Debug Adapter Protocol on standard input and output. An editor starts it, and ' +
        "launches with 'program', 'args' (the other words of 'atl run'), 'cwd' and 'stopOnEntry'.",
    )
    .action(() => {
      const session = new AtlSession();
      process.on('SIGTERM', () => session.shutdown());
      process.stdin.on('end', () => session.shutdown());
      session.start(process.stdin, process.stdout);
    });
}
