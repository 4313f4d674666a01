// dist/cli.js: loads the bundle of the verb that was asked for, and nothing else.
import type { Command } from 'commander';
import type * as Overview from '../overview.js';
import { loadBundle } from './bundles.js';

// The build fills these in.
declare const VERBS: string;
declare const VERSION: string;

interface VerbBundle {
  command(): Command;
  main(args: readonly string[]): Promise<void>;
}

/** Starts the bundle of a worker thread. */
export function load(name: string): void {
  loadBundle(name, 'thread');
}

/** The kinds of file on a command line tell well enough which code it needs. */
function useOf(args: readonly string[]): string | undefined {
  if (args.includes('--help') || args.includes('-h')) return undefined;
  const kinds = ['.launch', '.xml', '.json', '.km3', '.ecore', '.xmi', '.uml'];
  return `plain${kinds.filter((kind) => args.some((word) => word.endsWith(kind))).join('')}`;
}

function launch(args: readonly string[]): Promise<void> {
  const verbs = VERBS.split(' ');
  const [first = '', ...rest] = args;
  if (verbs.includes(first)) {
    return loadBundle<VerbBundle>(first, useOf(rest)).main(rest);
  }
  if (first === 'help' && verbs.includes(rest[0] ?? '')) return launch([rest[0]!, '--help']);
  return loadBundle<typeof Overview>('overview').main(args, {
    version: VERSION,
    verbs,
    commandOf: (verb) => loadBundle<VerbBundle>(verb).command(),
  });
}

if (require.main?.filename === __filename) void launch(process.argv.slice(2));
