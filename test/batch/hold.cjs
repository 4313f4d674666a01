// Preloaded into the command. While its folder has a file `hold`, the run for held.xmi does not end.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync } = require('node:fs');
const { Worker } = require('node:worker_threads');

const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function hold(order) {
  if (existsSync('hold') && order.job?.input.endsWith('held.xmi'))
    setTimeout(() => hold.call(this, order), 20);
  else postMessage.call(this, order);
};
