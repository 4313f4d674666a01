// What splitting one model over two threads could gain at best. Each thread loads the whole model and
// matches and binds half of its elements; the outputs are joined in order. The module's targets do
// not refer to each other, so the joining costs next to nothing, which it would not in general.
//   node bench/batch/one-model.js [ROUNDS] [SCALE]
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { atl, enterScratchFolder, medians, network, write } from './workload.js';

const [rounds = 3, scale = 1] = process.argv.slice(2).map(Number);
const NEAR = `Net!Station.allInstancesFrom('IN')->select(o | (o.x - s.x).abs() + (o.y - s.y).abs() < 500)->size()`;
const WORKLOADS = [
  ['plain bindings', 300_000, 's.next.x'],
  ['each element against all', 3000, NEAR],
  ['each element against all', 15_000, NEAR],
];

function join(first, second) {
  const lines = (file) => readFileSync(file, 'latin1').split(/(?<=\n)/);
  return [...lines(first).slice(0, -1), ...lines(second).slice(2)].join('');
}

enterScratchFolder();
for (const [name, fullSize, cost] of WORKLOADS) {
  const size = 2 * Math.ceil((fullSize * scale) / 2);
  write(
    'Survey.atl',
    `module Survey;
create OUT : Net from IN : Net, SHARE : Net;
helper def: share : Net!Share = Net!Share.allInstances()->first();
rule Station {
  from s : Net!Station (s.id >= thisModule.share.first and s.id < thisModule.share.last)
  to t : Net!Station (name <- s.name, x <- ${cost})
}`,
  );
  const share = (first, last) => `<Share xmlns="Net" first="${first}" last="${last}"/>`;
  write('in.xmi', network(size, 1));
  write('all.xmi', share(0, size));
  write('halves/1.xmi', share(0, size / 2));
  write('halves/2.xmi', share(size / 2, size));
  const [whole, split] = medians(rounds, [
    () => atl('batch Survey.atl -i IN=in.xmi -i SHARE=all.xmi -o whole.xmi -j 1'),
    () => {
      atl('batch Survey.atl -i IN=in.xmi -i SHARE=halves/*.xmi -o parts/{name}.xmi -j 2');
      write('joined.xmi', join('parts/1.xmi', 'parts/2.xmi'));
    },
  ]);
  ok(readFileSync('joined.xmi').equals(readFileSync('whole.xmi')), 'The outputs differ.');
  const times = `whole ${whole.toFixed(2)} s, split ${split.toFixed(2)} s`;
  console.log(`${name}, ${size} elements: ${times}, speed-up ${(whole / split).toFixed(2)}`);
}
