// The classes that a program's elements may have. Programs on the same metamodels share one space,
// and with it what has been worked out about it.
import { ecore } from '../model/ecore.js';
import type { MetaClass, Metamodel } from '../model/meta.js';
import { ANY, Kind } from '../runtime/kind.js';
import type { Receiver } from '../runtime/signature.js';
import type { Program } from './program.js';

export class ClassSpace {
  private readonly concrete: readonly MetaClass[];
  private readonly known = new Map<string, readonly Receiver[]>();

  constructor(readonly metamodels: readonly Metamodel[]) {
    this.concrete = metamodels.flatMap(({ classifiers }) =>
      classifiers.filter((c) => c.kind === 'class').filter((c) => !c.abstract),
    );
  }

  /** Each kind, and each concrete class below `classes`; without them, every one. */
  receivers(kinds: number, classes?: readonly MetaClass[]): readonly Receiver[] {
    const key = `${kinds} ${classes?.map(({ id }) => id).join()}`;
    let receivers = this.known.get(key);
    if (!receivers) this.known.set(key, (receivers = this.list(kinds, classes)));
    return receivers;
  }

  private list(kinds: number, classes?: readonly MetaClass[]): Receiver[] {
    const receivers: Receiver[] = [];
    for (let kind = 1; kind <= ANY; kind <<= 1) {
      if (kinds & kind && kind !== Kind.Element) receivers.push({ kind });
    }
    if ((kinds & Kind.Element) === 0) return receivers;
    const concrete = this.concrete.filter((c) => classes?.some((s) => c.conformsTo(s)) ?? true);
    // A class that nothing instantiates here still says what its instances have.
    const others = (classes ?? []).filter((c) => !concrete.some((sub) => sub.conformsTo(c)));
    for (const metaClass of [...concrete, ...others]) {
      receivers.push({ kind: Kind.Element, metaClass });
    }
    return receivers;
  }
}

const byProgram = new WeakMap<Program, ClassSpace>();
/** The latest space that starts with the metamodel. */
const byMetamodel = new WeakMap<Metamodel, ClassSpace>();

export function classSpaceOf(program: Program): ClassSpace {
  let space = byProgram.get(program);
  if (space) return space;
  const all = [...new Set([...program.metamodels.values(), ecore()])];
  // Ecore is never collected, so it must not keep the others alive.
  const key = all.find((one) => one !== ecore()) ?? ecore();
  space = byMetamodel.get(key);
  if (space?.metamodels.length !== all.length || space.metamodels.some((m, i) => m !== all[i])) {
    byMetamodel.set(key, (space = new ClassSpace(all)));
  }
  byProgram.set(program, space);
  return space;
}
