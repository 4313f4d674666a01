import type { Point, Variables } from '../runtime/probe.js';

/** A rule, guard, helper or query that is running. */
export interface Frame {
  readonly entry: Point;
  readonly caller: Frame | undefined;
  /** Where it is now, and what is in scope there. */
  point: Point;
  variables: Variables;
}

export type Motion = 'continue' | 'stepIn' | 'next' | 'stepOut';

/** Knows the ATL call stack, and where the step that the user asked for ends. */
export class Stack {
  top: Frame | undefined;
  private motion: Motion = 'continue';
  /** The frame in which the step began, and the line that it was on. */
  private origin: Frame | undefined;
  private originLine = 0;

  /** Innermost first. */
  frames(): Frame[] {
    const frames = [];
    for (let frame = this.top; frame; frame = frame.caller) frames.push(frame);
    return frames;
  }

  resume(motion: Motion): void {
    this.motion = motion;
    this.origin = this.top;
    this.originLine = this.top?.point.location.line ?? 0;
  }

  // Each of these tells whether the step ends here.

  enter(point: Point, variables: Variables): boolean {
    const caller = this.top;
    this.top = { entry: point, caller, point, variables };
    return this.motion === 'stepIn' || (this.motion !== 'continue' && !caller);
  }

  step(point: Point, variables: Variables): boolean {
    const { top } = this;
    if (!top) return false;
    top.point = point;
    top.variables = variables;
    if (this.motion !== 'next') return this.motion === 'stepIn';
    // An `if` within one line is no step of its own.
    return (
      top === this.origin && (point.kind !== 'branch' || point.location.line !== this.originLine)
    );
  }

  leave(): boolean {
    const left = this.top;
    this.top = left?.caller;
    return this.motion !== 'continue' && left === this.origin && this.top !== undefined;
  }
}
