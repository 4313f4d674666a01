/** How files are reached: the disk under Node, anything at all in a browser or an editor. */
export interface Host {
  /** The content of a file, whole or in pieces. Undefined when there is no such file. */
  read(file: string): string | Uint8Array | Iterable<Uint8Array> | undefined;
  /** The names in a folder; none when there is no such folder. */
  list?(folder: string): readonly string[];
  /** The absolute form of a path, which lets a search go on above the working folder. */
  absolute?(path: string): string;
}

/** @internal What is written to a file: whole, or by a function that hands it over piece by piece. */
export type FileContent = string | Uint8Array | ((write: (bytes: Uint8Array) => void) => void);
