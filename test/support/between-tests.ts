// Tests that run the command synchronously never let the event loop turn. Vitest's worker then cannot
// read the replies to its reports, and fails the run once a file has taken a minute, as on a slow machine.
import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

afterEach(() => setImmediate());
