// A project in a URL's fragment, which a browser sends to no server: `v1.` and then deflated JSON.
import { linkDamaged, linkTooNew } from '../../src/diagnostics/catalogue/playground.js';
import { fail } from '../../src/diagnostics/error.js';
import type { Project } from './project.js';

export async function encodeLink({ files, choices }: Project): Promise<string> {
  const json = new Blob([JSON.stringify({ files, choices })]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function decodeLink(fragment: string): Promise<Project> {
  const [, version, base64 = ''] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? fail(linkDamaged());
  if (Number(version) > 1) fail(linkTooNew(version!));
  const project = await unpack(base64).catch(() => undefined);
  return isProject(project) ? project : fail(linkDamaged());
}

async function unpack(base64: string): Promise<unknown> {
  const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream('deflate'))).json();
}

function isProject(value: unknown): value is Project {
  const { files, choices } = (value ?? {}) as Record<string, unknown>;
  return allHave(files, ['name', 'text']) && allHave(choices, ['role', 'name', 'file']);
}

function allHave(list: unknown, keys: readonly string[]): boolean {
  const complete = (item?: Record<string, unknown>): boolean =>
    keys.every((key) => typeof item?.[key] === 'string');
  return Array.isArray(list) && list.every(complete);
}
