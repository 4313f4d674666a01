// A launch configuration, an Ant script or atl.json → the description of a run.
import { antSteps } from './ant/script.js';
import { readProject } from './config/project.js';
import { describeTask } from './config/tasks.js';
import type { RunDescription } from './description.js';
import type { Host } from './host.js';
import { describeLaunch } from './launch.js';
import { type Surroundings, Workspace } from './workspace.js';

/** A folder stands for the nearest atl.json. Without `host`, only its spelling shows a folder. */
export function isProjectFile(file: string, host?: Host): boolean {
  if (/\.(launch|xml|ant|json)$|[/\\]$|(^|[/\\])\.\.?$/i.test(file)) return true;
  return !/\.atl$/i.test(file) && (host?.list?.(file).length ?? 0) > 0;
}

/** Throws an AtlError for all that can be known to be wrong before anything runs. */
export function describeProject(
  file: string,
  task: string | undefined,
  around: Surroundings,
): RunDescription {
  if (/\.launch$/i.test(file)) return describeLaunch(file, task, around);
  if (/\.(xml|ant)$/i.test(file)) {
    const workspace = new Workspace(file, around);
    const steps = antSteps(file, task === undefined ? [] : [task], new Map(), workspace);
    return { steps, mappings: workspace.mappings };
  }
  const { steps, mappings } = describeTask(readProject(around.host, file), task);
  return { steps, mappings: new Map([...mappings, ...around.mappings]) };
}
