// Generated code notes in a local variable where it is, and each function adds that to a failure
// on its way out. So a run that succeeds pays nothing for the ATL call chain.
import { recursionTooDeep, valueTooLarge } from '../diagnostics/catalogue/engine.js';
import { located, type Diagnostic } from '../diagnostics/diagnostic.js';
import { AtlError, type CallFrame } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import { describeElement } from '../model/describe.js';
import { Element } from '../model/element.js';
import type { Executable } from './executable.js';
import type { Value } from './values/value.js';

const INNERMOST = 8;
const OUTERMOST = 4;

type Frame = readonly [site: number, name: string, subject: Value];

export function locate({ sources, sites }: Executable, site: number): Location {
  const [source, start, end] = sites.slice(3 * site, 3 * site + 3) as [number, number, number];
  return sources[source]!.locate({ start, end });
}

/** A failure of the user's program, with the calls that it has left so far. */
export class Failure {
  private readonly innermost: Frame[] = [];
  private readonly outermost: Frame[] = [];
  private depth = 0;
  private around: string | undefined;

  private constructor(private readonly cause: Error) {}

  /** Undefined for an error that is not the program's. */
  static of(error: unknown): Failure | undefined {
    if (error instanceof Failure) return error;
    const known = error instanceof AtlError || isOverflow(error) || isTooLarge(error);
    return known ? new Failure(error as Error) : undefined;
  }

  /** The body of an iterator, `inner`, and the function around it make one frame. */
  leave(site: number, name: string, subject: Value, inner: boolean): void {
    const merges = this.around === name;
    this.around = inner ? name : undefined;
    if (merges) return;
    const frames = this.depth++ < INNERMOST ? this.innermost : this.outermost;
    if (frames.push([site, name, subject]) > OUTERMOST && frames === this.outermost) frames.shift();
  }

  toError(executable: Executable): AtlError {
    const { cause, innermost, outermost, depth } = this;
    const omitted = depth - innermost.length - outermost.length;
    const frames = [...innermost, ...outermost].map(([site, name, subject], i): CallFrame => ({
      name,
      location: locate(executable, site),
      ...(subject instanceof Element && { element: describeElement(subject) }),
      ...(omitted > 0 && i === INNERMOST - 1 && { omitted }),
    }));
    const [first, ...rest]: readonly [Diagnostic, ...Diagnostic[]] =
      cause instanceof AtlError
        ? cause.diagnostics
        : [isOverflow(cause) ? recursionTooDeep(depth) : valueTooLarge()];
    return new AtlError([located(first, first.location ?? frames[0]?.location), ...rest], frames);
  }
}

// These use no regular expression: V8 dies when it compiles one with the stack nearly full.
function isOverflow(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === 'InternalError' || error.message.includes('call stack size');
}

function isTooLarge(error: unknown): boolean {
  if (!(error instanceof RangeError)) return false;
  return error.message.includes(' length') || error.message.includes('maximum size');
}
