import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { atl, folderWith, startAtl } from '../support/command.js';
import { contents, item, items, outcomesOf, PROGRAM } from './models.js';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis) process.stderr.write('Skipped the Redis tests: redis-server is not installed.\n');

const until = (check) => vi.waitUntil(check, { timeout: 90_000, interval: 20 });
const BATCH = 'batch Copy.atl -i in/*.xmi -o out/{name}.xmi';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** It saves nothing, so a restart loses every job. */
async function startRedis(port?) {
  port ??= await freePort();
  const server = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    '--dir',
    folderWith(),
  ]);
  onTestFinished(() => void server.kill('SIGKILL'));
  let log = '';
  server.stdout.on('data', (data) => (log += data));
  await until(() => log.includes('Ready to accept'));
  return { server, port, flag: `--redis redis://127.0.0.1:${port}` };
}

const startWorker = (redis, flags = '') =>
  startAtl(folderWith(), `worker ${redis.flag} -j 1 --lock 3 ${flags}`);
const slowly = () => ({ ...PROGRAM, ...items(8), 'in/slow.xmi': item('slow', 27) });
const logOf = (workers) => workers.map(({ seen }) => seen.stderr).join('');
const written = (folder) =>
  existsSync(join(folder, 'out'))
    ? readdirSync(join(folder, 'out')).filter((file) => file.endsWith('.xmi'))
    : [];

function expectAllOutputs(folder) {
  expect(atl(folder, BATCH.replace('out/', 'local/')).status).toBe(0);
  expect(contents(folder, 'out')).toEqual(contents(folder, 'local'));
}

/** A file that is written again is a new one. */
function identities(folder, files) {
  return files.map((file) => {
    const { ino, mtimeMs } = statSync(join(folder, 'out', file));
    return [ino, mtimeMs];
  });
}

describe.skipIf(!hasRedis)('with Redis', () => {
  test.each(['carried', 'shared'])(
    'the job of a killed worker goes to the other: %s files',
    async (mode) => {
      const [redis, folder] = [await startRedis(), folderWith(slowly())];
      const workers = [0, 1].map(() =>
        startWorker(redis, mode === 'shared' ? `--root ${folder}` : ''),
      );
      const client = startAtl(
        folder,
        `${BATCH} ${redis.flag} ${mode === 'shared' ? '--shared .' : ''}`,
      );
      const victim = await until(() =>
        workers.find(({ seen }) => /started .*slow/.test(seen.stderr)),
      );
      victim.child.kill('SIGKILL');
      expect(await client.ended, client.seen.stderr).toBe(0);
      expect(victim.seen.stderr).not.toMatch(/finished .*slow/);
      expect(logOf(workers).match(/finished .*slow/g)).toHaveLength(1);
      expectAllOutputs(folder);
    },
  );

  test('a restart of Redis loses nothing and repeats no output', async () => {
    const [redis, folder] = [await startRedis(), folderWith(slowly())];
    [0, 1].forEach(() => startWorker(redis));
    const client = startAtl(folder, `${BATCH} ${redis.flag}`);
    await until(() => written(folder).length > 0);
    redis.server.kill('SIGKILL');
    await once(redis.server, 'exit');
    const early = written(folder);
    const before = identities(folder, early);
    expect(early).not.toContain('slow.xmi');
    await startRedis(redis.port);
    expect(await client.ended, client.seen.stderr).toBe(0);
    expect(identities(folder, early)).toEqual(before);
    expectAllOutputs(folder);
  });

  test('an interrupted batch resumes, and no job runs twice', async () => {
    const [redis, folder] = [await startRedis(), folderWith(slowly())];
    const workers = [0, 1].map(() => startWorker(redis, '--lock 30'));
    const client = startAtl(folder, `${BATCH} ${redis.flag}`);
    await until(() => written(folder).length > 0);
    client.child.kill('SIGINT');
    expect(await client.ended).toBe(130);
    const early = written(folder);
    const before = identities(folder, early);
    expect(early).not.toContain('slow.xmi');
    expect(await startAtl(folder, `${BATCH} ${redis.flag} --resume`).ended).toBe(0);
    expect(identities(folder, early)).toEqual(before);
    expect(logOf(workers).match(/^started /gm)).toHaveLength(9);
    expectAllOutputs(folder);
    workers[0].child.kill('SIGTERM');
    expect(await workers[0].ended).toBe(0);
  });

  test('a job touches no file outside its folder', async () => {
    const notes = {
      'root/in/a.xmi': item('note.txt'),
      'root/in/b.xmi': item('../b.txt'),
      'root/in/c.xmi': item('link/c.txt'),
    };
    const [redis, folder] = [
      await startRedis(),
      folderWith({ ...PROGRAM, ...notes, 'outside.xmi': item('d.txt') }),
    ];
    const root = join(folder, 'root');
    symlinkSync(folder, join(root, 'link'));
    startWorker(redis, `--root ${root}`);
    const outcomes = async (flags) => {
      const client = startAtl(
        root,
        `batch ../Note.atl -i in/*.xmi --format json ${redis.flag} ${flags}`,
      );
      await client.ended;
      return outcomesOf(client.seen.stdout);
    };
    expect(await outcomes('')).toEqual(['succeeded', 'outside-folder', 'outside-folder']);
    symlinkSync(join(folder, 'outside.xmi'), join(root, 'in/d.xmi'));
    expect(await outcomes('--shared .')).toEqual([
      'succeeded',
      'outside-folder',
      'outside-folder',
      'no-such-file',
    ]);
    expect(readdirSync(folder).filter((file) => file.endsWith('.txt'))).toEqual([]);
    expect(existsSync(join(root, 'note.txt'))).toBe(true);
  });

  test('without its server, a worker can be stopped and a new one says why it cannot start', async () => {
    const redis = await startRedis();
    const worker = startWorker(redis);
    await until(() => worker.seen.stderr.includes('Waiting'));
    redis.server.kill('SIGKILL');
    await until(() => worker.seen.stderr.includes('redis-trouble'));
    worker.child.kill('SIGTERM');
    const late = startWorker(redis);
    expect([await worker.ended, await late.ended]).toEqual([0, 1]);
    expect(late.seen.stderr.match(/\[[\w-]+\]$/gm)).toEqual(['[redis-unreachable]']);
  });

  test('a server that refuses is named, without the password', async () => {
    const { port } = await startRedis();
    const folder = folderWith({ ...PROGRAM, ...items(1) });
    for (const verb of [BATCH, 'worker']) {
      const { status, stderr } = atl(
        folder,
        `${verb} --redis redis://nobody:hidden@127.0.0.1:${port}`,
        { timeout: 60_000 },
      );
      expect([status, stderr]).toEqual([
        1,
        expect.stringContaining(`Redis at 127.0.0.1:${port} cannot be used`),
      ]);
      expect(stderr).not.toMatch(/hidden|internal-error|^\s+at /m);
    }
  });
});
