import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../support/pages.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const squeezed = (text) => text.replace(/\s+/g, ' ');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

describe('the docs', () => {
  it('show snippets as the tests run them', () => {
    const snippets = PAGES.flatMap((page) => [...read(page).matchAll(/<!-- from (\S+) -->\s+```\w+\n([^]*?)\n```/g)]);
    assert.ok(snippets.length > 10);
    for (const [, source, snippet] of snippets)
      assert.ok(squeezed(read(source)).includes(squeezed(snippet)), `${source}:\n${snippet}`);
  });

  it('link to files that exist', () => {
    const links = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
    );
    assert.ok(links.length > 10);
    assert.deepEqual(
      links.filter((link) => !existsSync(join(ROOT, link))),
      [],
    );
  });

  it('link to headings that exist', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    const anchorsOf = (page) => [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) => anchorOf(heading));
    const links = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]*)#([^)]+)\)/g)].map(([, file, anchor]) => ({
        page,
        target: file ? join(dirname(page), file) : page,
        anchor,
      })),
    );
    assert.ok(links.length > 10);
    assert.deepEqual(
      links.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor)),
      [],
    );
  });
});
