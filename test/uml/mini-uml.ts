// A small metamodel with UML's names and UML2's annotations.
const ECORE = 'ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//';
const DERIVED = 'derived="true" transient="true" volatile="true"';
const MANY = 'upperBound="-1"';
const OWNS = `${MANY} containment="true"`;
const UNION = '<eAnnotations source="union"/>';

const subsets = (...paths) =>
  `<eAnnotations source="subsets" references="${paths.map((path) => `#//${path}`).join(' ')}"/>`;
const ocl = (key, body) =>
  `<eAnnotations source="http://www.eclipse.org/emf/2002/Ecore/OCL"><details key="${key}" value="${body}"/></eAnnotations>`;
const opposite = (path) => `eOpposite="#//${path}"`;
const attribute = (name, type, more = '', inside = '') =>
  `<eStructuralFeatures xsi:type="ecore:EAttribute" name="${name}" eType="${ECORE}${type}" ${more}>${inside}</eStructuralFeatures>`;
const reference = (name, type, more = '', inside = '') =>
  `<eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="#//${type}" ${more}>${inside}</eStructuralFeatures>`;
const eClass = (name, superType, ...members) =>
  `<eClassifiers xsi:type="ecore:EClass" name="${name}" eSuperTypes="${superType.includes('#') ? superType : `#//${superType}`}">${members.join('\n')}</eClassifiers>`;

const classes = [
  eClass(
    'Element',
    'http://www.eclipse.org/emf/2002/Ecore#//EModelElement',
    reference('ownedElement', 'Element', `${DERIVED} ${MANY} ${opposite('Element/owner')}`, UNION),
    reference('owner', 'Element', `${DERIVED} ${opposite('Element/ownedElement')}`, UNION),
  ),
  eClass(
    'NamedElement',
    'Element',
    attribute('name', 'EString'),
    attribute('qualifiedName', 'EString', DERIVED),
    attribute('mystery', 'EString', DERIVED),
  ),
  eClass('Namespace', 'NamedElement'),
  eClass(
    'Package',
    'Namespace',
    reference('packagedElement', 'NamedElement', OWNS, subsets('Element/ownedElement')),
    reference(
      'ownedType',
      'Classifier',
      `${DERIVED} ${MANY} ${opposite('Classifier/package')}`,
      subsets('Package/packagedElement'),
    ),
    reference('profileApplication', 'ProfileApplication', OWNS),
  ),
  eClass('Model', 'Package'),
  eClass('Profile', 'Package'),
  eClass('ProfileApplication', 'Element', reference('appliedProfile', 'Profile')),
  eClass(
    'Classifier',
    'Namespace',
    reference('package', 'Package', `${DERIVED} ${opposite('Package/ownedType')}`),
    reference('generalization', 'Generalization', OWNS, subsets('Element/ownedElement')),
    reference('general', 'Classifier', `${DERIVED} ${MANY}`),
  ),
  eClass('Generalization', 'Element', reference('general', 'Classifier')),
  eClass('PrimitiveType', 'Classifier'),
  eClass(
    'Class',
    'Classifier',
    `<eOperations name="has" eType="${ECORE}EBoolean">${ocl('body', 'ownedAttribute->exists(a | a.name = wanted)')}<eParameters name="wanted" eType="${ECORE}EString"/></eOperations>`,
    reference('ownedAttribute', 'Property', OWNS, subsets('Element/ownedElement')),
    reference('key', 'Property', MANY, subsets('Class/ownedAttribute')),
    attribute(
      'width',
      'EInt',
      DERIVED,
      ocl('derivation', 'let n = ownedAttribute->size() in n * 2'),
    ),
    attribute(
      'odd',
      'EInt',
      DERIVED,
      ocl('derivation', 'ownedAttribute->select(name = null)->size()'),
    ),
  ),
  eClass(
    'Stereotype',
    'Class',
    reference(
      'tag',
      'Property',
      OWNS,
      '<eAnnotations source="redefines" references="#//Class/ownedAttribute"/>',
    ),
  ),
  eClass('Property', 'NamedElement', reference('type', 'Classifier')),
];

export const MINI_UML = `<ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="uml" nsURI="http://www.eclipse.org/uml2/5.0.0/UML" nsPrefix="uml">
${classes.join('\n')}
</ecore:EPackage>`;

const HEAD = `xmlns:xmi="http://www.omg.org/XMI" xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"
  xmlns:uml="http://www.eclipse.org/uml2/2.1.0/UML"`;
const UML2 = 'source="http://www.eclipse.org/uml2/2.0.0/UML"';

export const PROFILE = `<uml:Profile ${HEAD} xmi:id="profile" name="Db">
  <eAnnotations ${UML2}>
    <contents xmi:type="ecore:EPackage" xmi:id="definition" name="Db" nsURI="urn:db" nsPrefix="Db">
      <eClassifiers xmi:type="ecore:EClass" name="Table">
        <eAnnotations ${UML2} references="table"/>
        <eStructuralFeatures xmi:type="ecore:EReference" name="base_Class">
          <eType xmi:type="ecore:EClass" href="http://www.eclipse.org/uml2/2.1.0/UML#//Class"/>
        </eStructuralFeatures>
        <eStructuralFeatures xmi:type="ecore:EAttribute" name="rows">
          <eType xmi:type="ecore:EDataType" href="http://www.eclipse.org/uml2/5.0.0/Types#//Integer"/>
        </eStructuralFeatures>
      </eClassifiers>
    </contents>
  </eAnnotations>
  <packagedElement xmi:type="uml:Stereotype" xmi:id="table" name="Table"><tag name="rows"/></packagedElement>
</uml:Profile>`;

export const SHOP = `<uml:Model ${HEAD} name="Shop">
  <packagedElement xmi:type="uml:Class" xmi:id="order" name="Order">
    <ownedAttribute name="id">
      <type xmi:type="uml:PrimitiveType" href="pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#Integer"/>
    </ownedAttribute>
  </packagedElement>
  <packagedElement xmi:type="uml:Class" name="Rush"><generalization general="order"/></packagedElement>
</uml:Model>`;
