// What the diagrams draw: boxes and edges, made from a metamodel or from a model.
import type { MetamodelView, ModelView, Snapshot } from '../../src/report/snapshot.js';
import { shortened } from './dom.js';

export interface Graph {
  readonly boxes: readonly Box[];
  readonly edges: readonly Edge[];
}

export interface Box {
  readonly id: number;
  readonly title: string;
  readonly italic?: boolean;
  readonly lines: readonly string[];
}

export interface Edge {
  /** `inheritance` goes from the superclass, so that the layout puts it first. */
  readonly kind: 'containment' | 'reference' | 'bidirectional' | 'inheritance';
  readonly from: number;
  readonly to: number;
  readonly label?: string;
}

const MOST_LINES = 8;
const LONGEST_LINE = 38;

export function classGraph({ classifiers }: MetamodelView): Graph {
  const boxes = classifiers.map(({ name, kind, lines }, id) => ({
    id,
    title: kind === 'enumeration' ? `«enum» ${name}` : name,
    italic: kind === 'abstract',
    lines: abridged(lines),
  }));
  const edges = classifiers.flatMap(({ superClasses, references }, id) => [
    ...superClasses.map((from): Edge => ({ kind: 'inheritance', from, to: id })),
    ...references.map(({ label, to, containment, bidirectional }): Edge => {
      const plain = bidirectional ? 'bidirectional' : 'reference';
      return { kind: containment ? 'containment' : plain, from: id, to, label };
    }),
  ]);
  return { boxes, edges };
}

export function objectGraph({ elements }: Snapshot, { first, shown }: ModelView): Graph {
  const boxes: Box[] = [];
  const edges: Edge[] = [];
  const drawn = new Set<string>();
  for (let id = first; id < first + shown; id++) {
    const { type, container, role, attributes, references } = elements[id]!;
    const lines = attributes.map(([name, text]) => `${name} = ${text}`);
    if (container !== undefined) {
      edges.push({ kind: 'containment', from: container, to: id, label: role });
    }
    for (const { name, opposite, to: items } of references) {
      for (const to of items) {
        if (typeof to === 'string' || to < first || to >= first + shown) {
          lines.push(`${name} → ${typeof to === 'string' ? to : elementName(elements[to]!)}`);
        } else if (opposite === undefined) {
          edges.push({ kind: 'reference', from: id, to, label: name });
        } else if (!drawn.has(`${to} ${opposite} ${id}`)) {
          drawn.add(`${id} ${name} ${to}`);
          edges.push({ kind: 'bidirectional', from: id, to, label: `${name} / ${opposite}` });
        }
      }
    }
    boxes.push({ id, title: type, lines: abridged(lines) });
  }
  return { boxes, edges };
}

export function elementName({ type, label }: Snapshot['elements'][number]): string {
  return label === undefined ? type : `${type} ${shortened(label, 30)}`;
}

function abridged(lines: readonly string[]): string[] {
  const kept = lines.length > MOST_LINES ? lines.slice(0, MOST_LINES - 1) : lines;
  const rest = kept.length < lines.length ? [`… ${lines.length - kept.length} more`] : [];
  return [...kept.map((line) => shortened(line, LONGEST_LINE)), ...rest];
}
