import type { Diagnostic } from './diagnostic.js';

/** How many different messages of one code are kept; a million would hide everything else. */
const KEPT_OF_A_CODE = 20;

interface Group {
  readonly first: Diagnostic;
  readonly kept: Map<string, { readonly diagnostic: Diagnostic; count: number }>;
  others: number;
}

/** Gathers diagnostics in bounded memory, each once with a count. */
export class Tally {
  private readonly groups = new Map<string, Group>();

  add(diagnostic: Diagnostic): void {
    let group = this.groups.get(diagnostic.code);
    if (!group) {
      group = { first: diagnostic, kept: new Map(), others: 0 };
      this.groups.set(diagnostic.code, group);
    }
    const key = `${diagnostic.location?.file}\n${diagnostic.message}`;
    const entry = group.kept.get(key);
    if (entry) entry.count++;
    else if (group.kept.size < KEPT_OF_A_CODE) group.kept.set(key, { diagnostic, count: 1 });
    else group.others++;
  }

  /** A repeated message stands at its first place, and says how often it came. */
  summary(): Diagnostic[] {
    return [...this.groups.values()].flatMap(({ first, kept, others }) => {
      const shown = Array.from(kept.values(), ({ diagnostic, count }) =>
        count === 1
          ? diagnostic
          : { ...diagnostic, message: `${diagnostic.message} (${count} times)` },
      );
      const { code, severity } = first;
      return others === 0
        ? shown
        : [...shown, { code, severity, message: `${others} more of this kind.` }];
    });
  }
}
