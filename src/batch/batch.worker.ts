// A thread of the pool. It keeps the program that it was last given.
import { parentPort } from 'node:worker_threads';
import { failed, type JobResult, type Recipe } from './job.js';
import type { Order, Reply } from './pool.js';
import { Runner } from './runner.js';
import { hostOf, openStore } from './storage.js';

let recipe: Recipe;
let runner: Runner | undefined;
const reply = (message: Reply): void => parentPort!.postMessage(message);

function perform(order: Order): JobResult {
  if (order.recipe) [recipe, runner] = [order.recipe, undefined];
  try {
    runner ??= new Runner(recipe, hostOf(recipe.files, recipe.folder));
    return runner.run(
      order.job,
      openStore(order.storage, recipe.folder, (temporary) => reply({ temporary })),
    );
  } catch (error) {
    return failed(error);
  }
}

parentPort!.on('message', (order: Order) => reply({ result: perform(order) }));
