// Made by atl compile from "Ecore2Sql". Change the ATL and compile it again.
/* eslint-disable */
import { fromCompiled } from 'atl-ts/runtime';

function instantiate(run, support) {
  const { ABSENT, AttributeCache, BuiltInType, Collection, Element, EnumLiteral, Kind, Lambda, Lookup, OclMap, Real, Tuple, aBoolean, aCollection, adderOf, ambiguousClassName, bagOf, commonAtoms, keyOf, memberAt, noClass, noResult, oclEqual, operation, passes, receiverOf, sequence, setterOf, sortByKeys } = support;
  const { assigner, dialect, dispatcher, navigator, probe, space, traces } = run;
  const { marks } = traces;
  const thisModule = run.module;
  const regexReplaceAll$ = operation(dialect, "regexReplaceAll", 2, false, Kind.String);
  const toLower$ = operation(dialect, "toLower", 0, false, Kind.String);
  const cache_sqlType$ = new AttributeCache(marks);
  const sqlTypes$ = run.attributes.named("sqlTypes");
  const get_name$ = navigator.getter("name");
  const get$ = operation(dialect, "get", 1, false, Kind.Map);
  const EAttribute$ = run.classifier("Ecore", "EAttribute");
  const cache_concreteClasses$ = new AttributeCache(marks);
  const EClass$ = run.classifier("Ecore", "EClass");
  const EPackage$ = run.classifier("Ecore", "EPackage");
  const resolveTemp$ = operation(dialect, "resolveTemp", 2, false, Kind.Module);
  const links_Package2Schema$ = traces.declare("Package2Schema", ["package"], ["schema"], 2);
  const Schema$ = run.classifier("Sql", "Schema");
  let output$ = undefined;
  const slots_Package2Schema$ = links_Package2Schema$.slots;
  const tables$ = Schema$.feature("tables");
  const store_tables$ = adderOf(tables$);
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
  const links_JoinTable$ = traces.declare("JoinTable", ["class", "reference"], ["table", "source", "target"], 6);
  let output$3 = undefined;
  let output$4 = undefined;
  let output$5 = undefined;
  const slots_JoinTable$ = links_JoinTable$.slots;
  const references$ = Column$.feature("references");
  const store_references$ = setterOf(references$);
  const call_idColumn$ = dispatcher.site("idColumn", 0, false);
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
    const v1 = cache_sqlType$.at(self.mark);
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
      return cache_sqlType$.setAt(self.mark ||= marks.next(self), v7);
    } catch (error) {
      throw run.unwind(error, at, "helper sqlType", self);
    }
  }

  function helper_concreteClasses$(self) {
    const v1 = cache_concreteClasses$.at(self.mark);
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
      return cache_concreteClasses$.setAt(self.mark ||= marks.next(self), Collection.adopt(Kind.Sequence, v2));
    } catch (error) {
      throw run.unwind(error, at, "helper concreteClasses", self);
    }
  }

  function helper_idColumn$(self) {
    let at = 13;
    try {
      at = 14; const v1 = self.$abstract;
      let v2;
      if (v1) {
        v2 = undefined;
      } else {
        at = 15; const v3 = resolveTemp$(run, thisModule, self, "id");
        v2 = v3;
      }
      return v2;
    } catch (error) {
      throw run.unwind(error, at, "helper idColumn", self);
    }
  }

  function helper_joinTables$(self) {
    let at = 16;
    try {
      const v1 = [];
      const v2 = [];
      at = 17; const v3 = self.$eAllReferences;
      v4: for (let v5 = 0, v6 = v3.length; v5 < v6; v5++) {
        const r$ = v3[v5];
        at = 18; const v7 = r$.$many;
        if (v7) v2.push(r$);
      }
      v8: for (let v9 = 0, v10 = v2.length; v9 < v10; v9++) {
        const r$1 = v2[v9];
        at = 19; const v11 = rule_JoinTable$(self, r$1);
        v1.push(v11);
      }
      return Collection.adopt(Kind.Sequence, v1);
    } catch (error) {
      throw run.unwind(error, at, "helper joinTables", self);
    }
  }

  function create_Package2Schema$(package$) {
    let at = 20;
    try {
      let schema$;
      at = 21; schema$ = (output$ ??= space.outputFor(Schema$, "Sql")).enter(new Schema$.Instance(output$));
      const v1 = slots_Package2Schema$.push(package$, schema$) - 2;
      at = 20; traces.addDefault(links_Package2Schema$, v1, package$, package$.mark ||= marks.next(package$), schema$);
    } catch (error) {
      throw run.unwind(error, at, "rule Package2Schema", package$);
    }
  }

  function apply_Package2Schema$(link) {
    let package$1 = slots_Package2Schema$[link + 0];
    let schema$1 = slots_Package2Schema$[link + 1];
    let at = 20;
    try {
      at = 23; const v1 = package$1.$name;
      if (v1 !== undefined) {
        schema$1.$name = v1;
      }
      at = 25; const v2 = helper_concreteClasses$(package$1);
      at = 24; const v3 = v2.toArray();
      for (let v4 = 0, v5 = v3.length; v4 < v5; v4++) {
        const v6 = v3[v4];
        at = 24; const v7 = traces.resolveElement(v6, v6.mark);
        if (v7?.model === schema$1.model) {
          store_tables$(schema$1, v7);
        } else {
          assigner.bindMember(schema$1, tables$, v7, 24);
        }
      }
      const v8 = [];
      at = 27; const v9 = helper_concreteClasses$(package$1);
      at = 28; const v10 = v9.toArray();
      v11: for (let v12 = 0, v13 = v10.length; v12 < v13; v12++) {
        const c$2 = v10[v12];
        at = 29; const v14 = helper_joinTables$(c$2);
        const v15 = v14.toArray();
        for (let v16 = 0; v16 < v15.length; v16++) v8.push(v15[v16]);
      }
      for (let v17 = 0, v18 = v8.length; v17 < v18; v17++) {
        const v19 = v8[v17];
        at = 26; const v20 = traces.resolveElement(v19, v19.mark);
        if (v20?.model === schema$1.model) {
          store_tables$(schema$1, v20);
        } else {
          assigner.bindMember(schema$1, tables$, v20, 26);
        }
      }
    } catch (error) {
      throw run.unwind(error, at, "rule Package2Schema", package$1);
    }
  }

  function match_Package2Schema$() {
    let at = 20;
    try {
      at = 30; const v1 = space.extent(EPackage$, ["IN"]);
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
    let at = 31;
    try {
      at = 32; const v1 = class$.$abstract;
      const v2 = !v1;
      return v2;
    } catch (error) {
      throw run.unwind(error, at, "rule Class2Table", class$);
    }
  }

  function create_Class2Table$(class$1) {
    let at = 31;
    try {
      let table$, id$;
      at = 33; table$ = (output$1 ??= space.outputFor(Table$, "Sql")).enter(new Table$.Instance(output$1));
      at = 34; id$ = (output$2 ??= space.outputFor(Column$, "Sql")).enter(new Column$.Instance(output$2));
      const v1 = slots_Class2Table$.push(class$1, table$, id$) - 3;
      at = 31; traces.addDefault(links_Class2Table$, v1, class$1, class$1.mark ||= marks.next(class$1), table$);
    } catch (error) {
      throw run.unwind(error, at, "rule Class2Table", class$1);
    }
  }

  function apply_Class2Table$(link) {
    let class$2 = slots_Class2Table$[link + 0];
    let table$1 = slots_Class2Table$[link + 1];
    let id$1 = slots_Class2Table$[link + 2];
    let at = 31;
    try {
      at = 36; const v1 = class$2.$name;
      at = 37; const v2 = v1 !== undefined ? helper_snakeCase$(v1) : call_snakeCase$.for(v1)(v1);
      table$1.$name = v2;
      at = 38; const v3 = traces.resolveElement(id$1, id$1.mark);
      if (v3?.model === table$1.model) {
        store_columns$(table$1, v3);
      } else {
        assigner.toFeature(table$1, columns$, v3, 38);
      }
      const v4 = [];
      at = 40; const v5 = class$2.$eAllAttributes;
      v6: for (let v7 = 0, v8 = v5.length; v7 < v8; v7++) {
        const a$ = v5[v7];
        at = 41; const v9 = rule_Attribute2Column$(a$);
        v4.push(v9);
      }
      for (let v10 = 0, v11 = v4.length; v10 < v11; v10++) {
        const v12 = v4[v10];
        at = 39; const v13 = traces.resolveElement(v12, v12.mark);
        if (v13?.model === table$1.model) {
          store_columns$(table$1, v13);
        } else {
          assigner.bindMember(table$1, columns$, v13, 39);
        }
      }
      const v14 = [];
      const v15 = [];
      at = 43; const v16 = class$2.$eAllReferences;
      v17: for (let v18 = 0, v19 = v16.length; v18 < v19; v18++) {
        const r$2 = v16[v18];
        at = 44; const v20 = r$2.$many;
        if (!(v20)) v15.push(r$2);
      }
      v21: for (let v22 = 0, v23 = v15.length; v22 < v23; v22++) {
        const r$3 = v15[v22];
        at = 45; const v24 = rule_Reference2Column$(r$3);
        v14.push(v24);
      }
      for (let v25 = 0, v26 = v14.length; v25 < v26; v25++) {
        const v27 = v14[v25];
        at = 42; const v28 = traces.resolveElement(v27, v27.mark);
        if (v28?.model === table$1.model) {
          store_columns$(table$1, v28);
        } else {
          assigner.bindMember(table$1, columns$, v28, 42);
        }
      }
      at = 46; const v29 = traces.resolveElement(id$1, id$1.mark);
      if (v29?.model === table$1.model) {
        store_key$(table$1, v29);
      } else {
        assigner.toFeature(table$1, key$, v29, 46);
      }
      id$1.$name = "id";
      id$1.$type = "INTEGER";
      id$1.$required = true;
    } catch (error) {
      throw run.unwind(error, at, "rule Class2Table", class$2);
    }
  }

  function match_Class2Table$() {
    let at = 31;
    try {
      at = 50; const v1 = space.extent(EClass$, ["IN"]);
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

  function rule_JoinTable$(class$4, reference$) {
    let at = 51;
    try {
      let table$2, source$, target$, owner$;
      at = 52; const v1 = class$4.$name;
      at = 53; const v2 = v1 !== undefined ? helper_snakeCase$(v1) : call_snakeCase$.for(v1)(v1);
      owner$ = v2;
      at = 54; table$2 = (output$3 ??= space.outputFor(Table$, "Sql")).enter(new Table$.Instance(output$3));
      at = 55; source$ = (output$4 ??= space.outputFor(Column$, "Sql")).enter(new Column$.Instance(output$4));
      at = 56; target$ = (output$5 ??= space.outputFor(Column$, "Sql")).enter(new Column$.Instance(output$5));
      if (run.tracing) slots_JoinTable$.push(class$4, reference$, table$2, source$, target$, owner$) - 6;
      let v3;
      at = 58; const v4 = owner$ + "_";
      at = 59; const v5 = reference$.$name;
      at = 60; const v6 = v5 !== undefined ? helper_snakeCase$(v5) : call_snakeCase$.for(v5)(v5);
      at = 61; const v7 = v4 + v6;
      table$2.$name = v7;
      const v8 = [source$, target$];
      for (let v9 = 0, v10 = v8.length; v9 < v10; v9++) {
        const v11 = v8[v9];
        at = 62; const v12 = traces.resolveElement(v11, v11.mark);
        if (v12?.model === table$2.model) {
          store_columns$(table$2, v12);
        } else {
          assigner.bindMember(table$2, columns$, v12, 62);
        }
      }
      const v13 = [source$, target$];
      for (let v14 = 0, v15 = v13.length; v14 < v15; v14++) {
        const v16 = v13[v14];
        at = 63; const v17 = traces.resolveElement(v16, v16.mark);
        if (v17?.model === table$2.model) {
          store_key$(table$2, v17);
        } else {
          assigner.bindMember(table$2, key$, v17, 63);
        }
      }
      at = 65; const v18 = owner$ + "_id";
      source$.$name = v18;
      source$.$type = "INTEGER";
      source$.$required = true;
      at = 69; const v19 = helper_idColumn$(class$4);
      if (v19 !== undefined) {
        at = 68; const v20 = traces.resolveElement(v19, v19.mark);
        if (v20?.model === source$.model && v20.metaClass.conformsTo(references$.type)) {
          store_references$(source$, v20);
        } else {
          assigner.toFeature(source$, references$, v20, 68);
        }
      }
      at = 71; const v21 = reference$.$eType;
      at = 72; const v22 = v21 !== undefined ? v21.$name : get_name$(v21);
      at = 73; const v23 = v22 !== undefined ? helper_snakeCase$(v22) : call_snakeCase$.for(v22)(v22);
      at = 74; const v24 = v23 + "_id";
      target$.$name = v24;
      target$.$type = "INTEGER";
      target$.$required = true;
      at = 78; const v25 = reference$.$eReferenceType;
      at = 79; const v26 = v25 !== undefined ? helper_idColumn$(v25) : call_idColumn$.for(v25)(v25);
      if (v26 !== undefined) {
        at = 77; const v27 = traces.resolveElement(v26, v26.mark);
        if (v27?.model === target$.model && v27.metaClass.conformsTo(references$.type)) {
          store_references$(target$, v27);
        } else {
          assigner.toFeature(target$, references$, v27, 77);
        }
      }
      return table$2;
    } catch (error) {
      throw run.unwind(error, at, "rule JoinTable", class$4);
    }
  }

  function rule_Attribute2Column$(attribute$) {
    let at = 80;
    try {
      let column$;
      at = 81; column$ = (output$6 ??= space.outputFor(Column$, "Sql")).enter(new Column$.Instance(output$6));
      if (run.tracing) slots_Attribute2Column$.push(attribute$, column$) - 2;
      let v1;
      at = 83; const v2 = attribute$.$name;
      at = 84; const v3 = v2 !== undefined ? helper_snakeCase$(v2) : call_snakeCase$.for(v2)(v2);
      column$.$name = v3;
      at = 86; const v4 = helper_sqlType$(attribute$);
      column$.$type = v4;
      at = 88; const v5 = attribute$.$required;
      column$.$required = v5;
      return column$;
    } catch (error) {
      throw run.unwind(error, at, "rule Attribute2Column", attribute$);
    }
  }

  function rule_Reference2Column$(reference$1) {
    let at = 89;
    try {
      let column$1;
      at = 90; column$1 = (output$7 ??= space.outputFor(Column$, "Sql")).enter(new Column$.Instance(output$7));
      if (run.tracing) slots_Reference2Column$.push(reference$1, column$1) - 2;
      let v1;
      at = 92; const v2 = reference$1.$name;
      at = 93; const v3 = v2 !== undefined ? helper_snakeCase$(v2) : call_snakeCase$.for(v2)(v2);
      at = 94; const v4 = v3 + "_id";
      column$1.$name = v4;
      column$1.$type = "INTEGER";
      at = 97; const v5 = reference$1.$required;
      column$1.$required = v5;
      at = 99; const v6 = reference$1.$eReferenceType;
      at = 100; const v7 = v6 !== undefined ? helper_idColumn$(v6) : call_idColumn$.for(v6)(v6);
      if (v7 !== undefined) {
        at = 98; const v8 = traces.resolveElement(v7, v7.mark);
        if (v8?.model === column$1.model && v8.metaClass.conformsTo(references$.type)) {
          store_references$(column$1, v8);
        } else {
          assigner.toFeature(column$1, references$, v8, 98);
        }
      }
      return column$1;
    } catch (error) {
      throw run.unwind(error, at, "rule Reference2Column", reference$1);
    }
  }

  return {
    helpers: [
      { name: "snakeCase", context: { kinds: Kind.String }, parameters: [], call: helper_snakeCase$ },
      { name: "sqlType", context: { kinds: Kind.Element, metaClass: EAttribute$ }, parameters: [], call: helper_sqlType$, attribute: true, cache: cache_sqlType$ },
      { name: "concreteClasses", context: { kinds: Kind.Element, metaClass: EPackage$ }, parameters: [], call: helper_concreteClasses$, attribute: true, cache: cache_concreteClasses$ },
      { name: "idColumn", context: { kinds: Kind.Element, metaClass: EClass$ }, parameters: [], call: helper_idColumn$ },
      { name: "joinTables", context: { kinds: Kind.Element, metaClass: EClass$ }, parameters: [], call: helper_joinTables$ },
    ],
    attributes: [
      { name: "sqlTypes", compute: helper_sqlTypes$ },
    ],
    natives: [
    ],
    rules: [
      { links: links_Package2Schema$, apply: apply_Package2Schema$, match: match_Package2Schema$ },
      { links: links_Class2Table$, apply: apply_Class2Table$, match: match_Class2Table$ },
      { links: links_JoinTable$, call: rule_JoinTable$ },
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
  needs: ["ABSENT","AttributeCache","BuiltInType","Collection","Element","EnumLiteral","Kind","Lambda","Lookup","OclMap","Real","Tuple","aBoolean","aCollection","adderOf","ambiguousClassName","bagOf","commonAtoms","keyOf","memberAt","noClass","noResult","oclEqual","operation","passes","receiverOf","sequence","setterOf","sortByKeys"],
  manifest: {"name":"Ecore2Sql","dialect":"emfvm","models":[{"name":"IN","metamodel":"Ecore","direction":"in"},{"name":"OUT","metamodel":"Sql","direction":"out"}]},
  header: {"kind":"module","name":{"text":"Ecore2Sql","start":155,"end":164},"inModels":[{"name":{"text":"IN"},"start":188,"end":198}],"outModels":[{"name":{"text":"OUT"},"start":173,"end":182}],"source":1},
  metamodels: [["Ecore","http://www.eclipse.org/emf/2002/Ecore"],["Sql","../../../../examples/shop-schema/Sql.ecore"]],
  mappings: [],
  files: [["../../../../examples/shop-schema/Sql.ecore","<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ecore:EPackage xmi:version=\"2.0\" xmlns:xmi=\"http://www.omg.org/XMI\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:ecore=\"http://www.eclipse.org/emf/2002/Ecore\" name=\"sql\" nsURI=\"http://example.org/sql\" nsPrefix=\"sql\">\n  <eClassifiers xsi:type=\"ecore:EClass\" name=\"Schema\">\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"name\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"tables\" upperBound=\"-1\" eType=\"#//Table\" containment=\"true\"/>\n  </eClassifiers>\n  <eClassifiers xsi:type=\"ecore:EClass\" name=\"Table\">\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"name\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"columns\" upperBound=\"-1\" eType=\"#//Column\" containment=\"true\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"key\" upperBound=\"-1\" eType=\"#//Column\"/>\n  </eClassifiers>\n  <eClassifiers xsi:type=\"ecore:EClass\" name=\"Column\">\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"name\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"type\" lowerBound=\"1\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EAttribute\" name=\"required\" eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EBoolean\"/>\n    <eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"references\" eType=\"#//Column\"/>\n  </eClassifiers>\n</ecore:EPackage>\n"]],
  sources: [["../../../../examples/shop-schema/Names.atl","library Names;\n\n-- 'unitPrice' gives 'unit_price'.\nhelper context String def: snakeCase() : String =\n\tself.regexReplaceAll('([a-z])([A-Z])', '$1_$2').toLower();\n"],["../../../../examples/shop-schema/Ecore2Sql.atl","-- Derives a database schema from any Ecore metamodel: a library, lazy rules and resolveTemp.\n-- @nsURI Ecore=http://www.eclipse.org/emf/2002/Ecore\nmodule Ecore2Sql;\ncreate OUT : Sql from IN : Ecore;\n\nuses Names;\n\nhelper def: sqlTypes : Map(String, String) =\n\tMap{('EInt', 'INTEGER'), ('EDouble', 'DOUBLE PRECISION'), ('EBoolean', 'BOOLEAN')};\n\nhelper context Ecore!EAttribute def: sqlType : String =\n\tlet type : String = thisModule.sqlTypes.get(self.eType.name) in\n\tif type.oclIsUndefined() then\n\t\t'TEXT'\n\telse\n\t\ttype\n\tendif;\n\nhelper context Ecore!EPackage def: concreteClasses : Sequence(Ecore!EClass) =\n\tself.eClassifiers->select(c | c.oclIsKindOf(Ecore!EClass))->reject(c | c.\"abstract\");\n\n-- An abstract class has no table for a foreign key to lead to.\nhelper context Ecore!EClass def: idColumn() : Sql!Column =\n\tif self.\"abstract\" then\n\t\tOclUndefined\n\telse\n\t\tthisModule.resolveTemp(self, 'id')\n\tendif;\n\nhelper context Ecore!EClass def: joinTables() : Sequence(Sql!Table) =\n\tself.eAllReferences->select(r | r.many)->collect(r | thisModule.JoinTable(self, r));\n\nrule Package2Schema {\n\tfrom\n\t\tpackage : Ecore!EPackage\n\tto\n\t\tschema : Sql!Schema (\n\t\t\tname <- package.name,\n\t\t\ttables <- package.concreteClasses,\n\t\t\ttables <- package.concreteClasses->collect(c | c.joinTables())->flatten()\n\t\t)\n}\n\nrule Class2Table {\n\tfrom\n\t\tclass : Ecore!EClass (not class.\"abstract\")\n\tto\n\t\ttable : Sql!Table (\n\t\t\tname <- class.name.snakeCase(),\n\t\t\tcolumns <- id,\n\t\t\t-- An inherited attribute needs a column in each table, so a lazy rule makes them.\n\t\t\tcolumns <- class.eAllAttributes->collect(a | thisModule.Attribute2Column(a)),\n\t\t\tcolumns <- class.eAllReferences\n\t\t\t\t->reject(r | r.many)\n\t\t\t\t->collect(r | thisModule.Reference2Column(r)),\n\t\t\tkey <- id\n\t\t),\n\t\tid : Sql!Column (\n\t\t\tname <- 'id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- true\n\t\t)\n}\n\nlazy rule JoinTable {\n\tfrom\n\t\tclass : Ecore!EClass,\n\t\treference : Ecore!EReference\n\tusing {\n\t\towner : String = class.name.snakeCase();\n\t}\n\tto\n\t\ttable : Sql!Table (\n\t\t\tname <- owner + '_' + reference.name.snakeCase(),\n\t\t\tcolumns <- Sequence{source, target},\n\t\t\tkey <- Sequence{source, target}\n\t\t),\n\t\tsource : Sql!Column (\n\t\t\tname <- owner + '_id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- true,\n\t\t\treferences <- class.idColumn()\n\t\t),\n\t\ttarget : Sql!Column (\n\t\t\tname <- reference.eType.name.snakeCase() + '_id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- true,\n\t\t\treferences <- reference.eReferenceType.idColumn()\n\t\t)\n}\n\nlazy rule Attribute2Column {\n\tfrom\n\t\tattribute : Ecore!EAttribute\n\tto\n\t\tcolumn : Sql!Column (\n\t\t\tname <- attribute.name.snakeCase(),\n\t\t\ttype <- attribute.sqlType,\n\t\t\trequired <- attribute.required\n\t\t)\n}\n\nlazy rule Reference2Column {\n\tfrom\n\t\treference : Ecore!EReference\n\tto\n\t\tcolumn : Sql!Column (\n\t\t\tname <- reference.name.snakeCase() + '_id',\n\t\t\ttype <- 'INTEGER',\n\t\t\trequired <- reference.required,\n\t\t\treferences <- reference.eReferenceType.idColumn()\n\t\t)\n}\n"]],
  sites: [0,78,87,0,107,122,0,150,157,1,226,234,1,260,342,1,382,389,1,433,441,1,451,456,1,457,461,1,442,445,1,563,578,1,612,624,1,680,690,1,791,799,1,826,836,1,876,887,1,942,952,1,985,999,1,1014,1018,1,1044,1053,1,1071,1085,1,1136,1146,1,1152,1172,1,1168,1172,1,1177,1210,1,1195,1210,1,1215,1288,1,1233,1248,1,1250,1257,1,1264,1274,1,1096,1120,1,1301,1312,1,1355,1365,1,1381,1390,1,1749,1759,1,1396,1426,1,1410,1414,1,1415,1424,1,1431,1444,1,1535,1611,1,1552,1566,1,1591,1607,1,1616,1722,1,1633,1647,1,1667,1671,1,1702,1718,1,1727,1736,1,1765,1777,1,1782,1799,1,1804,1820,1,1323,1343,1,1838,1847,1,1945,1949,1,1950,1959,1,1980,1989,1,2136,2146,1,2268,2278,1,1995,2043,1,2009,2010,1,2027,2031,1,2032,2041,1,2015,2016,1,2048,2083,1,2088,2119,1,2152,2173,1,2166,2167,1,2178,2195,1,2200,2216,1,2221,2251,1,2241,2249,1,2284,2332,1,2302,2307,1,2308,2312,1,2313,2322,1,2325,2326,1,2337,2354,1,2359,2375,1,2380,2429,1,2404,2418,1,2419,2427,1,2447,2463,1,2518,2528,1,2534,2568,1,2552,2556,1,2557,2566,1,2573,2598,1,2591,2598,1,2603,2633,1,2625,2633,1,2651,2667,1,2722,2732,1,2738,2780,1,2756,2760,1,2761,2770,1,2773,2774,1,2785,2802,1,2807,2837,1,2829,2837,1,2842,2891,1,2866,2880,1,2881,2889],
  url: import.meta.url,
  instantiate,
});
