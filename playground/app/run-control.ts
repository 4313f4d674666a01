import { counted, fill, html } from '../views/dom.js';
import { icon, labelledButton } from '../views/icons.js';
import type { Workbench } from '../views/workbench.js';
import type { Project } from './project.js';
import type { Outcome } from './run.js';
import { Runner } from './runner.js';

/** A run that ends sooner does not make the button flicker. */
const NOTICEABLE = 300;

/** The Run button, which is the Stop button during a run, and a few words on how the run went. */
export class RunControl {
  readonly status = html('span', { class: 'status', role: 'status' });
  readonly button = labelledButton('run', 'Run', () =>
    this.offersStop ? this.stop() : this.run(),
  );
  private offersStop = false;
  private timer: number | undefined;
  private readonly runner = new Runner({
    finished: (outcome) => this.finish(outcome),
    crashed: (reason) => this.settle(`The run crashed: ${reason}`, true),
  });

  constructor(
    private readonly workbench: Workbench,
    private readonly project: () => Project,
    private readonly beforeStop: () => void,
  ) {
    this.button.classList.add('primary');
    this.button.title = 'Ctrl+Enter. It also runs as you type.';
  }

  run(): void {
    clearTimeout(this.timer);
    this.runner.start(this.project());
    this.timer = setTimeout(() => {
      this.show('stop', 'Stop', 'Running…', false);
      this.workbench.element.classList.add('stale');
    }, NOTICEABLE);
  }

  private stop(): void {
    this.beforeStop();
    this.runner.stop();
    this.settle('Stopped', true);
  }

  private finish({ snapshot, written, milliseconds }: Outcome): void {
    if (milliseconds !== undefined) {
      this.workbench.show(snapshot, written);
      return this.settle(`Ran in ${Math.max(1, Math.round(milliseconds))} ms`, false);
    }
    this.workbench.showFailure(snapshot);
    const errors = snapshot.diagnostics.filter(({ severity }) => severity === 'error');
    this.settle(snapshot.frames ? 'Run failed' : counted(errors.length, 'error'), true);
  }

  private settle(status: string, failed: boolean): void {
    clearTimeout(this.timer);
    this.show('run', 'Run', status, failed);
  }

  private show(shape: 'run' | 'stop', label: string, status: string, failed: boolean): void {
    this.offersStop = shape === 'stop';
    fill(this.button, icon(shape), html('span', { class: 'wide' }, label));
    this.button.setAttribute('aria-label', label);
    this.status.textContent = status;
    this.status.classList.toggle('failed', failed);
  }
}
