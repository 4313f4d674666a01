// A fixpoint over cells whose types only grow. A task runs again when a cell that it read has grown.
import { join, limit, NEVER, type Type } from '../type.js';

const MAX_TYPE_DEPTH = 4;
/** How many tasks may run inside each other. The rest wait, which spares the stack. */
const MAX_NESTING = 12;

export class Cell {
  type = NEVER;
  readonly readers = new Set<Task>();

  constructor(readonly round: number) {}
}

export interface Task {
  readonly run: () => void;
}

export class Solver {
  /** Cells of an earlier round no longer change. */
  round = 0;
  private readonly waiting = new Set<Task>();
  private readonly running: Task[] = [];

  cell(): Cell {
    return new Cell(this.round);
  }

  read(cell: Cell): Type {
    cell.readers.add(this.running.at(-1)!);
    return cell.type;
  }

  add(cell: Cell, type: Type): void {
    if (cell.round !== this.round) return;
    const joined = join(cell.type, limit(type, MAX_TYPE_DEPTH));
    if (joined === cell.type) return;
    cell.type = joined;
    for (const reader of cell.readers) this.waiting.add(reader);
    cell.readers.clear();
  }

  schedule(task: Task): void {
    this.waiting.add(task);
  }

  /** Runs a waiting task now, so that its caller need not run twice. */
  hasten(task: Task): void {
    const { running } = this;
    if (this.waiting.has(task) && running.length < MAX_NESTING && !running.includes(task)) {
      this.run(task);
    }
  }

  solve(): void {
    for (const task of this.waiting) this.run(task);
  }

  private run(task: Task): void {
    this.waiting.delete(task);
    this.running.push(task);
    task.run();
    this.running.pop();
  }
}
