import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import, besides its own files, base/ and Node's modules.
// validation/ and analyses/ never import each other. Only gate/ knows both.
const MAY_IMPORT = {
  base: ['fastest-levenshtein'],
  settings: ['yaml'],
  report: [],
  syntax: ['jsonc-parser', 'yaml'],
  files: ['settings/types', 'syntax', '@actions/glob', 'brace-expansion'],
  meaning: ['files', 'syntax'],
  net: ['settings/types', 'undici'],
  plainid: ['files/policy', 'net', 'settings/types'],
  validation: ['files', 'meaning', 'settings/types', 'syntax'],
  analyses: ['files', 'meaning', 'plainid', 'settings/types', 'syntax', 'diff', 'jsonc-parser', 'yaml'],
  gate: ['analyses', 'files', 'meaning', 'plainid', 'report/formats', 'settings', 'validation'],
  command: ['files', 'gate', 'report', 'settings'],
  github: [
    'files',
    'gate',
    'net',
    'report',
    'settings',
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
    // A file in a subfolder may use everything under the same top folder.
    return [
      boundary(`src/${folder}/*.ts`, allowed),
      boundary(`src/${folder}/*/*.ts`, [...allowed, '\\.\\./[^.].*']),
    ];
  }),
  {
    files: ['src/report/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'fetch'] },
  },
);
