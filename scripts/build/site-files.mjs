import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { DROP_INS, packScript } from './packed-script.mjs';
import { zipWordPressPlugin } from './wordpress.mjs';

const built = (name) => () => readFileSync(join(import.meta.dirname, '../../dist', name));

const FILES = {
  // Before the script itself, since the server matches paths by their start.
  ...Object.fromEntries(Object.values(DROP_INS).map((file) => [`${file}.packed`, () => packScript(file)])),
  'resonance-field.css': built('resonance-field.css'),
  'resonance-field.min.js': built('resonance-field.min.js'),
  'resonance-field-gallery.min.js': built('resonance-field-gallery.min.js'),
  'resonance-field-author.min.js': built('resonance-field-author.min.js'),
  'resonance-field-wordpress.zip': zipWordPressPlugin,
};

/** A Vite plugin that puts the files which owners download at the site's root, in development too. */
export const siteFiles = () => ({
  name: 'site-files',
  configureServer(server) {
    for (const [name, make] of Object.entries(FILES)) {
      const type = { '.js': 'text/javascript', '.css': 'text/css' }[extname(name)] ?? 'application/octet-stream';
      server.middlewares.use(`/${name}`, async (_request, response) =>
        response.setHeader('content-type', type).end(await make()),
      );
    }
  },
  async generateBundle() {
    for (const [fileName, make] of Object.entries(FILES))
      this.emitFile({ type: 'asset', fileName, source: await make() });
  },
});
