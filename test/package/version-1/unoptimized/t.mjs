// Made by atl compile from "Company2Directory". Change the ATL and compile it again.
/* eslint-disable */
import { fromCompiled } from 'atl-ts/runtime';

function instantiate(run, support) {
  const { ABSENT, AttributeCache, BuiltInType, Collection, Element, EnumLiteral, Kind, Lambda, Lookup, OclMap, Real, Tuple, aBoolean, aCollection, adderOf, ambiguousClassName, bagOf, commonAtoms, keyOf, memberAt, noClass, noResult, oclEqual, operation, passes, receiverOf, sequence, setterOf, sortByKeys } = support;
  const { assigner, dialect, dispatcher, navigator, probe, space, traces } = run;
  const { marks } = traces;
  const thisModule = run.module;
  const cache_fullName$ = new AttributeCache(marks);
  const get_firstName$ = navigator.getter("firstName");
  const call__$ = dispatcher.site("+", 1, false);
  const get_lastName$ = navigator.getter("lastName");
  const Employee$ = run.classifier("Company", "Employee");
  const cache_email$ = new AttributeCache(marks);
  const call_toLower$ = dispatcher.site("toLower", 0, false);
  const get_team$ = navigator.getter("team");
  const get_company$ = navigator.getter("company");
  const get_domain$ = navigator.getter("domain");
  const links_Company2Directory$ = traces.declare("Company2Directory", ["company"], ["directory"], 2);
  const Directory$ = run.classifier("Directory", "Directory");
  let output$ = undefined;
  const slots_Company2Directory$ = links_Company2Directory$.slots;
  const get_name$ = navigator.getter("name");
  const get_teams$ = navigator.getter("teams");
  const get_members$ = navigator.getter("members");
  const call_flatten$ = dispatcher.site("flatten", 0, true);
  const get_active$ = navigator.getter("active");
  const Company$ = run.classifier("Company", "Company");
  const links_Employee2Card$ = traces.declare("Employee2Card", ["employee"], ["card"], 2);
  const Card$ = run.classifier("Directory", "Card");
  let output$1 = undefined;
  const slots_Employee2Card$ = links_Employee2Card$.slots;
  const get_fullName$ = navigator.getter("fullName");
  const get_email$ = navigator.getter("email");
  const get_manager$ = navigator.getter("manager");
  const call_oclIsUndefined$ = dispatcher.site("oclIsUndefined", 0, false);

  function helper_fullName$(self) {
    const v1 = cache_fullName$.at(self.mark);
    if (v1 !== ABSENT) return v1;
    let at = 0;
    try {
      at = 1; const v2 = get_firstName$(self);
      at = 2; const v3 = call__$.for(v2)(v2, " ");
      at = 3; const v4 = get_lastName$(self);
      at = 4; const v5 = call__$.for(v3)(v3, v4);
      return cache_fullName$.setAt(self.mark ||= marks.next(self), v5);
    } catch (error) {
      throw run.unwind(error, at, "helper fullName", self);
    }
  }

  function helper_email$(self) {
    const v1 = cache_email$.at(self.mark);
    if (v1 !== ABSENT) return v1;
    let at = 5;
    try {
      at = 6; const v2 = get_firstName$(self);
      at = 7; const v3 = call__$.for(v2)(v2, ".");
      at = 8; const v4 = get_lastName$(self);
      at = 9; const v5 = call__$.for(v3)(v3, v4);
      at = 10; const v6 = call_toLower$.for(v5)(v5);
      at = 11; const v7 = call__$.for(v6)(v6, "@");
      at = 12; const v8 = get_team$(self);
      at = 13; const v9 = get_company$(v8);
      at = 14; const v10 = get_domain$(v9);
      at = 15; const v11 = call__$.for(v7)(v7, v10);
      return cache_email$.setAt(self.mark ||= marks.next(self), v11);
    } catch (error) {
      throw run.unwind(error, at, "helper email", self);
    }
  }

  function create_Company2Directory$(company$) {
    let at = 16;
    try {
      let directory$;
      at = 17; directory$ = (output$ ??= space.outputFor(Directory$, "Directory")).enter(new Directory$.Instance(output$));
      const v1 = slots_Company2Directory$.push(company$, directory$) - 2;
      at = 16; traces.addDefault(links_Company2Directory$, v1, company$, company$.mark ||= marks.next(company$), directory$);
    } catch (error) {
      throw run.unwind(error, at, "rule Company2Directory", company$);
    }
  }

  function apply_Company2Directory$(link) {
    let company$1 = slots_Company2Directory$[link + 0];
    let directory$1 = slots_Company2Directory$[link + 1];
    let at = 16;
    try {
      at = 19; const v1 = get_name$(company$1);
      at = 20; const v2 = call__$.for("People at ")("People at ", v1);
      at = 18; assigner.assign(directory$1, "title", run.resolve(v2), 18);
      const v3 = [];
      const v4 = [];
      at = 22; const v5 = get_teams$(company$1);
      at = 23; const v6 = aCollection("collect", v5);
      at = 23; const v7 = v6.toArray();
      v8: for (let v9 = 0, v10 = v7.length; v9 < v10; v9++) {
        const team$ = v7[v9];
        at = 24; const v11 = get_members$(team$);
        v4.push(v11);
      }
      const v12 = Collection.adopt(Kind.Sequence, v4);
      at = 25; const v13 = call_flatten$.for(v12)(v12);
      at = 26; const v14 = aCollection("select", v13);
      at = 26; const v15 = v14.toArray();
      v16: for (let v17 = 0, v18 = v15.length; v17 < v18; v17++) {
        const e$ = v15[v17];
        at = 27; const v19 = get_active$(e$);
        at = 28; const v20 = aBoolean("select", v19);
        if (v20) v3.push(e$);
      }
      const v21 = Collection.adopt(Kind.Sequence, v3);
      at = 21; assigner.assign(directory$1, "cards", run.resolve(v21), 21);
    } catch (error) {
      throw run.unwind(error, at, "rule Company2Directory", company$1);
    }
  }

  function match_Company2Directory$() {
    let at = 16;
    try {
      at = 29; const v1 = space.extent(Company$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const company$2 = v1[v2];
        create_Company2Directory$(company$2);
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule Company2Directory", undefined);
    }
  }

  function guard_Employee2Card$(employee$) {
    let at = 30;
    try {
      at = 31; const v1 = get_active$(employee$);
      at = 32; const v2 = aBoolean("guard", v1);
      return v2;
    } catch (error) {
      throw run.unwind(error, at, "rule Employee2Card", employee$);
    }
  }

  function create_Employee2Card$(employee$1) {
    let at = 30;
    try {
      let card$;
      at = 33; card$ = (output$1 ??= space.outputFor(Card$, "Directory")).enter(new Card$.Instance(output$1));
      const v1 = slots_Employee2Card$.push(employee$1, card$) - 2;
      at = 30; traces.addDefault(links_Employee2Card$, v1, employee$1, employee$1.mark ||= marks.next(employee$1), card$);
    } catch (error) {
      throw run.unwind(error, at, "rule Employee2Card", employee$1);
    }
  }

  function apply_Employee2Card$(link) {
    let employee$2 = slots_Employee2Card$[link + 0];
    let card$1 = slots_Employee2Card$[link + 1];
    let at = 30;
    try {
      at = 35; const v1 = get_fullName$(employee$2);
      at = 34; assigner.assign(card$1, "name", run.resolve(v1), 34);
      at = 37; const v2 = get_email$(employee$2);
      at = 36; assigner.assign(card$1, "email", run.resolve(v2), 36);
      at = 39; const v3 = get_team$(employee$2);
      at = 40; const v4 = get_name$(v3);
      at = 38; assigner.assign(card$1, "department", run.resolve(v4), 38);
      at = 42; const v5 = get_manager$(employee$2);
      at = 43; const v6 = call_oclIsUndefined$.for(v5)(v5);
      let v7;
      if (v6 === true) {
        v7 = undefined;
      } else {
        at = 44; const v8 = get_manager$(employee$2);
        at = 45; const v9 = get_active$(v8);
        let v10;
        if (v9 === true) {
          at = 46; const v11 = get_manager$(employee$2);
          v10 = v11;
        } else {
          v10 = undefined;
        }
        v7 = v10;
      }
      at = 41; assigner.assign(card$1, "reportsTo", run.resolve(v7), 41);
    } catch (error) {
      throw run.unwind(error, at, "rule Employee2Card", employee$2);
    }
  }

  function match_Employee2Card$() {
    let at = 30;
    try {
      at = 47; const v1 = space.extent(Employee$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const employee$3 = v1[v2];
        if (guard_Employee2Card$(employee$3)) {
          create_Employee2Card$(employee$3);
        }
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule Employee2Card", undefined);
    }
  }

  return {
    helpers: [
      { name: "fullName", context: { kinds: Kind.Element, metaClass: Employee$ }, parameters: [], call: helper_fullName$, attribute: true, cache: cache_fullName$ },
      { name: "email", context: { kinds: Kind.Element, metaClass: Employee$ }, parameters: [], call: helper_email$, attribute: true, cache: cache_email$ },
    ],
    attributes: [
    ],
    natives: [
    ],
    rules: [
      { links: links_Company2Directory$, apply: apply_Company2Directory$, match: match_Company2Directory$ },
      { links: links_Employee2Card$, apply: apply_Employee2Card$, match: match_Employee2Card$ },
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
  manifest: {"name":"Company2Directory","dialect":"emfvm","models":[{"name":"IN","metamodel":"Company","direction":"in"},{"name":"OUT","metamodel":"Directory","direction":"out"}]},
  header: {"kind":"module","name":{"text":"Company2Directory","start":94,"end":111},"inModels":[{"name":{"text":"IN"},"start":141,"end":153}],"outModels":[{"name":{"text":"OUT"},"start":120,"end":135}],"source":0},
  metamodels: [["Company","../../../../examples/team-directory/Company.km3"],["Directory","../../../../examples/team-directory/Directory.km3"]],
  mappings: [],
  files: [["../../../../examples/team-directory/Company.km3","-- @nsURI http://example.org/company\npackage Company {\n  class Company {\n    attribute name : String;\n    attribute domain : String;\n    reference teams[*] ordered container : Team oppositeOf company;\n  }\n\n  class Team {\n    attribute name : String;\n    reference company : Company oppositeOf teams;\n    reference members[*] ordered container : Employee oppositeOf team;\n  }\n\n  class Employee {\n    attribute firstName : String;\n    attribute lastName : String;\n    attribute active : Boolean;\n    reference team : Team oppositeOf members;\n    reference manager[0-1] : Employee;\n  }\n\n  datatype String;\n  datatype Boolean;\n}\n"],["../../../../examples/team-directory/Directory.km3","-- @nsURI http://example.org/directory\npackage Directory {\n  class Directory {\n    attribute title : String;\n    reference cards[*] ordered container : Card;\n  }\n\n  class Card {\n    attribute name : String;\n    attribute email : String;\n    attribute department : String;\n    reference reportsTo[0-1] : Card;\n  }\n\n  datatype String;\n}\n"]],
  sources: [["../../../../examples/team-directory/Company2Directory.atl","-- Makes a staff directory from a company's teams: matched rules, a guard and helpers.\nmodule Company2Directory;\ncreate OUT : Directory from IN : Company;\n\nhelper context Company!Employee def: fullName : String =\n\tself.firstName + ' ' + self.lastName;\n\nhelper context Company!Employee def: email : String =\n\t(self.firstName + '.' + self.lastName).toLower() + '@' + self.team.company.domain;\n\nrule Company2Directory {\n\tfrom\n\t\tcompany : Company!Company\n\tto\n\t\tdirectory : Directory!Directory (\n\t\t\ttitle <- 'People at ' + company.name,\n\t\t\t-- Each employee stands for the card that the next rule makes of it.\n\t\t\tcards <- company.teams->collect(team | team.members)->flatten()->select(e | e.active)\n\t\t)\n}\n\nrule Employee2Card {\n\tfrom\n\t\temployee : Company!Employee (employee.active)\n\tto\n\t\tcard : Directory!Card (\n\t\t\tname <- employee.fullName,\n\t\t\temail <- employee.email,\n\t\t\tdepartment <- employee.team.name,\n\t\t\treportsTo <-\n\t\t\t\tif employee.manager.oclIsUndefined() then\n\t\t\t\t\tOclUndefined\n\t\t\t\telse if employee.manager.active then\n\t\t\t\t\temployee.manager\n\t\t\t\telse\n\t\t\t\t\tOclUndefined\n\t\t\t\tendif endif\n\t\t)\n}\n"]],
  sites: [0,193,201,0,219,228,0,229,230,0,242,250,0,235,236,0,290,295,0,314,323,0,324,325,0,337,345,0,330,331,0,347,354,0,357,358,0,370,374,0,375,382,0,383,389,0,363,364,0,397,414,0,469,488,0,494,530,0,526,530,0,516,517,0,607,692,0,624,629,0,631,638,0,651,658,0,661,668,0,672,678,0,685,691,0,683,691,0,425,450,0,705,718,0,767,773,0,758,773,0,788,802,0,808,833,0,825,833,0,838,861,0,856,861,0,866,898,0,889,893,0,894,898,0,903,1085,0,932,939,0,940,954,0,1001,1008,0,1009,1015,0,1035,1042,0,729,756],
  url: import.meta.url,
  instantiate,
});
