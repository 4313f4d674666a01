// The open documents over the files, and the analyses of both, kept until something changes.
import { type Location, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Range, Source } from '../diagnostics/source.js';
import type { Host } from '../project/host.js';
import { ancestors, folderOf, joinPath } from '../project/paths.js';
import { readText } from '../project/read.js';
import { Analyser, type Analysis } from './analysis.js';
import { fileOf, rangeIn, uriOf } from './places.js';

export interface Files extends Host {
  /**
   * Changes whenever the file or folder does, also when it appears or goes. Without it, the server
   * relies on the client's `workspace/didChangeWatchedFiles`.
   */
  stamp?(path: string): string;
}

const MOST_FILES = 100_000;
const DEEPEST_FOLDER = 20;

export class Workspace {
  /** Where to search for the users of a name. */
  folders: readonly string[] = [];
  readonly host: Host;
  private readonly documents = new Map<string, TextDocument>();
  private readonly analyses = new Map<string, { analysis: Analysis; paths: Set<string> }>();
  /** By folder, so that unrelated projects may use one nsURI. */
  private readonly analysers = new Map<string, Analyser>();
  private readonly stamps = new Map<string, string | undefined>();
  private reading: Set<string> | undefined;

  constructor(private readonly files: Files) {
    this.host = {
      read: (file) => {
        this.note(file);
        return this.documents.get(normal(file))?.getText() ?? files.read(file);
      },
      list: (folder) => {
        this.note(folder);
        return files.list?.(folder) ?? [];
      },
      absolute: (path) => normal(files.absolute?.(path) ?? path),
    };
  }

  /** The open documents that are ATL. An editor may open metamodels too, for their unsaved text. */
  programs(): TextDocument[] {
    return [...this.documents.values()].filter(isProgram);
  }

  opened(uri: string): TextDocument | undefined {
    return this.documents.get(fileOf(uri));
  }

  /** A request may be about an ATL file that is not open. */
  documentAt(uri: string): TextDocument | undefined {
    const open = this.opened(uri);
    if (open || !/^file:.*\.atl$/i.test(uri)) return open;
    const text = readText(this.host, fileOf(uri));
    return text === undefined ? undefined : TextDocument.create(uri, 'atl', 0, text);
  }

  update(document: TextDocument): void {
    const file = fileOf(document.uri);
    this.documents.set(file, document);
    this.forget(file);
  }

  close(document: TextDocument): void {
    const file = fileOf(document.uri);
    this.documents.delete(file);
    this.forget(file);
  }

  forgetAll(): void {
    this.analyses.clear();
    this.analysers.clear();
    this.stamps.clear();
  }

  /** Forgets what rests on files that have changed on disk, and tells whether there were any. */
  refresh(): boolean {
    const changed = [...this.stamps].filter(([path, stamp]) => this.files.stamp?.(path) !== stamp);
    for (const [path] of changed) {
      this.stamps.delete(path);
      this.forget(path);
    }
    return changed.length > 0;
  }

  analysisOf(document: TextDocument): Analysis {
    const file = fileOf(document.uri);
    let known = this.analyses.get(file);
    if (!known) {
      const paths = (this.reading = new Set([file]));
      known = { analysis: this.analyse(new Source(file, document.getText())), paths };
      this.reading = undefined;
      this.analyses.set(file, known);
    }
    return known.analysis;
  }

  /** For a text that is not kept. */
  analyse(source: Source): Analysis {
    const folder = folderOf(source.file);
    const analyser = this.analysers.get(folder) ?? new Analyser(this.host);
    this.analysers.set(folder, analyser);
    return analyser.analyse(source);
  }

  /** The analyses of all other ATL files that have `text` in them. */
  *mentioning(text: string, besides: string): Generator<Analysis> {
    const open = this.programs().map(({ uri }) => fileOf(uri));
    const inside = this.folders.some((folder) => ancestors(besides).includes(folder));
    const folders = inside ? this.folders : [...this.folders, folderOf(besides)];
    for (const file of new Set([...open, ...this.programsUnder(folders)])) {
      if (file === besides) continue;
      const content = this.documents.get(file)?.getText() ?? readText(this.files, file);
      if (content?.includes(text)) yield this.analyse(new Source(file, content));
    }
  }

  /** An open document keeps the spelling that its editor gave it. */
  locate(source: Source, range: Range): Location {
    return { uri: this.uriOf(source.file), range: rangeIn(source, range) };
  }

  uriOf(file: string): string {
    return this.documents.get(normal(file))?.uri ?? uriOf(file);
  }

  private programsUnder(folders: readonly string[]): string[] {
    const paths = folders.map((path) => ({ path, depth: 0 }));
    const found: string[] = [];
    for (const { path, depth } of paths) {
      if (paths.length > MOST_FILES) {
        const message = `There are over ${MOST_FILES} files to search. Open a smaller folder.`;
        throw new ResponseError(LSPErrorCodes.RequestFailed, message);
      }
      const names = depth < DEEPEST_FOLDER ? (this.files.list?.(path) ?? []) : [];
      if (names.length === 0 && path.endsWith('.atl')) found.push(path);
      for (const name of names) {
        if (name.startsWith('.') || name === 'node_modules') continue;
        paths.push({ path: joinPath(path, name), depth: depth + 1 });
      }
    }
    return found;
  }

  private note(written: string): void {
    const path = normal(written);
    this.reading?.add(path);
    if (!this.stamps.has(path)) this.stamps.set(path, this.files.stamp?.(path));
  }

  private forget(path: string): void {
    const isFolder = (this.files.list?.(path).length ?? 0) > 0;
    const document = this.documents.get(path);
    const mayBeMetamodel = document ? !isProgram(document) : !path.endsWith('.atl') && !isFolder;
    if (mayBeMetamodel) this.analysers.clear();
    for (const [file, { paths }] of this.analyses) {
      if (mayBeMetamodel || paths.has(path)) this.analyses.delete(file);
    }
  }
}

function normal(path: string): string {
  return /^[a-z]:|^\//i.test(path) ? joinPath(path) : path;
}

export function isProgram({ uri, languageId }: TextDocument): boolean {
  return /\.atl$/i.test(uri) || (languageId === 'atl' && !/\.(km3|ecore)$/.test(uri));
}
