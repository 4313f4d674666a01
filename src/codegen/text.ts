/** A string as a JavaScript literal. Users' text enters generated code only through here. */
export function quote(text: string): string {
  // Also safe inside an HTML script element and after a line comment.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[<\u2028\u2029]/g, escape);
}

export function quoteAll(texts: readonly string[]): string {
  return `[${texts.map(quote).join(', ')}]`;
}

/** An object literal of the properties that have a value. Keys are ours, and values are code. */
export function record(properties: Record<string, string | number | boolean | undefined>): string {
  const present = Object.entries(properties).filter(([, value]) => value !== undefined);
  return `{ ${present.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
}

/** Joins tests with `&&`. An absent one is known to hold. */
export function allOf(tests: readonly (string | undefined)[]): string | undefined {
  return tests.filter((test) => test !== undefined).join(' && ') || undefined;
}

/** `fast` where the test holds, and else `slow`. */
export function choose(test: string | undefined, fast: string, slow: () => string): string {
  return test === undefined ? fast : `${test} ? ${fast} : ${slow()}`;
}

/** Makes identifiers that resemble ATL's names. Each ends in `$` and a number, as no other does. */
export class Names {
  private readonly counts = new Map<string, number>();

  fresh(hint: string): string {
    const stem = hint
      .replace(/\W/g, '_')
      .replace(/^(?=\d)/, '_')
      .slice(0, 40);
    const count = this.counts.get(stem) ?? 0;
    this.counts.set(stem, count + 1);
    return `${stem}$${count || ''}`;
  }
}
