import { noSuchProperty } from '../../diagnostics/catalogue/engine.js';
import { fail } from '../../diagnostics/error.js';
import type { Compiled } from '../executable.js';
import { ABSENT } from '../mark-table.js';
import type { Value } from '../values/value.js';

type Initialiser = Compiled['attributes'][number];

/** `thisModule.name`. It is computed when first read, so one attribute may read a later one. */
class ModuleAttribute {
  value: Value | typeof ABSENT = ABSENT;
  initialiser: Initialiser | undefined;

  constructor(
    readonly name: string,
    private readonly all: ModuleAttributes,
  ) {}

  get(): Value {
    if (this.value !== ABSENT) return this.value;
    return this.all.compute(
      this.initialiser ?? fail(noSuchProperty(this.name, 'thisModule', this.all.declared())),
    );
  }
}

export class ModuleAttributes {
  private readonly byName = new Map<string, ModuleAttribute>();
  private readonly pending = new Set<Initialiser>();

  named(name: string): ModuleAttribute {
    let attribute = this.byName.get(name);
    if (!attribute) this.byName.set(name, (attribute = new ModuleAttribute(name, this)));
    return attribute;
  }

  declare(initialisers: readonly Initialiser[]): void {
    for (const initialiser of initialisers) {
      this.named(initialiser.name).initialiser = initialiser;
      this.pending.add(initialiser);
    }
  }

  declared(): string[] {
    return [...this.byName.values()].filter((one) => one.initialiser).map(({ name }) => name);
  }

  /** Runs each initialiser in turn, as EMFVM does even for one that a later module replaces. */
  computeAll(): void {
    for (const initialiser of this.pending) {
      const attribute = this.named(initialiser.name);
      const superseded = attribute.initialiser && !this.pending.has(attribute.initialiser);
      if (!superseded) this.compute(initialiser);
    }
  }

  compute(initialiser: Initialiser): Value {
    this.pending.delete(initialiser);
    return (this.named(initialiser.name).value = initialiser.compute());
  }
}
