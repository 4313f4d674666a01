import { closeSync, openSync, writeSync } from 'node:fs';

const LINES_IN_ORDER = 4;

/** Writes a shop of about `size` elements, the same every time. A sixth of them are products. */
export function writeShop(file, size) {
  const count = Math.ceil(size / (2 + LINES_IN_ORDER));
  const descriptor = openSync(file, 'w');
  let pending = '';
  const write = (text) => {
    pending += `${text}\n`;
    if (pending.length < 1 << 16) return;
    writeSync(descriptor, pending);
    pending = '';
  };
  write('<?xml version="1.0" encoding="UTF-8"?>');
  write('<Shop xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns="urn:bench:shop">');
  for (let i = 0; i < count; i++) write(`  <products code="P${i}" price="${1 + (i % 97)}"/>`);
  for (let i = 0; i < count; i++) {
    write(`  <orders customer="customer ${i % 1000}">`);
    for (let j = 0; j < LINES_IN_ORDER; j++) {
      const product = (i * 7919 + j * 104729) % count;
      write(
        `    <lines code="P${product}" count="${(i + j) % 5}" product="//@products.${product}"/>`,
      );
    }
    write('  </orders>');
  }
  writeSync(descriptor, `${pending}</Shop>\n`);
  closeSync(descriptor);
}
