// EMF's package for the types of XML Schema, which metamodels made from a schema refer to.
import { ecore } from './ecore.js';
import { addChild, assign } from './ecore/access.js';
import type { MetaClass, Metamodel } from './meta.js';
import { metamodelOf } from './metamodel.js';
import { Model } from './model.js';
import { XML_TYPE_URI } from './values.js';

export { XML_TYPE_URI };

/** By Java class. Lists, durations and qualified names are kept as their text. */
const DATA_TYPES = {
  'java.lang.Object': 'AnySimpleType',
  'java.lang.String':
    'AnyURI Duration ENTITIES ENTITIESBase ENTITY ID IDREF IDREFS IDREFSBase Language Name NCName ' +
    'NMTOKEN NMTOKENS NMTOKENSBase NormalizedString NOTATION QName String Token',
  'byte[]': 'Base64Binary HexBinary',
  boolean: 'Boolean',
  'java.lang.Boolean': 'BooleanObject',
  byte: 'Byte',
  'java.lang.Byte': 'ByteObject',
  'javax.xml.datatype.XMLGregorianCalendar':
    'Date DateTime GDay GMonth GMonthDay GYear GYearMonth Time',
  'java.math.BigDecimal': 'Decimal',
  double: 'Double',
  'java.lang.Double': 'DoubleObject',
  float: 'Float',
  'java.lang.Float': 'FloatObject',
  int: 'Int UnsignedShort',
  'java.lang.Integer': 'IntObject UnsignedShortObject',
  'java.math.BigInteger':
    'Integer NegativeInteger NonNegativeInteger NonPositiveInteger PositiveInteger UnsignedLong',
  long: 'Long UnsignedInt',
  'java.lang.Long': 'LongObject UnsignedIntObject',
  short: 'Short UnsignedByte',
  'java.lang.Short': 'ShortObject UnsignedByteObject',
};

let built: Metamodel | undefined;

export function xmlType(): Metamodel {
  return (built ??= metamodelOf(buildModel()));
}

function buildModel(): Model {
  const eClass = (name: string): MetaClass => ecore().classifier(name) as MetaClass;
  const model = new Model(ecore(), XML_TYPE_URI);
  const ePackage = model.create(eClass('EPackage'));
  assign(ePackage, { name: 'type', nsURI: XML_TYPE_URI, nsPrefix: 'xml.type' });
  for (const [instanceClassName, names] of Object.entries(DATA_TYPES)) {
    for (const name of names.split(' ')) {
      addChild(ePackage, 'eClassifiers', eClass('EDataType'), { name, instanceClassName });
    }
  }
  const anyType = addChild(ePackage, 'eClassifiers', eClass('EClass'), { name: 'AnyType' });
  const eType = ecore().classifier('EFeatureMapEntry')!.element;
  for (const name of ['mixed', 'anyAttribute']) {
    const values = { name, eType, upperBound: -1, unique: false };
    addChild(anyType, 'eStructuralFeatures', eClass('EAttribute'), values);
  }
  return model;
}
