// Takes the pictures in docs/ from the built site.
import { join } from 'node:path';
import { closePage, frames, launch, openPage, ROOT, serve } from '../test/support/pages.mjs';

const [browser, server] = await Promise.all([launch(), serve(join(ROOT, 'site'))]);

const lookField = (look) => `<div><resonance-field paused look="${look}" wavelength="72" style="height: 340px"
  ${look === 'wash' ? 'blend="vivid" intensity="1.6"' : ''}>
  <resonance-project name="." color="#2f7fb0" weight="10" at="26% 28%"></resonance-project>
  <resonance-project name="." color="#cf5a28" weight="10" at="76% 42%"></resonance-project>
  <resonance-project name="." color="#8a55a8" weight="10" at="40% 76%"></resonance-project>
</resonance-field><code>look="${look}"</code></div>`;

server.pages.set(
  '/looks.html',
  `<!doctype html><script src="resonance-field.min.js"></script><style>
    main { display: grid; grid-template-columns: repeat(5, 1fr); gap: 6px; font: 18px/2.4 monospace; text-align: center }
    ::part(node), ::part(chip), ::part(pause), ::part(reset) { display: none }
  </style><main>${['wash', 'water', 'glow', 'lines', 'dots'].map(lookField).join('')}</main>`,
);

async function take(name, path, scheme, selector, height = 860) {
  const page = await openPage(browser, server.origin + path, {
    viewport: { width: 1400, height, deviceScaleFactor: 1.25 },
    prepare: (fresh) => fresh.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]),
  });
  const subject = await page.waitForSelector(selector);
  await subject.evaluate((element) => element.id === 'map' || element.scrollIntoView());
  await page.waitForNetworkIdle();
  await frames(page, 40);
  // A field that stands is drawn at its finest.
  await page.$$eval('resonance-field', (fields) => fields.forEach((field) => (field.advance(2), field.pause())));
  await frames(page, 30);
  await (selector === 'main' ? subject : page).screenshot({ path: join(ROOT, 'docs', name), quality: 88 });
  await closePage(page);
}

// High enough for the gallery's second row, where its projects meet.
await take('map.jpg', '/', 'dark', '#map', 1160);
await take('gallery.jpg', '/', 'light', '#gallery', 1160);
await take('looks.jpg', '/looks.html', 'light', 'main');
await take('studio.jpg', '/studio.html', 'light', 'html');
await browser.close();
server.close();
