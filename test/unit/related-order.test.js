import { expect } from '@open-wc/testing';
import { inRelatedOrder } from '../../src/author/editing/related-order.ts';
import { suggestTags } from '../../src/author/editing/tag-suggestions.ts';
import { fc } from '../support/fast-check.js';

const rowsOf = (...lists) => lists.map((tags, i) => ({ name: `${i}`, tags }));
const tagsIn = (rows) => rows.map(({ tags }) => tags);

describe('the order of related projects', () => {
  it('puts a project of two subjects between them, and passes over a tag that all have', () => {
    const rows = rowsOf('me, maps', 'me, type', 'me, sound', 'me, Maps, sound', 'me, sound, type', 'me, maps');
    expect(
      inRelatedOrder(rows)
        .map(({ name }) => name)
        .join(''),
    ).to.equal('053241');
  });

  it('is none where no two share a tag', () => {
    expect(inRelatedOrder(rowsOf('a', 'b', undefined))).to.equal(undefined);
  });

  it('keeps every project and the first in its place, and is the same a second time', () => {
    const lists = fc.array(fc.subarray([...'abcdefgh'], { maxLength: 3 }), {
      minLength: 3,
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(lists, (all) => {
      const rows = rowsOf(...all.map((tags) => tags.join()));
      const ordered = inRelatedOrder(rows);
      fc.pre(!!ordered);
      expect(ordered).to.have.members(rows);
      expect(ordered[0]).to.equal(rows[0]);
      expect(tagsIn(inRelatedOrder(ordered))).to.deep.equal(tagsIn(ordered));
    });
    fc.assert(property);
  });
});

describe('suggested tags', () => {
  const others = rowsOf('maps, Économie', 'sound, art history', 'sound, art');
  const suggested = (tags, row = { tags }) => suggestTags([...others, row], row).map(({ text }) => text);

  it('are those in use that the project lacks, the commonest first', () => {
    expect(suggested(undefined)).to.deep.equal(['sound', 'maps', 'Économie', 'art history', 'art']);
    expect(suggested('art')).to.deep.equal(['art, sound', 'art, maps', 'art, Économie', 'art, art history']);
  });

  it('complete the one that is being typed', () => {
    expect([suggested('maps, eco'), suggested('his')]).to.deep.equal([['maps, Économie'], ['art history']]);
  });
});
