// A meaning in words, for hover, completion and signature help.
import { printType } from '../analysis/print-type.js';
import type { Range, Source } from '../diagnostics/source.js';
import type { Element } from '../model/element.js';
import type { Classifier, Feature } from '../model/meta.js';
import type { Analysis } from './analysis.js';
import { classifierOf, type Declared, type Meaning, nameOf, parametersOf } from './meaning.js';

/** One line, much as it would be declared. */
export function signatureOf({ program, types }: Analysis, meaning: Meaning): string {
  const name = nameOf(meaning);
  const parameters = parametersOf(meaning);
  const called = parameters ? `${name}(${parameters.join(', ')})` : name;
  switch (meaning.kind) {
    case 'variable': {
      const { node, unit } = meaning;
      const inferred = types.typeOfVariable(node);
      if (node.type) return `${name} : ${excerpt(unit.source, node.type)}`;
      return inferred.kinds === 0 ? name : `${name} : ${printType(program, inferred)}`;
    }
    case 'helper': {
      const { node, unit } = meaning;
      const context = node.context ? ` context ${excerpt(unit.source, node.context)}` : '';
      return `helper${context} def: ${called} : ${excerpt(unit.source, node.type)}`;
    }
    case 'rule':
      return [...meaning.node.modifiers, 'rule', called].join(' ');
    case 'model':
      return excerpt(meaning.unit.source, meaning.node);
    case 'unit':
      return `${meaning.node.kind} ${name}`;
    case 'metamodel':
      return `metamodel ${name}`;
    case 'classifier':
      return classifierSignature(meaning.classifier);
    case 'feature':
      return featureSignature(meaning.feature);
    case 'literal':
      return `#${name} : ${meaning.type.name}`;
    case 'part':
      return `${name} : ${printType(program, meaning.type)}`;
    case 'operation':
      return `${called} : ${resultOf(meaning.operation.result)}`;
    case 'iterator':
      return name === 'iterate' ? 'iterate(x; result : Type = start | body)' : `${name}(x | body)`;
  }
}

/** Markdown, or '' if there is nothing to say. */
export function documentationOf({ program }: Analysis, meaning: Meaning): string {
  if (meaning.kind === 'operation' || meaning.kind === 'iterator') {
    const { doc, example } = meaning.kind === 'operation' ? meaning.operation : meaning.iterator;
    return example ? `${doc}\n\n${code(`${example[0]} -- ${example[1]}`)}` : doc;
  }
  if (meaning.kind === 'metamodel') {
    const metamodel = program.metamodels.get(meaning.name);
    if (!metamodel) return 'Not found.';
    return plain([metamodel.model.uri, metamodel.packages[0]?.nsURI].filter(Boolean).join('\n'));
  }
  if ('node' in meaning) return plain(commentAbove(meaning));
  if (meaning.kind === 'feature') return plain(annotation(meaning.feature.element));
  const classifier = classifierOf(meaning);
  return classifier ? plain(annotation(classifier.element)) : '';
}

export function code(text: string): string {
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([ticks]) => ticks.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}atl\n${text}\n${fence}`;
}

export function excerpt(source: Source, { start, end }: Range): string {
  return source.text.slice(start, end).replace(/\s+/g, ' ');
}

/** Users' text must not turn into links, images or markup. */
function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~&!]/g, '\\$&').replace(/\r?\n/g, '  \n');
}

/** The library's table has words that stand for a part of the receiver's or an argument's type. */
function resultOf(result: string): string {
  return result.replaceAll(/\$\d/g, 'OclAny').replaceAll(/\bUndefined\b/g, 'OclUndefined');
}

function classifierSignature(classifier: Classifier): string {
  const names = (all: readonly { name: string }[]): string => all.map((c) => c.name).join(', ');
  if (classifier.kind === 'data-type') {
    const { name, literals } = classifier;
    return literals.length > 0 ? `enumeration ${name} { ${names(literals)} }` : `datatype ${name}`;
  }
  const { abstract, name, superClasses } = classifier;
  const parents = superClasses.length > 0 ? ` extends ${names(superClasses)}` : '';
  return `${abstract ? 'abstract ' : ''}class ${name}${parents}`;
}

function featureSignature({ owner, name, type, lower, upper, containment }: Feature): string {
  const most = upper === Infinity ? '*' : upper;
  const bounds = lower === upper ? `${lower}` : `${lower}..${most}`;
  return `${owner.name}.${name} : ${type.name} [${bounds}]${containment ? ' containment' : ''}`;
}

/** The comment lines that touch the declaration, without tags and rulers. */
function commentAbove({ node, unit }: Declared): string {
  const { source, comments } = unit;
  if (node.kind === 'variable' || node.kind === 'model') return '';
  const lines: string[] = [];
  let line = source.lineAt(node.name.start);
  for (const comment of comments.filter(({ end }) => end <= node.name.start).reverse()) {
    const { line: its, lineText } = source.locate(comment);
    if (its !== --line || !lineText.trimStart().startsWith('--')) break;
    if (!/^\s*@|^[-=*\s]+$/.test(comment.text))
      lines.unshift(comment.text.replace(/^-*/, '').trim());
  }
  return lines.join('\n');
}

/** EMF keeps a description in the `documentation` detail of an annotation. */
function annotation(element: Element): string {
  const all = (owner: Element, field: `$${string}`): readonly Element[] =>
    (owner[field] ?? []) as readonly Element[];
  const detail = all(element, '$eAnnotations')
    .flatMap((one) => all(one, '$details'))
    .find((one) => one['$key'] === 'documentation');
  return String(detail?.['$value'] ?? '');
}
