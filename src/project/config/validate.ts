// Holds atl.json against its schema. It knows only the keywords that the schema uses: a general
// validator would cost more start-up time than the whole run.
import { invalidProject } from '../../diagnostics/catalogue/project.js';
import { type Diagnostic, located } from '../../diagnostics/diagnostic.js';
import type { Location } from '../../diagnostics/source.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import root from './atl.schema.json' with { type: 'json' };
import type { JsonDocument } from './json.js';

interface Schema {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly minLength?: number;
  readonly minItems?: number;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
}

const WORDS: Readonly<Record<string, string>> = {
  string: 'a text',
  array: 'a list',
  object: 'an object',
  boolean: 'true or false',
};

export function validate(document: JsonDocument): Diagnostic[] {
  const problems: Diagnostic[] = [];
  const complain = (problem: string, remedy: string, at: Location): void =>
    void problems.push(located(invalidProject(problem, remedy), at));

  function visit(value: unknown, given: Schema, name: string, at: Location): void {
    const choices = (resolved(given).anyOf ?? [given]).map(resolved);
    const schema = choices.find(
      (each) => each.enum?.includes(value) ?? each.type === typeOf(value),
    );
    if (!schema) {
      const wanted = choices.flatMap(
        (each) => each.enum?.map((one) => JSON.stringify(one)) ?? WORDS[each.type!],
      );
      return complain(
        `${name} has a value that it cannot have.`,
        `Write ${wanted.join(' or ')}.`,
        at,
      );
    }
    if ((schema.minLength ?? schema.minItems) && (value as { length: number }).length === 0) {
      complain(`${name} is empty.`, 'Fill it in, or leave it out.', at);
    }
    if (typeof value !== 'object' || value === null) return;
    for (const key of schema.required ?? []) {
      if (!(key in value))
        complain(
          `${name} has no '${key}'.`,
          key === 'version' ? 'Add "version": 1.' : 'Add it.',
          at,
        );
    }
    const known = new Map(Object.entries(schema.properties ?? {}));
    for (const [key, member] of Object.entries(value)) {
      const inner = schema.items ?? known.get(key) ?? schema.additionalProperties;
      const place = document.locate(value, key);
      if (typeof inner === 'object') {
        visit(member, inner, schema.items ? `An entry of ${name}` : `'${key}'`, place);
      } else {
        const remedy = didYouMean(
          key,
          known.keys(),
          `The settings here are ${[...known.keys()].join(', ')}.`,
        );
        complain(`'${key}' is not a setting.`, remedy, place);
      }
    }
  }

  visit(document.value, root, 'The project', document.locate(document.value));
  return problems;
}

function resolved(schema: Schema): Schema {
  const definitions: Readonly<Record<string, Schema>> = root.definitions;
  return schema.$ref === undefined ? schema : definitions[schema.$ref.split('/').at(-1)!]!;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
