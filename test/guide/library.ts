// A small library of journals, on which the user guide's claims are tried.
import { runSteps } from '../../src/api/steps.js';

const METAMODEL = `package Lib {
  class Journal {
    attribute name : String;
    reference articles[*] ordered container : Article;
  }
  class Article {
    attribute name : String;
    attribute pages : Integer;
    attribute state : State;
    attribute tags[*] ordered : String;
    reference cites[0-1] : Article;
  }
  class Review extends Article {}
  enumeration State { literal draft; literal printed; }
  package Archive { class Box {} }
  package Store { class Box {} }
}
package PrimitiveTypes { datatype String; datatype Integer; }`;

const model = (name, content) =>
  `<Journal xmlns="Lib" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="${name}">${content}</Journal>`;

const FILES = {
  'Lib.km3': METAMODEL,
  IN: model(
    'weekly',
    `<articles name="owls" pages="4" state="printed" cites="//@articles.1"/>
     <articles xsi:type="Review" name="bats" pages="6"/>`,
  ),
  IN2: model('daily', '<articles name="news" pages="1"/>'),
};

/** Runs ATL text on files in memory. The metamodel is the one KM3 file, named after it. */
export function runAtl(text, { files = FILES, inputs = ['IN'], outputs = [], dialect } = {}) {
  const result = { printed: [], written: new Map(), warnings: [], outputs: undefined };
  const metamodel = Object.keys(files).find((file) => file.endsWith('.km3'));
  const step = {
    kind: 'transform',
    module: 'Main.atl',
    text,
    metamodels: new Map([[metamodel.replace('.km3', ''), { file: metamodel }]]),
    inputs: inputs.map((name) => ({ name, from: { file: name, format: 'xmi' } })),
    outputs: outputs.map((name) => ({ name, to: { file: `${name}.xmi` } })),
    libraries: new Map(),
    superimposed: [],
    dialect,
  };
  runSteps(
    { steps: [step], mappings: new Map() },
    {
      host: { read: (file) => files[file] },
      report: ({ code }) => result.warnings.push(code),
      print: (line) => result.printed.push(line),
      write(file, content) {
        const pieces = [];
        if (typeof content === 'string') pieces.push(Buffer.from(content));
        else content((bytes) => pieces.push(Buffer.from(bytes)));
        result.written.set(file, Buffer.concat(pieces).toString());
      },
    },
  );
  return result;
}

/** XMI without its prologue, namespaces and line breaks. */
export function bare(xmi) {
  return xmi
    .replace(/<\?.*?\?>|<\/?xmi:XMI[^>]*>|\s+(xmlns(:\w+)?|xmi:version)="[^"]*"/g, '')
    .replace(/>\s+</g, '><')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The value as `debug` prints it. */
export function valueOf(expression, helpers = '', options = {}) {
  const text = `query Q = (${expression}).debug('');\n${helpers}`;
  return runAtl(text, { dialect: 'guide', ...options }).printed.at(-2);
}

export function outputOf(rules) {
  const text = `module M; create OUT : Lib from IN : Lib;\n${rules}`;
  return bare(runAtl(text, { dialect: 'guide', outputs: ['OUT'] }).written.get('OUT.xmi'));
}
