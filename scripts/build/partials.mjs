import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A Vite plugin that puts `partials/NAME.html` in place of `<!-- partial: NAME -->`, and marks the link to the page itself. */
export const partials = () => ({
  name: 'partials',
  transformIndexHtml: {
    order: 'pre',
    handler: (html, { filename }) =>
      html.replace(/<!-- partial: (\w+) -->/g, (_comment, name) =>
        readFileSync(join(dirname(filename), 'partials', `${name}.html`), 'utf8').replace(
          `href="${basename(filename)}"`,
          '$& aria-current="page"',
        ),
      ),
  },
});
