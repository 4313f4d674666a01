// What `--trace` and `--report` add to a run.
import type { StepOptions } from '../api/steps.js';
import { startTrace, type Trace, TRACE_VERSION } from '../api/trace.js';
import type { Probe } from '../runtime/probe.js';
import { Recorder } from './recorder.js';
import type { ReportedRun } from './snapshot.js';

export interface Wanted {
  readonly trace?: string;
  /** `template` is the built report page, with no runs in it. */
  readonly report?: { readonly file: string; readonly template: string };
}

export interface Recording {
  /** Run the steps with these. */
  readonly options: StepOptions;
  /** Writes the files, once all steps have succeeded. */
  save(): void;
}

export function record(plain: StepOptions, { trace, report }: Wanted): Recording {
  const savers: (() => void)[] = [];
  let options = plain;
  if (trace !== undefined) {
    const transformations: Trace['transformations'][number][] = [];
    options = tracing(options, transformations);
    savers.push(() => plain.write(trace, (write) => writeTrace(transformations, write)));
  }
  if (report) {
    const runs: ReportedRun[] = [];
    options = reporting(options, runs);
    savers.push(() => plain.write(report.file, reportPage(report.template, runs)));
  }
  return { options, save: () => savers.forEach((save) => save()) };
}

function tracing(options: StepOptions, traced: Trace['transformations'][number][]): StepOptions {
  let finish: ReturnType<typeof startTrace>;
  return {
    ...options,
    trace: true,
    starting(start) {
      options.starting?.(start);
      finish = startTrace(start.program, start.inputs);
    },
    transformed(outcome) {
      options.transformed?.(outcome);
      traced.push(...finish(outcome.result).transformations);
    },
  };
}

/** One link a line, and piece by piece: a large trace would not fit in one string. */
function writeTrace(
  transformations: Trace['transformations'],
  write: (bytes: Uint8Array) => void,
): void {
  const encoder = new TextEncoder();
  let pending = `{"version":${TRACE_VERSION},"transformations":[`;
  transformations.forEach(({ links, ...header }, index) => {
    pending += `${index > 0 ? ',' : ''}\n${JSON.stringify(header).slice(0, -1)},"links":[`;
    links.forEach((link, position) => {
      pending += `${position > 0 ? ',' : ''}\n${JSON.stringify(link)}`;
      if (pending.length < 1 << 16) return;
      write(encoder.encode(pending));
      pending = '';
    });
    pending += '\n]}';
  });
  write(encoder.encode(`${pending}\n]}\n`));
}

function reporting(options: StepOptions, runs: ReportedRun[]): StepOptions {
  const watched = watching(options);
  return {
    ...watched.options,
    transformed(outcome) {
      options.transformed?.(outcome);
      const { main, units } = outcome.program;
      const sources = [...new Set([main, ...units])].map(({ source }) => ({
        name: source.file,
        text: source.text,
      }));
      runs.push({
        title: main.name.text,
        sources,
        snapshot: watched.take()!.succeeded(outcome.result),
      });
    },
  };
}

/** Lets a recorder follow each transformation. `take` gives that of the last one that started, once. */
export function watching(options: StepOptions): {
  options: StepOptions;
  take(): Recorder | undefined;
} {
  let recorder: Recorder | undefined;
  /** Warnings that came while the files were loaded. */
  const early: Parameters<StepOptions['report']>[0][] = [];
  return {
    take() {
      const last = recorder;
      recorder = undefined;
      return last;
    },
    options: {
      ...options,
      trace: true,
      starting(start) {
        options.starting?.(start);
        recorder = new Recorder(start, start.inputs);
        for (const diagnostic of early.splice(0)) recorder.warn(diagnostic);
      },
      probe: (built) => both(recorder!.probe, options.probe?.(built)),
      print(line) {
        options.print(line);
        recorder?.print(line);
      },
      report(diagnostic) {
        options.report(diagnostic);
        if (recorder) recorder.warn(diagnostic);
        else early.push(diagnostic);
      },
    },
  };
}

function both(first: Probe, second: Probe | undefined): Probe {
  if (!second) return first;
  const probes = [first, second];
  return {
    start: (run) => probes.forEach((probe) => probe.start?.(run)),
    enter: (point, variables) => probes.forEach((probe) => probe.enter(point, variables)),
    step: (point, variables) => probes.forEach((probe) => probe.step(point, variables)),
    leave: (point) => probes.forEach((probe) => probe.leave(point)),
    fail: (error) => probes.forEach((probe) => probe.fail?.(error)),
  };
}

function reportPage(template: string, runs: readonly ReportedRun[]): string {
  // Without `<`, no text of the user's can end the block.
  const json = JSON.stringify(runs).replaceAll('<', '\\u003c');
  const opening = '<script type="application/json" id="runs">';
  return template.replace(`${opening}[]`, () => opening + json);
}
