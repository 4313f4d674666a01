// What a batch and its workers agree on.
import { createHash } from 'node:crypto';
import type { ConnectionOptions } from 'bullmq';
import { badRedisUrl, noRedis, redisTrouble } from '../../diagnostics/catalogue/batch.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { fail } from '../../diagnostics/error.js';
import { type Files, type Job, reasonOf } from '../job.js';
import { isRedisUrl } from './address.js';

export const JOB_VERSION = 1;
export const DEFAULT_QUEUE = 'atl';
/** Redis takes no text of more than 512 MB, and base 64 adds a third. */
export const MAX_CARRIED_MB = 128;

export interface Message {
  readonly version: number;
  /** The digest of the recipe, which is stored once for all its jobs. */
  readonly program: string;
  readonly job: Job;
  /** The input models, unless they are in the `shared` folder. */
  readonly files?: Files;
  readonly shared?: string;
}

export function programKey(queue: string, digest: string): string {
  return `atl:${queue}:program:${digest}`;
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function sizeInMegabytes(files: Files = []): number {
  return files.reduce((sum, [, content]) => sum + content.length * 0.75, 0) / 2 ** 20;
}

interface Connecting {
  on(event: 'error', listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<unknown>;
  close(force?: boolean): Promise<void>;
}

/** A server that is not there at the start is a mistake; one that goes away later is waited for. */
export class Server {
  /** Without the password, for messages. */
  readonly host: string;
  readonly connection: ConnectionOptions;
  private reached = false;
  private lastTrouble: string | undefined;

  constructor(
    url: string,
    private readonly report: Report,
  ) {
    if (!isRedisUrl(url)) fail(badRedisUrl());
    this.host = new URL(url).host;
    this.connection = {
      url,
      maxRetriesPerRequest: null,
      retryStrategy: (attempt) => (this.reached ? Math.min(attempt * 100, 2000) : null),
    };
  }

  async reach(client: Connecting): Promise<void> {
    let refusal: Error | undefined;
    client.on('error', (error) => (this.reached ? this.complain(error) : (refusal ??= error)));
    try {
      await client.waitUntilReady();
      // Refused its database, the connection would go on in database 0.
      if (refusal) throw refusal;
      this.reached = true;
    } catch (error) {
      // Closing takes BullMQ's listeners away, so its other connections must have failed by then.
      setTimeout(() => void client.close(true).catch(() => undefined), 1000).unref();
      fail(noRedis(this.host, reasonOf(refusal ?? error)));
    }
  }

  /** Says each trouble once in a row. */
  complain(error: unknown): void {
    const reason = reasonOf(error);
    if (reason !== this.lastTrouble) this.report(redisTrouble(this.host, reason));
    this.lastTrouble = reason;
  }
}
