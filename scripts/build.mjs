// Builds dist/: the ES modules, their declarations, the drop-in file and its author panel.
import { execFileSync } from 'node:child_process';
import { build } from 'vite';
import { compact } from './build/compact.mjs';
import { buildKernel } from './build/kernel.mjs';
import { minifyTemplates } from './build/minify-templates.mjs';
import { privateNames } from './build/private-names.mjs';

const shared = { configFile: false, logLevel: 'warn', publicDir: false };

const buildModules = () =>
  build({
    ...shared,
    build: {
      target: 'es2022',
      minify: false,
      lib: {
        formats: ['es'],
        entry: ['index', 'element/index', 'frameworks/react', 'frameworks/vue', 'frameworks/svelte'].map(
          (name) => `src/${name}.ts`,
        ),
      },
      rolldownOptions: {
        external: /^(lit|react)(\/|$)/,
        // With one file for each module, 'use client' stays where it is.
        checks: { moduleLevelDirective: false },
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  });

const buildDropIn = (entry, fileName, shortenable) =>
  build({
    ...shared,
    plugins: [minifyTemplates(), compact(shortenable)],
    resolve: { alias: [{ find: /^\.\/(base|load-author)\.js$/, replacement: './$1.drop-in.js' }] },
    build: {
      target: 'es2022',
      emptyOutDir: false,
      minify: false,
      rolldownOptions: { checks: { pluginTimings: false } },
      lib: { formats: ['iife'], name: 'unused', entry, fileName: () => fileName },
    },
  });

await buildKernel();
await buildModules();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
await buildDropIn('src/drop-in.ts', 'resonance-field.min.js', privateNames());
await buildDropIn('src/author/drop-in.ts', 'resonance-field-author.min.js');
