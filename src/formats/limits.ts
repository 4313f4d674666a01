/** What a file may ask of a reader. docs/formats.md states the same figures. */
export const limits = {
  /** Levels of elements, in XML and JSON. */
  nesting: 1_000_000,
  /** Bytes in one tag, text, comment or JSON value. */
  token: 256 * 1024 * 1024,
  attributes: 100_000,
  /** Different names of elements and attributes in one file. */
  names: 1_000_000,
  /** Characters that all entities and attribute defaults of one file expand to. */
  entityText: 50_000_000,
  entityNesting: 40,
  /** Levels of packages in KM3. */
  packageNesting: 200,
} as const;
