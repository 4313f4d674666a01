import { Described } from './descriptors.js';
import { elementsIn, textIn } from './ecore/access.js';
import { DataValue, EnumLiteral, type Element, type Single } from './element.js';
import type { DataType, MetaPackage, ValueKind } from './meta.js';

function primitive(javaClass: string): [ValueKind, Single] | undefined {
  switch (javaClass) {
    case 'boolean':
      return [javaClass, false];
    case 'int':
    case 'short':
    case 'byte':
    case 'double':
    case 'float':
      return [javaClass, 0];
    case 'long':
      return [javaClass, 0n];
    case 'char':
      return [javaClass, new DataValue('char', '0')];
    default:
      return undefined;
  }
}

const KINDS = new Map<string, ValueKind>([
  ['java.lang.String', 'string'],
  ['java.lang.Boolean', 'boolean'],
  ['java.lang.Integer', 'int'],
  ['java.lang.Short', 'short'],
  ['java.lang.Byte', 'byte'],
  ['java.lang.Long', 'long'],
  ['java.lang.Double', 'double'],
  ['java.lang.Float', 'float'],
  ['java.lang.Character', 'char'],
  ['java.math.BigInteger', 'big-integer'],
  ['java.math.BigDecimal', 'big-decimal'],
  ['java.util.Date', 'date'],
  ['javax.xml.datatype.XMLGregorianCalendar', 'date'],
  ['byte[]', 'bytes'],
]);

/** KM3's data types have no Java class, and are known by these names. */
const KM3_CLASSES = new Map([
  ['Boolean', 'boolean'],
  ['Integer', 'java.lang.Integer'],
  ['Double', 'java.lang.Double'],
  ['Real', 'java.lang.Double'],
  ['Float', 'java.lang.Float'],
  ['String', 'java.lang.String'],
]);

export class DataTypeDescriptor extends Described implements DataType {
  readonly kind = 'data-type';
  readonly package: MetaPackage;
  readonly values: ValueKind;
  readonly defaultValue: Single;
  readonly literals: DataType['literals'];

  constructor(
    readonly name: string,
    metaPackage: MetaPackage,
    source: Element | (() => Element),
    /** A Java class, or the literals of an enumeration. */
    readonly definition: string | DataType['literals'],
  ) {
    super(source);
    this.package = metaPackage;
    if (typeof definition === 'string') {
      const known = primitive(definition);
      this.values = known?.[0] ?? KINDS.get(definition) ?? 'object';
      this.defaultValue = known?.[1];
      this.literals = [];
    } else {
      this.values = 'enum';
      this.defaultValue = definition[0]?.literal;
      this.literals = definition;
    }
  }
}

export function describeDataType(element: Element, metaPackage: MetaPackage): DataTypeDescriptor {
  const name = textIn(element.$name) ?? '';
  const texts = new Set<string>();
  const literalOf = (text: string): EnumLiteral => {
    if (texts.has(text)) return EnumLiteral.twin(text);
    texts.add(text);
    return EnumLiteral.of(text);
  };
  const definition = element.$eLiterals
    ? elementsIn(element.$eLiterals).map((literal) => ({
        name: textIn(literal.$name) ?? '',
        literal: literalOf(textIn(literal.$literal) ?? ''),
      }))
    : (textIn(element.$instanceClassName) ?? KM3_CLASSES.get(name) ?? '');
  return new DataTypeDescriptor(name, metaPackage, element, definition);
}
