// One sample for each format. The fuzzer starts from these too.
const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';

const attribute = (name, type, more = '') =>
  `<eStructuralFeatures xsi:type="ecore:EAttribute" name="${name}" eType="${
    type.startsWith('#') ? type : `ecore:EDataType ${ECORE}#//${type}`
  }" ${more}/>`;
const reference = (name, type, more = '') =>
  `<eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="#//${type}" ${more}/>`;
const MANY = 'upperBound="-1"';

export const SHOP = `<?xml version="1.0" encoding="UTF-8"?>
<ecore:EPackage xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:ecore="${ECORE}"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="shop" nsURI="urn:shop" nsPrefix="shop">
  <eClassifiers xsi:type="ecore:EClass" name="Named" abstract="true">
    ${attribute('name', 'EString')}
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="Shop" eSuperTypes="#//Named">
    ${reference('items', 'Item', `${MANY} containment="true"`)}
    ${reference('clerks', 'Clerk', `${MANY} containment="true" eKeys="#//Named/name"`)}
    ${reference('sign', 'Named', 'containment="true"')}
    ${reference('best', 'Named')}
    ${reference('notes', 'Note', `${MANY} containment="true"`)}
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="Item" eSuperTypes="#//Named">
    ${attribute('count', 'EInt')}
    ${attribute('price', 'EDouble')}
    ${attribute('serial', 'ELong')}
    ${attribute('sold', 'EBoolean')}
    ${attribute('size', '#//Size')}
    ${attribute('tags', 'EString', `${MANY} unique="false"`)}
    ${attribute('remark', 'EString', 'unsettable="true"')}
    ${reference('parts', 'Item', `${MANY} containment="true" eOpposite="#//Item/whole"`)}
    ${reference('whole', 'Item', 'eOpposite="#//Item/parts"')}
    ${reference('like', 'Item', MANY)}
    ${reference('sellers', 'Clerk', `${MANY} eOpposite="#//Clerk/sells"`)}
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="Book" eSuperTypes="#//Item">
    ${attribute('isbn', 'EString', 'iD="true"')}
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="Clerk" eSuperTypes="#//Named">
    ${reference('sells', 'Item', `${MANY} eOpposite="#//Item/sellers"`)}
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="Note" instanceClassName="java.util.Map$Entry">
    ${attribute('key', 'EString')}
    ${attribute('value', 'EString')}
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EEnum" name="Size">
    <eLiterals name="small"/>
    <eLiterals name="large" value="1" literal="XL"/>
  </eClassifiers>
</ecore:EPackage>
`;

export const XMI = `<?xml version="1.0" encoding="ISO-8859-1"?>
<shop:Shop xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:shop="urn:shop" name="Café &amp; &lt;more> &#x20ac;" best="b-1">
  <items name="kit" count="-3" price="1.0E7" serial="9007199254740993" sold="true" size="XL" like="//@items.0/@parts.0 b-1 screw" sellers="//@clerks[name='Ann%20Lee']">
    <tags>a&#xD;b ]]&gt;</tags>
    <tags></tags>
    <tags xsi:nil="true"/>
    <remark xsi:nil="true"/>
    <parts name="bolt"/>
    <parts xmi:id="screw"/>
  </items>
  <items xsi:type="shop:Book" isbn="b-1">
    <like href="../far%20away.xmi#//@items.4"/>
    <like href="#//@items.0"/>
  </items>
  <clerks name="Ann Lee" sells="//@items.0"/>
  <sign xsi:type="shop:Clerk"/>
  <notes key="open" value="9&#xA;17"/>
</shop:Shop>
`;

export const JSON_MODEL = `{
  "eClass": "urn:shop#//Shop",
  "name": "Café \\"A\\"",
  "items": [
    {
      "eClass": "urn:shop#//Item",
      "@id": "kit",
      "price": 1.5,
      "serial": 9007199254740993,
      "sold": true,
      "size": "XL",
      "tags": [
        "a",
        null
      ],
      "like": [
        { "eClass": "urn:shop#//Book", "$ref": "//@items.1" },
        { "eClass": "urn:shop#//Item", "$ref": "other.json#//@items.0" }
      ]
    },
    {
      "eClass": "urn:shop#//Book"
    }
  ],
  "best": { "eClass": "urn:shop#//Item", "$ref": "kit" },
  "notes": {
    "open": "9"
  }
}
`;

export const KM3 = `-- @nsURI urn:zoo
package Zoo {
\tabstract class Animal {
\t\tattribute name : String;
\t\tattribute "class"[0-1] : Kind;
\t\tattribute nicknames[*] ordered unique : String;
\t\treference cage[0-1] : Cage oppositeOf animals;
\t\toperation feed(grams : Integer) : Boolean;
\t}

\tclass Cage {
\t\treference animals[1-*] ordered container : Animal oppositeOf cage;
\t}

\tclass Bird extends Animal {
\t}

\tenumeration Kind {
\t\tliteral tame;
\t\tliteral wild;
\t}
}

package PrimitiveTypes {
\tdatatype String;
\tdatatype Integer;
\tdatatype Boolean;
}
`;

export const XML = `<?xml version="1.0"?>
<!DOCTYPE p:page [
  <!ENTITY who "Zoë &#38;amp; <b>co</b>">
  <!ENTITY % more "<!ENTITY year '2020'>">
  %more;
  <!ATTLIST line kind (a|b) "a">
]>
<p:page xmlns:p="urn:page" title='It&apos;s &year;'>
  <!-- dropped -->
  <line>By &who;<![CDATA[ <3 ]]></line>
  <?tool on?>
  <line kind=" b "/>
</p:page>
`;
