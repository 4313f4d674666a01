// The page that `atl run --report` writes: the playground's views, on runs that are over.
import type { ReportedRun } from '../../src/report/snapshot.js';
import '../style/page.css';
import { CodePane } from '../views/code-pane.js';
import { counted, fill, html, notice } from '../views/dom.js';
import { readOnly } from '../views/editor.js';
import { heading, themeButton } from '../views/theme.js';
import { Workbench } from '../views/workbench.js';
import { embedded } from '../views/workers.js';

const runs = embedded<ReportedRun[]>('runs');
const code = new CodePane(() => readOnly);
const workbench = new Workbench(code);
const facts = html('div', { class: 'banner facts' });

function show(run: ReportedRun): void {
  document.title = `${run.title} · ATL report`;
  code.show(run.sources, run.sources[0]!.name);
  workbench.reset();
  workbench.show(run.snapshot);
  fill(facts, ...factsOf(run).map((fact) => html('span', {}, fact)));
}

function factsOf({ snapshot }: ReportedRun): string[] {
  const { models, rules, unmatched, diagnostics } = snapshot;
  const size = (direction: string): number =>
    models.reduce((sum, model) => sum + (model.direction === direction ? model.size : 0), 0);
  const idle = rules.filter(({ matches }) => matches === 0).length;
  const lonely = unmatched.reduce((sum, { count }) => sum + count, 0);
  return [
    `${counted(size('in'), 'element')} in, ${size('out').toLocaleString('en')} out`,
    `${counted(rules.length, 'rule')}, ${idle === 0 ? 'all' : `${idle} never`} fired`,
    `${counted(lonely, 'input element')} unmatched`,
    counted(diagnostics.length, 'problem'),
  ];
}

function chooser(): HTMLElement {
  if (runs.length < 2) return html('b', {}, runs[0]?.title);
  const options = runs.map(({ title }, index) => html('option', {}, `${index + 1}. ${title}`));
  const select = html('select', { 'aria-label': 'Transformation' }, ...options);
  select.addEventListener('change', () => show(runs[select.selectedIndex]!));
  return select;
}

document.body.classList.add('report');
const space = html('span', { class: 'status' });
document.body.append(html('header', {}, heading('Report'), chooser(), space, themeButton()));
if (runs[0]) {
  document.body.append(facts, workbench.element);
  show(runs[0]);
  workbench.panes.choose('details');
} else document.body.append(notice('No transformation ran.'));
