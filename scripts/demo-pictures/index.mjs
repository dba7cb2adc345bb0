// Draws the demo's made-up work into demo/public/images. It wants the fonts Inter and EB Garamond.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, openPage, ROOT, serve } from '../../test/support/pages.mjs';

/** The longer side of the file for the viewer, and the widths of that for the page and of a detail. */
const SIZES = { large: 2000, small: 800, detail: 1100 };

const [browser, server] = await Promise.all([launch(), serve()]);
server.pages.set('/blank.html', '<!doctype html>');
const page = await openPage(browser, `${server.origin}/blank.html`);
const files = await page.evaluate(async ({ large, small, detail }) => {
  const [{ WORKS }, { DETAILS }, { penFor }] = await Promise.all(
    ['works', 'details', 'pen'].map((name) => import(`/scripts/demo-pictures/${name}.js`)),
  );
  const render = ({ size, draw }, scale, [x, y, ...sides] = [0, 0, ...size]) => {
    const [width, height] = sides.map((side) => Math.round(side * scale));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d');
    context.translate(-x * scale, -y * scale);
    draw(penFor(context, scale), ...size);
    return canvas.toDataURL('image/webp', 0.72).split(',')[1];
  };
  return Object.entries(WORKS).flatMap(([name, work]) => [
    [`${name}-large`, render(work, large / Math.max(...work.size))],
    [name, render(work, small / work.size[0])],
    ...DETAILS[name].map((part, i) => [`${name}-detail-${i + 1}`, render(work, detail / part[2], part)]),
  ]);
}, SIZES);
for (const [name, base64] of files)
  writeFileSync(join(ROOT, `demo/public/images/${name}.webp`), Buffer.from(base64, 'base64'));
await browser.close();
server.close();
