// The playground: a project that the user edits, run after each change.
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { AtlError } from '../../src/diagnostics/error.js';
import { textOf } from '../../src/project/read.js';
import '../style/page.css';
import { TOUR, type TourStep } from '../tour/tour.js';
import { CodePane } from '../views/code-pane.js';
import { html } from '../views/dom.js';
import { labelledButton } from '../views/icons.js';
import { heading, themeButton } from '../views/theme.js';
import { Workbench } from '../views/workbench.js';
import { openSetup, openShare, tell } from './dialogs.js';
import { LanguageClient } from './language-client.js';
import { decodeLink, encodeLink } from './link.js';
import { isMetamodel, isProgram, type Project, setupOf } from './project.js';
import { RunControl } from './run-control.js';
import { TourBar } from './tour-bar.js';

const TYPING_PAUSE = 300;
/** The address keeps the files, for Reload and Back, while they have no more characters than this. */
const KEPT_IN_ADDRESS = 500_000;

let project: Project = { files: [], choices: [] };
let step: TourStep | undefined;
let typing: number | undefined;

const language = new LanguageClient();
const code = new CodePane((name) => [
  language.extensionFor(name),
  // The page has this key; in the editor it would also add a line.
  Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => true }])),
  EditorView.updateListener.of(
    ({ docChanged, state }) => docChanged && edit(name, state.sliceDoc()),
  ),
]);
const workbench = new Workbench(code);
// An edit that still waited for its pause would start again what the user has just stopped.
const control = new RunControl(workbench, () => project, acceptEdits);
const tour = new TourBar((chosen) => (location.hash = `tour/${chosen.id}`));

function edit(name: string, text: string): void {
  const files = project.files.map((file) => (file.name === name ? { name, text } : file));
  project = { ...project, files };
  clearTimeout(typing);
  typing = setTimeout(() => {
    acceptEdits();
    control.run();
  }, TYPING_PAUSE);
}

function acceptEdits(): void {
  clearTimeout(typing);
  language.update(project);
  void keepInAddress();
}

async function keepInAddress(): Promise<void> {
  const kept = project;
  if (kept.files === step?.files && kept.choices.length === 0) return;
  const size = kept.files.reduce((sum, { text }) => sum + text.length, 0);
  const fragment = size <= KEPT_IN_ADDRESS ? await encodeLink(kept) : '';
  if (kept === project) history.replaceState(step?.id, '', `#${fragment}`);
}

function replaceProject(next: Project, current?: string): void {
  clearTimeout(typing);
  project = next;
  language.update(project);
  code.show(project.files, current);
  control.run();
  void keepInAddress();
}

function begin(next: Project, from: TourStep | undefined): void {
  step = from;
  tour.show(step);
  workbench.reset();
  replaceProject(next, setupOf(next).slots[0]!.file);
}

async function followAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  const named = TOUR.find(({ id }) => fragment === `tour/${id}`);
  if (fragment !== '' && !fragment.startsWith('tour/')) {
    const shared = await decodeLink(fragment).catch((error) =>
      explain('Cannot open the link', error),
    );
    if (shared)
      return begin(
        shared,
        TOUR.find(({ id }) => id === history.state),
      );
  }
  const first = named ?? TOUR[0]!;
  begin({ files: first.files, choices: [] }, first);
}

/** Files with a module among them replace an example. Others join it. */
async function open(chosen: readonly File[]): Promise<void> {
  const read = async (file: File): Promise<Project['files'][number]> => {
    const text = textOf(new Uint8Array(await file.arrayBuffer()), file.name);
    return { name: file.name, text };
  };
  const opened = await Promise.all(chosen.map(read)).catch((error) =>
    explain('Cannot open', error),
  );
  if (!opened?.length) return;
  const isCode = ({ name }: { name: string }): number => Number(isProgram(name));
  opened.sort((a, b) => isCode(b) - isCode(a));
  history.pushState(undefined, '', location.hash);
  if (step && opened.some(isCode)) return begin({ files: opened, choices: [] }, undefined);
  const others = project.files.filter((file) => !opened.some(({ name }) => name === file.name));
  const files = [...others, ...opened];
  // A model that comes alone is meant as the input.
  const inputs = setupOf(project).slots.filter(({ role }) => role === 'input');
  const { name } = opened[0]!;
  const alone =
    opened.length === 1 && inputs.length === 1 && !isProgram(name) && !isMetamodel(opened[0]!);
  const choices = alone
    ? [
        ...project.choices.filter(({ role }) => role !== 'input'),
        { role: 'input', name: inputs[0]!.name, file: name } as const,
      ]
    : project.choices;
  replaceProject({ files, choices }, name);
}

function explain(title: string, error: unknown): undefined {
  const { message, remedy = '' } =
    error instanceof AtlError ? error.diagnostics[0] : { message: String(error) };
  tell(title, message, remedy);
}

async function share(): Promise<void> {
  await openShare(`${location.href.replace(/#.*/, '')}#${await encodeLink(project)}`);
}

const picker = html('input', { type: 'file', multiple: true, hidden: true });
picker.addEventListener('change', () => {
  void open([...picker.files!]);
  picker.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener(
  'drop',
  (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    void open([...event.dataTransfer.files]);
  },
  { capture: true },
);
addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) control.run();
});
addEventListener('hashchange', () => void followAddress());

const header = html(
  'header',
  {},
  heading('Playground'),
  tour.chooser,
  control.status,
  control.button,
  labelledButton('open', 'Open', () => picker.click()),
  labelledButton('setup', 'Setup', () => openSetup(project, replaceProject)),
  labelledButton('share', 'Share', () => void share()),
  themeButton(),
  picker,
);
document.body.append(header, tour.banner, workbench.element);
void followAddress();
