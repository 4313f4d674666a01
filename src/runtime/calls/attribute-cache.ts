import { Element } from '../../model/element.js';
import type { Marks } from '../../model/marks.js';
import { ABSENT, MarkTable } from '../mark-table.js';
import { ValueMap } from '../values/value-map.js';
import type { Value } from '../values/value.js';

/** The values of one attribute helper, by element or by value. */
export class AttributeCache {
  private readonly byElement = new MarkTable<Value>();
  private readonly byValue = new ValueMap<Value>();

  constructor(private readonly marks: Marks) {}

  get(self: Value): Value | typeof ABSENT {
    if (self instanceof Element) return this.at(self.mark);
    return this.byValue.has(self) ? this.byValue.get(self) : ABSENT;
  }

  set(self: Value, value: Value): Value {
    if (self instanceof Element) return this.setAt(this.marks.of(self), value);
    this.byValue.set(self, value);
    return value;
  }

  /** For the element with this mark. */
  at(mark: number): Value | typeof ABSENT {
    return this.byElement.get(mark);
  }

  setAt(mark: number, value: Value): Value {
    this.byElement.set(mark, value);
    return value;
  }
}
