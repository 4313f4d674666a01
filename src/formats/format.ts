// Which format a file has, where nobody says.
import type { Metamodel } from '../model/meta.js';
import { isBuiltInXml } from './xml/metamodel.js';

export type Format = 'xmi' | 'json' | 'xml' | 'km3';

/** Whether it is the built-in XML metamodel, or a user's copy of it. */
export function describesXml(metamodel: Metamodel): boolean {
  return ['Root', 'Element', 'Attribute', 'Text'].every((name) => metamodel.classifier(name));
}

/** For a file that is read, its first characters decide, since people give any extension. */
export function formatOfContent(file: string, head: string, metamodel: Metamodel): Format {
  const start = head.trimStart();
  if (/^[[{]/.test(start)) return 'json';
  if (/^(--|package\s)/.test(start)) return 'km3';
  if (!start.startsWith('<')) return formatOfName(file, metamodel);
  if (!describesXml(metamodel)) return 'xmi';
  const holdsNodes = /<(xmi:XMI|([\w.-]+:)?Root)\b[^>]*\bxmlns/.test(start);
  const isPlain = isBuiltInXml(metamodel) || !/\bxmi:|\.(xmi|ecore)$/.test(`${start} ${file}`);
  return isPlain && !holdsNodes ? 'xml' : 'xmi';
}

/** Like Eclipse, it takes a name that ends in `.xml` for XMI, but for the built-in XML metamodel. */
export function formatOfName(file: string, metamodel: Metamodel): Format {
  if (/\.json$/i.test(file)) return 'json';
  if (/\.km3$/i.test(file)) return 'km3';
  return isBuiltInXml(metamodel) && !/\.(xmi|ecore)$/i.test(file) ? 'xml' : 'xmi';
}
