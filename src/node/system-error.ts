import { IS_FOLDER } from '../diagnostics/catalogue/files.js';

/** Such as `ENOENT`, for an error from the operating system. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause in words, without Node's code, call and path. */
export function systemReason(error: unknown): string {
  if (errorCode(error) === 'EISDIR') return IS_FOLDER;
  const message = error instanceof Error ? error.message : String(error);
  return /^[A-Z0-9]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
