// Elements that bindings put into two containers.
import { twoContainers } from '../../diagnostics/catalogue/check-rules.js';
import type { ProgramRule } from '../program.js';
import type { Checking } from './checking.js';
import type { Flow } from './logic/flows.js';
import type { Term } from './logic/term.js';
import type { Setting } from './settings.js';

interface Placed {
  readonly setting: Setting;
  readonly flow: Flow;
}

export function checkContainers(checking: Checking, settings: readonly Setting[]): void {
  if (checking.program.refining) return;
  const placing = settings.filter(({ feature, rule }) => feature.containment && rule);
  const suspects = suspectRules(checking, placing);
  let placed: Placed[] | undefined;
  const all = (): Placed[] => (placed ??= placedBy(placing));
  const byValue = new Map<Term, Placed[]>();
  for (const { setting, flow } of placedBy(placing.filter(({ rule }) => suspects.has(rule)))) {
    const earlier = byValue.get(flow.term) ?? [];
    const rival = earlier.find((one) => {
      const isElsewhere =
        one.setting.target !== setting.target || one.setting.feature !== setting.feature;
      return (
        one.setting.rule === setting.rule && isElsewhere && canCoincide(checking, one.flow, flow)
      );
    });
    byValue.set(flow.term, [...earlier, { setting, flow }]);
    const other = rival?.setting.label ?? sharedWith(checking, setting, flow, all);
    const { value } = setting.node;
    if (other) checking.report(value, value, twoContainers(checking.quote(flow.node), other));
  }
}

function placedBy(settings: readonly Setting[]): Placed[] {
  return settings.flatMap((setting) => setting.flows().map((flow) => ({ setting, flow })));
}

/** The others only place what a source element contains, and each such feature once. */
function suspectRules(checking: Checking, placing: readonly Setting[]): Set<Setting['rule']> {
  const suspects = new Set<Setting['rule']>();
  const named = new Map<Setting['rule'], string[]>();
  for (const setting of placing) {
    const name = ownContainment(checking, setting, setting.rule!);
    const earlier = named.get(setting.rule) ?? [];
    if (name === undefined || earlier.includes(name)) suspects.add(setting.rule);
    else named.set(setting.rule, [...earlier, name]);
  }
  return suspects;
}

function ownContainment(
  { program }: Checking,
  { node: { value } }: Setting,
  { sources }: ProgramRule,
): string | undefined {
  if (value.kind !== 'navigation' || value.source.kind !== 'reference') return undefined;
  const [variable, name] = [value.source.name.text, value.name.text];
  const feature = sources.find((source) => source.name === variable)?.metaClass?.feature(name);
  return feature?.containment && !program.helpersNamed(name).length ? name : undefined;
}

function canCoincide({ solver, matching, hierarchy }: Checking, a: Flow, b: Flow): boolean {
  // Each call of a rule makes an element of its own.
  if (b.type.origin === 'output' && b.node.kind !== 'reference') return false;
  const classes = hierarchy
    .instances(b.type)
    .filter((one) => hierarchy.instances(a.type).includes(one));
  if (b.type.origin === 'input' && !matching.candidates(classes).length) return false;
  return classes.length > 0 && solver.witness(a.when, b.when) !== undefined;
}

/** Where else an element may go that the input only refers to. */
function sharedWith(
  { hierarchy, matching }: Checking,
  setting: Setting,
  { term: { feature }, type }: Flow,
  placed: () => readonly Placed[],
): string | undefined {
  if (
    type.origin !== 'input' ||
    !feature ||
    feature.containment ||
    feature.container ||
    feature.derived
  )
    return undefined;
  const classes = hierarchy.instances(type).filter((one) => matching.candidates([one]).length);
  const owner = placed().find(
    ({ flow }) =>
      flow.term.feature?.containment &&
      flow.type.origin === 'input' &&
      hierarchy.instances(flow.type).some((one) => classes.includes(one)),
  );
  if (owner) return owner.setting.label;
  const isShared = classes.length > 0 && (feature.opposite?.many ?? true);
  return isShared && setting.feature.lower > 0 ? `another ${setting.label}` : undefined;
}
