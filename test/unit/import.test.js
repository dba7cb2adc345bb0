import { expect } from '@open-wc/testing';
import { importFile, importJson } from '../../src/author/import/import-json.ts';
import { fc } from '../support/fast-check.js';

const TEXT = '{"speed": 0.5,\r\n"projects": [{"name": "Café – 1"}]}';
const EDITS = { speed: 0.5, projects: [{ name: 'Café – 1' }] };
const utf16 = (text, isBigEndian) =>
  [...text].flatMap((character) => {
    const bytes = [character.charCodeAt(0) & 255, character.charCodeAt(0) >> 8];
    return isBigEndian ? bytes.reverse() : bytes;
  });
const read = (bytes, language = 'en') => importFile(new Blob([Uint8Array.from(bytes)]), language);

describe('importing', () => {
  for (const [encoding, bytes] of Object.entries({
    'UTF-8 with a byte-order mark': new TextEncoder().encode(`\ufeff${TEXT}`),
    'UTF-16 LE': utf16(`\ufeff${TEXT}`),
    'UTF-16 BE': utf16(`\ufeff${TEXT}`, true),
    'UTF-16 LE without a mark': utf16(TEXT),
    'UTF-16 BE without a mark': utf16(TEXT, true),
  })) {
    it(`reads ${encoding}`, async () => {
      expect(await read(bytes)).to.deep.equal({ edits: EDITS, notes: [] });
    });
  }

  it('reads a legacy code page, and says which it assumed', async () => {
    const { edits, notes } = await read(
      [...TEXT].map((character) => (character === '–' ? 0x96 : character.charCodeAt(0))),
    );
    expect(edits).to.deep.equal(EDITS);
    expect(notes[0]).to.include('Windows-1252');
  });

  it('takes the legacy code page from the browser’s language', async () => {
    const { edits } = await read([0x5b, 0x22, 0xcc, 0xe8, 0xf0, 0x22, 0x5d], 'uk-UA');
    expect(edits.projects).to.deep.equal([{ name: 'Мир' }]);
  });

  it('reads JSON in a code fence', () => {
    expect(importJson(`\`\`\`json\n${TEXT}\n\`\`\``).edits).to.deep.equal(EDITS);
  });

  it('takes the target of a single project for the project’s own', () => {
    expect(importJson('{name: "Atlas", target: "_top"}').edits).to.deep.equal({
      projects: [{ name: 'Atlas', target: '_top' }],
    });
  });

  for (const [text, cause] of [
    ['  ', 'empty'],
    ['[{"name": "Atl', 'not a whole JSON list'],
    ['{"version": 2, "speed": 1}', 'newer'],
    ['{"dependencies": {}}', 'neither projects nor tuning'],
    ['[{"url": "/a"}]', 'no name'],
    ['{"speed": 1, "projects": 7}', 'not a whole JSON list'],
    [JSON.stringify(Array(2001).fill('a')), '2,000'],
  ]) {
    it(`refuses ${text.slice(0, 30)} and names the cause`, () => {
      const { edits, notes } = importJson(text);
      expect(edits).to.equal(undefined);
      expect(notes.join()).to.include(cause);
    });
  }

  it('gives edits or a cause for any bytes', () =>
    fc.assert(
      fc.asyncProperty(fc.uint8Array(), async (bytes) => {
        const { edits, notes } = await read(bytes);
        return !!edits || notes.length > 0;
      }),
    ));
});
