// What can be said of a queue's address before BullMQ is loaded.

/** Its client would take a database that is no number for 0, and BullMQ cannot bear a `keyPrefix`. */
export function isRedisUrl(url: string): boolean {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) return false;
  const { hostname, username, password, pathname, searchParams } = new URL(url);
  return (
    hostname !== '' &&
    /^\/?\d*$/.test(pathname) &&
    !searchParams.has('keyPrefix') &&
    isEscaped(`${username}:${password}`)
  );
}

function isEscaped(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** BullMQ refuses an empty name, and one with the colon that parts its keys. */
export function isQueueName(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}
