// --profile: the calls and the time of each rule, guard and helper.
import { renderLocation } from '../../diagnostics/render.js';
import { shortPath } from '../../node/disk.js';
import type { Point, Probe } from '../../runtime/probe.js';

interface Account {
  readonly point: Point;
  calls: number;
  /** Milliseconds without its callees. */
  self: number;
  total: number;
  /** In a recursion only the outermost call counts towards the total. */
  depth: number;
  enteredAt: number;
}

export class Profile {
  private readonly accounts: Account[] = [];

  probe(points: readonly Point[]): Probe {
    const accounts = points.map((point) => ({
      point,
      calls: 0,
      self: 0,
      total: 0,
      depth: 0,
      enteredAt: 0,
    }));
    for (const account of accounts) this.accounts.push(account);
    const stack: Account[] = [];
    let last = 0;
    const charge = (): number => {
      const now = performance.now();
      if (stack.length > 0) stack[stack.length - 1]!.self += now - last;
      return (last = now);
    };
    return {
      enter(point) {
        const now = charge();
        const account = accounts[point]!;
        account.calls++;
        if (account.depth++ === 0) account.enteredAt = now;
        stack.push(account);
      },
      leave() {
        const now = charge();
        const account = stack.pop()!;
        if (--account.depth === 0) account.total += now - account.enteredAt;
      },
      step() {},
    };
  }

  /** The costliest first. */
  table(): string {
    const used = this.accounts.filter(({ calls }) => calls > 0).sort((a, b) => b.self - a.self);
    const rows = used.map(({ point, calls, self, total }) => {
      const { file, line } = point.location;
      const place = renderLocation({ file, line }, { fileName: shortPath });
      const name = point.owner.replace(/^(rule|helper|query) /, '');
      return [self.toFixed(2), total.toFixed(2), String(calls), `${point.kind} ${name} (${place})`];
    });
    return [['self ms', 'total ms', 'calls', ''], ...rows]
      .map(
        (row) =>
          `${row
            .slice(0, 3)
            .map((cell) => cell.padStart(10))
            .join('')}  ${row[3]}`.trimEnd() + '\n',
      )
      .join('');
  }
}
