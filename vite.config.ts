import { defineConfig } from 'vite';
import { partials } from './scripts/build/partials.mjs';
import { projectPages } from './scripts/build/project-pages/index.mjs';
import { siteFiles } from './scripts/build/site-files.mjs';

// The demo site. The library itself is built by scripts/build.mjs.
export default defineConfig({
  root: 'demo',
  // Relative addresses, so that the built site works under any path.
  base: './',
  appType: 'mpa',
  plugins: [partials(), siteFiles(), projectPages()],
  build: {
    outDir: '../site',
    emptyOutDir: true,
    rolldownOptions: {
      input: ['index', 'studio', 'work', 'presets', 'how-it-works'].map(
        (page) => `${import.meta.dirname}/demo/${page}.html`,
      ),
    },
  },
});
