// The namespaces in force while XMI is read, and what they make of each attribute.
import type { Name } from '../xml/names.js';
import type { XmlScanner } from '../xml/scanner.js';

export const XMI = 'http://www.omg.org/XMI';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

export const enum Role {
  Feature,
  Declaration,
  XsiType,
  XmiType,
  Id,
  IdRef,
  Href,
  Nil,
  Version,
  SchemaLocation,
  NoNamespaceLocation,
  /** It belongs to XMI or XML Schema, and says nothing of the model. */
  Ignored,
}

const XMI_ROLES = new Map([
  ['type', Role.XmiType],
  ['id', Role.Id],
  ['idref', Role.IdRef],
  ['version', Role.Version],
]);
const XSI_ROLES = new Map([
  ['type', Role.XsiType],
  ['nil', Role.Nil],
  ['schemaLocation', Role.SchemaLocation],
  ['noNamespaceSchemaLocation', Role.NoNamespaceLocation],
]);

export class Namespaces {
  /** By `Name.id`. Emptied when a prefix changes its meaning. */
  roles: (Role | undefined)[] = [];
  /** The depth of the innermost element that hides an outer declaration. */
  hidingDepth = 0;
  private readonly byPrefix = new Map<string, string>();
  private readonly hidden: { depth: number; prefix: string; uri: string }[] = [];

  constructor(private readonly onChange: () => void) {}

  uriOf(prefix: string): string | undefined {
    return this.byPrefix.get(prefix);
  }

  isXmi(prefix: string): boolean {
    const uri = this.byPrefix.get(prefix) ?? '';
    return prefix === 'xmi' || /^https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI\b/.test(uri);
  }

  /** Takes in the current tag's declarations, and finds the role of each of its attributes. */
  enter(scanner: XmlScanner): void {
    const names = scanner.attributeNames.slice(0, scanner.attributeCount);
    names.forEach((name, index) => {
      if (!isDeclaration(name)) return;
      const prefix = name.prefix && name.local;
      const uri = this.byPrefix.get(prefix);
      if (uri === scanner.value(index)) return;
      // As in EMF, a prefix that had no meaning before keeps this one after the element's end.
      if (uri !== undefined) this.hidden.push({ depth: scanner.depth, prefix, uri });
      this.bind(prefix, scanner.value(index));
    });
    for (const name of names) this.roles[name.id] ??= this.roleOf(name);
  }

  /** Brings back what elements deeper than this hid. */
  leave(depth: number): void {
    while (this.hidingDepth > depth) {
      const { prefix, uri } = this.hidden.pop()!;
      this.bind(prefix, uri);
    }
  }

  private bind(prefix: string, uri: string): void {
    this.byPrefix.set(prefix, uri);
    this.hidingDepth = this.hidden.at(-1)?.depth ?? 0;
    this.roles = [];
    this.onChange();
  }

  private roleOf(name: Name): Role {
    const { prefix, local } = name;
    if (isDeclaration(name)) return Role.Declaration;
    if (prefix === '') return local === 'href' ? Role.Href : Role.Feature;
    if (prefix === 'xsi' || this.uriOf(prefix) === XSI) return XSI_ROLES.get(local) ?? Role.Ignored;
    return this.isXmi(prefix) ? (XMI_ROLES.get(local) ?? Role.Ignored) : Role.Feature;
  }
}

function isDeclaration(name: Name): boolean {
  return name.text === 'xmlns' || name.prefix === 'xmlns';
}
