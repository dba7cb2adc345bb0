import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import browsers from './scripts/lint/browser-floor.mjs';
import imports from './scripts/lint/imports.mjs';

const PURE = ['config', 'model'];
const IN_ELEMENT = [...PURE, 'lit', 'element/core'];
const IN_FEATURE = [...PURE, 'lit', 'render', 'element'];
const IN_ENTRY = ['element', 'features', 'render'];
const IN_AUTHOR = [...PURE, 'author/editable-field.ts'];

/** What each folder of src/ may import besides itself. Data flows one way, and so do these. */
const ALLOWED_IMPORTS = {
  config: [],
  model: ['config'],
  render: PURE,
  'element/core': [...PURE, 'lit', 'render'],
  'element/markup': IN_ELEMENT,
  'element/interaction': [...IN_ELEMENT, 'element/markup'],
  'element/view': [...IN_ELEMENT, 'element/markup', 'element/interaction'],
  'element/stage': [...IN_ELEMENT, 'element/markup', 'render'],
  'element/api': [...IN_ELEMENT, 'element/markup'],
  // The core imports no feature, and no feature imports another. Only the entries put them together.
  element: [...PURE, 'lit', 'render/frame.ts', 'element'],
  'element/index.ts': IN_ENTRY,
  'features/free/model': PURE,
  'features/free': [...IN_FEATURE, 'features/free'],
  'features/gallery': IN_FEATURE,
  'features/viewer': IN_FEATURE,
  'features/browse': IN_FEATURE,
  'features/author': [...IN_FEATURE, 'author/editable-field.ts', 'author/index.ts'],
  features: ['features'],
  'author/editing': [...IN_AUTHOR, 'element/markup', 'exifreader', 'idb-keyval'],
  'author/import': [
    ...IN_AUTHOR,
    'author/editing',
    'element/markup/project-image.ts',
    'acorn',
    'fflate',
    'marked',
    'papaparse',
    'smol-toml',
    '@sveltejs/acorn-typescript',
    'yaml',
  ],
  'author/export': [
    ...IN_AUTHOR,
    'author/editing',
    'author/generated',
    'features/gallery/generated',
    'element/stage/scheme.ts',
    'fflate',
  ],
  'author/view': [...IN_AUTHOR, 'lit', 'render', 'author/editing', 'author/import', 'author/export'],
  author: [...PURE, 'author'],
  frameworks: ['config', 'index.ts', 'element/index.ts', 'react', 'svelte', 'vue'],
  wordpress: [...PURE, 'react', 'author/editing', 'author/import', 'author/export'],
  'index.ts': IN_ENTRY,
  'gallery.ts': IN_ENTRY,
  'drop-in': ['config', ...IN_ENTRY],
};

/** As docs/embedding.md states them. */
const OLDEST_BROWSERS = { chrome: 111, firefox: 113, safari: 16.4 };
const OLDEST_FOR_AUTHORS = { chrome: 123, firefox: 127, safari: 17.5 };

/** `expect(…)`, `assert.ok(…)`, `fc.assert(…)`, or a helper whose name starts like them. */
const ASSERTION = ['callee.name', 'callee.object.name', 'callee.property.name']
  .map((name) => `CallExpression[${name}=/^(assert|expect)/]`)
  .join(', ');
const TEST =
  'CallExpression:matches([callee.name=/^it(InChromium)?$/], [callee.property.name=itInChromium], [callee.consequent.name=it])';

export default defineConfig(
  { ignores: ['dist', 'site', 'src/**/generated/*.js'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  { files: ['**/*.ts', '**/*.tsx'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'demo/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { imports },
    rules: { 'imports/no-cycle': 'error', 'imports/folders': ['error', ALLOWED_IMPORTS] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/render/assembly/**'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { browsers },
    rules: { 'browsers/browser-floor': ['error', OLDEST_BROWSERS] },
  },
  {
    files: ['src/{author,wordpress}/**/*.{ts,tsx}'],
    rules: { 'browsers/browser-floor': ['error', OLDEST_FOR_AUTHORS] },
  },
  {
    files: ['test/{unit,browser,e2e}/*.test.{js,mjs}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: `${TEST}:not(:has(${ASSERTION}))`, message: 'This test asserts nothing. A wait is no assertion.' },
      ],
    },
  },
);
