import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { assertBinds, assertRoutesOnlyItsOwn, assertTypeChecks, installApp, openApp } from '../support/apps.mjs';
import { pack, run, scratchFolder } from '../support/projects.mjs';
import { clickField, useBrowser } from '../support/suite.mjs';

const scratch = scratchFolder();
const suite = useBrowser(scratch);
const tarball = pack(scratch);
// Development builds are the ones that report a hydration mismatch.
const DEVELOPMENT = { NODE_ENV: 'development' };

const APPS = {
  react18: { hasServer: true, mistake: ['App.tsx', 'speed={speed}', 'speed="fast"'] },
  vue: { hasServer: true, mistake: ['App.vue', ':speed="speed"', 'speed="fast"'] },
  // Angular checks the events of a custom element, but not its properties.
  angular: { mistake: ['main.ts', 'detail.node.id', 'detail.node.project.name'] },
};

for (const [name, { hasServer, mistake }] of Object.entries(APPS)) {
  describe(name, () => {
    const folder = join(scratch, name);

    before(() => {
      installApp(name, folder, tarball);
      run('npm run build', folder, DEVELOPMENT);
      const index = join(folder, 'dist/index.html');
      const rendered = hasServer ? run('node server/server.js 2>&1', folder, DEVELOPMENT).trim() : '';
      if (hasServer) assert.match(rendered, /^<main>.*speed="0.5".*name="One".*<\/main>$/s);
      const html = readFileSync(index, 'utf8').replace('id="app">', `$&${rendered}`);
      writeFileSync(index, html.replaceAll('"/assets', '"./assets'));
    });

    it('type-checks its template, and refuses a wrong type', () => assertTypeChecks(folder, mistake));

    it('binds, listens and routes, with no warning', async () => {
      const page = await openApp(suite, `/${name}/dist/`);
      await clickField(page, 200, 200);
      await assertBinds(page);
      await assertRoutesOnlyItsOwn(page);

      // The same node, after all those renders with an equal array.
      await clickField(page, 200, 200);
      await page.waitForFunction(() => document.querySelector('output').textContent === '1 /atlas');
      assert.deepEqual([new URL(page.url()).pathname, page.complaints()], [`/${name}/dist/`, []]);
    });

    if (name === 'angular') {
      it('runs no change detection for the draw loop', async () => {
        const page = await openApp(suite, `/${name}/dist/`);
        await clickField(page, 200, 200);
        const [checks, aged] = await page.$eval('resonance-field', async (field) => {
          const wait = async (count) => {
            while (count--) await new Promise(requestAnimationFrame);
          };
          await wait(60);
          const [checksBefore, { age }] = [Number(document.title), field.nodes[0]];
          await wait(90);
          return [document.title - checksBefore, field.nodes[0].age > age];
        });
        assert.deepEqual([checks, aged], [0, true]);
      });
    }
  });
}

describe('an app’s own tests', () => {
  it('render the field under jsdom, in Jest and in Vitest', () => {
    const folder = join(scratch, 'jest');
    installApp('jest', folder, tarball);
    assert.match(run('npm test 2>&1', folder, { NO_COLOR: '1' }), /Tests: +1 passed[^]*Tests +1 passed/);
  });
});
