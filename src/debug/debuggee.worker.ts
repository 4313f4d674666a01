import { workerData } from 'node:worker_threads';
import { type Line, Mailbox } from './channel.js';
import { Debuggee } from './debuggee.js';

new Debuggee(new Mailbox(workerData as Line)).main();
