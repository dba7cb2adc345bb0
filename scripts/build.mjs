// Builds dist/: the ES modules, their declarations, the gallery's style sheet, the drop-in file and its author panel.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { transformSync } from 'esbuild';
import { build } from 'vite';
import { toAscii } from './build/ascii-only.mjs';
import { bundleScript } from './build/bundle-script.mjs';
import { compactDropIns } from './build/compact.mjs';
import { compactShaders } from './build/compact-shaders.mjs';
import { buildGalleryCss } from './build/gallery-css.mjs';
import { buildKernel } from './build/kernel.mjs';
import { buildNotices, IN_PANEL, noticesOf, SHORT_NOTICE } from './build/notices.mjs';
import { DROP_INS, packedScripts } from './build/packed-script.mjs';
import { isBuilt, markBuilt } from './build/stamp.mjs';
import { buildWorker } from './build/worker.mjs';

const shared = { configFile: false, logLevel: 'warn', publicDir: false };

const buildModules = () =>
  build({
    ...shared,
    // A page's bundler leaves the templates and the shaders as they are.
    plugins: [compactShaders, templates()],
    build: {
      target: 'es2022',
      minify: false,
      sourcemap: true,
      lib: {
        formats: ['es'],
        entry: ['index', 'gallery', 'element/index', 'frameworks/react', 'frameworks/vue', 'frameworks/svelte'].map(
          (name) => `src/${name}.ts`,
        ),
      },
      rolldownOptions: {
        external:
          /^(lit|react|acorn|@sveltejs\/acorn-typescript|exifreader|fflate|idb-keyval|marked|papaparse|smol-toml|yaml)(\/|$)/,
        // Inlining would leave bare imports, of which a user's bundler warns.
        optimization: { inlineConst: false },
        // With one file for each module, 'use client' stays where it is.
        checks: { moduleLevelDirective: false, pluginTimings: false },
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  });

/** The plugin's own minifier drops the fallbacks that older browsers need. */
const minifyCSS = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim();

const minifiedTemplates = new Map();

/** Every bundle has the same files, so each is minified once. */
function templates() {
  const plugin = minifyTemplates({ include: 'src/**', failOnError: true, options: { minifyOptions: { minifyCSS } } });
  return {
    ...plugin,
    transform(code, id) {
      if (!minifiedTemplates.has(code)) minifiedTemplates.set(code, plugin.transform.call(this, code, id));
      return minifiedTemplates.get(code);
    },
  };
}

/** Has Chromium compile the whole file while it loads, on another thread, and not each function at its first call. */
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad\n';

/** Lit's browser build needs a document as soon as it loads, and a server may import these files too. */
const writeDropIn = (name, notice, code, hint = '') =>
  writeFile(`dist/${name}`, toAscii(`${hint}/*! ${notice.replaceAll('*/', '* /')} */if(globalThis.document){${code}}`));

async function buildFields() {
  const alias = { './load-author.js': './load-author.drop-in.js', '../generated/worker.js': './source.drop-in.js' };
  const entries = Object.keys(DROP_INS).map((name) => `src/drop-in/${name}.ts`);
  const scripts = await compactDropIns(entries, { plugins: [templates()], resolve: { alias } });
  await Promise.all(
    Object.values(DROP_INS).map((file, i) => writeDropIn(file, SHORT_NOTICE, scripts[i], COMPILE_AT_ONCE)),
  );
}

async function buildPanel() {
  const code = await bundleScript('src/author/drop-in.ts', { plugins: [templates(), packedScripts] });
  // Package checkers take a file for CommonJS on sight of " global.", which Papa Parse has in the text of a worker that we never start.
  const mended = code.replace(' global.IS_PAPA', ' self.IS_PAPA');
  await writeDropIn('resonance-field-author.min.js', noticesOf(IN_PANEL), mended);
}

if (isBuilt()) process.exit();
const [galleryCss] = await Promise.all([buildGalleryCss(), buildKernel().then(buildWorker), buildNotices()]);
await buildModules();
await writeFile('dist/resonance-field.css', galleryCss);
await writeFile('dist/LICENSES.txt', noticesOf(IN_PANEL));
// The declarations are written meanwhile, on another core.
const compiled = once(spawn(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' }), 'exit');
await buildFields();
await buildPanel();
const [status] = await compiled;
if (status !== 0) process.exit(1);
markBuilt();
