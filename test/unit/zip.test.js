import { expect } from '@open-wc/testing';
import { zipSync } from 'fflate';
import { entriesOf } from '../../src/author/import/zip.ts';
import { fc } from '../support/fast-check.js';

const path = fc.string({ unit: fc.constantFrom(...'abÄß東😀 -/'), maxLength: 12 }).map((text) => `f${text}.jpg`);
const files = fc.dictionary(path, fc.uint8Array({ maxLength: 300 }), { minKeys: 1, maxKeys: 4 });
const level = fc.constantFrom(0, 6);

async function contentsOf(bytes) {
  const contents = [];
  for (const { path: name, read } of await entriesOf(new Blob([bytes]))) {
    const content = await read();
    contents.push([name, typeof content === 'string' ? content : [...new Uint8Array(await content.arrayBuffer())]]);
  }
  return contents;
}

describe('a zip', () => {
  it('gives back the names and bytes that were packed', () =>
    fc.assert(
      fc.asyncProperty(files, level, async (given, each) => {
        const expected = Object.entries(given).map(([name, bytes]) => [name, [...bytes]]);
        expect(await contentsOf(zipSync(given, { level: each }))).to.eql(expected);
      }),
      { numRuns: 25 },
    ));

  it('never gives other bytes than those, wherever one of its own is changed', async () => {
    let count = 0;
    await fc.assert(
      fc.asyncProperty(files, level, fc.nat(), fc.integer({ min: 1, max: 255 }), async (given, each, at, mask) => {
        const zip = zipSync(given, { level: each });
        zip[at % zip.length] ^= mask;
        const packed = Object.values(given).map((bytes) => [...bytes]);
        const unpacked = (await contentsOf(zip).catch(() => [])).filter(([, content]) => typeof content !== 'string');
        for (const [, content] of unpacked) expect(packed).to.deep.include(content);
        count += unpacked.length;
      }),
      { numRuns: 50 },
    );
    expect(count).to.be.above(10);
  });
});
