import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const DIST = join(import.meta.dirname, '../../dist');
const FILES = ['resonance-field.min.js', 'resonance-field-author.min.js'];

/** A Vite plugin that puts the built files which owners download at the site's root, in development too. */
export const siteFiles = () => ({
  name: 'site-files',
  configureServer(server) {
    for (const name of FILES) {
      const type = name.endsWith('.js') ? 'text/javascript' : 'application/zip';
      server.middlewares.use(`/${name}`, (_request, response) =>
        response.setHeader('content-type', type).end(readFileSync(join(DIST, name))),
      );
    }
  },
  generateBundle() {
    for (const fileName of FILES)
      this.emitFile({ type: 'asset', fileName, source: readFileSync(join(DIST, fileName)) });
  },
});
