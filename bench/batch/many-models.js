// `atl batch` with two jobs against one, on 1,000 models of 1,000 elements.
//   node bench/batch/many-models.js [MODELS] [ROUNDS]
import { strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { atl, enterScratchFolder, medians, network, write } from './workload.js';

const [models = 1000, rounds = 7] = process.argv.slice(2).map(Number);
const SINGLE_RUNS = 20;

enterScratchFolder();
write(
  'Mirror.atl',
  `module Mirror;
create OUT : Net from IN : Net;
rule Network { from n : Net!Network to m : Net!Network (stations <- n.stations) }
rule Station {
  from s : Net!Station
  to t : Net!Station (id <- s.id, name <- s.name.toUpper(), x <- s.y, y <- s.x, next <- s.next)
}`,
);
for (let index = 0; index < models; index++) write(`in/${index}.xmi`, network(999, index + 1));

// Each round has a new folder: replacing a file makes some file systems wait for the disk.
const batch = (jobs) => (round) =>
  atl(`batch Mirror.atl -i in/*.xmi -o out${jobs}/${round}/{name}.xmi -j ${jobs}`);
const [one, two] = medians(rounds, [batch(1), batch(2)]);

const read = (file) => readFileSync(file, 'latin1');
for (let index = 0; index < models; index++) {
  strictEqual(read(`out2/0/${index}.xmi`), read(`out1/0/${index}.xmi`));
  if (index % Math.ceil(models / SINGLE_RUNS) !== 0) continue;
  atl(`run Mirror.atl -i in/${index}.xmi -o single.xmi`);
  strictEqual(read(`out2/0/${index}.xmi`), read('single.xmi'));
}
console.log(
  `${models} models: one job ${one.toFixed(2)} s, two jobs ${two.toFixed(2)} s, ratio ${(two / one).toFixed(2)}`,
);
console.log('All outputs are identical, and those of a sample are identical to single runs.');
