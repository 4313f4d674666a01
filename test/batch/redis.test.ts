import { spawn, spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Queue, Worker } from 'bullmq';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { batch } from '../../src/batch/batch.js';
import { atl, folderWith, ROOT, startAtl } from '../support/command.js';
import { contents, item, items, outcomesOf, PROGRAM } from './models.js';

// Before the imports, which fix the environment of the command.
await vi.hoisted(async () => {
  const { fileURLToPath } = await import('node:url');
  const hold = JSON.stringify(fileURLToPath(new URL('hold.cjs', import.meta.url)));
  vi.stubEnv('NODE_OPTIONS', `${process.env.NODE_OPTIONS ?? ''} --require ${hold}`);
});

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis) process.stderr.write('Skipped the Redis tests: redis-server is not installed.\n');

const until = (check) => vi.waitUntil(check, { timeout: 90_000, interval: 20 });
const BATCH = 'batch Copy.atl -i in/*.xmi -o out/{name}.xmi';

/** It saves nothing, so a restart loses every job. */
async function startRedis(samePort?) {
  // Below the ports that the system hands out, so that none takes it during a restart.
  const port = samePort ?? randomInt(10_000, 30_000);
  const words = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folderWith()];
  const server = spawn('redis-server', words);
  onTestFinished(() => void server.kill('SIGKILL'));
  let log = '';
  server.stdout.on('data', (data) => (log += data));
  await until(() => /Ready to accept|already in use/.test(log));
  if (!log.includes('Ready to accept')) return startRedis(samePort);
  const url = `redis://127.0.0.1:${port}`;
  return { server, port, url, flag: `--redis ${url}` };
}

function openQueue({ url }) {
  const queue = new Queue('atl', { connection: { url } });
  onTestFinished(() => queue.close());
  return queue;
}

/** By default no lock runs out, however slow the machine is. */
const startWorker = (redis, flags = '', folder = folderWith()) =>
  startAtl(folder, `worker ${redis.flag} -j 1 --lock 600 ${flags}`);

/** It starts the run for held.xmi, the last of `models`, and ends it only after `release`. */
function startHoldingWorker(redis, flags = '') {
  const folder = folderWith({ hold: '' });
  const worker = startWorker(redis, flags, folder);
  return {
    ...worker,
    holds: () => until(() => /started .*held/.test(worker.seen.stderr)),
    release: () => rmSync(join(folder, 'hold')),
  };
}

const models = () => ({ ...PROGRAM, ...items(8), 'in/held.xmi': item('held') });
const written = (folder) =>
  existsSync(join(folder, 'out'))
    ? readdirSync(join(folder, 'out')).filter((file) => file.endsWith('.xmi'))
    : [];

