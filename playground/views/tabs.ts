import { button, fill, html } from './dom.js';

export interface Tab<Key extends string> {
  readonly key: Key;
  readonly label: string;
  /** A few characters after the label. */
  readonly badge?: string;
  readonly alarming?: boolean;
}

/** A row of tabs: one stop for the Tab key, with arrow keys inside. */
export class Tabs<Key extends string = string> {
  readonly element: HTMLElement;
  current: Key | undefined;
  private tabs: readonly Tab<Key>[] = [];

  constructor(
    label: string,
    style: 'tabs' | 'switch',
    private readonly onChoose: (key: Key) => void,
  ) {
    this.element = html('div', { class: style, role: 'tablist', 'aria-label': label });
    this.element.addEventListener('keydown', (event) => this.move(event));
  }

  /** Keeps the current tab if it is still there. Does not tell the listener. */
  set(tabs: readonly Tab<Key>[], current = this.current): void {
    this.tabs = tabs;
    this.current = (tabs.find(({ key }) => key === current) ?? tabs[0])?.key;
    const focused = this.element.contains(document.activeElement);
    fill(this.element, ...tabs.map((tab) => this.render(tab)));
    if (focused) this.element.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }

  choose(key: Key): void {
    this.set(this.tabs, key);
    this.onChoose(key);
  }

  private render({ key, label, badge, alarming }: Tab<Key>): HTMLElement {
    const chosen = key === this.current;
    return button(
      { role: 'tab', 'aria-selected': String(chosen), tabindex: chosen ? 0 : -1 },
      () => this.choose(key),
      label,
      badge !== undefined && html('span', { class: alarming ? 'badge alarming' : 'badge' }, badge),
    );
  }

  private move(event: KeyboardEvent): void {
    const step = event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0;
    if (step === 0) return;
    event.preventDefault();
    const index = this.tabs.findIndex(({ key }) => key === this.current);
    this.choose(this.tabs.at((index + step) % this.tabs.length)!.key);
  }
}
