// Standard output and error, written straight to their descriptors. That works on any thread, keeps
// the two in order, and spares the start-up of Node's streams.
import { fstatSync, statSync, writeSync } from 'node:fs';
import { fail } from '../diagnostics/error.js';
import { cannotWrite } from '../diagnostics/catalogue/files.js';
import { errorCode, systemReason } from '../node/system-error.js';

const BUFFER_SIZE = 1 << 16;

class Channel {
  private pending = '';
  private closed = false;
  private terminal: boolean | undefined;

  constructor(
    private readonly descriptor: 1 | 2,
    private readonly beforeWriting?: () => void,
  ) {}

  get isTerminal(): boolean {
    return (this.terminal ??= isTerminal(this.descriptor));
  }

  get hasColours(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : TERM !== 'dumb' && this.isTerminal;
  }

  /** Standard output is buffered unless it is a terminal. */
  write(text: string): void {
    this.pending += text;
    if (this.descriptor === 2 || this.pending.length >= BUFFER_SIZE || this.isTerminal)
      this.flush();
  }

  line(text: string): void {
    this.write(`${text}\n`);
  }

  flush(): void {
    if (this.pending === '') return;
    const bytes = Buffer.from(this.pending);
    this.pending = '';
    this.writeBytes(bytes);
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    this.beforeWriting?.();
    if (clearTerminal && this.isTerminal) clearTerminal();
    for (let done = 0; done < bytes.length && !this.closed;) {
      try {
        done += writeSync(this.descriptor, bytes, done);
      } catch (error) {
        this.recover(error);
      }
    }
  }

  private recover(error: unknown): void {
    const code = errorCode(error);
    if (code === 'EAGAIN') {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      return;
    }
    this.closed = true;
    // A reader such as `head` has seen enough; the run still writes its files.
    if (code === 'EPIPE' || code === 'EOF' || this.descriptor === 2) return;
    fail(cannotWrite('standard output', systemReason(error)));
  }
}

/** Asking node:tty would load streams and sockets. Of other devices, only the null one is in use. */
function isTerminal(descriptor: number): boolean {
  try {
    const status = fstatSync(descriptor);
    return (
      status.isCharacterDevice() &&
      status.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev
    );
  } catch {
    return false;
  }
}

let clearTerminal: (() => void) | undefined;

/** `clear` takes away a line of progress before anything else is written. */
export function beforeTerminalOutput(clear: () => void): void {
  clearTerminal = clear;
}

export const stdout = new Channel(1);
export const stderr = new Channel(2, () => stdout.flush());
