// EMF's Resource and URI.
import { elementAt, fragmentOf } from '../../../model/addresses.js';
import { Kind } from '../../kind.js';
import { sequence } from '../../values/collection.js';
import { Resource, Uri, type Value } from '../../values/value.js';
import { anElement, anInteger, aString, refuse } from '../operands.js';
import { rowsOf, type Row } from '../rows.js';

type Method<Self> = readonly [
  name: string,
  parameter: string | undefined,
  result: string,
  doc: string,
  run: (self: Self, argument: Value, name: string) => Value,
];

function methodsOf<Self>(
  word: string,
  isSelf: (value: unknown) => value is Self,
  methods: readonly Method<Self>[],
): Row[] {
  return methods.map(([name, parameter, result, doc, run]) => ({
    name,
    parameters: parameter ? [parameter] : [],
    result,
    doc: `Of ${word}: ${doc}`,
    run: (_, self: Value, argument) =>
      isSelf(self) ? run(self, argument, name) : refuse(name, word, self),
  }));
}

const ROOT = /^(?:[a-z][a-z\d+.-]+:)?(?:\/\/[^/]*)?\/?/i;

function uriOf(file: string): Uri {
  return new Uri(file.replaceAll('\\', '/').replace(/^\/|^(?=[a-z]:\/)/i, 'file:/'));
}

function segmentsOf({ uri }: Uri): string[] {
  const path = uri.replace(ROOT, '');
  return path === '' ? [] : path.split('/');
}

function withSegments(self: Uri, segments: readonly string[]): Uri {
  return new Uri(ROOT.exec(self.uri)![0] + segments.join('/'));
}

function pathOf({ uri }: Uri): string {
  return uri.replace(/^[a-z][a-z\d+.-]+:(?:\/\/[^/]*)?/i, '');
}

const resourceMethods: readonly Method<Resource>[] = [
  [
    'getContents',
    undefined,
    'Sequence(Element)',
    'its roots.',
    ({ model }) => sequence([...model.roots()]),
  ],
  [
    'getAllContents',
    undefined,
    'Sequence(Element)',
    'all its elements, depth first.',
    ({ model }) => sequence([...model.elements()]),
  ],
  [
    'getURI',
    undefined,
    'Other | Undefined',
    'the URI of its file.',
    ({ model }) => (model.uri === undefined ? undefined : uriOf(model.uri)),
  ],
  [
    'getURIFragment',
    'element: Element',
    'String',
    "the element's id, or else its path.",
    (_, element, name) => fragmentOf(anElement(name, element)),
  ],
  [
    'getEObject',
    'fragment: String',
    'Element | Undefined',
    'the element with this id or path.',
    ({ model }, fragment, name) => elementAt(model, aString(name, fragment)),
  ],
  [
    'getID',
    'element: Element',
    'String | Undefined',
    "the element's XMI id.",
    ({ model }, element, name) => model.idOf(anElement(name, element)),
  ],
];

const uriMethods: readonly Method<Uri>[] = [
  [
    'lastSegment',
    undefined,
    'String | Undefined',
    'the name of its file.',
    (self) => segmentsOf(self).at(-1),
  ],
  [
    'segmentCount',
    undefined,
    'Integer',
    'how many segments its path has.',
    (self) => segmentsOf(self).length,
  ],
  [
    'segment',
    'index: Integer',
    'String | Undefined',
    'the segment at an index from 0.',
    (self, index, name) => segmentsOf(self)[anInteger(name, index)],
  ],
  [
    'segments',
    undefined,
    'Sequence(String)',
    'the segments of its path.',
    (self) => sequence(segmentsOf(self)),
  ],
  [
    'segmentsList',
    undefined,
    'Sequence(String)',
    'the same as `segments`.',
    (self) => sequence(segmentsOf(self)),
  ],
  [
    'fileExtension',
    undefined,
    'String | Undefined',
    'what follows the last dot.',
    ({ uri }) => /\.([^./]*)$/.exec(uri)?.[1],
  ],
  [
    'trimFileExtension',
    undefined,
    'Other',
    'the URI without its extension.',
    ({ uri }) => new Uri(uri.replace(/\.[^./]*$/, '')),
  ],
  [
    'appendFileExtension',
    'extension: String',
    'Other',
    'the URI with a dot and this added.',
    ({ uri }, extension, name) => new Uri(`${uri}.${aString(name, extension)}`),
  ],
  [
    'trimSegments',
    'count: Integer',
    'Other',
    'the URI without its last segments.',
    (self, count, name) =>
      withSegments(
        self,
        segmentsOf(self).slice(0, -Math.max(anInteger(name, count), 0) || undefined),
      ),
  ],
  [
    'appendSegment',
    'segment: String',
    'Other',
    'the URI with one more segment.',
    (self, segment, name) => withSegments(self, [...segmentsOf(self), aString(name, segment)]),
  ],
  ['path', undefined, 'String', 'what follows its scheme and host.', pathOf],
  ['toFileString', undefined, 'String', 'the path of its file.', pathOf],
];

export const javaResourceRows = rowsOf({ receiver: Kind.Other, java: true, effect: 'reads' }, [
  ...methodsOf('a resource', (value) => value instanceof Resource, resourceMethods),
  ...methodsOf('a URI', (value) => value instanceof Uri, uriMethods),
]);
