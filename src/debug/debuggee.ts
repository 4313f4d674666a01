// The thread that runs the transformation. It answers requests between points, and blocks while paused.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Built } from '../api/pipeline.js';
import { runSteps } from '../api/steps.js';
import { describeJob } from '../cli/run/job.js';
import { internalError } from '../diagnostics/catalogue/command.js';
import {
  conditionNotBoolean,
  notPaused,
  unsupportedRequest,
} from '../diagnostics/catalogue/debugging.js';
import { recursionTooDeep } from '../diagnostics/catalogue/engine.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { renderDiagnostic, renderError } from '../diagnostics/render.js';
import { Tally } from '../diagnostics/tally.js';
import { Staging, withStaging } from '../node/staging.js';
import type { FileContent } from '../project/host.js';
import { textOf } from '../project/read.js';
import type { Probe } from '../runtime/probe.js';
import { describeValue } from '../runtime/values/print.js';
import { type Breakpoint, Breakpoints } from './breakpoints.js';
import { type Mailbox, THREAD } from './channel.js';
import { Client } from './client.js';
import { Evaluator } from './evaluate.js';
import { Inspector } from './inspector.js';
import { type Launch, readLaunch } from './launch.js';
import { Stack } from './stack.js';

const ERRORS = 'errors';
const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
  supportsTerminateRequest: true,
  exceptionBreakpointFilters: [{ filter: ERRORS, label: 'Errors', default: true }],
};

export class Debuggee {
  private readonly client = new Client();
  private readonly breakpoints = new Breakpoints(this.client);
  private readonly stack = new Stack();
  private launch: Launch | undefined;
  private configured = false;
  private stopsOnError = true;
  /** A reason to stop at the next point. */
  private pending: 'entry' | 'pause' | undefined;
  private running: (Built & { evaluator: Evaluator }) | undefined;
  /** Present while paused. */
  private inspector: Inspector | undefined;
  /** Helpers that a watch or a condition calls are not watched themselves. */
  private deaf = false;

  constructor(private readonly mailbox: Mailbox) {}

  main(): void {
    while (!this.launch || !this.configured) this.serve();
    if (this.launch.stopOnEntry) this.pending = 'entry';
    this.mailbox.event('exited', { exitCode: this.run(this.launch) });
    this.mailbox.event('terminated');
  }

  private run({ job, noDebug }: Launch): 0 | 1 {
    const { mailbox } = this;
    const warnings = new Tally();
    const report: Report = (diagnostic) => warnings.add(diagnostic);
    let failure: AtlError | undefined;
    try {
      const work = (staging: Staging): void =>
        runSteps(describeJob(job, staging, report), {
          host: staging,
          report,
          print: (line) => mailbox.output('stdout', line),
          echo: (line) => mailbox.output('stderr', line),
          write(file, content) {
            // The real standard output carries the protocol.
            if (file === '/dev/stdout') mailbox.output('stdout', contentAsText(content, file));
            else staging.write(file, content);
          },
          makeFolder: (folder) => staging.makeFolder(folder),
          // Optimised code may skip a guard or a helper, and its breakpoints with it.
          optimize: noDebug && job.flags.optimize,
          probe: noDebug ? undefined : (built) => this.probe(built),
        });
      withStaging(work, new Staging((file) => mailbox.post({ kind: 'temporary', file })));
    } catch (error) {
      failure = explained(error);
    }
    for (const warning of warnings.summary()) mailbox.output('stderr', renderDiagnostic(warning));
    if (failure) mailbox.output('stderr', renderError(failure));
    return failure ? 1 : 0;
  }

  private probe(built: Built): Probe {
    const { stack } = this;
    const { points } = built.executable;
    for (const breakpoint of this.breakpoints.bind(built)) {
      this.mailbox.event('breakpoint', { reason: 'changed', breakpoint });
    }
    let failed = false;
    return {
      start: (run) => {
        this.running = { ...built, evaluator: new Evaluator(built.program, run) };
      },
      enter: (point, variables) => {
        if (!this.deaf) this.pass(point, stack.enter(points[point]!, variables));
      },
      step: (point, variables) => {
        if (!this.deaf) this.pass(point, stack.step(points[point]!, variables));
      },
      leave: () => {
        if (!this.deaf && stack.leave() && !failed) this.stop({ reason: 'step' });
      },
      fail: (error) => {
        if (this.deaf) return;
        failed = true;
        if (!(error instanceof AtlError) || !this.stopsOnError || !stack.top) return;
        // A full stack leaves no room to inspect anything.
        if (error.code === recursionTooDeep.code) return;
        this.stop(
          { reason: 'exception', description: 'Stopped on an error', text: error.message },
          error,
        );
      },
    };
  }

