// --watch. It polls, which also sees a file that an editor replaces or that is not there yet.
import { setTimeout as sleep } from 'node:timers/promises';
import { shortPath } from '../../node/disk.js';
import { stderr } from '../output.js';
import type { Job } from './job.js';
import { stampOf } from './messages.js';
import { startThread } from './thread.js';

const POLL_MILLISECONDS = 150;

export async function watch(job: Job): Promise<never> {
  for (;;) {
    const changed = await runUntilChange(job);
    stderr.line(`\n${shortPath(changed)} changed.`);
  }
}

/** Gives the file that changed. A run that is still going by then is stopped. */
async function runUntilChange(job: Job): Promise<string> {
  const stamps = new Map<string, string>();
  // The run's own writing, as in refining a file onto itself, is no reason to run again.
  const written = new Set<string>();
  let stopping = false;
  const thread = startThread(job, (news) => {
    if (news.kind === 'reading' && !stamps.has(news.file)) stamps.set(news.file, news.stamp);
    if (news.kind === 'writing') written.add(news.target);
  });
  void thread.status.then((status) => {
    for (const file of written) if (stamps.has(file)) stamps.set(file, stampOf(file));
    written.clear();
    if (!stopping)
      stderr.line(`${status === 0 ? 'Done' : 'Failed'}. Watching for changes; Ctrl+C stops.`);
  });
  for (;;) {
    await sleep(POLL_MILLISECONDS);
    for (const [file, stamp] of stamps) {
      if (written.has(file) || stampOf(file) === stamp) continue;
      stopping = true;
      await thread.stop();
      return file;
    }
  }
}
