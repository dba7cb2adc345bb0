import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const readDemo = (path, encoding) => readFileSync(join(import.meta.dirname, '../../../demo', path), encoding);
const readPages = () => JSON.parse(readDemo('project-pages.json', 'utf8'));

/** A WebP file from a canvas has its size, less one, at bytes 24 and 27. */
function sizeOf(path) {
  const file = readDemo(`public/${path}`);
  return { width: file.readUIntLE(24, 3) + 1, height: file.readUIntLE(27, 3) + 1 };
}

/** The export needs a document. With jsdom's, building the site needs no browser. */
async function exportPages() {
  const [{ JSDOM }, { outputFiles }] = await Promise.all([
    import('jsdom'),
    build({ entryPoints: [join(import.meta.dirname, 'export.js')], bundle: true, write: false, globalName: 'studio' }),
  ]);
  const { window } = new JSDOM(readDemo('index.html', 'utf8'), { runScripts: 'outside-only' });
  // What jsdom lacks, Node has.
  Object.assign(window, { structuredClone, Blob, URL });
  return window.eval(`${outputFiles[0].text}; studio`).exportPages(readPages(), sizeOf);
}

/** A Vite plugin that has the studio's export make `<slug>/index.html` for each of the demo's projects, in development too. */
export const projectPages = () => ({
  name: 'project-pages',
  configureServer(server) {
    for (const slug of Object.keys(readPages())) {
      server.middlewares.use(`/${slug}/`, (_request, response, next) =>
        exportPages().then((pages) => response.setHeader('content-type', 'text/html').end(pages[slug]), next),
      );
    }
  },
  async generateBundle() {
    for (const [slug, source] of Object.entries(await exportPages()))
      this.emitFile({ type: 'asset', fileName: `${slug}/index.html`, source });
  },
});
