// Made by atl compile from "Ecore2Sql". Change the ATL and compile it again.
/* eslint-disable */
import { fromCompiled } from 'atl-ts/runtime';

function instantiate(run, support) {
  const { ABSENT, AttributeCache, BuiltInType, Collection, Element, EnumLiteral, Kind, Lambda, Lookup, OclMap, Real, Tuple, aBoolean, aCollection, adderOf, ambiguousClassName, bagOf, keyOf, memberAt, noClass, noResult, oclEqual, operation, passes, receiverOf, sequence, setterOf, sortByKeys } = support;
  const { assigner, dialect, dispatcher, navigator, probe, space, traces } = run;
  const thisModule = run.module;
  const regexReplaceAll$ = operation(dialect, "regexReplaceAll", 2, false, Kind.String);
  const toLower$ = operation(dialect, "toLower", 0, false, Kind.String);
  const cache_sqlType$ = new AttributeCache(traces.marks);
  const sqlTypes$ = run.attributes.named("sqlTypes");
  const get_name$ = navigator.getter("name");
  const get$ = operation(dialect, "get", 1, false, Kind.Map);
  const EAttribute$ = run.classifier("Ecore", "EAttribute");
  const cache_concreteClasses$ = new AttributeCache(traces.marks);
  const EClass$ = run.classifier("Ecore", "EClass");
  const EPackage$ = run.classifier("Ecore", "EPackage");
  const links_Package2Schema$ = traces.declare("Package2Schema", ["package"], ["schema"], 2);
  const Schema$ = run.classifier("Sql", "Schema");
  let output$ = undefined;
  const slots_Package2Schema$ = links_Package2Schema$.slots;
  const tables$ = Schema$.feature("tables");
  const store_tables$ = adderOf(tables$);
  const flatten$ = operation(dialect, "flatten", 0, true, Kind.Sequence);
  const links_Class2Table$ = traces.declare("Class2Table", ["class"], ["table", "id"], 3);
  const Table$ = run.classifier("Sql", "Table");
  let output$1 = undefined;
  const Column$ = run.classifier("Sql", "Column");
  let output$2 = undefined;
  const slots_Class2Table$ = links_Class2Table$.slots;
  const call_snakeCase$ = dispatcher.site("snakeCase", 0, false);
  const columns$ = Table$.feature("columns");
  const store_columns$ = adderOf(columns$);
  const key$ = Table$.feature("key");
  const store_key$ = adderOf(key$);
  const links_Reference2JoinTable$ = traces.declare("Reference2JoinTable", ["reference"], ["table", "source", "target"], 5);
  let output$3 = undefined;
  let output$4 = undefined;
  let output$5 = undefined;
  const slots_Reference2JoinTable$ = links_Reference2JoinTable$.slots;
  const resolveTemp$ = operation(dialect, "resolveTemp", 2, false, Kind.Module);
  const references$ = Column$.feature("references");
  const store_references$ = setterOf(references$);
  const EReference$ = run.classifier("Ecore", "EReference");
  const links_Attribute2Column$ = traces.declare("Attribute2Column", ["attribute"], ["column"], 2);
  let output$6 = undefined;
  const slots_Attribute2Column$ = links_Attribute2Column$.slots;
  const links_Reference2Column$ = traces.declare("Reference2Column", ["reference"], ["column"], 2);
  let output$7 = undefined;
  const slots_Reference2Column$ = links_Reference2Column$.slots;

  function helper_snakeCase$(self) {
    let at = 0;
    try {
      at = 1; const v1 = regexReplaceAll$(run, self, "([a-z])([A-Z])", "$1_$2");
      at = 2; const v2 = toLower$(run, v1);
      return v2;
    } catch (error) {
      throw run.unwind(error, at, "helper snakeCase", self);
    }
  }

  function helper_sqlTypes$(self) {
    let at = 3;
    try {
      at = 4; const v1 = OclMap.of(["EInt", "EDouble", "EBoolean"], ["INTEGER", "DOUBLE PRECISION", "BOOLEAN"]);
      return v1;
    } catch (error) {
      throw run.unwind(error, at, "helper sqlTypes", undefined);
    }
  }

  function helper_sqlType$(self) {
    const v1 = cache_sqlType$.get(self);
    if (v1 !== ABSENT) return v1;
    let at = 5;
    try {
      at = 6; const v2 = sqlTypes$.get();
      at = 7; const v3 = self.$eType;
      at = 8; const v4 = v3 !== undefined ? v3.$name : get_name$(v3);
      at = 9; const v5 = get$(run, v2, v4);
      const type$ = v5;
      const v6 = type$ === undefined;
      let v7;
      if (v6) {
        v7 = "TEXT";
      } else {
        v7 = type$;
      }
      return cache_sqlType$.set(self, v7);
    } catch (error) {
      throw run.unwind(error, at, "helper sqlType", self);
    }
  }

  function helper_concreteClasses$(self) {
    const v1 = cache_concreteClasses$.get(self);
    if (v1 !== ABSENT) return v1;
    let at = 10;
    try {
      const v2 = [];
      at = 11; const v3 = self.$eClassifiers;
      v4: for (let v5 = 0, v6 = v3.length; v5 < v6; v5++) {
        const c$ = v3[v5];
        const v7 = c$.metaClass.conformsTo(EClass$);
        if (v7) {
          const c$1 = c$;
          at = 12; const v8 = c$1.$abstract;
          if (!(v8)) v2.push(c$1);
        }
      }
      return cache_concreteClasses$.set(self, Collection.adopt(Kind.Sequence, v2));
    } catch (error) {
      throw run.unwind(error, at, "helper concreteClasses", self);
    }
  }

  function create_Package2Schema$(package$) {
    let at = 13;
    try {
      let schema$;
      at = 14; schema$ = (output$ ??= space.outputFor(Schema$, "Sql")).create(Schema$);
      const v1 = slots_Package2Schema$.push(package$, schema$) - 2;
      at = 13; traces.addDefault(links_Package2Schema$, v1, package$, schema$);
    } catch (error) {
      throw run.unwind(error, at, "rule Package2Schema", package$);
    }
  }

  function apply_Package2Schema$(link) {
    let package$1 = slots_Package2Schema$[link + 0];
    let schema$1 = slots_Package2Schema$[link + 1];
    let at = 13;
    try {
      at = 16; const v1 = package$1.$name;
      if (v1 !== undefined) {
        schema$1.$name = v1;
      }
      at = 18; const v2 = helper_concreteClasses$(package$1);
      at = 17; const v3 = v2.toArray();
      for (let v4 = 0, v5 = v3.length; v4 < v5; v4++) {
        at = 17; const v6 = traces.resolve(v3[v4]);
        if (v6 instanceof Element && v6.model === schema$1.model) {
          store_tables$(schema$1, v6);
        } else {
          assigner.bindMember(schema$1, tables$, v6, 17);
        }
      }
      const v7 = [];
      at = 20; const v8 = helper_concreteClasses$(package$1);
      at = 21; const v9 = v8.toArray();
      v10: for (let v11 = 0, v12 = v9.length; v11 < v12; v11++) {
        const c$2 = v9[v11];
        const v13 = [];
        at = 22; const v14 = c$2.$eReferences;
        v15: for (let v16 = 0, v17 = v14.length; v16 < v17; v16++) {
          const r$ = v14[v16];
          at = 23; const v18 = r$.$many;
          if (v18) v13.push(r$);
        }
        v7.push(Collection.adopt(Kind.Sequence, v13));
      }
      const v19 = Collection.adopt(Kind.Sequence, v7);
      at = 24; const v20 = flatten$(run, v19);
      at = 19; const v21 = v20.toArray();
      for (let v22 = 0, v23 = v21.length; v22 < v23; v22++) {
        at = 19; const v24 = traces.resolve(v21[v22]);
        if (v24 instanceof Element && v24.model === schema$1.model) {
          store_tables$(schema$1, v24);
        } else {
          assigner.bindMember(schema$1, tables$, v24, 19);
        }
      }
    } catch (error) {
      throw run.unwind(error, at, "rule Package2Schema", package$1);
    }
  }

  function match_Package2Schema$() {
    let at = 13;
    try {
      at = 25; const v1 = space.extent(EPackage$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const package$2 = v1[v2];
        create_Package2Schema$(package$2);
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule Package2Schema", undefined);
    }
  }

  function guard_Class2Table$(class$) {
    let at = 26;
    try {
      at = 27; const v1 = class$.$abstract;
      const v2 = !v1;
      return v2;
    } catch (error) {
      throw run.unwind(error, at, "rule Class2Table", class$);
    }
  }

  function create_Class2Table$(class$1) {
    let at = 26;
    try {
      let table$, id$;
      at = 28; table$ = (output$1 ??= space.outputFor(Table$, "Sql")).create(Table$);
      at = 29; id$ = (output$2 ??= space.outputFor(Column$, "Sql")).create(Column$);
      const v1 = slots_Class2Table$.push(class$1, table$, id$) - 3;
      at = 26; traces.addDefault(links_Class2Table$, v1, class$1, table$);
    } catch (error) {
      throw run.unwind(error, at, "rule Class2Table", class$1);
    }
  }

  function apply_Class2Table$(link) {
    let class$2 = slots_Class2Table$[link + 0];
    let table$1 = slots_Class2Table$[link + 1];
    let id$1 = slots_Class2Table$[link + 2];
    let at = 26;
    try {
      at = 31; const v1 = class$2.$name;
      at = 32; const v2 = v1 !== undefined ? helper_snakeCase$(v1) : call_snakeCase$.for(v1)(v1);
      table$1.$name = v2;
      at = 33; const v3 = traces.resolve(id$1);
      if (v3 instanceof Element && v3.model === table$1.model) {
        store_columns$(table$1, v3);
      } else {
        assigner.toFeature(table$1, columns$, v3, 33);
      }
      const v4 = [];
      at = 35; const v5 = class$2.$eAllAttributes;
      v6: for (let v7 = 0, v8 = v5.length; v7 < v8; v7++) {
        const a$ = v5[v7];
        at = 36; const v9 = rule_Attribute2Column$(a$);
        v4.push(v9);
      }
      for (let v10 = 0, v11 = v4.length; v10 < v11; v10++) {
        at = 34; const v12 = traces.resolve(v4[v10]);
        if (v12 instanceof Element && v12.model === table$1.model) {
          store_columns$(table$1, v12);
        } else {
          assigner.bindMember(table$1, columns$, v12, 34);
        }
      }
      const v13 = [];
      const v14 = [];
      at = 38; const v15 = class$2.$eAllReferences;
      v16: for (let v17 = 0, v18 = v15.length; v17 < v18; v17++) {
        const r$1 = v15[v17];
        at = 39; const v19 = r$1.$many;
        if (!(v19)) v14.push(r$1);
      }
      v20: for (let v21 = 0, v22 = v14.length; v21 < v22; v21++) {
        const r$2 = v14[v21];
        at = 40; const v23 = rule_Reference2Column$(r$2);
        v13.push(v23);
      }
      for (let v24 = 0, v25 = v13.length; v24 < v25; v24++) {
        at = 37; const v26 = traces.resolve(v13[v24]);
        if (v26 instanceof Element && v26.model === table$1.model) {
          store_columns$(table$1, v26);
        } else {
          assigner.bindMember(table$1, columns$, v26, 37);
        }
      }
      at = 41; const v27 = traces.resolve(id$1);
      if (v27 instanceof Element && v27.model === table$1.model) {
        store_key$(table$1, v27);
      } else {
        assigner.toFeature(table$1, key$, v27, 41);
      }
      id$1.$name = "id";
      id$1.$type = "INTEGER";
      id$1.$required = true;
    } catch (error) {
      throw run.unwind(error, at, "rule Class2Table", class$2);
    }
  }

  function match_Class2Table$() {
    let at = 26;
    try {
      at = 45; const v1 = space.extent(EClass$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const class$3 = v1[v2];
        if (guard_Class2Table$(class$3)) {
          create_Class2Table$(class$3);
        }
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule Class2Table", undefined);
    }
  }

  function guard_Reference2JoinTable$(reference$) {
    let at = 46;
    try {
      at = 47; const v1 = reference$.$many;
      return v1;
    } catch (error) {
      throw run.unwind(error, at, "rule Reference2JoinTable", reference$);
    }
  }

  function create_Reference2JoinTable$(reference$1) {
    let at = 46;
    try {
      let table$2, source$, target$, owner$;
      at = 48; const v1 = reference$1.$eContainingClass;
      at = 49; const v2 = v1 !== undefined ? v1.$name : get_name$(v1);
      at = 50; const v3 = v2 !== undefined ? helper_snakeCase$(v2) : call_snakeCase$.for(v2)(v2);
      owner$ = v3;
      at = 51; table$2 = (output$3 ??= space.outputFor(Table$, "Sql")).create(Table$);
      at = 52; source$ = (output$4 ??= space.outputFor(Column$, "Sql")).create(Column$);
      at = 53; target$ = (output$5 ??= space.outputFor(Column$, "Sql")).create(Column$);
      const v4 = slots_Reference2JoinTable$.push(reference$1, table$2, source$, target$, owner$) - 5;
      at = 46; traces.addDefault(links_Reference2JoinTable$, v4, reference$1, table$2);
    } catch (error) {
      throw run.unwind(error, at, "rule Reference2JoinTable", reference$1);
    }
  }

  function apply_Reference2JoinTable$(link) {
    let reference$2 = slots_Reference2JoinTable$[link + 0];
    let table$3 = slots_Reference2JoinTable$[link + 1];
    let source$1 = slots_Reference2JoinTable$[link + 2];
    let target$1 = slots_Reference2JoinTable$[link + 3];
    let owner$1 = slots_Reference2JoinTable$[link + 4];
    let at = 46;
    try {
      at = 55; const v1 = owner$1 + "_";
      at = 56; const v2 = reference$2.$name;
      at = 57; const v3 = v2 !== undefined ? helper_snakeCase$(v2) : call_snakeCase$.for(v2)(v2);
      at = 58; const v4 = v1 + v3;
      table$3.$name = v4;
      const v5 = [source$1, target$1];
      for (let v6 = 0, v7 = v5.length; v6 < v7; v6++) {
        at = 59; const v8 = traces.resolve(v5[v6]);
        if (v8 instanceof Element && v8.model === table$3.model) {
          store_columns$(table$3, v8);
        } else {
          assigner.bindMember(table$3, columns$, v8, 59);
        }
      }
      const v9 = [source$1, target$1];
      for (let v10 = 0, v11 = v9.length; v10 < v11; v10++) {
        at = 60; const v12 = traces.resolve(v9[v10]);
        if (v12 instanceof Element && v12.model === table$3.model) {
          store_key$(table$3, v12);
        } else {
          assigner.bindMember(table$3, key$, v12, 60);
        }
      }
      at = 62; const v13 = owner$1 + "_id";
      source$1.$name = v13;
      source$1.$type = "INTEGER";
      source$1.$required = true;
      at = 66; const v14 = reference$2.$eContainingClass;
      at = 67; const v15 = resolveTemp$(run, thisModule, v14, "id");
      if (v15 !== undefined) {
        at = 65; const v16 = traces.resolve(v15);
        if (v16 instanceof Element && v16.model === source$1.model && v16.metaClass.conformsTo(references$.type)) {
          store_references$(source$1, v16);
        } else {
          assigner.toFeature(source$1, references$, v16, 65);
        }
      }
      at = 69; const v17 = reference$2.$eType;
      at = 70; const v18 = v17 !== undefined ? v17.$name : get_name$(v17);
      at = 71; const v19 = v18 !== undefined ? helper_snakeCase$(v18) : call_snakeCase$.for(v18)(v18);
      at = 72; const v20 = v19 + "_id";
      target$1.$name = v20;
      target$1.$type = "INTEGER";
      target$1.$required = true;
      at = 76; const v21 = reference$2.$eType;
      at = 77; const v22 = resolveTemp$(run, thisModule, v21, "id");
      if (v22 !== undefined) {
        at = 75; const v23 = traces.resolve(v22);
        if (v23 instanceof Element && v23.model === target$1.model && v23.metaClass.conformsTo(references$.type)) {
          store_references$(target$1, v23);
        } else {
          assigner.toFeature(target$1, references$, v23, 75);
        }
      }
    } catch (error) {
      throw run.unwind(error, at, "rule Reference2JoinTable", reference$2);
    }
  }

  function match_Reference2JoinTable$() {
    let at = 46;
    try {
      at = 78; const v1 = space.extent(EReference$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const reference$3 = v1[v2];
        if (guard_Reference2JoinTable$(reference$3)) {
          create_Reference2JoinTable$(reference$3);
        }
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule Reference2JoinTable", undefined);
    }
  }

  function rule_Attribute2Column$(attribute$) {
    let at = 79;
    try {
      let column$;
      at = 80; column$ = (output$6 ??= space.outputFor(Column$, "Sql")).create(Column$);
      if (run.tracing) slots_Attribute2Column$.push(attribute$, column$) - 2;
      let v1;
      at = 82; const v2 = attribute$.$name;
      at = 83; const v3 = v2 !== undefined ? helper_snakeCase$(v2) : call_snakeCase$.for(v2)(v2);
      column$.$name = v3;
      at = 85; const v4 = helper_sqlType$(attribute$);
      column$.$type = v4;
      at = 87; const v5 = attribute$.$required;
      column$.$required = v5;
      return column$;
    } catch (error) {
      throw run.unwind(error, at, "rule Attribute2Column", attribute$);
    }
  }

  function rule_Reference2Column$(reference$4) {
    let at = 88;
    try {
      let column$1;
      at = 89; column$1 = (output$7 ??= space.outputFor(Column$, "Sql")).create(Column$);
      if (run.tracing) slots_Reference2Column$.push(reference$4, column$1) - 2;
      let v1;
      at = 91; const v2 = reference$4.$name;
      at = 92; const v3 = v2 !== undefined ? helper_snakeCase$(v2) : call_snakeCase$.for(v2)(v2);
      at = 93; const v4 = v3 + "_id";
      column$1.$name = v4;
      column$1.$type = "INTEGER";
      at = 96; const v5 = reference$4.$required;
      column$1.$required = v5;
      at = 98; const v6 = reference$4.$eType;
      at = 99; const v7 = resolveTemp$(run, thisModule, v6, "id");
      if (v7 !== undefined) {
        at = 97; const v8 = traces.resolve(v7);
        if (v8 instanceof Element && v8.model === column$1.model && v8.metaClass.conformsTo(references$.type)) {
          store_references$(column$1, v8);
        } else {
          assigner.toFeature(column$1, references$, v8, 97);
        }
      }
      return column$1;
    } catch (error) {
      throw run.unwind(error, at, "rule Reference2Column", reference$4);
    }
  }

  return {
    helpers: [
      { name: "snakeCase", context: { kinds: Kind.String }, parameters: [], call: helper_snakeCase$ },
      { name: "sqlType", context: { kinds: Kind.Element, metaClass: EAttribute$ }, parameters: [], call: helper_sqlType$, attribute: true, cache: cache_sqlType$ },
      { name: "concreteClasses", context: { kinds: Kind.Element, metaClass: EPackage$ }, parameters: [], call: helper_concreteClasses$, attribute: true, cache: cache_concreteClasses$ },
    ],
    attributes: [
      { name: "sqlTypes", compute: helper_sqlTypes$ },
    ],
    natives: [
    ],
    rules: [
      { links: links_Package2Schema$, apply: apply_Package2Schema$, match: match_Package2Schema$ },
      { links: links_Class2Table$, apply: apply_Class2Table$, match: match_Class2Table$ },
      { links: links_Reference2JoinTable$, apply: apply_Reference2JoinTable$, match: match_Reference2JoinTable$ },
      { links: links_Attribute2Column$, call: rule_Attribute2Column$ },
      { links: links_Reference2Column$, call: rule_Reference2Column$ },
    ],
    entrypoints: [
    ],
    endpoints: [
    ],
  };
}

export default fromCompiled({
  version: 1,
  needs: ["ABSENT","AttributeCache","BuiltInType","Collection","Element","EnumLiteral","Kind","Lambda","Lookup","OclMap","Real","Tuple","aBoolean","aCollection","adderOf","ambiguousClassName","bagOf","keyOf","memberAt","noClass","noResult","oclEqual","operation","passes","receiverOf","sequence","setterOf","sortByKeys"],
  manifest: {"name":"Ecore2Sql","dialect":"emfvm","models":[{"name":"IN","metamodel":"Ecore","direction":"in"},{"name":"OUT","metamodel":"Sql","direction":"out"}]},
  header: {"kind":"module","name":{"text":"Ecore2Sql","start":155,"end":164},"inModels":[{"name":{"text":"IN"},"start":188,"end":198}],"outModels":[{"name":{"text":"OUT"},"start":173,"end":182}],"source":1},
  metamodels: [["Ecore","http://www.eclipse.org/emf/2002/Ecore"],["Sql","../../../../examples/shop-schema/Sql.ecore"]],
  mappings: [],
  files: [["../../../../examples/shop-schema/Sql.ecore","<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ecore:EPackage xmi:version=\"2.0\" xmlns:xmi=\"http://www.omg.org/XMI\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:ecore=\"http://www.eclipse.org/emf/2002/Ecore\" name=\"sql\" nsURI=\"http://example.org/sql\" nsPrefix=\"sql\">\n  <eClassifiers xsi:type=\"ecore:EClass\" name=\"Schema\">\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"name\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"tables\" upperBound=\"-1\" eType=\"#//Table\" containment=\"true\"/>\n  </eClassifiers>\n  <eClassifiers xsi:type=\"ecore:EClass\" name=\"Table\">\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"name\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"columns\" upperBound=\"-1\" eType=\"#//Column\" containment=\"true\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"key\" upperBound=\"-1\" eType=\"#//Column\"/>\n  </eClassifiers>\n  <eClassifiers xsi:type=\"ecore:EClass\" name=\"Column\">\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"name\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"type\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"required\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EBoolean\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"references\" eType=\"#//Column\"/>\n  </eClassifiers>\n</ecore:EPackage>\n"]],
  sources: [["../../../../examples/shop-schema/Names.atl","library Names;\n\n-- 'unitPrice' gives 'unit_price'.\nhelper context String def : snakeCase() : String =\n\tself.regexReplaceAll('([a-z])([A-Z])', '$1_$2').toLower();\n"],["../../../../examples/shop-schema/Ecore2Sql.atl","-- Derives a database schema from any Ecore metamodel: a library, lazy rules and resolveTemp.\n-- @nsURI Ecore=http://www.eclipse.org/emf/2002/Ecore\nmodule Ecore2Sql;\ncreate OUT : Sql from IN : Ecore;\n\nuses Names;\n\nhelper def : sqlTypes : Map(String, String) =\n\tMap{('EInt', 'INTEGER'), ('EDouble', 'DOUBLE PRECISION'), ('EBoolean', 'BOOLEAN')};\n\nhelper context Ecore!EAttribute def : sqlType : String =\n\tlet type : String = thisModule.sqlTypes.get(self.eType.name) in\n\tif type.oclIsUndefined() then 'TEXT' else type endif;\n\nhelper context Ecore!EPackage def : concreteClasses : Sequence(Ecore!EClass) =\n\tself.eClassifiers->select(c | c.oclIsKindOf(Ecore!EClass))->reject(c | c.\"abstract\");\n\nrule Package2Schema {\n\tfrom\n\t\tpackage : Ecore!EPackage\n\tto\n\t\tschema : Sql!Schema (\n\t\t\tname <- package.name,\n\t\t\ttables <- package.concreteClasses,\n\t\t\ttables <- package.concreteClasses->collect(c | c.eReferences->select(r | r.many))->flatten()\n\t\t)\n}\n\nrule Class2Table {\n\tfrom\n\t\tclass : Ecore!EClass (not class.\"abstract\")\n\tto\n\t\ttable : Sql!Table (\n\t\t\tname <- class.name.snakeCase(),\n\t\t\tcolumns <- id,\n\t\t\t-- An inherited attribute needs a column in each table, so a lazy rule makes one for each call.\n\t\t\tcolumns <- class.eAllAttributes->collect(a | thisModule.Attribute2Column(a)),\n\t\t\tcolumns <- class.eAllReferences->reject(r | r.many)->collect(r | thisModule.Reference2Column(r)),\n\t\t\tkey <- id\n\t\t),\n\t\tid : Sql!Column (name <- 'id', type <- 'INTEGER', required <- true)\n}\n\nrule Reference2JoinTable {\n\tfrom\n\t\treference : Ecore!EReference (reference.many)\n\tusing {\n\t\towner : String = reference.eContainingClass.name.snakeCase();\n\t}\n\tto\n\t\ttable : Sql!Table (\n\t\t\tname <- owner + '_' + reference.name.snakeCase(),\n\t\t\tcolumns <- Sequence{source, target},\n\t\t\tkey <- Sequence{source, target}\n\t\t),\n\t\tsource : Sql!Column (\n\t\t\tname <- owner + '_id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- true,\n\t\t\treferences <- thisModule.resolveTemp(reference.eContainingClass, 'id')\n\t\t),\n\t\ttarget : Sql!Column (\n\t\t\tname <- reference.eType.name.snakeCase() + '_id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- true,\n\t\t\treferences <- thisModule.resolveTemp(reference.eType, 'id')\n\t\t)\n}\n\nlazy rule Attribute2Column {\n\tfrom\n\t\tattribute : Ecore!EAttribute\n\tto\n\t\tcolumn : Sql!Column (\n\t\t\tname <- attribute.name.snakeCase(),\n\t\t\ttype <- attribute.sqlType,\n\t\t\trequired <- attribute.required\n\t\t)\n}\n\nlazy rule Reference2Column {\n\tfrom\n\t\treference : Ecore!EReference\n\tto\n\t\tcolumn : Sql!Column (\n\t\t\tname <- reference.name.snakeCase() + '_id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- reference.required,\n\t\t\treferences <- thisModule.resolveTemp(reference.eType, 'id')\n\t\t)\n}\n"]],
  sites: [0,79,88,0,108,123,0,151,158,1,227,235,1,261,343,1,384,391,1,435,443,1,453,458,1,459,463,1,444,447,1,560,575,1,609,621,1,677,687,1,696,710,1,761,771,1,777,797,1,793,797,1,802,835,1,820,835,1,840,932,1,858,873,1,875,882,1,889,900,1,915,919,1,923,930,1,721,745,1,945,956,1,999,1009,1,1025,1034,1,1396,1406,1,1040,1070,1,1054,1058,1,1059,1068,1,1075,1088,1,1192,1268,1,1209,1223,1,1248,1264,1,1273,1369,1,1290,1304,1,1319,1323,1,1349,1365,1,1374,1383,1,1408,1420,1,1422,1439,1,1441,1457,1,967,987,1,1467,1486,1,1537,1541,1,1581,1597,1,1598,1602,1,1603,1612,1,1633,1642,1,1789,1799,1,1961,1971,1,1648,1696,1,1662,1663,1,1680,1684,1,1685,1694,1,1668,1669,1,1701,1736,1,1741,1772,1,1805,1826,1,1819,1820,1,1831,1848,1,1853,1869,1,1874,1944,1,1921,1937,1,1899,1910,1,1977,2025,1,1995,2000,1,2001,2005,1,2006,2015,1,2018,2019,1,2030,2047,1,2052,2068,1,2073,2132,1,2120,2125,1,2098,2109,1,1497,1525,1,2150,2166,1,2221,2231,1,2237,2271,1,2255,2259,1,2260,2269,1,2276,2301,1,2294,2301,1,2306,2336,1,2328,2336,1,2354,2370,1,2425,2435,1,2441,2483,1,2459,2463,1,2464,2473,1,2476,2477,1,2488,2505,1,2510,2540,1,2532,2540,1,2545,2604,1,2592,2597,1,2570,2581],
  url: import.meta.url,
  instantiate,
});
