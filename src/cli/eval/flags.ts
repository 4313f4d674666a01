// The flags that `atl eval` and `atl repl` share.
import type { Command } from 'commander';
import type { DialectName } from '../../runtime/dialect.js';
import {
  dialectOption,
  inputOption,
  libraryOption,
  mapOption,
  metamodelOption,
  type Pair,
} from '../flags.js';

export interface EvaluationFlags {
  readonly metamodel?: readonly Pair[];
  readonly in?: readonly Pair[];
  readonly lib?: readonly Pair[];
  readonly dialect?: DialectName;
  readonly map?: ReadonlyMap<string, string>;
  readonly optimize: boolean;
}

export function withEvaluationFlags(command: Command): Command {
  return command
    .addOption(metamodelOption())
    .addOption(inputOption())
    .addOption(libraryOption())
    .addOption(dialectOption())
    .addOption(mapOption())
    .option('--no-optimize', 'generate plain code; the result is the same');
}
