import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipAsync } from '@gfx/zopfli';

/** By the names of their entries. The first has all the features. The last two are only ever pasted. */
export const DROP_INS = {
  whole: 'resonance-field.min.js',
  gallery: 'resonance-field-gallery.min.js',
  rings: 'pasted-rings.js',
  free: 'pasted-free.js',
};

/** A built drop-in file, compressed for pasted code. Zopfli saves 4% on what a browser can do. */
export const packScript = (file) =>
  gzipAsync(readFileSync(join(import.meta.dirname, '../../dist', file)), { numiterations: 5 });

/** A Vite plugin that puts them into the author panel. */
export const packedScripts = {
  name: 'packed-scripts',
  async load(id) {
    if (!id.endsWith('/packed-script.ts')) return undefined;
    const addresses = {};
    for (const file of Object.values(DROP_INS))
      addresses[file] = `data:application/gzip;base64,${Buffer.from(await packScript(file)).toString('base64')}`;
    return `export const PACKED_SCRIPTS = ${JSON.stringify(addresses)};`;
  },
};
