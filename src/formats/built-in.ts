// The files that EMF brings along, which metamodels refer to without having them.
import { ecore } from '../model/ecore.js';
import { Model } from '../model/model.js';
import { make } from './build.js';

const XML_TYPE = 'http://www.eclipse.org/emf/2003/XMLType';

/** XML Schema's data types, by the Java class that EMF has for them. */
const XML_TYPES = {
  'java.lang.String':
    'AnyURI ENTITY ID IDREF Language Name NCName NMTOKEN NormalizedString String Token',
  'java.lang.Object': 'AnySimpleType',
  'java.util.List': 'ENTITIES ENTITIESBase IDREFS IDREFSBase NMTOKENS NMTOKENSBase',
  'java.math.BigDecimal': 'Decimal',
  'java.math.BigInteger':
    'Integer NegativeInteger NonNegativeInteger NonPositiveInteger PositiveInteger UnsignedLong',
  'javax.xml.datatype.XMLGregorianCalendar':
    'Date DateTime GDay GMonth GMonthDay GYear GYearMonth Time',
  'javax.xml.datatype.Duration': 'Duration',
  'javax.xml.namespace.QName': 'NOTATION QName',
  'byte[]': 'Base64Binary HexBinary',
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short UnsignedByte',
  int: 'Int UnsignedShort',
  long: 'Long UnsignedInt',
  float: 'Float',
  double: 'Double',
  'java.lang.Boolean': 'BooleanObject',
  'java.lang.Byte': 'ByteObject',
  'java.lang.Short': 'ShortObject UnsignedByteObject',
  'java.lang.Integer': 'IntObject UnsignedShortObject',
  'java.lang.Long': 'LongObject UnsignedIntObject',
  'java.lang.Float': 'FloatObject',
  'java.lang.Double': 'DoubleObject',
};

let xmlTypes: Model | undefined;

function buildXmlTypes(): Model {
  const model = new Model(ecore(), XML_TYPE);
  const owner = make(model, 'EPackage', { name: 'type', nsURI: XML_TYPE, nsPrefix: 'xml.type' });
  make([owner, 'eClassifiers'], 'EClass', { name: 'AnyType' });
  for (const [instanceClassName, names] of Object.entries(XML_TYPES)) {
    for (const name of names.split(' ')) {
      make([owner, 'eClassifiers'], 'EDataType', { name, instanceClassName });
    }
  }
  return model;
}

export function builtInModel(name: string): Model | undefined {
  const plugin = /(?:^|\/)org\.eclipse\.emf\.ecore\/model\/(\w+)\.ecore$/.exec(name)?.[1];
  if (plugin === 'Ecore') return ecore().model;
  return name === XML_TYPE || plugin === 'XMLType' ? (xmlTypes ??= buildXmlTypes()) : undefined;
}
