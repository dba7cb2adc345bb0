import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { frames, ROOT } from '../support/pages.mjs';
import { pack, run, scratchFolder } from '../support/projects.mjs';
import { clickField, configOf, useBrowser } from '../support/suite.mjs';

const scratch = scratchFolder();
const suite = useBrowser(scratch);
const tarball = pack(scratch);
// Development builds are the ones that report a hydration mismatch.
const DEVELOPMENT = { NODE_ENV: 'development' };

/** `mistake` is a file, a text in it, and a replacement that the type check must refuse. */
const APPS = {
  react18: { sources: ['react', 'react18'], hasServer: true, mistake: ['App.tsx', 'speed={speed}', 'speed="fast"'] },
  react: { hasServer: true, mistake: ['App.tsx', 'name="Hidden"', 'weight="heavy"'] },
  vue: { hasServer: true, mistake: ['App.vue', ':speed="speed"', 'speed="fast"'] },
  svelte: { mistake: ['App.svelte', 'speed={speed}', 'speed="fast"'] },
  // Angular checks the events of a custom element, but not its properties.
  angular: { mistake: ['main.ts', 'detail.node.id', 'detail.node.project.name'] },
};

for (const [name, { sources = [name], hasServer, mistake }] of Object.entries(APPS)) {
  describe(name, () => {
    const folder = join(scratch, name);

    async function openApp() {
      const warnings = [];
      const page = await suite.open(`/${name}/dist/`, {
        prepare: (fresh) =>
          fresh.on('console', (message) => message.type() === 'warn' && warnings.push(message.text())),
      });
      await page.waitForFunction(() => document.querySelector('resonance-field')?.getConfig().projects.length);
      return [page, warnings];
    }

    before(() => {
      for (const source of sources) cpSync(join(ROOT, 'test/frameworks', source), folder, { recursive: true });
      run(`npm ci --ignore-scripts && npm install --no-save --ignore-scripts "${tarball}"`, folder);
      run('npm run build', folder, DEVELOPMENT);
      const index = join(folder, 'dist/index.html');
      const rendered = hasServer ? run('node server/server.js 2>&1', folder, DEVELOPMENT).trim() : '';
      if (hasServer) assert.match(rendered, /^<main>.*speed="0.5".*name="One".*<\/main>$/s);
      const html = readFileSync(index, 'utf8').replace('id="app">', `$&${rendered}`);
      writeFileSync(index, html.replaceAll('"/assets', '"./assets'));
    });

    it('type-checks its template, and refuses a wrong type', () => {
      run('npm run check', folder);
      const [file, right, wrong] = mistake;
      writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(right, wrong));
      assert.throws(() => run('npm run check', folder), /not assignable/);
    });

    it('binds, listens and routes, with no warning', async () => {
      const [page, warnings] = await openApp();
      const push = async (id) => {
        await page.$eval(id, (button) => button.click());
        await frames(page);
        return configOf(page);
      };
      const tagged = async () =>
        (await configOf(page, 1)).projects.map((project) => `${project.name} ${project.weight}`);
      const { speed, paused } = await configOf(page);
      assert.deepEqual(
        [speed, paused, await tagged(), (await configOf(page, 1)).fadeBase],
        [0.5, false, ['One 8', 'Two 8'], 30],
      );

      await clickField(page, 200, 200);
      assert.equal((await push('#faster')).speed, 1);
      assert.deepEqual([(await push('#toggle')).paused, (await push('#toggle')).paused], [true, false]);
      await push('#change');
      assert.deepEqual(await tagged(), ['Two 8', 'Three 8']);

      // The same node, after all those renders with an equal array.
      await clickField(page, 200, 200);
      assert.equal(await page.$eval('output', (output) => output.textContent), '1 /atlas');
      const complaints = warnings.filter((text) => !text.startsWith('Lit is in dev mode'));
      assert.deepEqual([new URL(page.url()).pathname, page.errors, complaints], [`/${name}/dist/`, [], []]);
    });

    if (name === 'angular') {
      it('runs no change detection for the draw loop', async () => {
        const [page] = await openApp();
        await clickField(page, 200, 200);
        const [checks, aged] = await page.$eval('resonance-field', async (field) => {
          const wait = async (count) => {
            while (count--) await new Promise(requestAnimationFrame);
          };
          await wait(30);
          const [checksBefore, { age }] = [Number(document.title), field.nodes[0]];
          await wait(30);
          return [document.title - checksBefore, field.nodes[0].age > age];
        });
        assert.deepEqual([checks, aged], [0, true]);
      });
    }
  });
}
