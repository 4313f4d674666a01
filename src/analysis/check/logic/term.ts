// A term stands for one value that is not known. Expressions that must be equal share a term.
import type { Feature, MetaClass } from '../../../model/meta.js';
import { Kind } from '../../../runtime/kind.js';
import { admits, join, type Type } from '../../type.js';
import type { Formula, Sample } from './formula.js';

export class Term {
  /** The terms that are one step from this one, by how the step is written. */
  readonly steps = new Map<string, Term>();
  /** The feature of `owner` that has this value, or has it as a member. */
  feature: Feature | undefined;
  owner: Term | undefined;
  /** Of a literal. */
  constant: { readonly value: Sample } | undefined;
  /** The collection that this is a member of, or the size of. */
  memberOf: Term | undefined;
  sizeOf: Term | undefined;
  /** For the result of `select`: the collection that it chose from, and how. */
  selection: { readonly from: Term; readonly takes: (member: Term) => Formula } | undefined;
  /** For the result of `first`, `last` or `any`: it is undefined when this collection is empty. */
  pickedFrom: Term | undefined;

  /** The name of the element's model, where a question turns on it. */
  model: Term | undefined;
  /** For the result of `allInstances`: the class, and the model if one is named. */
  extent: { readonly metaClass: MetaClass; readonly model: Sample } | undefined;

  constructor(public type: Type) {}

  /** The same key gives the same term, whose type covers each place where it is written. */
  step(key: string, type: Type): Term {
    let term = this.steps.get(key);
    if (term) term.type = join(term.type, type);
    else this.steps.set(key, (term = new Term(type)));
    return term;
  }

  get size(): Term {
    const size = this.step('size', { kinds: Kind.Integer });
    size.sizeOf = this;
    return size;
  }

  test(holds: (sample: Sample) => boolean, constant?: Sample): Formula {
    return this.constant ? holds(this.constant.value) : { term: this, holds, constant };
  }

  is(value: Sample): Formula {
    return this.test((sample) => sample === value, value);
  }

  hasClass(holds: (metaClass: MetaClass) => boolean): Formula {
    return this.test((sample) => typeof sample === 'object' && holds(sample));
  }

  isElementOf(type: Type): Formula {
    return this.hasClass((metaClass) => admits(type, metaClass));
  }
}
