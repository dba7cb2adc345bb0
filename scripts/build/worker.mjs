import { writeFile } from 'node:fs/promises';
import { build } from 'vite';

/** Bundles the worker's script into the module that holds it as text. */
export async function buildWorker() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      target: 'es2022',
      write: false,
      lib: { formats: ['iife'], name: 'unused', entry: 'src/render/worker/entry.ts' },
    },
  });
  await writeFile(
    'src/render/generated/worker.js',
    `export const WORKER_SOURCE = ${JSON.stringify(output[0].code)};\n`,
  );
}
