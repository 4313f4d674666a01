// Finds mistakes without running the program. An error is code that fails whenever it is reached;
// a warning, code that some valid input makes fail, drop data or write an invalid model.
import { checkArguments } from './check/arguments.js';
import { Checking, type Problem } from './check/checking.js';
import { checkConditions } from './check/conditions.js';
import { checkConstants } from './check/constants.js';
import { checkContainers } from './check/containers.js';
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
  const steps = checkInSteps(program, types);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** For an editor, which has other things to do in between. One step gives the problems so far. */
export function* checkInSteps(
  program: Program,
  types: Types,
): Generator<Problem[] | undefined, Problem[]> {
  // What follows from a syntax error is mostly noise.
  const isParsed = program.units.every((unit) =>
    unit.diagnostics.every((one) => one.severity !== 'error'),
  );
  if (!isParsed) return inTextOrder(program, []);
  const checking = new Checking(program, types);
  // Expressions come first: the checks of rules keep quiet about those that have an error.
  for (const family of [
    checkNames,
    checkConstants,
    checkMembers,
    checkArguments,
    checkConditions,
  ]) {
    family(checking);
  }
  yield inTextOrder(program, checking.problems);

  const settings = settingsOf(checking);
  for (const family of [
    checkTraps,
    checkRules,
    checkValues,
    checkResolution,
    checkOutputs,
    checkContainers,
    checkDeclarations,
    checkStyle,
  ]) {
    yield;
    family(checking, settings);
  }
  return inTextOrder(program, checking.problems);
}

function inTextOrder({ main, units, diagnostics }: Program, found: readonly Problem[]): Problem[] {
  const files = [main, ...units].map(({ source }) => source.file);
  const rank = ({ location }: Problem): number => files.indexOf(location?.file ?? '');
  return [...diagnostics, ...withoutSilenced(units, found)].sort(
    (a, b) =>
      rank(a) - rank(b) ||
      (a.location?.line ?? 0) - (b.location?.line ?? 0) ||
      (a.location?.column ?? 0) - (b.location?.column ?? 0),
  );
}
