// Stations on a plane: the models and the tools of both benchmarks in this folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

const METAMODEL = `package Net {
  class Network { reference stations[*] ordered container : Station; }
  class Station {
    attribute id : Integer;
    attribute name : String;
    attribute x : Integer;
    attribute y : Integer;
    reference next[0-1] : Station;
  }
  class Share { attribute first : Integer; attribute last : Integer; }
  datatype Integer;
  datatype String;
}`;

/** Makes a scratch folder the working one, until the process ends. */
export function enterScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'atl-bench-'));
  process.chdir(folder);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  write('Net.km3', METAMODEL);
}

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export function network(size, seed) {
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const stations = Array.from({ length: size }, (_, id) => {
    const place = `x="${random(10_000)}" y="${random(10_000)}"`;
    return `<stations id="${id}" name="s${random(1e6)}" ${place} next="//@stations.${random(size)}"/>`;
  });
  return `<Network xmlns="Net">\n${stations.join('\n')}\n</Network>\n`;
}

export function atl(words) {
  execFileSync(process.execPath, [CLI, ...words.split(' ')], { stdio: 'pipe' });
}

/** The median seconds of each action. They take turns, so that a busy moment hits all alike. */
export function medians(rounds, actions) {
  const times = actions.map(() => []);
  for (let round = 0; round < rounds; round++) {
    actions.forEach((action, index) => {
      const start = performance.now();
      action(round);
      times[index].push((performance.now() - start) / 1000);
    });
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}
