// What is to be done, whoever said it: flags, a .launch file, an Ant script or atl.json.
// Paths are absolute or relative to the working folder; `platform:` and `pathmap:` go by `mappings`.
import type { Location } from '../diagnostics/source.js';

export type FormatName = 'xmi' | 'json' | 'xml' | 'km3';

/** A model or metamodel in a file. Without `format`, the name and the content decide. */
export interface FilePlace {
  /** For a metamodel, also the nsURI of one that is built in, or `XML_METAMODEL`. */
  readonly file: string;
  readonly format?: FormatName;
  /** In reading plain XML; true unless given. */
  readonly keepWhitespace?: boolean;
}

/** A model that an earlier step kept under this name. A model of Ecore may serve as a metamodel. */
export interface MemoryPlace {
  readonly memory: string;
}

export type Place = FilePlace | MemoryPlace;

/** Names the built-in metamodel of plain XML wherever a metamodel's file is taken. */
export const XML_METAMODEL = '#XML';

export interface InputDescription {
  /** Absent where the header leaves only one choice. */
  readonly name?: string;
  /** A query's models have no header to say which metamodel they have. Absent: the first. */
  readonly metamodel?: string;
  readonly from: Place;
}

export interface OutputDescription {
  /** In refining mode the input's name will do as well. Absent where there is only one choice. */
  readonly name?: string;
  readonly to: Place;
}

/** Runs a module or a query. What it leaves out is looked for by the header's tags and names. */
export interface TransformStep {
  readonly kind: 'transform';
  /** The .atl file. */
  readonly module: string;
  /** The ATL text, where it stands in the describing file and `module` only names it. */
  readonly text?: string;
  readonly metamodels: ReadonlyMap<string, Place>;
  readonly inputs: readonly InputDescription[];
  /** One model may go to several places. */
  readonly outputs: readonly OutputDescription[];
  readonly libraries: ReadonlyMap<string, string>;
  readonly superimposed: readonly string[];
  /** More folders in which to look for the units that `uses` names. */
  readonly modulePath?: readonly string[];
  readonly dialect?: 'emfvm' | 'emftvm' | 'guide';
  readonly allowInterModelReferences?: boolean;
}

/** Reads a model and keeps it under the name `memory`. */
export interface LoadStep {
  readonly kind: 'load';
  readonly from: FilePlace;
  /** Absent when the file is itself a metamodel. */
  readonly metamodel?: Place;
  readonly memory: string;
}

export interface SaveStep {
  readonly kind: 'save';
  readonly memory: string;
  readonly to: FilePlace;
}

/** Prints a line on standard error. */
export interface EchoStep {
  readonly kind: 'echo';
  readonly text: string;
}

export interface MakeFolderStep {
  readonly kind: 'mkdir';
  readonly folder: string;
}

export type Step = (TransformStep | LoadStep | SaveStep | EchoStep | MakeFolderStep) & {
  /** Where the step is described, for a message that has no better place. */
  readonly location?: Location;
};

/** A step reads what an earlier one wrote, but no file changes until all have succeeded. */
export interface RunDescription {
  readonly steps: readonly Step[];
  /** URI prefix to folder. */
  readonly mappings: ReadonlyMap<string, string>;
}