  private pass(point: number, stepEnds: boolean): void {
    while (this.mailbox.hasRequest) this.serve();
    const hit = this.breakpoints.at(point)?.filter((breakpoint) => this.holds(breakpoint));
    if (hit?.length) this.stop({ reason: 'breakpoint', hitBreakpointIds: hit.map(({ id }) => id) });
    else if (this.pending || stepEnds) this.stop({ reason: this.pending ?? 'step' });
  }

  /** A condition that fails stops the run, so that its mistake does not go unseen. */
  private holds({ condition }: Breakpoint): boolean {
    if (condition === undefined) return true;
    try {
      const variables = this.stack.top!.variables();
      const value = this.unheard(() => this.running!.evaluator.evaluate(condition, variables));
      return typeof value === 'boolean' ? value : fail(conditionNotBoolean(describeValue(value)));
    } catch (error) {
      this.mailbox.output('console', `In the condition ${condition}: ${inWords(error)}`);
      return true;
    }
  }

  private stop(details: DebugProtocol.StoppedEvent['body'], error?: AtlError): void {
    this.pending = undefined;
    this.inspector = new Inspector(this.client, {
      ...this.running!,
      frames: this.stack.frames(),
      error,
    });
    this.mailbox.event('stopped', { ...details, threadId: THREAD.id, allThreadsStopped: true });
    while (this.inspector) this.serve();
  }

  private serve(): void {
    const request = this.mailbox.take();
    try {
      const body = this.unheard(() => this.answer(request));
      this.mailbox.post({ kind: 'response', request: request.seq, body });
    } catch (error) {
      this.mailbox.post({ kind: 'refusal', request: request.seq, message: inWords(error) });
    }
    if (request.command === 'initialize') this.mailbox.event('initialized');
  }

  private answer({ command, arguments: args = {} }: DebugProtocol.Request): unknown {
    switch (command) {
      case 'initialize':
        this.client.habits = args;
        return CAPABILITIES;
      case 'launch':
        this.launch = readLaunch(args);
        return undefined;
      case 'configurationDone':
        this.configured = true;
        return undefined;
      case 'setBreakpoints':
        return { breakpoints: this.breakpoints.set(args) };
      case 'setExceptionBreakpoints':
        this.stopsOnError = args.filters.includes(ERRORS);
        return undefined;
      case 'pause':
        if (!this.inspector) this.pending = 'pause';
        return undefined;
      case 'continue':
      case 'next':
      case 'stepIn':
      case 'stepOut':
        if (!this.inspector) fail(notPaused());
        this.inspector = undefined;
        this.stack.resume(command);
        return command === 'continue' ? { allThreadsContinued: true } : undefined;
      case 'stackTrace':
      case 'scopes':
      case 'variables':
      case 'evaluate':
      case 'exceptionInfo':
        return (this.inspector ?? fail(notPaused()))[command](args);
      default:
        return fail(unsupportedRequest(command));
    }
  }

  private unheard<Result>(work: () => Result): Result {
    this.deaf = true;
    try {
      return work();
    } finally {
      this.deaf = false;
    }
  }
}

function contentAsText(content: FileContent, file: string): string {
  if (typeof content !== 'function') return textOf(content, file);
  const pieces: Uint8Array[] = [];
  content((bytes) => pieces.push(new Uint8Array(bytes)));
  return textOf(pieces, file);
}

function explained(error: unknown): AtlError {
  if (error instanceof AtlError) return error;
  return new AtlError(internalError(error instanceof Error ? error.message : String(error)));
}

function inWords(error: unknown): string {
  const { message, remedy } = explained(error).diagnostics[0];
  return remedy ? `${message} ${remedy}` : message;
}
