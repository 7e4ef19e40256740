import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const PASS_IT_IN = 'This folder is pure: have the caller fetch the value, and take it as an argument.';
const EFFECTFUL_GLOBALS = [
  'process',
  'globalThis',
  'global',
  'console',
  'fetch',
  'crypto',
  'performance',
  'setTimeout',
  'setInterval',
];

export default defineConfig(
  { ignores: ['dist', 'workspaces/**/output'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  // .dependency-cruiser.js says which of Node's modules these folders may import.
  {
    files: ['src/policy/**/*.ts', 'src/engine/decision/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', ...EFFECTFUL_GLOBALS.map((name) => ({ name, message: PASS_IT_IN }))],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: PASS_IT_IN },
        { object: 'Math', property: 'random', message: PASS_IT_IN },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: ':function[async=true], AwaitExpression, ForOfStatement[await=true]', message: PASS_IT_IN },
        { selector: 'ImportExpression', message: PASS_IT_IN },
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: PASS_IT_IN },
        { selector: 'CallExpression[callee.name="Date"]', message: PASS_IT_IN },
      ],
    },
  },
);
