// The first snippets that anyone pastes: those of the README, and of the demo's front page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { frames, ROOT } from '../support/pages.mjs';
import { stateOf, useBrowser } from '../support/suite.mjs';

const suite = useBrowser(join(ROOT, 'demo/public'));
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const found = (path, pattern) => [...read(path).matchAll(pattern)].map(([, snippet]) => snippet);

const IN_README = found('README.md', /```html\n([^]*?)\n```/g);
const IN_DEMO = found('demo/index.html', /<pre><code>([^]*?)<\/code>/g).map((text) =>
  text.replaceAll('&lt;', '<').replaceAll('&gt;', '>'),
);
const VIEWPORTS = [
  { width: 1400, height: 800 },
  { width: 390, height: 750, isMobile: true, hasTouch: true },
];

const barePage = (snippet) =>
  `<!doctype html><meta name="viewport" content="width=device-width"><p>Above</p>${snippet}<p id="below">Below</p>`;

/** Opens a page whose script is held back until the rest has been painted. Gives how far `#below` moved, and the layout shift. */
async function openWithLateScript(content, viewport) {
  const asked = new Promise((resolve) => suite.server.pages.set('/resonance-field.min.js', resolve));
  suite.server.pages.set('/page.html', content);
  const page = await suite.open('/blank.html', { viewport });
  const loaded = page.goto(`${suite.server.origin}/page.html`);
  const response = await asked;
  await page.waitForFunction(() => document.querySelector('#below') && performance.getEntriesByType('paint').length);
  const top = () => page.$eval('#below', (below) => below.getBoundingClientRect().top);
  const start = await top();
  response.writeHead(200, { 'content-type': 'text/javascript' }).end(read('dist/resonance-field.min.js'));
  await loaded;
  await page.waitForFunction(() => document.querySelector('resonance-field').nodes.length > 0);
  await frames(page, 4);
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  return { page, moved: (await top()) - start, shift };
}

describe('a snippet on a bare page', () => {
  before(() => {
    suite.server.pages
      .set('/resonance-field.css', read('dist/resonance-field.css'))
      .set('/blank.html', '<!doctype html>');
  });

  it('is found in the README and in the demo', () => assert.deepEqual([IN_README.length, IN_DEMO.length], [2, 1]));

  for (const [source, snippets] of Object.entries({ README: IN_README, demo: IN_DEMO })) {
    for (const [i, snippet] of snippets.entries()) {
      for (const viewport of VIEWPORTS) {
        it(`shifts nothing, and shows all its projects: the ${source}’s no. ${i + 1} at ${viewport.width} px`, async () => {
          const { page, moved, shift } = await openWithLateScript(barePage(snippet), viewport);
          assert.deepEqual({ moved, shift }, { moved: 0, shift: 0 });
          const { painted } = await stateOf(page);
          const [count, warnings] = await page.$eval('resonance-field', (field) => [
            field.nodes.length,
            field.warnings,
          ]);
          const listed = snippet.match(/<resonance-project/g).length;
          assert.deepEqual([count, painted, warnings, page.errors], [listed, true, [], []]);
          assert.ok(await page.$('>>> [part=meeting]'), 'No shared tag shows.');
        });
      }
    }
  }
});
