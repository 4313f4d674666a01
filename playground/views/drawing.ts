// Turns a graph that has been laid out into SVG, in UML's notation.
import type { ElkExtendedEdge, ElkNode, ElkPoint } from 'elkjs/lib/elk-api.js';
import { svg } from './dom.js';
import type { Box, Edge } from './graph.js';
import { LINE_HEIGHT, PADDING, TITLE_HEIGHT } from './layout.js';

export function drawBox(box: Box, { x, y, width = 0, height }: ElkNode): SVGGElement {
  const title = { x: width / 2, y: 16.5, class: box.italic ? 'title abstract' : 'title' };
  const lines = box.lines.map((line, index) =>
    svg('text', { x: PADDING, y: TITLE_HEIGHT + (index + 1) * LINE_HEIGHT - 1 }, line),
  );
  return svg(
    'g',
    { class: 'box', transform: `translate(${x} ${y})` },
    svg('rect', { class: 'body', width, height, rx: 6 }),
    svg('rect', { class: 'head', width, height: TITLE_HEIGHT, rx: 6 }),
    svg('rect', { class: 'outline', width, height, rx: 6 }),
    svg('text', title, box.title),
    ...lines,
  );
}

export function drawEdge({ kind }: Edge, { sections }: ElkExtendedEdge): SVGGElement {
  const { startPoint, bendPoints = [], endPoint } = sections![0]!;
  const points = [startPoint, ...bendPoints, endPoint];
  const atStart = (shape: string): SVGElement => tip(shape, startPoint, points[1]!);
  return svg(
    'g',
    { class: `edge ${kind}` },
    svg('polyline', { points: points.map(({ x, y }) => `${x},${y}`).join(' ') }),
    kind === 'containment' && atStart('M0 0 6 4l6-4-6-4z'),
    kind === 'inheritance' && atStart('M0 0 11 6V-6z'),
    kind === 'reference' && tip('M8 4 0 0l8-4', endPoint, points.at(-2)!),
  );
}

export function drawLabels({ labels = [] }: ElkExtendedEdge): SVGElement[] {
  return labels.map(({ x = 0, y = 0, width = 0, height, text }) =>
    svg(
      'g',
      { class: 'label' },
      svg('rect', { x, y, width, height }),
      svg('text', { x: x + width / 2, y: y + 11 }, text),
    ),
  );
}

/** A shape whose point is at the origin, turned along the line from `at` to `towards`. */
function tip(shape: string, at: ElkPoint, towards: ElkPoint): SVGElement {
  const degrees = (Math.atan2(towards.y - at.y, towards.x - at.x) * 180) / Math.PI;
  return svg('path', { d: shape, transform: `translate(${at.x} ${at.y}) rotate(${degrees})` });
}
