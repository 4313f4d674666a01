// File names, and the hrefs that stand for them. A name is a path with any characters in it, or a
// URI with a scheme, such as a namespace or `platform:/resource/…`.
import { percentDecode, percentEncode } from '../model/percent.js';

const hasScheme = (name: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(name);
const isAbsolute = (name: string): boolean => /^([a-z]:)?[\\/]/i.test(name);

function normalize(path: string): string {
  const kept: string[] = [];
  path.split(/[\\/]/).forEach((segment, index) => {
    const last = kept.at(-1);
    if (segment === '..' && last && last !== '..' && !last.endsWith(':')) kept.pop();
    else if (segment !== '.' && (segment !== '' || index === 0 || (index === 1 && last === ''))) {
      kept.push(segment);
    }
  });
  return kept.join('/');
}

/** One spelling for each file. */
export function canonicalName(name: string): string {
  return hasScheme(name) ? name : normalize(name);
}

/** The name that an href without its fragment stands for in the file `from`. */
export function resolveHref(href: string, from: string): string {
  if (/^file:/i.test(href)) {
    const path = href.replace(/^file:(\/\/(localhost)?(?=\/))?(\/(?=[a-z]:))?/i, '');
    return normalize(percentDecode(path));
  }
  if (hasScheme(href)) return href;
  if (hasScheme(from)) {
    const [, start, path] = /^([^:]+:(?:\/\/[^/]*)?)(.*)$/s.exec(from)!;
    return start + normalize(href.startsWith('/') ? href : path!.replace(/[^/]*$/, () => href));
  }
  const path = percentDecode(href);
  return normalize(isAbsolute(path) ? path : from.replace(/[^\\/]*$/, () => path));
}

/** The href for the name `to` in the file `from`. Both are canonical. */
export function relativeHref(to: string, from: string): string {
  if (hasScheme(to)) return to;
  const target = to.split('/').map((segment) => percentEncode(segment, /[ "#%<>?[\]^`{|}]/g));
  const folders = from.split('/').slice(0, -1);
  const wanted = to.split('/');
  let shared = 0;
  while (shared < wanted.length - 1 && folders[shared] === wanted[shared]) shared++;
  if (isAbsolute(to) && shared === 0) return `file:/${target.join('/').replace(/^\//, '')}`;
  const path = '../'.repeat(folders.length - shared) + target.slice(shared).join('/');
  return hasScheme(path) ? `./${path}` : path;
}

/** The path for a name, by the longest prefix that is mapped to a folder or a file. */
export function applyMappings(name: string, mappings: ReadonlyMap<string, string>): string {
  let best: string | undefined;
  for (const prefix of mappings.keys()) {
    const whole = /[/:]$/.test(prefix) || (name[prefix.length] ?? '/') === '/';
    if (whole && name.startsWith(prefix) && prefix.length > (best?.length ?? 0)) best = prefix;
  }
  if (best === undefined) return name;
  const rest = percentDecode(name.slice(best.length));
  return rest === '' ? mappings.get(best)! : normalize(`${mappings.get(best) || '.'}/${rest}`);
}

/** Whether a host may be asked for this name. Namespaces and network shares never reach it. */
export function isLocalPath(name: string): boolean {
  return !hasScheme(name) && !/^[\\/]{2}/.test(name);
}
