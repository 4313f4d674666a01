// Finds mistakes without running the program. An error is code that fails whenever it is reached;
// a warning, code that some valid input makes fail, drop data or write an invalid model.
import { checkArguments } from './check/arguments.js';
import { Checking, type Problem } from './check/checking.js';
import { checkConditions } from './check/conditions.js';
import { checkConstants } from './check/constants.js';
import { checkDeclarations } from './check/declarations.js';
import { checkMembers } from './check/members.js';
import { checkNames } from './check/names.js';
import { checkOutputs } from './check/outputs.js';
import { checkResolution } from './check/resolution.js';
import { checkRules } from './check/rules.js';
import { settingsOf } from './check/settings.js';
import { withoutSilenced } from './check/silence.js';
import { checkStyle } from './check/style.js';
import { checkTraps } from './check/traps.js';
import { checkValues } from './check/values.js';
import type { Types } from './infer.js';
import type { Program } from './program.js';

export type { Problem };

/** The problems in text order, the main unit's first, with all that stops compilation. */
export function check(program: Program, types: Types): Problem[] {
  const { units, main } = program;
  // What follows from a syntax error is mostly noise.
  const isParsed = units.every((unit) => unit.diagnostics.every((one) => one.severity !== 'error'));
  const found = isParsed ? withoutSilenced(units, find(new Checking(program, types))) : [];
  const files = [main, ...units].map(({ source }) => source.file);
  const place = ({ location }: Problem): number[] => [
    files.indexOf(location?.file ?? ''),
    location?.line ?? 0,
    location?.column ?? 0,
  ];
  return [...program.diagnostics, ...found].sort((a, b) => {
    const other = place(b);
    return place(a).reduce((order, part, i) => order || part - other[i]!, 0);
  });
}

/** Expressions come first: the checks of rules keep quiet about those that have an error. */
function find(checking: Checking): Problem[] {
  checkNames(checking);
  checkConstants(checking);
  checkMembers(checking);
  checkArguments(checking);
  checkConditions(checking);
  checkTraps(checking);

  checkRules(checking);
  const settings = settingsOf(checking);
  checkValues(checking, settings);
  checkResolution(checking, settings);
  checkOutputs(checking, settings);

  checkDeclarations(checking);
  checkStyle(checking);
  return checking.problems;
}
