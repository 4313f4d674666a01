// Made by atl compile from "Company2Directory". Change the ATL and compile it again.
/* eslint-disable */
import { fromCompiled } from 'atl-ts/runtime';

function instantiate(run, support) {
  const { ABSENT, AttributeCache, BuiltInType, Collection, Element, EnumLiteral, Kind, Lambda, Lookup, OclMap, Real, Tuple, aBoolean, aCollection, adderOf, ambiguousClassName, bagOf, commonAtoms, keyOf, memberAt, noClass, noResult, oclEqual, operation, passes, receiverOf, sequence, setterOf, sortByKeys } = support;
  const { assigner, dialect, dispatcher, navigator, probe, space, traces } = run;
  const { marks } = traces;
  const thisModule = run.module;
  const _$ = operation(dialect, "+", 1, false, Kind.String);
  const call__$ = dispatcher.site("+", 1, false);
  const Employee$ = run.classifier("Company", "Employee");
  const toLower$ = operation(dialect, "toLower", 0, false, Kind.String);
  const get_company$ = navigator.getter("company");
  const get_domain$ = navigator.getter("domain");
  const links_Company2Directory$ = traces.declare("Company2Directory", ["company"], ["directory"], 2);
  const Directory$ = run.classifier("Directory", "Directory");
  let output$ = undefined;
  const slots_Company2Directory$ = links_Company2Directory$.slots;
  const collect$ = operation(dialect, "collect", 1, true, Kind.Sequence);
  const flatten$ = operation(dialect, "flatten", 0, true, Kind.Sequence);
  const select$ = operation(dialect, "select", 1, true, Kind.Sequence);
  const cards$ = Directory$.feature("cards");
  const store_cards$ = adderOf(cards$);
  const Company$ = run.classifier("Company", "Company");
  const links_Employee2Card$ = traces.declare("Employee2Card", ["employee"], ["card"], 2);
  const Card$ = run.classifier("Directory", "Card");
  let output$1 = undefined;
  const slots_Employee2Card$ = links_Employee2Card$.slots;
  const get_name$ = navigator.getter("name");
  const get_active$ = navigator.getter("active");
  const reportsTo$ = Card$.feature("reportsTo");
  const store_reportsTo$ = setterOf(reportsTo$);

  function helper_fullName$(self) {
    let at = 0;
    try {
      at = 1; const v1 = self.$firstName;
      at = 2; const v2 = v1 !== undefined ? v1 + " " : v1 !== undefined ? _$(run, v1, " ") : call__$.for(v1)(v1, " ");
      at = 3; const v3 = self.$lastName;
      at = 4; const v4 = v3 !== undefined ? v2 + v3 : _$(run, v2, v3);
      return v4;
    } catch (error) {
      throw run.unwind(error, at, "helper fullName", self);
    }
  }

  function helper_email$(self) {
    let at = 5;
    try {
      at = 6; const v1 = self.$firstName;
      at = 7; const v2 = v1 !== undefined ? v1 + "." : v1 !== undefined ? _$(run, v1, ".") : call__$.for(v1)(v1, ".");
      at = 8; const v3 = self.$lastName;
      at = 9; const v4 = v3 !== undefined ? v2 + v3 : _$(run, v2, v3);
      at = 10; const v5 = toLower$(run, v4);
      at = 11; const v6 = v5 + "@";
      at = 12; const v7 = self.$team;
      at = 13; const v8 = v7 !== undefined ? v7.$company : get_company$(v7);
      at = 14; const v9 = v8 !== undefined ? v8.$domain : get_domain$(v8);
      at = 15; const v10 = v9 !== undefined ? v6 + v9 : _$(run, v6, v9);
      return v10;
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
      at = 19; const v1 = company$1.$name;
      at = 20; const v2 = v1 !== undefined ? "People at " + v1 : _$(run, "People at ", v1);
      directory$1.$title = v2;
      at = 22; const v3 = company$1.$teams;
      const v4 = Collection.view(Kind.Sequence, v3);
      const v5 = (team$) => {
        let at = 22;
        try {
          at = 23; const v6 = team$.$members;
          return Collection.view(Kind.Sequence, v6);
        } catch (error) {
          throw run.unwind(error, at, "rule Company2Directory", company$1, true);
        }
      };
      const v7 = new Lambda(1, v5);
      at = 24; const v8 = collect$(run, v4, v7);
      at = 25; const v9 = flatten$(run, v8);
      const v10 = (e$) => {
        let at = 25;
        try {
          at = 26; const v11 = e$.$active;
          return v11;
        } catch (error) {
          throw run.unwind(error, at, "rule Company2Directory", company$1, true);
        }
      };
      const v12 = new Lambda(1, v10);
      at = 27; const v13 = select$(run, v9, v12);
      at = 21; assigner.assign(directory$1, "cards", run.resolve(v13), 21);
    } catch (error) {
      throw run.unwind(error, at, "rule Company2Directory", company$1);
    }
  }

  function guard_Employee2Card$(employee$) {
    let at = 28;
    try {
      at = 29; const v1 = employee$.$active;
      return v1;
    } catch (error) {
      throw run.unwind(error, at, "rule Employee2Card", employee$);
    }
  }

  function create_Employee2Card$(employee$1) {
    let at = 28;
    try {
      let card$;
      at = 30; card$ = (output$1 ??= space.outputFor(Card$, "Directory")).enter(new Card$.Instance(output$1));
      const v1 = slots_Employee2Card$.push(employee$1, card$) - 2;
      at = 28; traces.addDefault(links_Employee2Card$, v1, employee$1, employee$1.mark ||= marks.next(employee$1), card$);
    } catch (error) {
      throw run.unwind(error, at, "rule Employee2Card", employee$1);
    }
  }

  function apply_Employee2Card$(link) {
    let employee$2 = slots_Employee2Card$[link + 0];
    let card$1 = slots_Employee2Card$[link + 1];
    let at = 28;
    try {
      at = 32; const v1 = helper_fullName$(employee$2);
      card$1.$name = v1;
      at = 34; const v2 = helper_email$(employee$2);
      card$1.$email = v2;
      at = 36; const v3 = employee$2.$team;
      at = 37; const v4 = v3 !== undefined ? v3.$name : get_name$(v3);
      if (v4 !== undefined) {
        card$1.$department = v4;
      } else {
        at = 35; assigner.assign(card$1, "department", run.resolve(v4), 35);
      }
      at = 39; const v5 = employee$2.$manager;
      const v6 = v5 === undefined;
      let v7;
      if (v6) {
        v7 = undefined;
      } else {
        at = 40; const v8 = employee$2.$manager;
        at = 41; const v9 = v8 !== undefined ? v8.$active : get_active$(v8);
        let v10;
        if (v9) {
          at = 42; const v11 = employee$2.$manager;
          v10 = v11;
        } else {
          v10 = undefined;
        }
        v7 = v10;
      }
      at = 38; const v12 = traces.resolve(v7);
      if (v12 instanceof Element && v12?.model === card$1.model && v12.metaClass.conformsTo(reportsTo$.type)) {
        store_reportsTo$(card$1, v12);
      } else {
        assigner.toFeature(card$1, reportsTo$, v12, 38);
      }
    } catch (error) {
      throw run.unwind(error, at, "rule Employee2Card", employee$2);
    }
  }

  return {
    helpers: [
      { name: "fullName", context: { kinds: Kind.Element, metaClass: Employee$ }, parameters: [], call: helper_fullName$, attribute: true },
      { name: "email", context: { kinds: Kind.Element, metaClass: Employee$ }, parameters: [], call: helper_email$, attribute: true },
    ],
    attributes: [
    ],
    natives: [
    ],
    rules: [
      { links: links_Company2Directory$, apply: apply_Company2Directory$, pattern: { mode: "single", abstract: false, unique: false, distinct: false, superRules: [], sources: [{ test: { kinds: Kind.Element, metaClass: Company$ } }], create: create_Company2Directory$ } },
      { links: links_Employee2Card$, apply: apply_Employee2Card$, pattern: { mode: "single", abstract: false, unique: false, distinct: false, superRules: [], sources: [{ test: { kinds: Kind.Element, metaClass: Employee$ } }], guard: guard_Employee2Card$, create: create_Employee2Card$ } },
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
  manifest: {"name":"Company2Directory","dialect":"emftvm","models":[{"name":"IN","metamodel":"Company","direction":"in"},{"name":"OUT","metamodel":"Directory","direction":"out"}]},
  header: {"kind":"module","name":{"text":"Company2Directory","start":94,"end":111},"inModels":[{"name":{"text":"IN"},"start":141,"end":153}],"outModels":[{"name":{"text":"OUT"},"start":120,"end":135}],"source":0},
  metamodels: [["Company","../../../../examples/team-directory/Company.km3"],["Directory","../../../../examples/team-directory/Directory.km3"]],
  mappings: [],
  files: [["../../../../examples/team-directory/Company.km3","-- @nsURI http://example.org/company\npackage Company {\n  class Company {\n    attribute name : String;\n    attribute domain : String;\n    reference teams[*] ordered container : Team oppositeOf company;\n  }\n\n  class Team {\n    attribute name : String;\n    reference company : Company oppositeOf teams;\n    reference members[*] ordered container : Employee oppositeOf team;\n  }\n\n  class Employee {\n    attribute firstName : String;\n    attribute lastName : String;\n    attribute active : Boolean;\n    reference team : Team oppositeOf members;\n    reference manager[0-1] : Employee;\n  }\n\n  datatype String;\n  datatype Boolean;\n}\n"],["../../../../examples/team-directory/Directory.km3","-- @nsURI http://example.org/directory\npackage Directory {\n  class Directory {\n    attribute title : String;\n    reference cards[*] ordered container : Card;\n  }\n\n  class Card {\n    attribute name : String;\n    attribute email : String;\n    attribute department : String;\n    reference reportsTo[0-1] : Card;\n  }\n\n  datatype String;\n}\n"]],
  sources: [["../../../../examples/team-directory/Company2Directory.atl","-- Makes a staff directory from a company's teams: matched rules, a guard and helpers.\nmodule Company2Directory;\ncreate OUT : Directory from IN : Company;\n\nhelper context Company!Employee def: fullName : String =\n\tself.firstName + ' ' + self.lastName;\n\nhelper context Company!Employee def: email : String =\n\t(self.firstName + '.' + self.lastName).toLower() + '@' + self.team.company.domain;\n\nrule Company2Directory {\n\tfrom\n\t\tcompany : Company!Company\n\tto\n\t\tdirectory : Directory!Directory (\n\t\t\ttitle <- 'People at ' + company.name,\n\t\t\t-- Each employee stands for the card that the next rule makes of it.\n\t\t\tcards <- company.teams->collect(team | team.members)->flatten()->select(e | e.active)\n\t\t)\n}\n\nrule Employee2Card {\n\tfrom\n\t\temployee : Company!Employee (employee.active)\n\tto\n\t\tcard : Directory!Card (\n\t\t\tname <- employee.fullName,\n\t\t\temail <- employee.email,\n\t\t\tdepartment <- employee.team.name,\n\t\t\treportsTo <-\n\t\t\t\tif employee.manager.oclIsUndefined() then\n\t\t\t\t\tOclUndefined\n\t\t\t\telse if employee.manager.active then\n\t\t\t\t\temployee.manager\n\t\t\t\telse\n\t\t\t\t\tOclUndefined\n\t\t\t\tendif endif\n\t\t)\n}\n"]],
  sites: [0,193,201,0,219,228,0,229,230,0,242,250,0,235,236,0,290,295,0,314,323,0,324,325,0,337,345,0,330,331,0,347,354,0,357,358,0,370,374,0,375,382,0,383,389,0,363,364,0,397,414,0,469,488,0,494,530,0,526,530,0,516,517,0,607,692,0,624,629,0,651,658,0,631,638,0,661,668,0,685,691,0,672,678,0,705,718,0,767,773,0,788,802,0,808,833,0,825,833,0,838,861,0,856,861,0,866,898,0,889,893,0,894,898,0,903,1085,0,932,939,0,1001,1008,0,1009,1015,0,1035,1042],
  url: import.meta.url,
  instantiate,
});
