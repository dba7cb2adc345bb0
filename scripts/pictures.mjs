// Takes the pictures in docs/ from the built site.
import { join } from 'node:path';
import { frames, launch, openPage, ROOT, serve } from '../test/support/pages.mjs';

const [browser, server] = await Promise.all([launch(), serve(join(ROOT, 'site'))]);

async function take(name, path, scheme, selector) {
  const page = await openPage(browser, server.origin + path, {
    viewport: { width: 1400, height: 760, deviceScaleFactor: 1.25 },
    prepare: (fresh) => fresh.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]),
  });
  const subject = await page.waitForSelector(selector);
  await page.$eval('resonance-field', (field) => {
    const [width, height] = [field.clientWidth, field.clientHeight];
    field.place({ project: 'Moss Radio', x: 0.86 * width, y: 0.18 * height, age: 9 });
    field.place({ project: 'Paper Bridges', x: 0.8 * width, y: 0.84 * height, age: 6 });
    field.advance(1.5);
  });
  await frames(page, 45);
  await (path === '/' ? subject : page).screenshot({ path: join(ROOT, 'docs', name), quality: 88 });
}

await take('field.jpg', '/', 'light', 'resonance-field');
await take('author-mode.jpg', '/?edit', 'dark', '>>> aside');
await browser.close();
server.close();
