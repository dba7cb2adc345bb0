import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { ROOT } from '../support/pages.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const released = JSON.parse(read('test/data/released-names.json'));
const { exports: entries } = JSON.parse(read('package.json'));
const missing = (names, present) => names.split(' ').filter((name) => !present.includes(name));

describe('every released name', () => {
  const { declarations } = JSON.parse(read('custom-elements.json')).modules[0];

  for (const [tag, kinds] of Object.entries(released.elements)) {
    it(`of <${tag}> is in the manifest`, () => {
      const element = declarations.find(({ tagName }) => tagName === tag);
      for (const [kind, names] of Object.entries(kinds)) {
        const present = element[kind].map(({ name }) => name);
        assert.deepEqual(missing(names, present), [], kind);
      }
    });
  }

  it('of an attribute’s value is in the manifest', () => {
    const { attributes } = declarations.find(({ tagName }) => tagName === 'resonance-field');
    for (const [attribute, values] of Object.entries(released.values)) {
      const { type } = attributes.find(({ name }) => name === attribute);
      assert.deepEqual(missing(values, type.text.split("'")), [], attribute);
    }
  });

  it('of a package entry leads to a file', () => {
    assert.deepEqual(missing(released.entries.join(' '), Object.keys(entries)), []);
    const targets = Object.values(entries).flatMap((entry) => (entry.types ? Object.values(entry) : entry));
    const files = [...targets.filter((path) => !path.includes('*')), ...released.files];
    assert.deepEqual(
      files.filter((path) => !existsSync(join(ROOT, path))),
      [],
    );
  });

  it('of a class or type is exported', () => {
    for (const [entry, names] of Object.entries(released.types)) {
      const path = join(ROOT, entries[entry].types);
      const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
      const checker = program.getTypeChecker();
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
      assert.deepEqual(
        missing(
          names,
          exported.map(({ name }) => name),
        ),
        [],
        entry,
      );
    }
  });

  it('of a warning is in the reference', () => {
    assert.deepEqual(missing(released.warnings, read('docs/reference.md').split('`')), []);
  });
});

describe('the linter', () => {
  const complaints = async (filePath, code) => {
    const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath: join(ROOT, filePath) });
    return messages.map(({ ruleId }) => ruleId);
  };

  it('refuses an import from the wrong folder', async () => {
    assert.deepEqual(await complaints('src/model/random.ts', "import 'lit';"), ['imports/folders']);
    assert.deepEqual(await complaints('src/element/view/text.ts', "import '../stage/theme.js';"), ['imports/folders']);
  });

  it('refuses a feature in the core, and one feature in another', async () => {
    for (const [path, code] of [
      ['src/element/classes.ts', "import '../features/viewer/back-step.js';"],
      ['src/element/define.ts', "import '../features/whole-set.js';"],
      ['src/features/viewer/index.ts', "import '../gallery/items.js';"],
      ['src/features/free/refs.ts', "import '../browse/memory.js';"],
    ])
      assert.deepEqual(await complaints(path, code), ['imports/folders'], path);
  });

  it('refuses what the oldest browsers lack, unless it is guarded', async () => {
    for (const code of ['[1].toSpliced(0, 1)', 'document.body.showPopover()', "URL.canParse('a')"])
      assert.deepEqual(await complaints('src/model/random.ts', `${code};`), ['browsers/browser-floor'], code);
    assert.deepEqual(await complaints('src/model/random.ts', 'document.body.showPopover?.();'), []);
  });

  it('refuses a test that only waits', async () => {
    const testOf = (body) =>
      complaints('test/e2e/docs.test.mjs', `it('', async ({ page, assert }) => [page, assert, ${body}]);`);
    assert.deepEqual(await testOf('await page.waitForSelector("a")'), ['no-restricted-syntax']);
    assert.deepEqual(await testOf('assert.ok(await page.$("a"))'), []);
  });

  it('refuses a cycle, even of types', async () => {
    const code = "export type { Field } from './field.js';";
    assert.deepEqual(await complaints('src/model/geometry.ts', code), ['imports/no-cycle']);
  });
});
