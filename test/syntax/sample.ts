import { readFileSync } from 'node:fs';
import { Source } from '../../src/diagnostics/source.js';
import { lex } from '../../src/syntax/lexer.js';
import { parse } from '../../src/syntax/parse.js';

export const sample = readFileSync(new URL('samples/Everything.atl', import.meta.url), 'utf8');
export const sampleTokens = lex(new Source('sample.atl', sample)).tokens.slice(0, -1);

export const parseText = (text: string) => parse(new Source('test.atl', text));