/** In this process, where a test can step in between its requests. */
const batchIn = (folder, redis, signal?) =>
  batch(join(folder, 'Copy.atl'), {
    inputs: join(folder, 'in/*.xmi'),
    outputs: join(folder, 'out/{name}.xmi'),
    redis: redis.url,
    signal,
    onWarning() {},
  });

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
      const [redis, folder] = [await startRedis(), folderWith(models())];
      const flags = `--lock 3 ${mode === 'shared' ? `--root ${folder}` : ''}`;
      const victim = startHoldingWorker(redis, flags);
      const client = startAtl(
        folder,
        `${BATCH} ${redis.flag} ${mode === 'shared' ? '--shared .' : ''}`,
      );
      await victim.holds();
      victim.child.kill('SIGKILL');
      startWorker(redis, flags);
      expect(await client.ended, client.seen.stderr).toBe(0);
      expect(victim.seen.stderr).not.toMatch(/finished .*held/);
      expectAllOutputs(folder);
    },
  );

  test('a restart of Redis loses nothing and repeats no output', async () => {
    const [redis, folder] = [await startRedis(), folderWith(models())];
    const worker = startHoldingWorker(redis);
    const client = startAtl(folder, `${BATCH} ${redis.flag}`);
    await worker.holds();
    await until(() => written(folder).length === 8);
    redis.server.kill('SIGKILL');
    await once(redis.server, 'exit');
    const early = written(folder);
    const before = identities(folder, early);
    await startRedis(redis.port);
    worker.release();
    expect(await client.ended, client.seen.stderr).toBe(0);
    expect(identities(folder, early)).toEqual(before);
    expectAllOutputs(folder);
  });

  test('an interrupted batch resumes, a stopped worker ends its job, and no job runs twice', async () => {
    const [redis, folder] = [await startRedis(), folderWith(models())];
    const worker = startHoldingWorker(redis);
    const client = startAtl(folder, `${BATCH} ${redis.flag}`);
    await worker.holds();
    await until(() => written(folder).length === 8);
    client.child.kill('SIGINT');
    expect(await client.ended).toBe(130);
    const early = written(folder);
    const before = identities(folder, early);
    worker.child.kill('SIGTERM');
    worker.release();
    expect(await worker.ended).toBe(0);
    expect(worker.seen.stderr.match(/^started /gm)).toHaveLength(9);
    expect(await startAtl(folder, `${BATCH} ${redis.flag} --resume`).ended).toBe(0);
    expect(identities(folder, early)).toEqual(before);
    expectAllOutputs(folder);
  });

  test('a second signal ends a worker that has a job', async () => {
    const redis = await startRedis();
    const worker = startHoldingWorker(redis);
    startAtl(folderWith(models()), `${BATCH} ${redis.flag}`);
    await worker.holds();
    worker.child.kill('SIGINT');
    worker.child.kill('SIGTERM');
    expect([130, 143]).toContain(await worker.ended);
  });

  test('identical batches both get every result', async () => {
    const [redis, folder] = [await startRedis(), folderWith(models())];
    const clients = [0, 1].map(() => startAtl(folder, `${BATCH} ${redis.flag}`));
    startWorker(redis);
    for (const { ended, seen } of clients) {
      expect([await ended, seen.stderr]).toEqual([0, expect.stringContaining('9 succeeded')]);
    }
    expectAllOutputs(folder);
  });

  test('a finished job that another batch has just added anew is not taken for a lost one', async () => {
    const [redis, folder] = [await startRedis(), folderWith({ ...PROGRAM, ...items(1) })];
    const other = openQueue(redis);
    const getJob = Queue.prototype.getJob.bind(other);
    const spy = vi.spyOn(Queue.prototype, 'getJob').mockImplementationOnce(async (id) => {
      const { data } = await getJob(id);
      await other.pause();
      await other.remove(id);
      await other.add('run', data, { jobId: id });
      return getJob(id).finally(() => other.resume());
    });
    onTestFinished(() => spy.mockRestore());
    startWorker(redis);
    expect(await batchIn(folder, redis)).toMatchObject({ succeeded: 1 });
    expect(spy).toHaveBeenCalledTimes(2);
  });

  test('a job that an earlier batch lost is tried again, and Redis keeps no output', async () => {
    const [redis, folder] = [await startRedis(), folderWith({ ...PROGRAM, ...items(1) })];
    const queue = openQueue(redis);
    const interruption = new AbortController();
    const earlier = batchIn(folder, redis, interruption.signal);
    await until(() => queue.getWaitingCount());
    interruption.abort();
    await expect(earlier).rejects.toThrow('aborted');
    const failing = new Worker('atl', (job) => (job.discard(), Promise.reject(new Error('lost'))), {
      connection: { url: redis.url },
    });
    await once(failing, 'failed');
    await failing.close();
    startWorker(redis);
    expect(await batchIn(folder, redis)).toMatchObject({ succeeded: 1 });
    expect(await queue.getJobCountByTypes('completed', 'failed')).toBe(0);
    const events = await (await queue.client).xrange(queue.keys.events, '-', '+');
    expect(events.flat(2)).not.toContain('returnvalue');
  });

  test('the commands of docs/batch.md run', async () => {
    const page = readFileSync(join(ROOT, 'docs/batch.md'), 'utf8');
    const { url } = await startRedis();
    const [worker, client, ...others] = page
      .match(/(?<=^atl ).*--redis \S+/gm)
      .map((line) => line.replaceAll("'", '').replace(/(?<=--redis )\S+/, url));
    expect(others).toEqual([]);
    const folder = folderWith({
      ...PROGRAM,
      'A2B.atl': PROGRAM['Copy.atl'],
      'models/a.xmi': item('a'),
    });
    startAtl(folderWith(), worker);
    expect(await startAtl(folder, client).ended).toBe(0);
    expect(contents(folder, 'out')).toEqual({ 'a.xmi': expect.stringContaining('name="A"') });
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

  test('a database that the server lacks is not replaced by another', async () => {
    const { flag } = await startRedis();
    const folder = folderWith({ ...PROGRAM, ...items(1) });
    for (const verb of [BATCH, 'worker']) {
      const { ended, seen } = startAtl(folder, `${verb} ${flag}/99`);
      expect([await ended, seen.stderr]).toEqual([1, expect.stringContaining('DB index')]);
    }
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
