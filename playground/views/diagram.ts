import { fill, html, notice, svg } from './dom.js';
import { drawBox, drawEdge, drawLabels } from './drawing.js';
import type { Graph } from './graph.js';
import { iconButton } from './icons.js';
import { layOut, scaleToFit, type Size } from './layout.js';
import { type Highlight, NO_HIGHLIGHT } from './selection.js';

/** Text is not readable below this scale, so a larger drawing scrolls. */
const READABLE = 0.62;
const ZOOM_STEP = 1.3;
const ARROWS = new Map([
  ['ArrowRight', 1],
  ['ArrowDown', 1],
  ['ArrowLeft', -1],
  ['ArrowUp', -1],
]);

/** A graph in a frame that scrolls and zooms. With `onSelect`, its boxes can be selected. */
export class Diagram {
  readonly element: HTMLElement;
  private readonly frame = html('div', { class: 'frame' });
  private boxes = new Map<number, SVGGElement>();
  private drawing: (Size & { image: SVGSVGElement }) | undefined;
  private graph: Graph | undefined;
  /** The graph that is drawn, or is being laid out, as text. */
  private drawn = '';
  private highlight = NO_HIGHLIGHT;
  private scale = 1;
  private zoomed = false;

  constructor(
    private readonly label: string,
    private readonly onSelect?: (id: number) => void,
  ) {
    const zoom = html(
      'div',
      { class: 'zoom' },
      iconButton('minus', 'Zoom out', () => this.zoom(this.scale / ZOOM_STEP)),
      iconButton('plus', 'Zoom in', () => this.zoom(this.scale * ZOOM_STEP)),
      iconButton('fit', 'Fit all', () =>
        this.zoom(scaleToFit(this.drawing ?? this.room(), this.room())),
      ),
    );
    this.element = html('div', { class: 'diagram' }, this.frame, zoom);
    this.frame.addEventListener('pointermove', (event) => {
      if (event.pointerType !== 'mouse' || event.buttons !== 1) return;
      this.frame.scrollBy(-event.movementX, -event.movementY);
    });
    new ResizeObserver(() => void this.draw()).observe(this.element);
  }

  show(graph: Graph): void {
    this.graph = graph;
    void this.draw();
  }

  light(highlight: Highlight, reveal: boolean): void {
    this.highlight = highlight;
    for (const [id, box] of this.boxes) {
      box.classList.toggle('lit', highlight.elements.has(id));
      if (this.onSelect) box.setAttribute('aria-pressed', String(id === highlight.selected));
    }
    if (!reveal) return;
    const first =
      this.frame.querySelector('[aria-pressed=true]') ?? this.frame.querySelector('.lit');
    first?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Waits until the frame is visible, because its shape decides the layout. */
  private async draw(): Promise<void> {
    const { graph } = this;
    if (!graph || this.element.clientHeight === 0) return;
    const text = JSON.stringify(graph);
    if (text === this.drawn) return this.fit();
    this.drawn = text;
    if (!this.drawing) fill(this.frame, notice('Drawing…'));
    this.element.setAttribute('aria-busy', 'true');
    const layout = await layOut(graph, this.room()).catch(() => undefined);
    if (this.drawn !== text) return;
    this.element.removeAttribute('aria-busy');
    if (!layout) return fill(this.frame, notice('This could not be drawn. Try another view.'));

    const { width, height, children = [], edges = [] } = layout;
    this.boxes = new Map(graph.boxes.map((box, i) => [box.id, drawBox(box, children[i]!)]));
    const image = svg(
      'svg',
      { viewBox: `0 0 ${width} ${height}`, role: 'group', 'aria-label': this.label },
      ...graph.edges.map((edge, i) => drawEdge(edge, edges[i]!)),
      ...edges.flatMap(drawLabels),
      ...this.boxes.values(),
    );
    if (this.onSelect) this.makeSelectable(this.onSelect);
    this.drawing = { width, height, image };
    this.zoomed = false;
    fill(this.frame, image);
    this.fit();
    if (!this.highlight.elements.size) {
      this.boxes.values().next().value?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    this.light(this.highlight, true);
  }

  private makeSelectable(select: (id: number) => void): void {
    const entries = [...this.boxes];
    entries.forEach(([id, box], index) => {
      box.setAttribute('role', 'button');
      box.setAttribute('tabindex', index === 0 ? '0' : '-1');
      box.addEventListener('click', () => select(id));
      box.addEventListener('keydown', (event) => {
        const step = ARROWS.get(event.key);
        if (step !== undefined) {
          const [, next] = entries.at((index + step) % entries.length)!;
          box.setAttribute('tabindex', '-1');
          next.setAttribute('tabindex', '0');
          next.focus();
        } else if (event.key === 'Enter' || event.key === ' ') select(id);
        else return;
        event.preventDefault();
      });
    });
  }

  private room(): Size {
    return { width: this.frame.offsetWidth - 2, height: this.element.clientHeight - 2 };
  }

  private fit(): void {
    if (!this.drawing || this.zoomed) return;
    this.resize(Math.max(READABLE, scaleToFit(this.drawing, this.room())));
  }

  /** Keeps the middle of the frame where it is. */
  private zoom(scale: number): void {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.frame;
    const before = this.scale;
    this.zoomed = true;
    this.resize(Math.min(3, Math.max(0.05, scale)));
    const factor = this.scale / before;
    this.frame.scrollTo(
      (scrollLeft + clientWidth / 2) * factor - clientWidth / 2,
      (scrollTop + clientHeight / 2) * factor - clientHeight / 2,
    );
  }

  private resize(scale: number): void {
    this.scale = scale;
    this.drawing?.image.setAttribute('width', String(this.drawing.width * scale));
    this.drawing?.image.setAttribute('height', String(this.drawing.height * scale));
  }
}
