// A client of the real adapter, over its standard input and output.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';

export function startAdapter(cli) {
  const child = spawn(process.execPath, [cli, 'debug'], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const messages = [];
  const taken = new Set();
  const waiting = new Set();
  let buffer = Buffer.alloc(0);
  let seq = 0;

  child.stdout.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString('latin1', 0, 40));
      const end = header && header[0].length + Number(header[1]);
      if (!header || buffer.length < end) break;
      messages.push(JSON.parse(buffer.toString('utf8', header[0].length, end)));
      buffer = buffer.subarray(end);
    }
    for (const look of waiting) look();
  });

  const next = (wanted) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`Only heard ${JSON.stringify(messages)}`)),
        100_000,
      );
      const look = () => {
        const message = messages.find((each) => !taken.has(each) && wanted(each));
        if (!message) return;
        taken.add(message);
        waiting.delete(look);
        clearTimeout(timer);
        resolve(message);
      };
      waiting.add(look);
      look();
    });

  const send = (command, args) => {
    const own = ++seq;
    const json = JSON.stringify({ seq: own, type: 'request', command, arguments: args });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
    return next((message) => message.request_seq === own);
  };
  const request = async (command, args) => {
    const response = await send(command, args);
    expect(response, response.message).toMatchObject({ type: 'response', command, success: true });
    return response.body;
  };
  const event = async (name) => (await next((message) => message.event === name)).body;

  return {
    messages,
    send,
    request,
    event,
    exit: once(child, 'exit'),
    hangUp: () => child.stdin.end(),
    output: (category) =>
      messages
        .filter(({ event: name, body }) => name === 'output' && body.category === category)
        .map(({ body }) => body.output)
        .join(''),
    /** Waits for the next stop, and gives its stack with each frame also in words. */
    async stop() {
      const stopped = await event('stopped');
      const { stackFrames: frames } = await request('stackTrace', { threadId: stopped.threadId });
      const stack = frames.map(({ name, line }) => `${name}:${line}`);
      const evaluate = async (expression, frame = 0) =>
        (await request('evaluate', { expression, frameId: frames[frame].id, context: 'watch' }))
          .result;
      return { ...stopped, frames, stack, evaluate };
    },
  };
}
