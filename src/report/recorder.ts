import { check } from '../analysis/check.js';
import { infer } from '../analysis/infer.js';
import type { Built } from '../api/pipeline.js';
import { fileDialect } from '../api/transfer.js';
import { modelsOf } from '../api/wiring.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { AtlError } from '../diagnostics/error.js';
import { Tally } from '../diagnostics/tally.js';
import { Element } from '../model/element.js';
import type { Model } from '../model/model.js';
import type { RunResult } from '../runtime/execute.js';
import { Collection } from '../runtime/values/collection.js';
import { describeValue } from '../runtime/values/print.js';
import type { Value } from '../runtime/values/value.js';
import { metamodelView } from './classifiers.js';
import { ElementTable } from './elements.js';
import { RuleMeter } from './rule-meter.js';
import type { Item, Snapshot, UnmatchedView } from './snapshot.js';

const MOST_LINES = 10_000;

/** Follows one instrumented run. Make it before the run, which may change the inputs. */
export class Recorder {
  readonly probe: RuleMeter;
  private readonly table: ElementTable;
  private readonly sources: ReadonlyMap<string, readonly Element[]>;
  private readonly warnings = new Tally();
  private readonly lines: string[] = [];
  private linesLeftOut = 0;

  constructor(
    private readonly built: Built,
    inputs: ReadonlyMap<string, Model>,
  ) {
    const { program, executable } = built;
    this.probe = new RuleMeter(program.rules, executable.points);
    this.table = new ElementTable(fileDialect(program));
    this.table.add(modelsOf(program, 'in'), inputs);
    this.sources = new Map(Array.from(inputs, ([name, model]) => [name, model.elements()]));
  }

  print(line: string): void {
    if (this.lines.length < MOST_LINES) this.lines.push(`${line}\n`);
    else this.linesLeftOut++;
  }

  warn(diagnostic: Diagnostic): void {
    this.warnings.add(diagnostic);
  }

  succeeded(result: RunResult): Snapshot {
    const { program } = this.built;
    this.table.add(modelsOf(program, 'out'), result.outputs);
    const items = (values: ReadonlyMap<string, Value>, preferred: 'in' | 'out'): Item[] =>
      membersOf(values).map((value) =>
        value instanceof Element ? this.table.itemOf(value, preferred) : describeValue(value),
      );
    const links = result.links
      .map(({ rule, sources, targets }) => ({
        rule,
        sources: items(sources, 'in'),
        targets: items(targets, 'out'),
      }))
      .filter((link) =>
        [...link.sources, ...link.targets].some((item) => typeof item === 'number'),
      );
    const unmatched = program.main.kind === 'query' ? [] : this.unmatched(result);
    const { text } = result;
    // A query's value is printed last, and has a view of its own.
    if (text !== undefined && this.lines.at(-1) === `${text}\n`) this.lines.pop();
    return { ...this.common(), links, unmatched, value: text };
  }

  failed({ diagnostics, frames }: AtlError): Snapshot {
    const common = this.common();
    // Where the checker foresaw the failure, one message is enough.
    const { file, line } = diagnostics[0].location ?? {};
    const others = common.diagnostics.filter(
      ({ severity, location }) =>
        severity !== 'error' || location?.file !== file || location?.line !== line,
    );
    return { ...common, diagnostics: [...others, ...diagnostics], frames };
  }

  private common(): Snapshot {
    const { program } = this.built;
    const { models, elements } = this.table;
    const shown = [...program.metamodels].filter(([name]) =>
      models.some((m) => m.metamodel === name),
    );
    const more = this.linesLeftOut > 0 ? `… and ${this.linesLeftOut} more lines\n` : '';
    return {
      metamodels: shown.map(([name, metamodel]) => metamodelView(name, metamodel)),
      models,
      elements,
      links: [],
      rules: this.probe.views(),
      unmatched: [],
      printed: this.lines.join('') + more,
      diagnostics: [...check(program, infer(program)), ...this.warnings.summary()],
    };
  }

  private unmatched({ links }: RunResult): UnmatchedView[] {
    const matched = new Set(links.flatMap(({ sources }) => membersOf(sources)));
    return [...this.sources].flatMap(([model, elements]) => {
      const groups = new Map<string, { count: number; elements: number[] }>();
      for (const element of elements) {
        if (matched.has(element)) continue;
        const type = element.metaClass.name;
        const group = groups.get(type) ?? { count: 0, elements: [] };
        groups.set(type, group);
        group.count++;
        const id = this.table.ids.in.get(element);
        if (id !== undefined) group.elements.push(id);
      }
      return Array.from(groups, ([type, group]) => ({ model, type, ...group }));
    });
  }
}

function membersOf(values: ReadonlyMap<string, Value>): Value[] {
  return [...values.values()].flatMap((value) =>
    value instanceof Collection ? [...value] : [value],
  );
}
