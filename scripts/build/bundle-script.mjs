import { build } from 'vite';

/** One entry and all that it imports, as the text of a classic script. `oxc` and the rest are Vite's options. */
export async function bundleScript(entry, { oxc, ...options } = {}) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    oxc,
    build: { target: 'es2022', write: false, lib: { formats: ['iife'], name: 'unused', entry }, ...options },
  });
  return output[0].code;
}
