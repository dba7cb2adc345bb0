import { expect } from '@open-wc/testing';
import { inGroups } from '../../src/features/free/model/related.ts';
import { chooseWays } from '../../src/model/meeting-rule.ts';
import { Relations } from '../../src/model/relations.ts';
import { fc } from '../support/fast-check.js';

const TAGS = ['maps', 'Maps', 'sound', 'craft', 'data', 'type'];
const lists = fc.array(fc.subarray(TAGS, { maxLength: 2 }), { minLength: 2, maxLength: 30, size: 'max' });
const projectsOf = (list) => list.map((tags, i) => ({ name: `${i}`, tags }));
const shares = (a, b) => a.tags.some((tag) => b.tags.some((other) => tag.toLowerCase() === other.toLowerCase()));

const pointsOn = ([from, to]) =>
  Array.from({ length: 201 }, (_, i) => ({
    x: from.x + ((to.x - from.x) * i) / 200,
    y: from.y + ((to.y - from.y) * i) / 200,
  }));
const isIn = ({ x, y }, box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;

function cross([a, b], [c, d]) {
  const divisor = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const along = [d, b].map(
    (end, i) => ((c.x - a.x) * (end.y - [c, a][i].y) - (c.y - a.y) * (end.x - [c, a][i].x)) / divisor,
  );
  return along.every((share) => share > 1e-9 && share < 1 - 1e-9);
}

/** Pictures of any size in the cells of a grid, each with a caption, under a headline that lies in one of the rows. */
const pages = fc.record({
  list: lists,
  columns: fc.integer({ min: 1, max: 5 }),
  scale: fc.constantFrom(0.6, 1, 1.4),
  shares: fc.array(fc.double({ min: 0.2, max: 0.8, noNaN: true }), { minLength: 90, maxLength: 90 }),
});

function pageOf({ list, columns, scale, shares: sizes }) {
  const [projects, cell] = [projectsOf(list), 340 * scale];
  const bodies = projects.map((project, i) => {
    const [width, height, caption] = sizes.slice(3 * i, 3 * i + 3).map((share) => share * cell);
    const outline = { x: (i % columns) * cell, y: Math.floor(i / columns) * cell, width, height, radius: 6 };
    const text = [{ x: outline.x, y: outline.y + height + 6, width: Math.min(width, caption), height: 16 }];
    return { node: { project }, outline, text, extent: { ...outline, height: height + 22 } };
  });
  const words = [{ x: 0, y: 1.95 * cell, width: 1.2 * cell, height: 8 }];
  return { projects, bodies, words, ways: chooseWays(bodies, new Relations(projects), { words, scale }, () => false) };
}

describe('the rule for meetings', () => {
  it('joins only related projects, over clear water, and each to few', () => {
    let count = 0;
    const property = fc.property(pages, (page) => {
      const { projects, bodies, words, ways } = pageOf(page);
      const { isPlain } = new Relations(projects);
      count += ways.length;
      for (const { bodies: pair, line } of ways) {
        expect(isPlain || shares(pair[0].node.project, pair[1].node.project)).to.equal(true);
        const inTheWay = [
          ...words,
          ...bodies.flatMap((body) => (pair.includes(body) ? body.text : [body.outline, ...body.text])),
        ];
        expect(inTheWay.filter((box) => pointsOn(line).some((point) => isIn(point, box)))).to.deep.equal([]);
        expect(ways.filter((other) => other.line !== line && cross(line, other.line))).to.deep.equal([]);
        expect(Math.hypot(line[0].x - line[1].x, line[0].y - line[1].y)).to.be.at.most(510 * page.scale);
      }
      for (const body of bodies)
        expect(ways.filter((way) => way.bodies.includes(body)).length).to.be.at.most(page.scale < 1 ? 2 : 3);
    });
    fc.assert(property, { numRuns: 60 });
    expect(count).to.be.above(100);
  });

  it('takes a tag that four in five have for none, from five projects on', () => {
    const withTag = (count, total) =>
      new Relations(projectsOf(Array.from({ length: total }, (_, i) => (i < count ? ['work'] : []))));
    expect([withTag(4, 4), withTag(3, 5), withTag(4, 5)].map(({ isPlain }) => isPlain)).to.deep.equal([
      false,
      false,
      true,
    ]);
  });
});

it('order="related" deals each project once, and one that has a relation left beside it', () => {
  const property = fc.property(lists, (list) => {
    const projects = projectsOf(list);
    const relations = new Relations(projects);
    const grouped = inGroups(projects, relations);
    expect(grouped.toSorted((a, b) => a.name - b.name)).to.deep.equal(projects);
    const hasRelation = projects.some((other) => relations.areRelated(grouped[0], other));
    expect(relations.areRelated(grouped[0], grouped[1])).to.equal(hasRelation);
  });
  fc.assert(property);
});
