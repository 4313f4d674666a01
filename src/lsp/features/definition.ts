import type { Location } from 'vscode-languageserver';
import { Source } from '../../diagnostics/source.js';
import type { MetaPackage } from '../../model/meta.js';
import { readText } from '../../project/read.js';
import type { Binding } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { classifierOf, type Meaning, nameOf } from '../meaning.js';
import { rulesMatching } from '../members.js';
import { occurrenceAt } from '../occurrences.js';
import { touches } from '../places.js';

/** From the feature of a binding it also leads to the resolving rules, and from its arrow only there. */
export function definition(context: Context): Location[] {
  const { analysis, offset } = context;
  const meanings = occurrenceAt(analysis, offset)?.meanings() ?? [];
  const binding = bindingAt(context);
  const rules = binding && offset < binding.value.start ? resolvingRules(context) : [];
  return [...placesOf(context, meanings), ...rules];
}

/** The rules that may give the targets for the value of the binding at the cursor. */
export function resolvingRules(context: Context): Location[] {
  const binding = bindingAt(context);
  if (!binding || binding.operator !== '<-') return [];
  return rulesMatching(context.analysis, binding.value)
    .filter(({ nodefault, sources }) => !nodefault && sources.length === 1)
    .map(({ node, unit }) => context.workspace.locate(unit.source, node.name));
}

function bindingAt({ analysis, offset }: Context): Binding | undefined {
  return analysis.unit.members
    .flatMap((member) => (member.kind === 'rule' ? member.targets : []))
    .flatMap(({ bindings }) => bindings)
    .find((binding) => touches(binding, offset));
}

/** Where they are declared. What is built in has no place. */
export function placesOf(context: Context, meanings: readonly Meaning[]): Location[] {
  const places = meanings.flatMap((meaning) => placeOf(context, meaning) ?? []);
  return distinct(places);
}

export function distinct(places: readonly Location[]): Location[] {
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

function placeOf({ workspace, analysis }: Context, meaning: Meaning): Location | undefined {
  if ('node' in meaning) return workspace.locate(meaning.unit.source, meaning.node.name);
  const classifier = classifierOf(meaning);
  const metamodel = meaning.kind === 'metamodel' && analysis.program.metamodels.get(meaning.name);
  const home = metamodel ? metamodel.packages[0] : classifier?.package;
  const file = home?.element.model.uri;
  const text = file === undefined ? undefined : readText(workspace.host, file);
  if (text === undefined) return undefined;

  const path: Step[] = [];
  for (let outer: MetaPackage | undefined = home; outer; outer = outer.parent) {
    path.unshift(['package', outer.name]);
  }
  if (classifier) path.push(['classifier', classifier.name]);
  if (classifier && meaning.kind !== 'classifier') path.push(['member', nameOf(meaning)]);
  return workspace.locate(new Source(file!, text), find(text, path));
}

type Step = readonly [level: keyof typeof DECLARATIONS, name: string];

/** What declares each level: the tags of Ecore, and the keywords of KM3. */
const DECLARATIONS = {
  package: ['\\w+:EPackage|eSubpackages', 'package'],
  classifier: ['eClassifiers', 'class|datatype|enumeration'],
  member: ['eStructuralFeatures|eLiterals', 'attribute|reference|literal'],
} as const;

/** Loaded models keep no positions. A part follows its owner in the text, so each name leads on. */
function find(text: string, path: readonly Step[]): { start: number; end: number } {
  const xml = /^\s*</.test(text);
  let range = { start: 0, end: 0 };
  for (const [level, name] of path) {
    const [tags, keywords] = DECLARATIONS[level];
    const pattern = xml
      ? `<!--[^]*?-->|<(?:${tags})\\s(?:[^>]*?\\s)?name\\s*=\\s*["']([^"']*)`
      : `--.*|\\b(?:${keywords})\\s+"?((?<=")[^"]*|[^\\s"[:;{]+)`;
    const search = new RegExp(pattern, 'g');
    search.lastIndex = range.end;
    for (const match of text.matchAll(search)) {
      if (match[1] !== name) continue;
      const end = match.index + match[0].length;
      range = { start: end - name.length, end };
      break;
    }
  }
  return range;
}
