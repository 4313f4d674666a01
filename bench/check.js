// Measures how long a warm process takes to check a module, with its metamodels already loaded.
// Usage: node bench/check.js MODULE.atl [NAME=METAMODEL]…   (build first)
import { check, loadMetamodel } from '../dist/node.mjs';

const WARM_UP = 15;
const RUNS = 21;

const [file, ...pairs] = process.argv.slice(2);
if (!file) {
  console.error('Usage: node bench/check.js MODULE.atl [NAME=METAMODEL]…');
  process.exit(2);
}
const metamodels = Object.fromEntries(
  pairs.map((pair) => pair.split(/=(.*)/)).map(([name, path]) => [name, loadMetamodel(path)]),
);
let problems;
const times = Array.from({ length: WARM_UP + RUNS }, () => {
  const start = performance.now();
  problems = check(file, { metamodels });
  return performance.now() - start;
})
  .slice(WARM_UP)
  .sort((a, b) => a - b);
console.log(
  `${problems.length} problems; median ${times[RUNS >> 1].toFixed(0)} ms, least ${times[0].toFixed(0)} ms`,
);
