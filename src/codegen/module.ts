// A generated program as the files of an ES module: code, source map and types.
import { addMapping, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import type { Generated } from './generate.js';
import { quote } from './text.js';

export interface ModuleSettings {
  /** The module's file name, without a folder. */
  readonly file: string;
  /** The names of the program's sources, as seen from the module. */
  readonly sourceFiles: readonly string[];
  /** What the runtime is told beside the code. It must be JSON, with no keys from users. */
  readonly tables: Readonly<Record<string, unknown>>;
  /** The names of the models that a run must be given, and of those that it gives. */
  readonly inputs: readonly string[] | undefined;
  readonly outputs: readonly string[];
}

const RUNTIME = 'atl-ts/runtime';

export function moduleOf(
  generated: Generated,
  settings: ModuleSettings,
): { code: string; map: string; types: string } {
  const { file, sourceFiles, tables } = settings;
  const { manifest, sources, sites } = generated;
  const notice = `// Made by atl compile from ${quote(manifest.name)}. Change the ATL and compile it again.`;
  const lines = [
    notice,
    '/* eslint-disable */',
    `import { fromCompiled } from '${RUNTIME}';`,
    '',
    'function instantiate(run, support) {',
  ];
  const map = new GenMapping({ file });
  sources.forEach(({ text }, index) => setSourceContent(map, sourceFiles[index]!, text));

  for (const { text, site } of generated.lines) {
    for (const part of text.split('\n')) {
      const line = lines.push(part === '' ? '' : `  ${part}`);
      if (site === undefined) continue;
      const [source, start, end] = sites.slice(3 * site, 3 * site + 3) as [number, number, number];
      const original = sources[source]!.locate({ start, end });
      addMapping(map, {
        generated: { line, column: 0 },
        source: sourceFiles[source]!,
        original: { line: original.line, column: original.column - 1 },
      });
    }
  }
  lines.push(
    '}',
    '',
    'export default fromCompiled({',
    ...Object.entries(tables).map(([key, value]) => `  ${key}: ${JSON.stringify(value)},`),
    '  url: import.meta.url,',
    '  instantiate,',
    '});',
    `//# sourceMappingURL=${encodeURIComponent(file)}.map`,
    '',
  );
  return {
    code: lines.join('\n'),
    map: JSON.stringify(toEncodedMap(map)),
    types: typesOf(notice, settings),
  };
}

function typesOf(notice: string, { inputs, outputs }: ModuleSettings): string {
  const union = (names: readonly string[]): string => names.map(quote).join(' | ') || 'never';
  return `${notice}
import type { Transformation } from '${RUNTIME}';

declare const transformation: Transformation<${inputs ? union(inputs) : 'string'}, ${union(outputs)}>;
export default transformation;
`;
}
