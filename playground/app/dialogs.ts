import { ECORE_URI } from '../../src/model/ecore.js';
import { XML_METAMODEL } from '../../src/project/description.js';
import { button, type Child, download, fill, html } from '../views/dom.js';
import { iconButton } from '../views/icons.js';
import { describeSlot, type Project, setupOf, type Slot } from './project.js';

/** Mail and chat programs cut links that are much longer. */
const SAFE_LINK_LENGTH = 8000;

const WORDS = new Map([
  ['', 'none'],
  [ECORE_URI, 'Ecore (built in)'],
  [XML_METAMODEL, 'XML (built in)'],
]);

function openDialog(label: string, ...children: Child[]): void {
  const done = button({ class: 'action primary' }, () => dialog.close(), 'Done');
  const dialog = html('dialog', { 'aria-label': label }, html('div', {}, ...children, done));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

export function tell(title: string, ...paragraphs: string[]): void {
  openDialog(title, html('h2', {}, title), ...paragraphs.map((text) => html('p', {}, text)));
}

export async function openShare(link: string): Promise<void> {
  const field = html('input', { type: 'text', readonly: true, value: link, 'aria-label': 'Link' });
  const note = html('p', { role: 'status' }, 'Copy this link.');
  openDialog(
    'Share',
    html('h2', {}, 'Share'),
    field,
    note,
    html(
      'p',
      { class: 'muted' },
      'Your files are inside the link, and nothing is uploaded. ',
      /^(file:|http:\/\/(127\.|localhost))/.test(link) &&
        'Its address is on this computer: others put the part from # on after their own playground’s address. ',
      link.length > SAFE_LINK_LENGTH && 'It is long, and some programs may cut it short.',
    ),
  );
  field.select();
  try {
    await navigator.clipboard.writeText(link);
    note.textContent = 'Copied to the clipboard.';
  } catch {
    // The link is selected, for copying by hand.
  }
}

/** Lets the user say which file is what, and add, save or remove files. */
export function openSetup(project: Project, onChange: (project: Project) => void): void {
  const body = html('div');
  const change = (changes: Partial<Project>): void => {
    const controls = (): HTMLElement[] => [
      ...body.querySelectorAll<HTMLElement>('select, button, input'),
    ];
    const focused = controls().indexOf(document.activeElement as HTMLElement);
    onChange((project = { ...project, ...changes }));
    render();
    controls()[focused]?.focus();
  };

  const slotRow = (slot: Slot): HTMLElement => {
    const { role, name, candidates } = slot;
    const files = slot.file === '' || role === 'superimposed' ? ['', ...candidates] : candidates;
    const options = files.map((value) =>
      html('option', { value, selected: value === slot.file }, WORDS.get(value) ?? value),
    );
    const select = html('select', {}, ...options);
    select.addEventListener('change', () => {
      const others = project.choices.filter((each) => each.role !== role || each.name !== name);
      change({ choices: [...others, { role, name, file: select.value }] });
    });
    const words = describeSlot(slot).replace(/^\w+ (.)/, (_, first: string) => first.toUpperCase());
    return html('label', { class: 'row' }, html('span', {}, words), select);
  };

  const fileRow = ({ name, text }: Project['files'][number]): HTMLElement =>
    html(
      'div',
      { class: 'row' },
      html('span', {}, name),
      iconButton('download', `Download ${name}`, () => download(name, text)),
      iconButton('close', `Remove ${name}`, () =>
        change({ files: project.files.filter((file) => file.name !== name) }),
      ),
    );

  const newFileRow = (): HTMLElement => {
    const hint = { placeholder: 'A new file, such as Helpers.atl', 'aria-label': 'New file' };
    const field = html('input', { type: 'text', ...hint });
    const add = (): void => {
      const name = field.value.trim();
      const taken = project.files.some((file) => file.name === name);
      const valid = /^[^/\\]+\.\w+$/.test(name);
      if (valid && !taken) return change({ files: [...project.files, { name, text: '' }] });
      field.setCustomValidity(
        taken ? 'A file has this name.' : 'Write a name such as Helpers.atl.',
      );
      field.reportValidity();
    };
    field.addEventListener('keydown', ({ key }) => key === 'Enter' && add());
    return html('div', { class: 'row' }, field, button({ class: 'action' }, add, 'Add'));
  };

  const render = (): void =>
    fill(
      body,
      html('h2', {}, 'Which file is what'),
      ...setupOf(project).slots.map(slotRow),
      html('h2', {}, 'Files'),
      ...project.files.map(fileRow),
      newFileRow(),
    );
  render();
  openDialog('Setup', body);
}
