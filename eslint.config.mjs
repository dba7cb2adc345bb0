import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows one way, so a layer may not import from those after it. */
const layer = (folder, banned) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: ['lit', 'lit/*', ...banned.map((name) => `../${name}/*`)] }],
  },
});

export default defineConfig(
  { ignores: ['dist', 'site', 'src/render/kernel-binary.js'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  { files: ['**/*.ts', '**/*.tsx'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer('config', ['model', 'render', 'element', 'author']),
  layer('model', ['render', 'element', 'author']),
  layer('render', ['element', 'author']),
);
