// Places a graph's boxes and edges with ELK, which works in a thread of its own.
import ELK, { type ElkNode } from 'elkjs/lib/elk-api.js';
import type { Edge, Graph } from './graph.js';
import { startWorker } from './workers.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const TITLE_HEIGHT = 24;
export const LINE_HEIGHT = 17;
export const PADDING = 9;
/** Above this many boxes, laying out twice takes too long. */
const TRY_BOTH_DIRECTIONS = 40;

let elk: InstanceType<typeof ELK> | undefined;
let ruler: CanvasRenderingContext2D | undefined;

/** Children and edges come back in the graph's order, in the direction that fits `room` best. */
export async function layOut(graph: Graph, room: Size): Promise<ElkNode & Size> {
  const directions = graph.boxes.length > TRY_BOTH_DIRECTIONS ? ['RIGHT'] : ['DOWN', 'RIGHT'];
  const engine = (elk ??= new ELK({ workerFactory: () => startWorker('layout') }));
  const layouts = (await Promise.all(
    directions.map((direction) => engine.layout(describe(graph, direction, room))),
  )) as (ElkNode & Size)[];
  return layouts.reduce((a, b) => (scaleToFit(b, room) > scaleToFit(a, room) ? b : a));
}

export function scaleToFit(drawing: Size, room: Size): number {
  return Math.min(1, room.width / drawing.width, room.height / drawing.height);
}

function describe({ boxes, edges }: Graph, direction: string, room: Size): ElkNode {
  return {
    id: 'graph',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.aspectRatio': String(room.width / room.height),
      'elk.padding': '[top=12,left=12,bottom=12,right=12]',
      'elk.spacing.nodeNode': '14',
      'elk.spacing.componentComponent': '20',
      'elk.layered.spacing.nodeNodeBetweenLayers': '16',
      'elk.layered.spacing.edgeNodeBetweenLayers': '16',
      'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
      'elk.layered.considerModelOrder.components': 'MODEL_ORDER',
      'elk.layered.nodePlacement.bk.fixedAlignment': 'LEFTUP',
    },
    children: boxes.map(({ id, title, lines }) => ({
      id: String(id),
      ports: [...new Set(edges.filter(({ from }) => from === id).map(trunkOf))]
        .filter((trunk) => trunk !== undefined)
        .map((trunk) => ({ id: trunk })),
      width:
        Math.max(48, widthOf(title, '600 13px'), ...lines.map((line) => widthOf(line, '12px'))) +
        2 * PADDING,
      height: TITLE_HEIGHT + (lines.length > 0 ? lines.length * LINE_HEIGHT + 8 : 0),
    })),
    edges: edges.map(({ kind, from, to, label }, index) => ({
      id: `edge${index}`,
      sources: [trunkOf(edges[index]!) ?? String(from)],
      targets: [String(to)],
      layoutOptions: {
        'elk.layered.priority.direction':
          kind === 'inheritance' || kind === 'containment' ? '9' : '0',
      },
      labels: (label === undefined ? [] : [label]).map((text) => ({
        text,
        width: widthOf(text, '11px') + 6,
        height: 14,
        layoutOptions: { 'elk.edgeLabels.inline': 'true' },
      })),
    })),
  };
}

/** The contents of one feature share one diamond, and the subclasses of a class one triangle. */
function trunkOf({ kind, from, label }: Edge): string | undefined {
  return kind === 'containment' || kind === 'inheritance' ? `${from} ${kind} ${label}` : undefined;
}

/** `size` repeats what the style sheet says of that text. */
function widthOf(text: string, size: string): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = `${size} ${getComputedStyle(document.body).fontFamily}`;
  return Math.ceil(ruler.measureText(text).width);
}
