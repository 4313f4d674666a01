import type { ProgramRule } from '../../analysis/program.js';
import type { Script } from '../script.js';
import { quote, record } from '../text.js';
import { defineCreate, defineGuard, defineOnce, defineSteps } from './application.js';
import { defineLazyCall, defineMatch } from './families.js';
import { patternOf } from './patterns.js';
import { linksOf } from './scope.js';

/** Writes the functions of a rule, and gives its entry in the compiled program. */
export function defineRule(script: Script, rule: ProgramRule): string {
  const links = linksOf(script, rule);
  const call = rule.kind === 'matched' ? undefined : script.functionName(rule, 'rule');
  if (rule.kind === 'called') return record({ links, call: defineOnce(script, rule, call!) });

  const guard = defineGuard(script, rule);
  const staged = script.dialect.stagedMatching;
  if (rule.kind === 'matched' && !rule.recursive) {
    const create = rule.abstract ? undefined : defineCreate(script, rule);
    return record({
      links,
      ...(create && defineSteps(script, rule)),
      match: !staged && rule.superRules.length === 0 ? defineMatch(script, rule) : undefined,
      pattern: staged ? patternOf(script, rule, guard, create) : undefined,
    });
  }

  const alone = rule.lineage.length + rule.subRules.length === 1 && !rule.unique && !rule.abstract;
  if (!staged && alone) return record({ links, call: defineOnce(script, rule, call!) });
  const once = rule.abstract
    ? undefined
    : defineOnce(script, rule, script.functionName(rule, 'once'));
  if (!staged) return record({ links, call: defineLazyCall(script, rule) });
  const applies = `return run.matcher.applyLazy(${quote(rule.name)}, args);`;
  if (call)
    script.functions.push({ text: '' }, { text: `function ${call}(...args) { ${applies} }` });
  return record({ links, call, pattern: patternOf(script, rule, guard, once) });
}
