// dist/cli.js: loads the bundle of the verb that was asked for, and nothing else.
import type { Command } from 'commander';
import type * as Overview from '../overview.js';
import { keepCacheOf, load as loadBundle } from './bundles.js';

// The build fills these in.
declare const VERBS: string;
declare const VERSION: string;

interface VerbBundle {
  command(): Command;
  main(args: readonly string[]): Promise<void>;
}

/** Starts the bundle of a worker thread. */
export function load(name: string): void {
  keepCacheOf(name);
  loadBundle(name);
}

function launch(args: readonly string[]): Promise<void> {
  const verbs = VERBS.split(' ');
  const [first = '', ...rest] = args;
  if (verbs.includes(first)) {
    if (!rest.includes('--help') && !rest.includes('-h')) keepCacheOf(first);
    return loadBundle<VerbBundle>(first).main(rest);
  }
  if (first === 'help' && verbs.includes(rest[0] ?? '')) return launch([rest[0]!, '--help']);
  return loadBundle<typeof Overview>('overview').main(args, {
    version: VERSION,
    verbs,
    commandOf: (verb) => loadBundle<VerbBundle>(verb).command(),
  });
}

if (require.main?.filename === __filename) void launch(process.argv.slice(2));
