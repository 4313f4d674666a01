import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { atl, folderWith } from '../support/command.js';

const untidy = "-- é\r\nquery  Q='é' ;";
const tidy = "-- é\r\nquery Q = 'é';\r\n";

it.each([
  ['utf8', ''],
  ['utf8', '\ufeff'],
  ['utf16le', '\ufeff'],
  ['latin1', ''],
] as const)('keeps the encoding %s, its mark %j and the line ends', (encoding, mark) => {
  const folder = folderWith({ 'Q.atl': Buffer.from(mark + untidy, encoding) });
  expect(atl(folder, 'fmt Q.atl')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(folder, 'Q.atl'), encoding)).toBe(mark + tidy);
});

it('lists the files that would change with --check, and changes none', () => {
  const folder = folderWith({ 'A.atl': tidy, 'sub/B.atl': untidy, 'notes.txt': untidy });
  expect(atl(folder, 'fmt --check .')).toMatchObject({ status: 1, stdout: 'sub/B.atl\n' });
  expect(readFileSync(join(folder, 'sub/B.atl'), 'utf8')).toBe(untidy);
  expect(atl(folder, 'fmt --check A.atl')).toMatchObject({ status: 0, stdout: '' });
});

it('leaves a file with a syntax error, and goes on', () => {
  const folder = folderWith({ 'A.atl': 'query  Q = ;', 'B.atl': untidy });
  const { status, stderr } = atl(folder, 'fmt A.atl Gone.atl B.atl');
  expect(status).toBe(1);
  expect(stderr).toMatch(/A\.atl:1:12: error[^]*no file 'Gone\.atl'/);
  expect(readFileSync(join(folder, 'A.atl'), 'utf8')).toBe('query  Q = ;');
  expect(readFileSync(join(folder, 'B.atl'), 'utf8')).toBe(tidy);
});

it('formats standard input', () => {
  expect(atl(folderWith(), 'fmt -', { input: untidy }).stdout).toBe(tidy);
});
