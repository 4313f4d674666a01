// `self.name`, where only the receiver's value can tell what it means.
import {
  navigatedCollection,
  navigatedUndefined,
  noSuchProperty,
} from '../../diagnostics/catalogue/engine.js';
import { fail } from '../../diagnostics/error.js';
import { fragmentOf } from '../../model/addresses.js';
import { Element, EnumLiteral } from '../../model/element.js';
import type { Dialect } from '../dialect.js';
import type { Compiled, CompiledHelper } from '../executable.js';
import { inSearchOrder, passes } from '../signature.js';
import { Collection } from '../values/collection.js';
import { fromStored } from '../values/from-stored.js';
import { OclMap } from '../values/map.js';
import { describeValue } from '../values/print.js';
import { Tuple } from '../values/tuple.js';
import { BuiltInType, ModuleValue, type Value } from '../values/value.js';
import type { ModuleAttributes } from './module-attributes.js';
import { ByReceiver, receiverOf } from './receiver.js';

export const XMI_ID = '__xmiID__';

type Getter = (self: Value) => Value;

export class Navigator {
  private readonly getters = new Map<string, Getter>();

  constructor(
    private readonly dialect: Dialect,
    private readonly compiled: () => Compiled,
    private readonly attributes: ModuleAttributes,
  ) {}

  getter(name: string): Getter {
    let getter = this.getters.get(name);
    if (!getter) {
      const found = new ByReceiver((self) => this.search(self, name));
      this.getters.set(name, (getter = (self) => found.for(self)(self)));
    }
    return getter;
  }

  attributeHelper(self: Value, name: string): CompiledHelper | undefined {
    const named = this.compiled().helpers.filter((h) => h.attribute && h.name === name);
    return inSearchOrder(named, receiverOf(self), this.dialect)[0];
  }

  /** `self.name` as if there were no attribute helper. */
  builtIn(self: Value, name: string): Getter {
    if (self instanceof Element) {
      const feature = self.metaClass.feature(name);
      if (feature) return (element) => fromStored(feature, (element as Element)[feature.field]);
      if (name === XMI_ID) return (element) => fragmentOf(element as Element);
    }
    if (self instanceof Tuple || self instanceof OclMap)
      return (parts) => (parts as Tuple).get(name);
    if (self instanceof ModuleValue) return () => this.attributes.named(name).get();
    if (name === 'name' && self instanceof EnumLiteral) return (one) => (one as EnumLiteral).text;
    if (name === 'name' && self instanceof BuiltInType) return (one) => (one as BuiltInType).name;
    return (receiver) => this.refuse(receiver, name);
  }

  private search(self: Value, name: string): Getter {
    const declared = self instanceof ModuleValue && this.attributes.named(name).initialiser;
    return (!declared && this.attributeHelper(self, name)?.call) || this.builtIn(self, name);
  }

  private refuse(self: Value, name: string): never {
    if (self === undefined) fail(navigatedUndefined(name));
    if (self instanceof Collection) fail(navigatedCollection(name));
    const receiver = receiverOf(self);
    const helpers = this.compiled().helpers.filter(
      (h) => h.attribute && passes(h.context, receiver),
    );
    const names = [...(receiver.metaClass?.features ?? []), ...helpers].map((one) => one.name);
    return fail(noSuchProperty(name, describeValue(self), names));
  }
}
