// Runs the built command. A test file that imports this makes Vitest build dist/ first.
import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

const environment = { ...process.env, NO_COLOR: '1', ATL_REPL_HISTORY: '' };

/** `words` is split at spaces unless it is an array. */
export function atl(
  cwd: string,
  words: string | readonly string[],
  options: SpawnSyncOptions = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...split(words)], {
    cwd,
    env: environment,
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout: String(stdout ?? ''), stderr: String(stderr ?? '') };
}

/** Runs a line as a user's shell would, where `atl` is the built command. Both streams are `output`. */
export function shell(cwd: string, line: string) {
  const script = `exec 2>&1; atl() { node "$CLI" "$@"; }; ${line}`;
  const PATH = `${dirname(process.execPath)}${delimiter}${process.env.PATH}`;
  const env = { ...environment, CLI, PATH, npm_config_update_notifier: 'false' };
  const { status, stdout } = spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
  return { status, output: stdout };
}

/** For an assertion that will hold once a command that goes on running has come far enough. */
export function soon<T>(assertion: () => T) {
  return vi.waitFor(assertion, { timeout: 100_000, interval: 50 });
}

/** For a command that goes on running. It is killed when the test ends. */
export function startAtl(cwd: string, words: string | readonly string[]) {
  const child = spawn(process.execPath, [CLI, ...split(words)], { cwd, env: environment });
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (seen.stdout += data));
  child.stderr.on('data', (data) => (seen.stderr += data));
  const ended = new Promise((resolve) =>
    child.on('close', (code, signal) => resolve(code ?? signal)),
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, seen, ended };
}

/** A folder with these files, on top of a copy of an example if one is named, until the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}, example?: string) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'atl-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  if (example !== undefined) {
    const filter = (file: string) => !/[/\\]out$/.test(file);
    cpSync(join(ROOT, 'examples', example), folder, { recursive: true, filter });
  }
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  return folder;
}

function split(words: string | readonly string[]) {
  return typeof words === 'string' ? words.split(' ').filter(Boolean) : words;
}
