import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { frames, htmlPage, ROOT } from '../support/pages.mjs';
import { pack, run, scratchFolder } from '../support/projects.mjs';
import { clickField, stateOf, useBrowser } from '../support/suite.mjs';

const CEILINGS = { 'resonance-field.min.js': 97_500, 'resonance-field-gallery.min.js': 73_000 };
const FIELD = `<resonance-field projects='["Atlas"]'></resonance-field>`;
const scratch = scratchFolder();
const suite = useBrowser(scratch);
const tarball = pack(scratch);

/** A repository of the sources as they are now, committed or not. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run('git ls-files --cached --others --exclude-standard', ROOT).trim().split('\n');
  for (const file of files.filter((name) => existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  run('git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm Test', repository);
  return `git+${pathToFileURL(repository)}`;
}

/** The files that a page loads at once when it imports an entry. */
async function firstLoadOf(entry) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `import '${entry}';`, resolveDir: ROOT },
    ...{ bundle: true, minify: true, splitting: true, format: 'esm', write: false, metafile: true },
    ...{ absWorkingDir: ROOT, outdir: 'out' },
  });
  const paths = new Set(['out/stdin.js']);
  for (const path of paths)
    for (const each of metafile.outputs[path].imports) if (each.kind === 'import-statement') paths.add(each.path);
  return Buffer.concat(
    outputFiles.filter(({ path }) => paths.has(relative(ROOT, path))).map(({ contents }) => contents),
  );
}

async function assertRuns(path) {
  const page = await suite.open(path);
  await clickField(page, 200, 200);
  assert.deepEqual([await stateOf(page), page.errors], [{ labels: ['Atlas'], painted: true }, []]);
  return page;
}

describe('the package', () => {
  const assertWithin = (test, bytes, ceiling) => {
    const { length } = gzipSync(bytes);
    test.diagnostic(`${length} bytes`);
    assert.ok(length <= ceiling, `${length} bytes`);
  };

  for (const [file, ceiling] of Object.entries(CEILINGS)) {
    it(`keeps ${file} within ${ceiling} bytes gzipped`, (test) =>
      assertWithin(test, readFileSync(join(ROOT, 'dist', file)), ceiling));
  }

  it('keeps what esbuild first loads of the main entry within 106,000 bytes gzipped', async (test) => {
    assertWithin(test, await firstLoadOf('resonance-field'), 106_000);
  });

  it('leaves the free field out of the gallery’s entry', async () => {
    assert.match(`${await firstLoadOf('resonance-field')}`, /to add a project/);
    assert.doesNotMatch(`${await firstLoadOf('resonance-field/gallery')}`, /to add a project/);
  });

  it('has drop-in files in plain ASCII, for pages that declare no character set', () => {
    for (const name of [...Object.keys(CEILINGS), 'resonance-field-author.min.js']) {
      assert.ok(
        readFileSync(join(ROOT, 'dist', name)).every((byte) => byte < 128),
        name,
      );
    }
  });

  it('is clean for publint and arethetypeswrong', () => {
    assert.match(run(`npx publint --strict "${tarball}"`, ROOT), /All good/);
    assert.match(run(`npx attw --profile esm-only "${tarball}"`, ROOT), /resonance-field\/svelte/);
  });
});

for (const [name, source] of Object.entries({ packed: () => tarball, git: gitUrl })) {
  describe(`installed (${name})`, () => {
    const folder = join(scratch, name);

    before(() => {
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
      run(`npm install "${source()}" react`, folder);
    });

    it('imports in bare Node, and has its manifest', () => {
      const entries = ['', '/gallery', '/element', '/react', '/vue', '/svelte', '/dist/resonance-field.min.js'];
      const script = `for (const entry of ${JSON.stringify(entries)}) console.log(Object.keys(await import('resonance-field' + entry)).join())`;
      writeFileSync(join(folder, 'entries.js'), script);
      assert.equal(run('node entries.js', folder), `${'ResonanceField,ResonanceProject\n'.repeat(4)}\n\n\n`);
      assert.ok(existsSync(join(folder, 'node_modules/resonance-field/custom-elements.json')));
    });

    it('has the types that the API mentions, and source maps', () => {
      const program = `import type { RendererName, ResonanceField, ResonanceProject, RingShape, Tuning } from 'resonance-field';
        declare const [field, project]: [ResonanceField, ResonanceProject];
        export const read: [Tuning['look'], RendererName, RingShape | null] = [field.look, field.activeRenderer, project.shape];
        // @ts-expect-error
        project.shape = 'banana';`;
      writeFileSync(join(folder, 'types.ts'), program);
      run(
        `node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" --ignoreConfig --noEmit --strict --module nodenext types.ts`,
        folder,
      );
      const map = readFileSync(join(folder, 'node_modules/resonance-field/dist/model/field.js.map'), 'utf8');
      assert.match(JSON.parse(map).sourcesContent[0], /export class Field/);
    });

    it('runs on a plain page', async () => {
      writeFileSync(
        join(folder, 'plain.html'),
        htmlPage(FIELD, '<script src="node_modules/resonance-field/dist/resonance-field.min.js"></script>'),
      );
      await assertRuns(`/${name}/plain.html`);
    });

    it('runs in a Vite app, with its worker, and loads the panel only on demand', async () => {
      writeFileSync(
        join(folder, 'index.html'),
        htmlPage(FIELD, `<script type="module">import 'resonance-field';</script>`),
      );
      run(`node "${join(ROOT, 'node_modules/vite/bin/vite.js')}" build --base ./`, folder);
      const page = await assertRuns(`/${name}/dist/`);
      await frames(page, 60);
      assert.equal(page.workers().length, 1);
      const requests = suite.server.requests.length;
      await page.$eval('resonance-field', (field) => (field.author = 'on'));
      await page.waitForSelector('>>> aside');
      assert.ok(suite.server.requests.slice(requests).some((path) => path.endsWith('.js')));
    });

    it('lets a page register the classes under its own names', async () => {
      const script = `import { ResonanceField, ResonanceProject } from 'resonance-field/element';
        customElements.define('my-project', ResonanceProject);
        customElements.define('my-field', ResonanceField);`;
      writeFileSync(
        join(folder, 'index.html'),
        htmlPage(
          '<my-field><my-project name="Own"></my-project></my-field>',
          `<script type="module">${script}</script>`,
        ),
      );
      run(`node "${join(ROOT, 'node_modules/vite/bin/vite.js')}" build --base ./`, folder);
      const page = await suite.open(`/${name}/dist/`);
      const found = await page.$eval('my-field', (field) => [
        field.place().project.name,
        !!customElements.get('resonance-field'),
      ]);
      assert.deepEqual(found, ['Own', false]);
    });
  });
}
