import type { Value } from './value.js';

/** Named parts, in the order in which they were written. Both arrays may be shared. */
export class Tuple {
  constructor(
    public names: readonly string[],
    public values: readonly Value[],
  ) {}

  /** OclUndefined for a part that it lacks. */
  get(name: string): Value {
    const names = this.names;
    for (let i = 0; i < names.length; i++) if (names[i] === name) return this.values[i];
    return undefined;
  }

  /** Changes or adds a part in place, as `refSetValue` does. */
  set(name: string, value: Value): void {
    const position = this.names.indexOf(name);
    if (position >= 0) {
      this.values = this.values.with(position, value);
    } else {
      this.names = [...this.names, name];
      this.values = [...this.values, value];
    }
  }

  unset(name: string): void {
    const position = this.names.indexOf(name);
    if (position < 0) return;
    this.names = this.names.toSpliced(position, 1);
    this.values = this.values.toSpliced(position, 1);
  }
}
