// The project that `atl init` writes where there is nothing to start from.
import { PROJECT_FILE, PROJECT_VERSION, type Settings } from '../config/project.js';

const SETTINGS: Settings = {
  version: PROJECT_VERSION,
  metamodels: { Library: 'metamodels/Library.km3', Catalogue: 'metamodels/Catalogue.km3' },
  tasks: {
    default: {
      module: 'Library2Catalogue.atl',
      in: { IN: 'models/library.xmi' },
      out: { OUT: 'out/catalogue.xmi' },
    },
  },
  tests: { 'lost books are left out': { expect: { OUT: 'tests/catalogue.xmi' } } },
};

const MODULE = `module Library2Catalogue;
create OUT : Catalogue from IN : Library;

helper context Library!Book def: label : String =
	if self.year > 0 then
		self.title + ' (' + self.year.toString() + ')'
	else
		self.title
	endif;

rule Library2Catalogue {
	from
		source : Library!Library
	to
		catalogue : Catalogue!Catalogue (
			heading <- 'Books of ' + source.name,
			entries <- source.books->reject(book | book.lost)
		)
}

rule Book2Entry {
	from
		book : Library!Book (not book.lost)
	to
		entry : Catalogue!Entry (
			text <- book.label
		)
}
`;

const LIBRARY = `-- @nsURI http://example.org/library
package Library {
  class Library {
    attribute name : String;
    reference books[*] ordered container : Book;
  }

  class Book {
    attribute title : String;
    attribute year : Integer;
    attribute lost : Boolean;
  }

  datatype Boolean;
  datatype Integer;
  datatype String;
}
`;

const CATALOGUE = `-- @nsURI http://example.org/catalogue
package Catalogue {
  class Catalogue {
    attribute heading : String;
    reference entries[*] ordered container : Entry;
  }

  class Entry {
    attribute text : String;
  }

  datatype String;
}
`;

const INPUT = `<?xml version="1.0" encoding="UTF-8"?>
<Library xmlns="http://example.org/library" name="Harbour Street">
  <books title="Tides" year="1998"/>
  <books title="Knots" year="2004" lost="true"/>
  <books title="Old Charts" year="0"/>
</Library>
`;

const EXPECTED = `<?xml version="1.0" encoding="UTF-8"?>
<Catalogue xmlns="http://example.org/catalogue" heading="Books of Harbour Street">
  <entries text="Tides (1998)"/>
  <entries text="Old Charts"/>
</Catalogue>
`;

/** Text by relative path. */
export function starterFiles(): Map<string, string> {
  return new Map([
    [PROJECT_FILE, settingsText(SETTINGS)],
    ['Library2Catalogue.atl', MODULE],
    ['metamodels/Library.km3', LIBRARY],
    ['metamodels/Catalogue.km3', CATALOGUE],
    ['models/library.xmi', INPUT],
    ['tests/catalogue.xmi', EXPECTED],
  ]);
}

export function settingsText(settings: Settings): string {
  return `${JSON.stringify(settings, undefined, 2)}\n`;
}
