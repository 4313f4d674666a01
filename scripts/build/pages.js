// The playground and the report's template: each is one HTML file with all that it needs inside.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from '../licences.js';

export default async function buildPages({ root, dist }) {
  const layout = await bundle(root, 'node_modules/elkjs/lib/elk-worker.min.js');
  const [app, run, language, report] = await Promise.all(
    ['app/main', 'app/run.worker', 'app/language.worker', 'report/main'].map((entry) =>
      bundle(root, `playground/${entry}.ts`),
    ),
  );
  const write = (file, text) => {
    mkdirSync(dirname(join(dist, file)), { recursive: true });
    writeFileSync(join(dist, file), text);
  };
  write('playground/index.html', page(root, 'ATL Playground', app, { layout, run, language }, {}));
  write('report.html', page(root, 'ATL report', report, { layout }, { runs: [] }));
}

async function bundle(root, entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    target: ['chrome123', 'firefox120', 'safari17.5'],
    loader: { '.atl': 'text', '.km3': 'text', '.xmi': 'text' },
    legalComments: 'none',
    logLevel: 'warning',
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  return { script: text('.js'), style: text('.css'), inputs: Object.keys(metafile.inputs) };
}

function page(root, title, { script, style, inputs }, workers, data) {
  const digest = createHash('sha256').update(script).digest('base64');
  // The page reaches no network. Compiled transformations are evaluated, in a worker.
  const policy =
    `default-src 'none'; script-src 'sha256-${digest}' 'unsafe-eval'; worker-src blob:; ` +
    `style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  const blocks = [
    ...Object.entries(workers).map(([name, worker]) => [`${name}-worker`, worker.script]),
    ...Object.entries(data),
  ].map(([id, value]) => {
    const json = JSON.stringify(value).replaceAll('<', '\\u003c');
    return `<script type="application/json" id="${id}">${json}</script>`;
  });
  const icon =
    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><rect width='16' height='16' rx='4' " +
    "fill='#5145cd'/><path d='M3 8h9M9 5l3 3-3 3' fill='none' stroke='#fff' stroke-width='2'/></svg>";
  // The page is a copy of these packages, and their licences go with it.
  const used = [...inputs, ...Object.values(workers).flatMap((worker) => worker.inputs)];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
${blocks.join('\n')}
<script>${script}</script>
<script type="text/plain" id="licences">${licencesOf(root, used).replaceAll('<', '‹')}</script>
</body>
</html>
`;
}
