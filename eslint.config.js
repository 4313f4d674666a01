import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each room below the front ends may import. See docs/architecture.md. */
const rooms = {
  diagnostics: [],
  syntax: ['diagnostics'],
  formatter: ['diagnostics', 'syntax'],
  model: ['diagnostics'],
  formats: ['diagnostics', 'model'],
  runtime: ['diagnostics', 'model'],
  analysis: ['diagnostics', 'syntax', 'model', 'runtime'],
  codegen: ['diagnostics', 'syntax', 'model', 'runtime', 'analysis'],
  uml: ['diagnostics', 'model', 'formats'],
  project: ['diagnostics', 'syntax', 'model', 'formats', 'uml'],
};
const core = Object.keys(rooms);
rooms.api = core;
rooms.report = [...core, 'api'];
rooms.node = [...core, 'api'];
rooms.batch = [...core, 'api', 'node'];
const frontEnds = ['cli', 'lsp', 'debug'];
const mayUseNode = ['node', 'batch'];

function importRule(room) {
  const closed = [...Object.keys(rooms), ...frontEnds].filter(
    (other) => other !== room && !rooms[room].includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+((${closed.join('|')})/|(index|node)\\.js$)`,
      message: `src/${room} may import only: ${rooms[room].join(', ') || 'itself'}.`,
    },
  ];
  if (!mayUseNode.includes(room)) {
    patterns.push({ regex: '^node:', message: 'The core also runs in browsers: use the Host.' });
  }
  return { files: [`src/${room}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default tseslint.config(
  { ignores: ['**/dist', '**/out', '.cache'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // Indexed reads within checked bounds need it under `noUncheckedIndexedAccess`.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'playground/**/*.ts', 'editors/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/formats/**', 'src/runtime/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(AssignmentExpression[left.type="MemberExpression"], PropertyDefinition) > :function',
          message:
            'V8 makes such a function in old space, where it keeps a finished run alive until a full collection. Name it first, or use a method.',
        },
      ],
    },
  },
  Object.keys(rooms).map(importRule),
);
