// Vitest's global set-up: builds dist/ once, for the tests that use the real command or package.
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';

const STAMP = 'dist/.built';

export default function build() {
  const built = statSync(STAMP, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (!changedSince(built)) return;
  const started = new Date();
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  writeFileSync(STAMP, '');
  utimesSync(STAMP, started, started);
}

function changedSince(time: number) {
  const folders = ['src', 'scripts', 'playground', 'examples'];
  const inside = (folder: string) =>
    statSync(folder, { throwIfNoEntry: false })
      ? readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`)
      : [];
  return ['package.json', ...folders.flatMap(inside)].some((file) => statSync(file).mtimeMs > time);
}
