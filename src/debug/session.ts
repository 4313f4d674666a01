// The adapter's side: it speaks the protocol and stays responsive, whatever the transformation does.
import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { internalError } from '../diagnostics/catalogue/command.js';
import { badLaunch } from '../diagnostics/catalogue/debugging.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { type Line, type Notice, openChannel, sendRequest, THREAD } from './channel.js';

const STACK_MEGABYTES = 64;

export class AtlSession extends DebugSession {
  private readonly line: Line;
  private readonly debuggee: Worker;
  private readonly waiting = new Map<number, DebugProtocol.Request>();
  /** Outputs in the making, which a run that is cut off cannot remove. */
  private readonly temporaries: string[] = [];
  private ended = false;

  constructor() {
    super();
    const [near, far] = openChannel();
    this.line = near;
    this.debuggee = new Worker(new URL('debuggee.worker.js', import.meta.url), {
      workerData: far,
      transferList: [far.port],
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    near.port.on('message', (notice: Notice) => this.hear(notice));
    this.debuggee.on('error', ({ message }) => {
      const output = `${renderDiagnostic(internalError(message))}\n`;
      this.sendEvent(new Event('output', { category: 'stderr', output }));
      void this.end();
    });
  }

  override shutdown(): void {
    void this.end().then(() => process.stdout.write('', () => process.exit(0)));
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    switch (request.command) {
      case 'threads':
        return this.answer(request, { threads: [THREAD] });
      case 'terminate':
        this.answer(request);
        return void this.end();
      case 'disconnect':
        return void this.end().then(() => {
          this.answer(request);
          this.shutdown();
        });
      case 'launch':
        return this.launch(request);
      default:
        return this.forward(request);
    }
  }

  /** Only the main thread can change the working folder. */
  private launch(request: DebugProtocol.Request): void {
    const { cwd } = (request.arguments ?? {}) as { cwd?: string };
    try {
      if (cwd !== undefined) process.chdir(cwd);
    } catch {
      const { message, remedy } = badLaunch(`there is no folder ${JSON.stringify(cwd)}`);
      return this.refuse(request, `${message} ${remedy}`);
    }
    this.forward(request);
  }

  private forward(request: DebugProtocol.Request): void {
    if (this.ended) return this.refuse(request, 'The transformation has ended.');
    this.waiting.set(request.seq, request);
    sendRequest(this.line, request);
  }

  private hear(notice: Notice): void {
    if (notice.kind === 'temporary') this.temporaries.push(notice.file);
    else if (this.ended) return;
    else if (notice.kind === 'event') {
      if (notice.event === 'terminated') void this.end();
      else this.sendEvent(new Event(notice.event, notice.body));
    } else {
      const request = this.waiting.get(notice.request)!;
      this.waiting.delete(notice.request);
      if (notice.kind === 'response') this.answer(request, notice.body);
      else this.refuse(request, notice.message);
    }
  }

  private async end(): Promise<void> {
    const first = !this.ended;
    this.ended = true;
    await this.debuggee.terminate();
    for (const file of this.temporaries.splice(0)) rmSync(file, { force: true });
    for (const request of this.waiting.values()) this.forward(request);
    this.waiting.clear();
    if (first) this.sendEvent(new Event('terminated'));
  }

  private answer(request: DebugProtocol.Request, body?: unknown): void {
    this.sendResponse(Object.assign(new Response(request), { body }));
  }

  private refuse(request: DebugProtocol.Request, message: string): void {
    // `format` is a template, so the text goes in as a variable and its braces stay text.
    const showUser = request.command === 'launch' || request.command === 'attach';
    const error = { id: 1, format: '{message}', variables: { message }, showUser };
    this.sendResponse(Object.assign(new Response(request, message), { body: { error } }));
  }
}
