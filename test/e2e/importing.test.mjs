import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { NAMES, OPEN } from '../support/import-kinds.js';
import { htmlPage, ROOT } from '../support/pages.mjs';
import { dropFiles, namesOf, panelText, paste, push, untilPanelSays } from '../support/panel.mjs';
import { scratchFolder } from '../support/projects.mjs';
import { SCRIPT, useBrowser } from '../support/suite.mjs';

const suite = useBrowser();
const scratch = scratchFolder();

const filesIn = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path));

describe('the project’s own source, styles and settings', () => {
  it('never become projects without a question, under their names or pasted', async () => {
    const paths = [
      ...['src', 'scripts', 'demo', 'test/support', 'test/bench']
        .flatMap(filesIn)
        .filter((path) => /\.(m?js|tsx?|css|php|json|xml|txt)$/.test(path) && !path.includes('generated')),
      ...readdirSync(ROOT).filter((name) => /\.(json|mjs|ts)$/.test(name)),
      ...['.ci/run', '.gitignore', 'LICENSE'],
    ];
    const { outputFiles } = await build({
      entryPoints: [join(ROOT, 'src/author/import/import.ts')],
      bundle: true,
      globalName: 'importer',
      write: false,
    });
    const page = await suite.show(htmlPage(''));
    await page.addScriptTag({ content: outputFiles[0].text });
    const isTaken = async (source) => {
      const { edits, doubt } = await window.importer.importSource(source);
      return !!edits && !doubt;
    };
    assert.ok(paths.length > 250 && (await page.evaluate(isTaken, { text: 'Atlas\nTides' })));
    const taken = [];
    for (const path of paths) {
      const text = readFileSync(join(ROOT, path), 'utf8');
      if (await page.evaluate(isTaken, { text, name: basename(path) })) taken.push(path);
      if (await page.evaluate(isTaken, { text })) taken.push(`${path}, pasted`);
    }
    assert.deepEqual(taken, []);
  });
});

describe('the panel', () => {
  async function edit() {
    const page = await suite.show(
      htmlPage(`<resonance-field projects='["Kiln"]'></resonance-field>`, `<script src="${SCRIPT}" defer></script>`),
      '/page.html?edit',
    );
    await page.waitForSelector('>>> aside');
    return page;
  }

  it('changes nothing for a doubtful list until the owner says so', async () => {
    const page = await edit();
    for (const [answer, expected] of [
      ['Leave it', ['Kiln']],
      ['Import it anyway', ['tide_tables', 'atlas.js']],
    ]) {
      await paste(page, 'tide_tables\natlas.js');
      assert.match(await panelText(page), /Is this your list\?[^]*It would import 2 projects: “tide_tables”/);
      assert.deepEqual(await namesOf(page), ['Kiln']);
      await push(page, answer);
      assert.deepEqual(await namesOf(page), expected);
      assert.doesNotMatch(await panelText(page), /Is this your list/);
    }
  });

  const option = (page, label) => page.locator(`>>> .options button::-p-text(${label})`);

  it('asks which of several lists is meant, and takes another answer in the same step', async () => {
    const page = await edit();
    await paste(page, OPEN['paintings beside talks']);
    assert.match(await panelText(page), /Which of these are your projects\?[^]*paintings\s+3 projects\s+“Atlas”/);
    assert.deepEqual(await namesOf(page), ['Kiln']);
    await option(page, 'talks').click();
    await push(page, 'Replace mine');
    await untilPanelSays(page, /Imported 4/);
    await page.focus('>>> .options [aria-pressed=true]');
    await page.keyboard.down('Shift');
    await page.keyboard.press('Tab');
    await page.keyboard.up('Shift');
    await page.keyboard.press('Enter');
    await untilPanelSays(page, /Imported 3/);
    assert.deepEqual(await namesOf(page), NAMES);
    assert.match(await page.$eval('>>> .options [aria-pressed=true]', ({ innerText }) => innerText), /^paintings/);
    await page.locator('>>> .undo').click();
    assert.deepEqual(await namesOf(page), ['Kiln']);
  });

  it('asks for the names in a dropped file, which may be left', async () => {
    const page = await edit();
    const file = join(scratch, 'work.csv');
    writeFileSync(file, OPEN['a name beside a project']);
    for (const [answer, expected, message] of [
      [() => push(page, 'Leave it'), ['Kiln'], /Nothing was imported\./],
      [() => option(page, 'Project').click(), NAMES, /Imported 3/],
    ]) {
      await dropFiles(page, [file], { x: 1000, y: 300 });
      await untilPanelSays(page, /Which of these are their names/);
      await answer();
      await untilPanelSays(page, message);
      assert.deepEqual(await namesOf(page), expected);
    }
  });

  it('takes several dropped pages as several projects', async () => {
    const page = await edit();
    const files = ['Atlas', 'Tides'].map((title) => {
      writeFileSync(join(scratch, `${title}.md`), `---\ntitle: ${title}\n---\nWords.`);
      return join(scratch, `${title}.md`);
    });
    await dropFiles(page, files, { x: 1000, y: 300 });
    await push(page, 'Replace mine');
    await untilPanelSays(page, /Imported 2/);
    assert.deepEqual(await namesOf(page), ['Atlas', 'Tides']);
  });
});
