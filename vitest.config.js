import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const tests = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);
// Only these wait for a build, so that a test of the sources starts at once.
const needBuild = tests.filter((file) => readFileSync(file, 'utf8').includes('support/command.js'));

export default defineConfig({
  test: {
    env: { TZ: 'UTC' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    setupFiles: ['test/support/between-tests.ts'],
    projects: [
      {
        extends: true,
        test: { name: 'source', include: ['test/**/*.test.ts'], exclude: needBuild },
      },
      {
        extends: true,
        test: { name: 'built', include: needBuild, globalSetup: 'test/support/build.ts' },
      },
    ],
  },
});
