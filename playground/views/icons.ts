import { button, html, svg } from './dom.js';

/** Outlines on a grid of 16 by 16. */
const outlines = {
  previous: 'M10 3 5 8l5 5',
  next: 'm6 3 5 5-5 5',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
  enlarge: 'M9 2h5v5M14 2 9.5 6.5M7 14H2V9M2 14l4.5-4.5',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  open: 'M2 13V3h4l1.5 2H14v8z',
  share: 'M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
  setup: 'M2 4.5h12M2 11.5h12M5.5 2.5v4M10.5 9.5v4',
  theme: 'M13.5 9.5a6 6 0 1 1-7-7 5 5 0 0 0 7 7z',
  close: 'm4 4 8 8M12 4l-8 8',
  run: 'M4.5 3v10l8-5z',
  stop: 'M4 4h8v8H4z',
  arrow: 'M2 8h12M10 4l4 4-4 4',
};

type IconName = keyof typeof outlines;

export function icon(name: IconName): SVGElement {
  const path = svg('path', { d: outlines[name] });
  return svg('svg', { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' }, path);
}

export function iconButton(name: IconName, label: string, action: () => void): HTMLButtonElement {
  return button({ class: 'plain', title: label, 'aria-label': label }, action, icon(name));
}

/** Narrow screens show the icon alone. */
export function labelledButton(
  name: IconName,
  label: string,
  action: () => void,
): HTMLButtonElement {
  const words = html('span', { class: 'wide' }, label);
  return button({ class: 'action', 'aria-label': label }, action, icon(name), words);
}
