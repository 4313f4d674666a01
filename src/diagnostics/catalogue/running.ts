// Putting a run together: its units, metamodels and models.
import { define } from '../diagnostic.js';

export const libraryNotFound = define('library-not-found', 'warning', (name: string) => [
  `The library '${name}' was not found, so its helpers are missing.`,
  `Put ${name}.atl beside this file, or give it: -l ${name}=FILE`,
]);
