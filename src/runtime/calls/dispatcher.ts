// Calls whose callee only the receiver's value can tell. analysis/dispatch.ts mirrors this.
import { nativeHelperFailed, noSuchOperation } from '../../diagnostics/catalogue/engine.js';
import { AtlError, fail } from '../../diagnostics/error.js';
import { Element, type Stored } from '../../model/element.js';
import type { Callable, Compiled, CompiledHelper } from '../executable.js';
import { Kind } from '../kind.js';
import { accepts, candidates, operations } from '../library/lookup.js';
import type { Context, Operation } from '../library/operation.js';
import { inSearchOrder, outranks, overloadsFor, passes, type Receiver } from '../signature.js';
import { Collection } from '../values/collection.js';
import { describeValue } from '../values/print.js';
import { fromUntyped } from '../values/from-stored.js';
import { Real, type Value } from '../values/value.js';
import { ByReceiver, receiverOf } from './receiver.js';

export class Dispatcher {
  private readonly sites = new Map<string, ByReceiver<Callable>>();

  constructor(
    private readonly context: Context,
    private readonly compiled: () => Compiled,
    private readonly natives: readonly Callable[],
  ) {}

  /** Finds, for each receiver, what `self.name(…)` runs. */
  site(name: string, count: number, arrow: boolean): ByReceiver<Callable> {
    const key = `${count} ${arrow} ${name}`;
    let site = this.sites.get(key);
    site ??= new ByReceiver((self) => this.search(self, name, count, arrow));
    this.sites.set(key, site);
    return site;
  }

  /** What `super.name(…)` runs, where analysis found these helpers above the caller. */
  above(helpers: CompiledHelper[], name: string, count: number): ByReceiver<Callable> {
    return new ByReceiver((self) => this.among(helpers, this.builtIn(self, name, count, false)));
  }

  private search(self: Value, name: string, count: number, arrow: boolean): Callable {
    const { dialect } = this.context;
    const { helpers, natives } = this.compiled();
    const receiver = receiverOf(self);
    const named = helpers.filter((helper) => helper.name === name && !helper.attribute);
    natives.forEach((native, i) => {
      if (native.name === name) named.push({ ...native, call: guarded(name, this.natives[i]!) });
    });
    const chosen = overloadsFor(inSearchOrder(named, receiver, dialect), count, dialect);
    const row = this.row(self, name, count, arrow);
    const outranked = row && chosen[0] && outranks(row, chosen[0]);
    return this.among(outranked ? [] : chosen, this.builtIn(self, name, count, arrow));
  }

  private among(helpers: readonly CompiledHelper[], otherwise: Callable): Callable {
    const [first] = helpers;
    if (!first) return otherwise;
    const checks = this.context.dialect.checksParameters;
    if (!first.parameters?.length || (helpers.length === 1 && !checks)) return first.call;
    return (self, ...args) => {
      const chosen = helpers.find((helper) => takes(helper, args));
      return (chosen?.call ?? otherwise)(self, ...args);
    };
  }

  private builtIn(self: Value, name: string, count: number, arrow: boolean): Callable {
    const { kind, metaClass } = receiverOf(self);
    const rules = kind === Kind.Module ? this.compiled().rules : [];
    const { call, links } = rules.find((rule) => rule.links.rule === name) ?? {};
    if (call && count <= links!.sources.length) return (_, ...args) => call(...args);
    const row = this.row(self, name, count, arrow);
    const isEmfMethod = row?.java && row.receiver === Kind.Element;
    const operation = isEmfMethod ? undefined : metaClass?.operation(name, count);
    if (operation) {
      return (element, ...args) => fromUntyped(operation.run(element as Element, args.map(plain)));
    }
    if (row) return row.run.bind(undefined, this.context) as Callable;
    return (receiver, ...args) => {
      const names = this.namesFor(receiver, receiverOf(receiver));
      return fail(noSuchOperation(name, args.map(describeValue), describeValue(receiver), names));
    };
  }

  private row(self: Value, name: string, count: number, arrow: boolean): Operation | undefined {
    return candidates(this.context.dialect, name, count, arrow).find((row) => accepts(row, self));
  }

  private namesFor(self: Value, receiver: Receiver): string[] {
    const { helpers, rules } = this.compiled();
    const callable = receiver.kind === Kind.Module ? rules.filter(({ call }) => call) : [];
    return [
      ...helpers.filter((h) => !h.attribute && passes(h.context, receiver)).map((h) => h.name),
      ...callable.map(({ links }) => links.rule),
      ...operations.filter((row) => accepts(row, self)).map((row) => row.name),
    ];
  }
}

function takes({ parameters = [] }: CompiledHelper, args: readonly Value[]): boolean {
  return parameters.every((test, i) => args[i] === undefined || passes(test, receiverOf(args[i])));
}

function plain(value: Value): Stored {
  if (value instanceof Collection) return value.toArray().flatMap(plain);
  return value instanceof Real ? value.value : (value as Stored);
}

function guarded(name: string, native: Callable): Callable {
  return (self, ...args) => {
    try {
      return native(self, ...args);
    } catch (error) {
      if (error instanceof AtlError) throw error;
      return fail(nativeHelperFailed(name, error instanceof Error ? error.message : String(error)));
    }
  };
}
