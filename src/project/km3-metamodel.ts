// The metamodel of KM3 itself, which AM3 had in its registry. Ant scripts load it by its nsURI to
// read and write .km3 files as models.
import { ResourceSet } from '../formats/resources.js';
import type { Metamodel } from '../model/meta.js';

export const KM3_URI = 'http://www.eclipse.org/gmt/2005/KM3';

const DECLARATIONS = `
  abstract class LocatedElement {
    attribute location[0-1] : String;
    attribute commentsBefore[*] ordered : String;
    attribute commentsAfter[*] ordered : String;
  }
  class Metamodel extends LocatedElement {
    reference contents[*] ordered container : Package oppositeOf metamodel;
  }
  abstract class ModelElement extends LocatedElement {
    attribute name : String;
    reference "package"[0-1] : Package oppositeOf contents;
  }
  class Package extends ModelElement {
    reference contents[*] ordered container : ModelElement oppositeOf "package";
    reference metamodel[0-1] : Metamodel oppositeOf contents;
  }
  class Classifier extends ModelElement {}
  class DataType extends Classifier {}
  class TemplateParameter extends Classifier {}
  class Enumeration extends Classifier {
    reference literals[*] ordered container : EnumLiteral oppositeOf enum;
  }
  class EnumLiteral extends ModelElement {
    reference enum : Enumeration oppositeOf literals;
  }
  class Class extends Classifier {
    reference parameters[*] ordered container : TemplateParameter;
    attribute isAbstract : Boolean;
    reference supertypes[*] : Class;
    reference structuralFeatures[*] ordered container : StructuralFeature oppositeOf owner;
    reference operations[*] ordered container : Operation oppositeOf owner;
  }
  class TypedElement extends ModelElement {
    attribute lower : Integer;
    attribute upper : Integer;
    attribute isOrdered : Boolean;
    attribute isUnique : Boolean;
    reference type[0-1] : Classifier;
  }
  class StructuralFeature extends TypedElement {
    reference owner : Class oppositeOf structuralFeatures;
    reference subsetOf[*] : StructuralFeature oppositeOf derivedFrom;
    reference derivedFrom[*] : StructuralFeature oppositeOf subsetOf;
  }
  class Attribute extends StructuralFeature {}
  class Reference extends StructuralFeature {
    attribute isContainer : Boolean;
    reference opposite[0-1] : Reference;
  }
  class Operation extends TypedElement {
    reference owner : Class oppositeOf operations;
    reference parameters[*] ordered container : Parameter oppositeOf owner;
  }
  class Parameter extends TypedElement {
    reference owner : Operation oppositeOf parameters;
  }
  datatype Boolean;
  datatype Integer;
  datatype String;
`;

let metamodel: Metamodel | undefined;

export function km3Metamodel(): Metamodel {
  const text = `-- @nsURI ${KM3_URI}\n-- @nsPrefix km3\npackage KM3 {${DECLARATIONS}}`;
  return (metamodel ??= new ResourceSet({}).loadMetamodel('KM3.km3', text));
}
