import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Program } from '../analysis/program.js';
import { staleReference } from '../diagnostics/catalogue/debugging.js';
import { type AtlError, fail } from '../diagnostics/error.js';
import { Kind } from '../runtime/kind.js';
import type { Point } from '../runtime/probe.js';
import { Collection } from '../runtime/values/collection.js';
import type { Client } from './client.js';
import type { Evaluator } from './evaluate.js';
import type { Frame } from './stack.js';
import { type Child, VariableTrees } from './variables.js';

export interface Stop {
  readonly program: Program;
  readonly evaluator: Evaluator;
  /** Innermost first. */
  readonly frames: readonly Frame[];
  readonly error?: AtlError;
}

let lastFrameId = 0;

/** Answers the editor's questions about one stop. */
export class Inspector {
  private readonly trees: VariableTrees;
  private readonly firstFrameId = lastFrameId + 1;

  constructor(
    private readonly client: Client,
    private readonly stop: Stop,
  ) {
    this.trees = new VariableTrees(client.habits.supportsVariableType === true);
    lastFrameId += stop.frames.length;
  }

  stackTrace({
    startFrame = 0,
    levels,
  }: DebugProtocol.StackTraceArguments): DebugProtocol.StackTraceResponse['body'] {
    const { frames, error } = this.stop;
    const asked = frames.slice(startFrame, levels ? startFrame + levels : undefined);
    const stackFrames = asked.map((frame, index) => ({
      id: this.firstFrameId + startFrame + index,
      name: titleOf(frame.entry),
      ...this.client.place((frame === frames[0] && error?.location) || frame.point.location),
    }));
    return { stackFrames, totalFrames: frames.length };
  }

  scopes({ frameId }: DebugProtocol.ScopesArguments): DebugProtocol.ScopesResponse['body'] {
    const frame = this.frame(frameId);
    const { program, evaluator } = this.stop;
    const { run } = evaluator;
    const locals = (): Child[] =>
      Array.from(frame.variables(), ([name, value]) => [name, () => value]);
    const attributes = (): Child[] =>
      program.helpers
        .filter(({ attribute, replaced, node }) => attribute && !replaced && !node.context)
        .map(({ name }) => [name, () => evaluator.evaluate(`thisModule."${name}"`, new Map())]);
    const models = (): Child[] =>
      Array.from(run.models, ([name, model]) => [
        name,
        () => Collection.of(Kind.Sequence, [...model.roots()]),
      ]);
    const scope = (
      name: string,
      children: () => Child[],
      expensive: boolean,
    ): DebugProtocol.Scope => ({
      name,
      variablesReference: this.trees.scope(children),
      expensive,
    });
    // An editor leaves expensive scopes closed, and reading an attribute may compute it.
    const scopes = [
      scope('Locals', locals, false),
      scope('thisModule', attributes, true),
      scope('Models', models, true),
    ];
    return { scopes };
  }

  variables(args: DebugProtocol.VariablesArguments): DebugProtocol.VariablesResponse['body'] {
    return { variables: this.trees.children(args) };
  }

  evaluate({
    expression,
    frameId,
  }: DebugProtocol.EvaluateArguments): DebugProtocol.EvaluateResponse['body'] {
    const variables = frameId === undefined ? new Map() : this.frame(frameId).variables();
    const { value, ...rest } = this.trees.show(this.stop.evaluator.evaluate(expression, variables));
    return { result: value, ...rest };
  }

  exceptionInfo(): DebugProtocol.ExceptionInfoResponse['body'] {
    const {
      code,
      message,
      remedy = '',
    } = this.stop.error?.diagnostics[0] ?? fail(staleReference());
    return {
      exceptionId: code,
      description: `${message} ${remedy}`.trim(),
      breakMode: 'unhandled',
    };
  }

  private frame(id: number): Frame {
    return this.stop.frames[id - this.firstFrameId] ?? fail(staleReference());
  }
}

function titleOf({ kind, owner }: Point): string {
  if (kind === 'guard') return `guard of ${owner}`;
  return `${kind === 'action' ? 'rule' : kind} ${owner}`;
}
