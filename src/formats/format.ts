export type Format = 'xmi' | 'json' | 'xml' | 'km3';

/** For a file that is read, its first characters decide, since people give any extension. */
export function formatOfContent(file: string, head: string): Format {
  const start = head.trimStart();
  if (start.startsWith('<')) return 'xmi';
  if (/^[[{]/.test(start)) return 'json';
  return /^(--|package\s)/.test(start) ? 'km3' : formatOfName(file);
}

export function formatOfName(file: string): Format {
  return /\.json$/i.test(file) ? 'json' : /\.km3$/i.test(file) ? 'km3' : 'xmi';
}
