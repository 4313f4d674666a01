// Made by atl compile from "Cleanup". Change the ATL and compile it again.
/* eslint-disable */
import { fromCompiled } from 'atl-ts/runtime';

function instantiate(run, support) {
  const { ABSENT, AttributeCache, BuiltInType, Collection, Element, EnumLiteral, Kind, Lambda, Lookup, OclMap, Real, Tuple, aBoolean, aCollection, adderOf, ambiguousClassName, bagOf, commonAtoms, keyOf, memberAt, noClass, noResult, oclEqual, operation, passes, receiverOf, sequence, setterOf, sortByKeys } = support;
  const { assigner, dialect, dispatcher, navigator, probe, space, traces } = run;
  const { marks } = traces;
  const thisModule = run.module;
  const links_DropFinished$ = traces.declare("DropFinished", ["task"], [], 1);
  const done$ = EnumLiteral.of("done");
  const slots_DropFinished$ = links_DropFinished$.slots;
  const Task$ = run.classifier("Board", "Task");
  const links_MarkLate$ = traces.declare("MarkLate", ["task"], ["late", "note"], 3);
  const open$ = EnumLiteral.of("open");
  const get_today$ = navigator.getter("today");
  const _$ = operation(dialect, "\u003c", 1, false, Kind.Integer);
  const call__$ = dispatcher.site("\u003c", 1, false);
  const Note$ = run.classifier("Board", "Note");
  let output$ = undefined;
  const slots_MarkLate$ = links_MarkLate$.slots;
  const late$2 = EnumLiteral.of("late");
  const including$ = operation(dialect, "including", 1, true, Kind.Sequence);
  const _$1 = operation(dialect, "-", 1, false, Kind.Integer);
  const call__$1 = dispatcher.site("-", 1, false);
  const toString$ = operation(dialect, "toString", 0, false, Kind.Integer);

  function guard_DropFinished$(task$) {
    let at = 0;
    try {
      at = 1; const v1 = task$.$status;
      const v2 = v1 === done$;
      return v2;
    } catch (error) {
      throw run.unwind(error, at, "rule DropFinished", task$);
    }
  }

  function create_DropFinished$(task$1) {
    let at = 0;
    try {
      const v1 = slots_DropFinished$.push(task$1) - 1;
      at = 0; traces.addDefault(links_DropFinished$, v1, task$1, task$1.mark ||= marks.next(task$1), undefined);
    } catch (error) {
      throw run.unwind(error, at, "rule DropFinished", task$1);
    }
  }

  function apply_DropFinished$(link) {
    let task$2 = slots_DropFinished$[link + 0];
    let at = 0;
    try {
      run.refining.drop(task$2);
    } catch (error) {
      throw run.unwind(error, at, "rule DropFinished", task$2);
    }
  }

  function match_DropFinished$() {
    let at = 0;
    try {
      at = 2; const v1 = space.extent(Task$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const task$3 = v1[v2];
        if (guard_DropFinished$(task$3)) {
          create_DropFinished$(task$3);
        }
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule DropFinished", undefined);
    }
  }

  function guard_MarkLate$(task$4) {
    let at = 3;
    try {
      at = 4; const v1 = task$4.$status;
      const v2 = v1 === open$;
      at = 5; const v3 = task$4.$due;
      at = 6; const v4 = task$4.$board;
      at = 7; const v5 = v4 !== undefined ? v4.$today : get_today$(v4);
      at = 8; const v6 = v3 !== undefined && v5 !== undefined ? v3 < v5 : v3 !== undefined ? _$(run, v3, v5) : call__$.for(v3)(v3, v5);
      const v7 = v2 && v6;
      return v7;
    } catch (error) {
      throw run.unwind(error, at, "rule MarkLate", task$4);
    }
  }

  function create_MarkLate$(task$5) {
    let at = 3;
    try {
      let late$, note$;
      late$ = task$5;
      at = 9; note$ = (output$ ??= space.outputFor(Note$, "Board")).enter(new Note$.Instance(output$));
      const v1 = slots_MarkLate$.push(task$5, late$, note$) - 3;
      at = 3; traces.addDefault(links_MarkLate$, v1, task$5, task$5.mark ||= marks.next(task$5), late$);
    } catch (error) {
      throw run.unwind(error, at, "rule MarkLate", task$5);
    }
  }

  function apply_MarkLate$(link) {
    let task$6 = slots_MarkLate$[link + 0];
    let late$1 = slots_MarkLate$[link + 1];
    let note$1 = slots_MarkLate$[link + 2];
    let at = 3;
    try {
      at = 10; assigner.assign(late$1, "status", run.resolve(late$2), 10);
      at = 12; const v1 = task$6.$notes;
      const v2 = Collection.view(Kind.Sequence, v1);
      at = 13; const v3 = including$(run, v2, note$1);
      at = 11; assigner.assign(late$1, "notes", run.resolve(v3), 11);
      at = 15; const v4 = task$6.$board;
      at = 16; const v5 = v4 !== undefined ? v4.$today : get_today$(v4);
      at = 17; const v6 = task$6.$due;
      at = 18; const v7 = v5 !== undefined && v6 !== undefined ? (v5 - v6) | 0 : v5 !== undefined ? _$1(run, v5, v6) : call__$1.for(v5)(v5, v6);
      at = 19; const v8 = toString$(run, v7);
      at = 20; const v9 = v8 + " days late";
      at = 14; assigner.assign(note$1, "text", run.resolve(v9), 14);
    } catch (error) {
      throw run.unwind(error, at, "rule MarkLate", task$6);
    }
  }

  function match_MarkLate$() {
    let at = 3;
    try {
      at = 21; const v1 = space.extent(Task$, ["IN"]);
      for (let v2 = 0; v2 < v1.length; v2++) {
        const task$7 = v1[v2];
        if (guard_MarkLate$(task$7)) {
          create_MarkLate$(task$7);
        }
      }
    } catch (error) {
      if (run.isUnwinding(error)) throw error;
      throw run.unwind(error, at, "rule MarkLate", undefined);
    }
  }

  return {
    helpers: [
    ],
    attributes: [
    ],
    natives: [
    ],
    rules: [
      { links: links_DropFinished$, apply: apply_DropFinished$, match: match_DropFinished$ },
      { links: links_MarkLate$, apply: apply_MarkLate$, match: match_MarkLate$ },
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
  manifest: {"name":"Cleanup","dialect":"emfvm","refining":"in-place","models":[{"name":"IN","metamodel":"Board","direction":"in"},{"name":"OUT","metamodel":"Board","direction":"out","refines":"IN"}]},
  header: {"kind":"module","name":{"text":"Cleanup","start":106,"end":113},"inModels":[{"name":{"text":"IN"},"start":143,"end":153}],"outModels":[{"name":{"text":"OUT"},"start":122,"end":133}],"source":0},
  metamodels: [["Board","../../../../examples/task-cleanup/Board.km3"]],
  mappings: [],
  files: [["../../../../examples/task-cleanup/Board.km3","-- @nsURI http://example.org/board\npackage Board {\n  class Board {\n    attribute today : Integer;\n    reference tasks[*] ordered container : Task oppositeOf board;\n  }\n\n  class Task {\n    attribute title : String;\n    attribute due : Integer;\n    attribute status : Status;\n    reference board : Board oppositeOf tasks;\n    reference notes[*] ordered container : Note;\n  }\n\n  class Note {\n    attribute text : String;\n  }\n\n  enumeration Status {\n    literal open;\n    literal late;\n    literal done;\n  }\n\n  datatype String;\n  datatype Integer;\n}\n"]],
  sources: [["../../../../examples/task-cleanup/Cleanup.atl","-- @atlcompiler atl2010\n-- Refining mode: the rules say what changes, and all else stays as it is.\nmodule Cleanup;\ncreate OUT : Board refining IN : Board;\n\nrule DropFinished {\n\tfrom\n\t\ttask : Board!Task (task.status = #done)\n\tto drop\n}\n\nrule MarkLate {\n\tfrom\n\t\ttask : Board!Task (task.status = #open and task.due < task.board.today)\n\tto\n\t\tlate : Board!Task (\n\t\t\tstatus <- #late,\n\t\t\tnotes <- task.notes->including(note)\n\t\t),\n\t\tnote : Board!Note (\n\t\t\ttext <- (task.board.today - task.due).toString() + ' days late'\n\t\t)\n}\n"]],
  sites: [0,161,173,0,208,214,0,184,201,0,241,249,0,284,290,0,308,311,0,319,324,0,325,330,0,312,313,0,432,442,0,361,376,0,381,417,0,395,400,0,402,411,0,448,511,0,462,467,0,468,473,0,481,484,0,474,475,0,486,494,0,497,498,0,260,277],
  url: import.meta.url,
  instantiate,
});
