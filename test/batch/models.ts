import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each unit of `work` doubles the time that the item takes. */
export const item = (name, work = 0) => `<Item xmlns="M" name="${name}" work="${work}"/>`;

export const PROGRAM = {
  'M.km3':
    'package M { class Item { attribute name : String; attribute work : Integer; } datatype String; datatype Integer; }',
  'Copy.atl': `module Copy; create OUT : M from IN : M;
    helper def: spin(n : Integer) : Integer =
      if n <= 0 then 1 else (thisModule.spin(n - 1) + thisModule.spin(n - 1)).mod(7) endif;
    rule Item { from i : M!Item to o : M!Item (name <- i.name.toUpper(), work <- thisModule.spin(i.work)) }`,
  'Note.atl': `query Note = 'x'.writeTo(M!Item.allInstances()->first().name);`,
};

export const items = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`in/${n}.xmi`, item(`item ${n}`)]));

/** Hidden files too, so that a temporary one would show. */
export function contents(...path) {
  const folder = join(...path);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'latin1')]),
  );
}

/** For each run of a JSON summary, the code of its error or else its status. */
export function outcomesOf(summary) {
  return JSON.parse(summary).runs.map((run) =>
    run.status === 'failed' ? run.diagnostics[0].code : run.status,
  );
}
