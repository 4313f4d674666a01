// V8 is tuned for programs that run for minutes. In a run of a second, its optimiser and its
// collector take more processor time than the run itself.
import { setFlagsFromString } from 'node:v8';

/** Measured with this version, Node 20's. Later ones have a quicker optimiser, and other flags. */
const TUNED_V8 = '11.3.';

const FLAGS: Record<string, [tuned: number, usual: number]> = {
  'max-inlined-bytecode-size-cumulative': [200, 920],
  // A metamodel has many classes, and each has a shape of its own.
  'max-valid-polymorphic-map-count': [12, 4],
  // Nearly all of a model lives on, so collecting early only copies it more often.
  'semi-space-growth-factor': [32, 2],
};

/** For a process that is ours. The flags are put back, since code caches hold for one setting. */
export function withTunedEngine<Result>(work: () => Result): Result {
  if (!process.versions.v8.startsWith(TUNED_V8)) return work();
  const set = (which: 0 | 1): void => {
    for (const [flag, values] of Object.entries(FLAGS)) {
      setFlagsFromString(`--${flag}=${values[which]}`);
    }
  };
  set(0);
  try {
    return work();
  } finally {
    set(1);
  }
}
