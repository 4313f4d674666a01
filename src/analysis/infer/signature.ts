// Reads the types that rows of the standard library are written with. See `Operation.result`.
import { ecore } from '../../model/ecore.js';
import type { MetaClass } from '../../model/meta.js';
import { ANY, COLLECTION, Kind, NUMBER } from '../../runtime/kind.js';
import {
  ANYTHING,
  collectionOf,
  instanceOf,
  joinAll,
  leavesOf,
  memberOf,
  NEVER,
  type Type,
} from '../type.js';

interface Term {
  readonly word: string;
  /** Each is a list of alternatives. */
  readonly inner: Term[][];
}

const KINDS: Readonly<Record<string, number>> = {
  ...Kind,
  Number: NUMBER,
  Collection: COLLECTION,
  OclAny: ANY,
};

const parsed = new Map<string, Term[]>();

/** The type that `signature` stands for in a call with this receiver and these arguments. */
export function signatureType(signature: string, self: Type, args: readonly Type[]): Type {
  let terms = parsed.get(signature);
  if (!terms) {
    terms = readAlternatives(signature.match(/[\w$!]+|[(),|]/g)!.reverse());
    parsed.set(signature, terms);
  }
  return typeOfAlternatives(terms, self, args);
}

/** `tokens` has the next one last. */
function readAlternatives(tokens: string[]): Term[] {
  const terms: Term[] = [];
  do {
    const term: Term = { word: tokens.pop()!, inner: [] };
    if (tokens.at(-1) === '(') {
      while (tokens.length && tokens.pop() !== ')') term.inner.push(readAlternatives(tokens));
    }
    terms.push(term);
  } while (tokens.at(-1) === '|' && tokens.pop());
  return terms;
}

function typeOfAlternatives(terms: readonly Term[], self: Type, args: readonly Type[]): Type {
  return joinAll(terms.map((term) => typeOfTerm(term, self, args)));
}

function typeOfTerm({ word, inner }: Term, self: Type, args: readonly Type[]): Type {
  const [first, second] = inner.map((terms) => typeOfAlternatives(terms, self, args));
  const kinds = KINDS[word];
  if (kinds === Kind.Map) return { kinds, key: first, value: second };
  if (kinds) return { kinds, member: first };
  if (word.startsWith('Ecore!')) return instanceOf(ecore().classifier(word.slice(6)) as MetaClass);

  const position = Number(word.at(-1));
  const subject = position ? (args[position - 1] ?? ANYTHING) : self;
  switch (position ? word.slice(0, -1) : word) {
    case '$':
      return subject;
    case 'Self':
      // It may be another value of the same type, of which conditions have shown nothing.
      return self.filled || self.known ? { ...self, filled: undefined, known: undefined } : self;
    case 'Same':
      return collectionOf(self.kinds & COLLECTION, first ?? ANYTHING);
    case 'Member':
      return memberOf(subject);
    case 'Leaf':
      return leavesOf(memberOf(subject));
    case 'Key':
      return subject.kinds & Kind.Map ? (subject.key ?? ANYTHING) : NEVER;
    case 'Value':
      return subject.kinds & Kind.Map ? (subject.value ?? ANYTHING) : NEVER;
    case 'Instance':
      return instanceOf(subject.denotes?.kind === 'class' ? subject.denotes : undefined);
    default:
      return ANYTHING;
  }
}
