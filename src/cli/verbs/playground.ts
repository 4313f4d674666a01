import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Command, InvalidArgumentError } from 'commander';
import { cannotServe } from '../../diagnostics/catalogue/playground.js';
import { fail } from '../../diagnostics/error.js';
import { writeWhole } from '../../node/staging.js';
import { errorCode, systemReason } from '../../node/system-error.js';
import { examples } from '../flags.js';
import { stdout } from '../output.js';
import { readPage } from '../pages.js';

const LOOPBACK = '127.0.0.1';
/** Always the same where it can be, so that bookmarked links keep working. */
const USUAL_PORT = 4285;

export function command(): Command {
  return new Command('playground')
    .summary('try ATL in a browser')
    .description(
      'Serves the playground to this computer alone. It runs in the browser and reads none of your files until you open them there.',
    )
    .option('--port <NUMBER>', `the port (default: ${USUAL_PORT}, or else any free one)`, parsePort)
    .option('--save <FILE.html>', 'write the playground as one file, to open or publish, and exit')
    .addHelpText('after', examples('atl playground', 'atl playground --save site/index.html'))
    .action(async ({ port, save }: { port?: number; save?: string }) => {
      const page = readPage('playground/index.html');
      if (save !== undefined) return writeWhole(save, page);
      const address = await serve(page, port);
      stdout.line(`The playground is at http://${LOOPBACK}:${address.port}/ (Ctrl+C stops it)`);
    });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

async function serve(page: string, port: number | undefined): Promise<AddressInfo> {
  const server = createServer(({ url = '' }, response) => {
    const found = /^\/(index\.html)?(\?|$)/.test(url);
    response.writeHead(found ? 200 : 404, { 'Content-Type': 'text/html; charset=utf-8' });
    response.end(found ? page : 'The playground is at <a href="/">/</a>.');
  });
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
  } catch (error) {
    const taken = errorCode(error) === 'EADDRINUSE';
    if (taken && port === undefined) return serve(page, 0);
    fail(cannotServe(port ?? USUAL_PORT, taken ? 'it is in use' : systemReason(error)));
  }
  return server.address() as AddressInfo;
}
