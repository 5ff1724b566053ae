import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.fixture.ts', 'tests/**'];

// JavaScript engines may round these differently, which would split a match's hash between Node and a browser.
const inexactMath =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh pow exp expm1 log log2 log10 log1p cbrt hypot';

const zone = (target, from) => ({ target, from, message: 'Imports run one way; see docs/architecture.md.' });
const engineOnly = { regex: '^(?!\\.|tilewright/engine$)', message: 'Rules import tilewright/engine alone.' };
const byRelativePath = {
  regex: '^\\..*/(packages|engine|server|client|cli)/',
  message: 'Import another package by its public name, such as tilewright/engine.',
};
const banImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  globalIgnores(['dist', 'bench/.build', 'packages/server/store/generated']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.json' })],
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['templates/browser/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['{packages,games,examples}/**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: { parserOptions: { project: 'tsconfig.json' } },
    rules: {
      ...banImports(byRelativePath),
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            zone('packages/engine', ['packages/server', 'packages/client', 'packages/cli', 'games']),
            zone('packages/server', ['packages/client', 'packages/cli', 'games']),
            zone('packages/client', ['packages/server', 'packages/cli', 'games']),
            zone('games', ['packages/server', 'packages/cli']),
          ],
        },
      ],
    },
  },
  {
    files: ['packages/engine/**', 'games/*/rules/**', 'examples/**', 'templates/*/src/rules.ts'],
    // No rule reads a cutscene's frames.
    ignores: [...tests, 'packages/engine/cutscenes/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'crypto', 'Intl'],
      'no-restricted-properties': [
        'error',
        ...inexactMath.split(' ').map((property) => ({ object: 'Math', property, message: 'Not deterministic.' })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: '[operator=/^\\*\\*=?$/]', message: 'Like Math.pow, ** is not deterministic.' },
      ],
    },
  },
  {
    files: ['games/*/rules/**', 'examples/**'],
    ignores: [...tests, 'examples/parts/**'],
    rules: banImports(byRelativePath, engineOnly),
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
