// Bundles what visitors download: the drop-in files, and the worker of the ES modules.
import { createHash } from 'node:crypto';
import { minify } from 'terser';
import { build } from 'vite';
import { compactShaders } from './compact-shaders.mjs';
import { gatherCss } from './gather-css.mjs';
import { internalNames } from './internal-names.mjs';

/** One entry and all that it imports. `options` are Vite's. */
async function bundle(entry, { plugins = [], ...options } = {}) {
  const [{ output }] = await build({
    ...{ configFile: false, logLevel: 'warn', publicDir: false, ...options },
    plugins: [compactShaders, ...plugins],
    build: {
      ...{ target: 'es2022', write: false, minify: false, lib: { formats: ['es'], entry } },
      // Terser would number the private members through the whole file.
      rolldownOptions: {
        checks: { pluginTimings: false },
        output: { codeSplitting: false, minify: { mangle: { toplevel: false }, compress: false } },
      },
    },
  });
  return output[0].code;
}

async function minified(body, properties = false) {
  const options = {
    ecma: 2022,
    compress: { passes: 2 },
    mangle: { properties },
    format: { ascii_only: true, comments: false },
  };
  return (await minify(`(function resonanceField(){"use strict";${body}})()`, options)).code;
}

/** As the text of a classic script. */
export const compactScript = async (entry) => minified(await bundle(entry));

/**
 * Scripts that are their own workers, and may hand each other their features. So all shorten the internal names as the
 * first does, which must have them all.
 */
export async function compactDropIns(entries, options) {
  const properties = { regex: new RegExp(`^(${internalNames().join('|')})$`), cache: { props: new Map() } };
  const bodies = await Promise.all(entries.map((entry) => bundle(entry, options)));
  const id = createHash('sha256').update(bodies[0]).digest('hex').slice(0, 8);
  const scripts = [];
  for (const body of bodies)
    scripts.push(
      await minified(gatherCss(body).replace('END_OF_WORKER()', 'return').replace('BUILD_ID', `'${id}'`), properties),
    );
  return scripts;
}
