import { TOUR, type TourStep } from '../tour/tour.js';
import { type Child, fill, html } from '../views/dom.js';
import { iconButton } from '../views/icons.js';

/** Chooses a step of the tour, and says what it teaches. */
export class TourBar {
  readonly chooser: HTMLElement;
  readonly banner = html('aside', { class: 'banner', 'aria-label': 'About this example' });
  private readonly own = html('option', { value: '', disabled: true }, 'Your files');
  private readonly select: HTMLSelectElement;
  private readonly previous: HTMLButtonElement;
  private readonly next: HTMLButtonElement;

  constructor(onChoose: (step: TourStep) => void) {
    const options = TOUR.map(({ id, title }, i) =>
      html('option', { value: id }, `${i + 1}. ${title}`),
    );
    this.select = html('select', { 'aria-label': 'Example' }, ...options, this.own);
    const go = (by: number): void => onChoose(TOUR[this.select.selectedIndex + by] ?? TOUR[0]!);
    this.select.addEventListener('change', () => go(0));
    this.previous = iconButton('previous', 'Previous example', () => go(-1));
    this.next = iconButton('next', 'Next example', () => go(1));
    this.chooser = html('div', { class: 'tour' }, this.previous, this.select, this.next);
  }

  show(step: TourStep | undefined): void {
    this.select.value = step?.id ?? '';
    this.own.hidden = step !== undefined;
    this.previous.disabled = !step || step === TOUR[0];
    this.next.disabled = !step || step === TOUR.at(-1);
    this.banner.hidden = !step;
    if (!step) return;
    fill(
      this.banner,
      html('p', {}, ...withCode(step.lesson)),
      html('p', {}, html('b', {}, 'Try it. '), ...withCode(step.exercise)),
    );
  }
}

function withCode(text: string): Child[] {
  return text.split('`').map((part, index) => (index % 2 === 1 ? html('code', {}, part) : part));
}
