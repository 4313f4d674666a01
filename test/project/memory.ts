import { AtlError } from '../../src/diagnostics/error.js';
import { describeProject } from '../../src/project/describe.js';

export const MODULE = 'module A2B; create OUT : B from IN : A;';

export function memoryHost(files) {
  const paths = Object.keys(files);
  return {
    read: (file) => (paths.includes(file) ? files[file] : undefined),
    list(folder) {
      const prefix = folder.replace(/\/?$/, '/');
      const inside = paths.filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))];
    },
  };
}

export function described(files, file, task?, mappings = new Map()) {
  const warnings = [];
  const report = (warning) => warnings.push(warning);
  return {
    ...describeProject(file, task, { host: memoryHost(files), report, mappings }),
    warnings,
  };
}

/** Each problem as `line code`. */
export function problems(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof AtlError)) throw error;
    return error.diagnostics.map(({ location, code }) => `${location?.line} ${code}`);
  }
  return [];
}

export function launch(type, attributes) {
  const lines = Object.entries(attributes).map(([key, value]) => {
    if (typeof value !== 'object') return `<stringAttribute key="${key}" value="${value}"/>`;
    const entries = Object.entries(value).map(
      ([name, each]) => `<mapEntry key="${name}" value="${each}"/>`,
    );
    return `<mapAttribute key="${key}">${entries.join('')}</mapAttribute>`;
  });
  return [`<launchConfiguration type="${type}">`, ...lines, '</launchConfiguration>'].join('\n');
}

export function emfvmLaunch(
  attributes = {},
  type = 'org.eclipse.m2m.atl.adt.launching.atlTransformation',
) {
  return launch(type, {
    'ATL File Name': '/P/t/A2B.atl',
    Input: { IN: 'A' },
    Output: { OUT: 'B' },
    Path: { IN: '/P/in.xmi', OUT: '/P/out/b.xmi', A: '/P/A.ecore', B: '#EMF' },
    ...attributes,
  });
}
