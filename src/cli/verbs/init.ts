import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { wouldOverwrite } from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import { disk } from '../../node/disk.js';
import { withStaging } from '../../node/staging.js';
import { PROJECT_FILE } from '../../project/config/project.js';
import { settingsFromLaunches } from '../../project/init/from-launches.js';
import { settingsText, starterFiles } from '../../project/init/starter.js';
import { examples, mapOption } from '../flags.js';
import { stderr } from '../output.js';
import { warnings } from '../reporting.js';

export function command(): Command {
  return new Command('init')
    .summary('start a project, or make atl.json from .launch files')
    .description(
      'Writes atl.json with a task for each launch configuration under the folder. Where there is ' +
        'none, it writes a small working project with a test. It never overwrites a file.',
    )
    .argument('[folder]', 'the folder of the project', '.')
    .addOption(mapOption())
    .addHelpText('after', examples('atl init catalogue', 'atl init ~/workspace/Company2Directory'))
    .action(init);
}

function init(folder: string, flags: { readonly map?: ReadonlyMap<string, string> }): void {
  const around = {
    host: disk,
    report: warnings.report,
    mappings: flags.map ?? new Map<string, string>(),
  };
  const settings = settingsFromLaunches(resolve(folder), around);
  const files = settings ? new Map([[PROJECT_FILE, settingsText(settings)]]) : starterFiles();
  withStaging((staging) => {
    const taken = [...files.keys()].find((file) => existsSync(join(folder, file)));
    if (taken !== undefined) fail(wouldOverwrite(join(folder, taken)));
    for (const [file, text] of files) staging.write(join(folder, file), text);
  });
  warnings.flush();
  for (const file of files.keys()) stderr.line(`Wrote ${join(folder, file)}`);
  const tasks = Object.keys(settings?.tasks ?? {}).join(', ');
  stderr.line(
    settings
      ? `In that folder, 'atl run atl.json TASK' runs one of: ${tasks}`
      : "In that folder, try 'atl run' and 'atl test'.",
  );
}
