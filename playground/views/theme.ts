import { html } from './dom.js';
import { iconButton } from './icons.js';

/** The page follows the system's light or dark setting until this button is pressed. */
export function themeButton(): HTMLElement {
  const { style } = document.documentElement;
  return iconButton('theme', 'Light or dark', () => {
    const dark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = dark ? 'light' : 'dark';
  });
}

export function heading(words: string): HTMLElement {
  const logo = html('span', { class: 'logo' }, 'ATL');
  return html('h1', {}, logo, html('span', { class: 'wide' }, words));
}
