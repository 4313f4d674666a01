// Models as plain data.
import type { ProgramModel } from '../analysis/program.js';
import type { FileDialect } from '../api/transfer.js';
import { AtlError } from '../diagnostics/error.js';
import { writeModel } from '../formats/write.js';
import { describeElement } from '../model/describe.js';
import { isSet } from '../model/edit.js';
import { Element, type Single } from '../model/element.js';
import type { DataType, Feature } from '../model/meta.js';
import type { Model } from '../model/model.js';
import { formatValue } from '../model/values.js';
import { joinBytes, textOf } from '../project/read.js';
import type { ElementView, Item, ModelView, ReferenceView, Serialized } from './snapshot.js';

/** Of one model; a page with more would not open. */
const MOST_ELEMENTS = 100_000;
const LONGEST_TEXT = 1000;

/** Gives each element of the models of one run an id, and a view of it as it is when added. */
export class ElementTable {
  readonly models: ModelView[] = [];
  readonly elements: ElementView[] = [];
  /** In refining mode an element has one id as it was, and one as it became. */
  readonly ids = { in: new Map<Element, number>(), out: new Map<Element, number>() };

  constructor(private readonly dialect: FileDialect) {}

  /** All models of one direction come together, because they may refer to each other. */
  add(declared: readonly ProgramModel[], models: ReadonlyMap<string, Model>): void {
    const pending: [Element, ProgramModel['direction']][] = [];
    for (const { name, metamodel, direction } of declared) {
      const model = models.get(name);
      if (!model) continue;
      const all = model.elements();
      const first = this.elements.length + pending.length;
      const shown = Math.min(all.length, MOST_ELEMENTS);
      for (let index = 0; index < shown; index++) {
        this.ids[direction].set(all[index]!, first + index);
        pending.push([all[index]!, direction]);
      }
      const [xmi, json] = [this.write(name, model, 'xmi'), this.write(name, model, 'json')];
      this.models.push({ name, metamodel, direction, first, shown, size: all.length, xmi, json });
    }
    for (const [element, direction] of pending) this.elements.push(this.view(element, direction));
  }

  itemOf(element: Element, preferred: 'in' | 'out'): Item {
    const other = preferred === 'in' ? 'out' : 'in';
    return (
      this.ids[preferred].get(element) ?? this.ids[other].get(element) ?? describeElement(element)
    );
  }

  private view(element: Element, direction: 'in' | 'out'): ElementView {
    const attributes: [string, string][] = [];
    const references: ReferenceView[] = [];
    for (const feature of element.metaClass.features) {
      if (feature.containment || feature.container || feature.derived) continue;
      if (feature.transient || !isSet(element, feature)) continue;
      const { name, type, opposite } = feature;
      const values = valuesOf(element, feature);
      if (type.kind === 'data-type') {
        const texts = values.map((value) => valueText(type, value)).join(', ');
        attributes.push([name, feature.many ? `[${texts}]` : texts]);
      } else {
        const targets = values.filter((value) => value instanceof Element);
        const to = targets.map((target) => this.itemOf(target, direction));
        references.push({ name, opposite: opposite?.name, to });
      }
    }
    const label =
      attributes.find(([name]) => name === 'name') ??
      attributes.find(([, text]) => text.startsWith("'"));
    return {
      type: element.metaClass.name,
      label: label?.[1],
      container: element.container && this.ids[direction].get(element.container),
      role: element.containingFeature?.name,
      attributes,
      references,
    };
  }

  private write(name: string, model: Model, format: 'xmi' | 'json'): Serialized {
    if (model.elements().length > MOST_ELEMENTS) {
      return { problem: 'This model is too large to keep as text in a page.' };
    }
    const file = model.uri ?? `${name}.${format}`;
    const pieces: Uint8Array[] = [];
    try {
      writeModel(model, { file, format, dialect: this.dialect }, (bytes) => {
        pieces.push(new Uint8Array(bytes));
      });
    } catch (error) {
      if (error instanceof AtlError) return { problem: error.message };
      throw error;
    }
    return { text: textOf(joinBytes(pieces), file) };
  }
}

function valuesOf(element: Element, { field, many }: Feature): readonly Single[] {
  return many ? (element[field] as readonly Single[]) : [element[field] as Single];
}

function valueText(type: DataType, value: Single): string {
  if (value === undefined) return 'OclUndefined';
  const whole = formatValue(type, value);
  const text = whole.length > LONGEST_TEXT ? `${whole.slice(0, LONGEST_TEXT)}…` : whole;
  if (type.values === 'enum') return `#${text}`;
  return typeof value === 'string' ? `'${text}'` : text;
}
