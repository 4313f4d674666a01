import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../../src/formats/text.js';
import { applyMappings, relativeHref, resolveHref } from '../../src/formats/uri.js';
import { failure } from './failures.js';

const TEXT = "-- café €\r\nquery q = '“';";

test.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16be', false, Buffer.from(TEXT, 'utf16le').swap16()],
  ['windows-1252', false, Buffer.from("-- caf\xe9 \x80\r\nquery q = '\x93';", 'latin1')],
])('%s, BOM %s, decodes and encodes back', (encoding, bom, bytes) => {
  const decoded = decodeText(bytes, 'q.atl');
  expect(decoded).toEqual({ text: TEXT, encoding, bom });
  expect(Buffer.from(encodeText(decoded))).toEqual(bytes);
});

test('says what an encoding cannot hold', () => {
  const text = { text: '名', encoding: 'windows-1252', bom: false };
  expect(failure(() => encodeText(text)).code).toBe('unencodable-text');
});

test.each([
  ['/w/a b/é#1.xmi', '/w/out/o.xmi', '../a%20b/é%231.xmi'],
  ['C:/w/a.xmi', 'D:/o.xmi', 'file:/C:/w/a.xmi'],
  ['a.xmi', 'o.xmi', 'a.xmi'],
  ['pathmap://LIB/a.xmi', '/o.xmi', 'pathmap://LIB/a.xmi'],
])('%s is found again from %s', (target, from, href) => {
  expect(relativeHref(target, from)).toBe(href);
  expect(resolveHref(href, from)).toBe(target);
});

test('the longest mapped prefix wins, and only at the end of a segment', () => {
  const mappings = new Map([
    ['platform:/resource/', '/ws'],
    ['platform:/resource/P', '/elsewhere/'],
  ]);
  expect(applyMappings('platform:/resource/P/a%20b.xmi', mappings)).toBe('/elsewhere/a b.xmi');
  expect(applyMappings('platform:/resource/PQ/a.xmi', mappings)).toBe('/ws/PQ/a.xmi');
});
