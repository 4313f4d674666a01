// The flags that `atl batch` and `atl worker` share.
import { InvalidArgumentError, Option } from 'commander';
import { isQueueName, isRedisUrl } from '../../batch/redis/address.js';
import { badQueueName, badRedisUrl } from '../../diagnostics/catalogue/batch.js';
import { UsageError } from '../reporting.js';

export function numberOption(flags: string, description: string, whole = true): Option {
  return new Option(flags, description).argParser((text) => {
    const value = Number(text);
    if (value > 0 && (whole ? Number.isSafeInteger(value) : Number.isFinite(value))) return value;
    throw new InvalidArgumentError(`Give a ${whole ? 'whole ' : ''}number above 0.`);
  });
}

export function jobsOption(): Option {
  return numberOption('-j, --jobs <N>', 'how many runs go on at once (default: one for each core)');
}

export function timeoutOption(): Option {
  return numberOption('--timeout <SECONDS>', 'stop a run that takes longer', false);
}

export function memoryOption(): Option {
  return numberOption(
    '--max-memory <MB>',
    'stop a run that needs more (default: a share of the machine)',
  );
}

export function queueOption(): Option {
  return new Option('--queue <NAME>', 'the queue in Redis (default: atl)').argParser((name) => {
    if (isQueueName(name)) return name;
    throw new UsageError(badQueueName(name));
  });
}

export function redisOption(description: string): Option {
  return new Option('--redis <URL>', description).argParser((url) => {
    if (isRedisUrl(url)) return url;
    // Commander's own message would repeat the URL, with its password.
    throw new UsageError(badRedisUrl());
  });
}
