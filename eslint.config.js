import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import, besides itself, base/ and Node's own modules.
// docs/architecture.md gives the reasons.
const MAY_IMPORT = {
  base: ['fastest-levenshtein'],
  git: [],
  settings: ['offline/checks', 'yaml'],
  net: ['settings/types', 'undici'],
  policies: ['git', 'syntax', '@actions/glob', 'brace-expansion'],
  syntax: ['jsonc-parser', 'yaml'],
  plainid: ['net', 'policies/policy', 'settings/types'],
  meaning: ['policies', 'syntax'],
  offline: ['meaning', 'policies', 'syntax'],
  solver: ['meaning'],
  comparison: ['meaning', 'policies', 'syntax', 'diff'],
  workspace: ['comparison', 'git', 'meaning', 'plainid', 'policies', 'settings/types', 'syntax'],
  analyses: [
    'comparison',
    'meaning',
    'plainid',
    'policies',
    'settings/types',
    'solver',
    'syntax',
    'workspace',
    'yaml',
  ],
  report: [],
  gate: [
    'analyses',
    'git',
    'meaning',
    'offline/checker',
    'plainid/client',
    'policies',
    'report/formats',
    'settings',
    'workspace',
  ],
  pull: [
    'comparison',
    'git',
    'meaning',
    'plainid',
    'policies',
    'settings/types',
    'syntax',
    'workspace',
    'jsonc-parser',
  ],
  command: ['git', 'gate', 'pull', 'report', 'settings', 'policies', 'workspace'],
  github: [
    'git',
    'gate',
    'report',
    'settings',
    'policies',
    'net',
    'workspace',
    '@actions/core',
    '@actions/github',
    'diff',
    'undici',
  ],
};

const ONE_AT_A_TIME = {
  selector:
    ':matches(VariableDeclarator, AssignmentExpression):has(> ArrayPattern) > ArrayExpression:not(:has(> SpreadElement))',
  message: 'Give each variable a statement of its own.',
};

/** Holds static and dynamic imports alike to a list. */
function boundary(files, allowed) {
  const names = allowed.map((name) =>
    name.split('/')[0] in MAY_IMPORT ? `(\\.\\.?/)+${name}[/.]` : `${name}$`,
  );
  // A selector's regular expression cannot hold a plain slash.
  const pattern = `^(${names.join('|')})`.replaceAll('/', '\\u002f');
  const selector = `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source:not([value=/${pattern}/])`;
  const message = 'This import crosses a boundary. See MAY_IMPORT in eslint.config.js.';
  return {
    files: [files],
    rules: { 'no-restricted-syntax': ['error', { selector, message }, ONE_AT_A_TIME] },
  };
}

export default typescript.config(
  { ignores: ['dist/', 'lib/', 'coverage/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line', 'consistent'], eqeqeq: 'error', 'prefer-const': 'error' },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-console': 'error',
      'no-nested-ternary': 'error',
    },
  },
  boundary('src/action.ts', ['base', 'github/step']),
  boundary('src/cli.ts', ['base', 'command/command']),
  ...Object.entries(MAY_IMPORT).flatMap(([folder, others]) => {
    // Renderers are pure, so they get none of Node's modules.
    const allowed = ['\\./[^.].*', 'base', ...(folder === 'report' ? [] : ['node:.*']), ...others];
    // A folder inside it may use the files above it, but not the folders beside it.
    return [
      boundary(`src/${folder}/*.ts`, allowed),
      boundary(`src/${folder}/*/*.ts`, [...allowed, '\\.\\./[^/]+']),
    ];
  }),
  {
    files: ['src/report/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'fetch'] },
  },
);
