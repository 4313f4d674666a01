// Between the adapter and the thread that runs the transformation. That thread never returns to its
// event loop, so a shared counter tells it that a request waits.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { DebugProtocol } from '@vscode/debugprotocol';

export type Notice =
  | { readonly kind: 'response'; readonly request: number; readonly body: unknown }
  | { readonly kind: 'refusal'; readonly request: number; readonly message: string }
  | { readonly kind: 'event'; readonly event: string; readonly body: unknown }
  | { readonly kind: 'temporary'; readonly file: string };

export interface Line {
  readonly port: MessagePort;
  readonly sent: Int32Array;
}

export function openChannel(): [adapter: Line, debuggee: Line] {
  const { port1, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  return [
    { port: port1, sent },
    { port: port2, sent },
  ];
}

export function sendRequest({ port, sent }: Line, request: DebugProtocol.Request): void {
  port.postMessage(request);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

/** The debuggee's end. */
export class Mailbox {
  private taken = 0;

  constructor(private readonly line: Line) {}

  get hasRequest(): boolean {
    return Atomics.load(this.line.sent, 0) !== this.taken;
  }

  /** Blocks until there is one. */
  take(): DebugProtocol.Request {
    while (!this.hasRequest) Atomics.wait(this.line.sent, 0, this.taken);
    this.taken++;
    return receiveMessageOnPort(this.line.port)!.message as DebugProtocol.Request;
  }

  post(notice: Notice): void {
    this.line.port.postMessage(notice);
  }

  event(event: string, body?: unknown): void {
    this.post({ kind: 'event', event, body });
  }

  output(category: 'stdout' | 'stderr' | 'console', line: string): void {
    this.event('output', { category, output: `${line}\n` });
  }
}

/** A transformation has one thread. */
export const THREAD = { id: 1, name: 'ATL' };
