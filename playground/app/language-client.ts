import { languageServerExtensions, LSPClient } from '@codemirror/lsp-client';
import type { Extension } from '@codemirror/state';
import { html } from '../views/dom.js';
import { startWorker } from '../views/workers.js';
import { isMetamodel, isProgram, type Project, setupOf } from './project.js';

const ROOT = 'file:///project';
const CHANGED = 2;
const HARMLESS = ['p', 'pre', 'code', 'em', 'strong', 'br', 'hr', 'ul', 'ol', 'li'] as const;

/** The editors' link to the language server. It has a worker of its own, which no run can block. */
export class LanguageClient {
  private readonly client = new LSPClient({
    rootUri: ROOT,
    timeout: 20_000,
    extensions: languageServerExtensions(),
    sanitizeHTML: sanitize,
  });
  private told = '';

  constructor() {
    const worker = startWorker('language');
    const handlers = new Set<(message: string) => void>();
    worker.addEventListener('message', ({ data }) => {
      for (const handler of handlers) handler(JSON.stringify(data));
    });
    this.client.connect({
      send: (message) => worker.postMessage(JSON.parse(message)),
      subscribe: (handler) => handlers.add(handler),
      unsubscribe: (handler) => handlers.delete(handler),
    });
  }

  extensionFor(file: string): Extension {
    return isProgram(file) ? this.client.plugin(uriOf(file), 'atl') : [];
  }

  /** The server looks for metamodels and libraries by their names in the header, so each gets that name too. */
  update(project: Project): void {
    const { slots, libraries } = setupOf(project);
    const files = slots
      .filter(({ role }) => role === 'metamodel')
      .flatMap(({ name, file }) =>
        project.files
          .filter((each) => each.name === file)
          .map(({ text }) => ({ name: name + (/\.km3$/i.test(file) ? '.km3' : '.ecore'), text })),
      );
    const renamed = [...libraries].filter(([name, file]) => file !== `${name}.atl`);
    for (const [name, file] of renamed) {
      files.push({ ...project.files.find((each) => each.name === file)!, name: `${name}.atl` });
    }
    const others = project.files.filter(isMetamodel);
    const state = JSON.stringify([files, others]);
    if (state === this.told) return;
    this.told = state;
    const all = [...others, ...files];
    this.client.notification('playground/files', { files: all });
    const changes = all.map(({ name }) => ({ uri: uriOf(name), type: CHANGED }));
    this.client.notification('workspace/didChangeWatchedFiles', { changes });
  }
}

function uriOf(file: string): string {
  return `${ROOT}/${encodeURIComponent(file)}`;
}

/** Hovers are Markdown with the user's comments in it. Only text and plain formatting get through. */
function sanitize(markup: string): string {
  const copy = (node: Node): Node | string => {
    const tag = HARMLESS.find((name) => name === node.nodeName.toLowerCase());
    return tag ? html(tag, {}, ...Array.from(node.childNodes, copy)) : (node.textContent ?? '');
  };
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  return html('div', {}, ...Array.from(body.childNodes, copy)).innerHTML;
}
