// The shape of the source: no cycle among the imports that exist at run time, and no unused export.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file) && !/(^|\/)(dist|node_modules)\//.test(file))
    .map((file) => join(folder, file));
const texts = new Map(
  ['src', 'playground', 'editors', 'scripts', 'bench', 'test']
    .flatMap(filesIn)
    .map((file) => [file, readFileSync(file, 'utf8')]),
);
const sources = [...texts.keys()].filter((file) => /^(src|playground)\b/.test(file));

function importsOf(file) {
  const found = texts
    .get(file)
    .matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']*)\.js';/gm);
  return Array.from(found, ([, path]) => join(dirname(file), `${path}.ts`)).filter((f) =>
    texts.has(f),
  );
}

test('no import cycle', () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const imported of importsOf(file)) visit(imported, [...path, file]);
      done.add(file);
    }
  };
  for (const file of sources) visit(file, []);
  expect(done.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});

test('every exported value is named in another file', () => {
  const words = new Map([...texts].map(([file, text]) => [file, new Set(text.match(/[\w$]+/g))]));
  // Generated code reaches these exports by name.
  const whole = /runtime\/support\.ts$/;
  const unused = sources
    .filter((file) => !whole.test(file))
    .flatMap((file) =>
      Array.from(texts.get(file).matchAll(/^export (?:async )?(?:function\*?|const|class) (\w+)/gm))
        .filter(
          ([, name]) => ![...words].some(([other, names]) => other !== file && names.has(name)),
        )
        .map(([, name]) => `${file}: ${name}`),
    );
  expect(unused).toEqual([]);
});
