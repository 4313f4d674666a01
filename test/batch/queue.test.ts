// What needs no server: addresses, and a worker's stop against mocks of BullMQ and of the threads.
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { batch } from '../../src/batch/batch.js';
import { isRedisUrl } from '../../src/batch/redis/address.js';
import { startWorker } from '../../src/batch/redis/worker.js';

const world = vi.hoisted(() => ({ busy: false, closed: false, waits: [] }));

vi.mock('bullmq', () => ({
  Worker: class {
    on() {}
    async waitUntilReady() {}
    async run() {}
    close = () => new Promise(() => {});
  },
}));
vi.mock('../../src/batch/pool.js', () => ({
  Pool: class {
    get isBusy() {
      return world.busy;
    }
    async settled() {}
    close = () => (world.closed = true);
  },
}));
vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: () => new Promise((resolve) => world.waits.push(resolve)),
}));

test('a job that starts while the worker stops is not cut short', async () => {
  const stop = await startWorker({ redis: 'redis://127.0.0.1', jobs: 1, lock: 30 });
  const stopped = stop();
  const closesWhenTimeIsUp = async (busy) => {
    await turn();
    world.busy = busy;
    world.waits.shift()();
    await turn();
    return world.closed;
  };
  expect(await closesWhenTimeIsUp(true)).toBe(false);
  expect(await closesWhenTimeIsUp(false)).toBe(true);
  await stopped;
});

test.each([
  ['redis://host', true],
  ['rediss://me:100%25@[::1]:6380/2?family=6', true],
  ['redis:///2', false],
  ['redis://host/two', false],
  ['redis://:100%@host', false],
  ['redis://host?keyPrefix=a', false],
  ['http://host', false],
])('whether a queue can use %s', (url, usable) => expect(isRedisUrl(url)).toBe(usable));

test.each(['', 'a:b'])('the library refuses the queue %j in its own words', async (queue) => {
  await expect(batch('A.atl', { inputs: '*.xmi', queue })).rejects.toMatchObject({
    code: 'bad-queue-name',
  });
});
