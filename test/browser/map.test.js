import { expect } from '@open-wc/testing';
import { seededRandom } from '../../src/model/random.ts';
import * as page from '../support/field.js';

const { box, centre, click, intersect, mountMarkup, names, part, parts, project, record, shown } = page;

const TAGS = ['maps', 'sound', 'craft', 'data', 'ecology', 'type'];
const HEADLINE = '<h1><span>Nothing I make stands alone</span></h1>';

/** Each tag is the first of every sixth project, and some have a second. */
function listOf(count, seed = 1) {
  const random = seededRandom(seed);
  const second = () => (random() < 0.4 ? `, ${TAGS[Math.floor(6 * random())]}` : '');
  return Array.from({ length: count }, (_, i) =>
    project(`Project number ${i}`, `tags="${TAGS[i % 6]}${second()}"`),
  ).join('');
}

const mountMap = (children, attributes = 'paused seed="test"', [width, height] = [1400, 480]) =>
  mountMarkup(
    `<resonance-field preset="map" ${attributes} style="width: ${width}px; height: ${height}px">${HEADLINE}${children}</resonance-field>`,
  );

const areRelated = (a, b) => a.project.tags.some((tag) => b.project.tags.includes(tag));
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const sideOf = (point, [a, b]) => Math.sign((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x));
const cross = (one, other) =>
  sideOf(one[0], other) * sideOf(one[1], other) < 0 && sideOf(other[0], one) * sideOf(other[1], one) < 0;
const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

function relatedNeighbours({ nodes }) {
  const nearestTo = (node) =>
    nodes.filter((other) => other !== node).sort((a, b) => apart(a, node) - apart(b, node))[0];
  return nodes.filter((node) => areRelated(node, nearestTo(node))).length;
}

describe('preset="map"', () => {
  it('shows all of twelve on a laptop, each beside a related one at least 85 times in 100', async () => {
    let related = 0;
    for (let seed = 0; seed < 10; seed++) {
      const field = await mountMap(listOf(12, seed), `paused seed="${seed}"`, [1400, seed % 2 ? 480 : 800]);
      expect(field.nodes).to.have.length(12);
      related += relatedNeighbours(field);
      field.parentNode.remove();
    }
    expect(related / 120).to.be.at.least(0.85);
  });

  it('keeps under max-nodes, and does not crowd a phone to reach it', async () => {
    const countsOf = async (attributes, size) => {
      const field = await mountMap(listOf(12), `seed="test" ${attributes}`, size);
      const atFirst = field.nodes.length;
      field.advance(60);
      const later = field.nodes.length;
      field.parentNode.remove();
      return [atFirst, later];
    };
    expect(await countsOf('max-nodes="9"', [1400, 480])).to.deep.equal([9, 9]);
    expect(await countsOf('max-nodes="9"', [390, 600])).to.deep.equal(await countsOf('', [390, 600]));
  });

  it('has no meeting that is unrelated, or crosses another or any text, whatever the list and the size', async () => {
    const [met, random] = [record(document, 'node-meet'), seededRandom(38)];
    for (let round = 0; round < 10; round++) {
      const [count, size] = [
        6 + Math.floor(50 * random()),
        [320 + Math.floor(1300 * random()), 480 + Math.floor(300 * random())],
      ];
      const field = await mountMap(listOf(count, round), `paused seed="${round}"`, size);
      const [pairs, { nodes }] = [met.splice(0).map((detail) => detail.nodes), field];
      const labels = parts(field, 'label').map(box);
      expect(pairs.length).to.be.above(0);
      expect(labels).to.have.length(nodes.length);
      expect(labels.filter((a) => labels.some((b) => a !== b && intersect(a, b)))).to.deep.equal([]);
      for (const [a, b] of pairs) {
        const text = [
          box(field.querySelector('span')),
          ...labels.filter((_, i) => ![a.id, b.id].includes(nodes[i].id)),
        ];
        const points = Array.from({ length: 100 }, (_, i) => [
          a.x + ((b.x - a.x) * i) / 100,
          a.y + ((b.y - a.y) * i) / 100,
        ]);
        const isCrossed = ({ left, right, top, bottom }) =>
          points.some(([x, y]) => x > left && x < right && y > top && y < bottom);
        expect(
          [areRelated(a, b), text.some(isCrossed), pairs.some((other) => cross([a, b], other))],
          `${round}`,
        ).to.deep.equal([true, false, false]);
      }
      const words = parts(field, 'meeting').map(({ textContent }) => textContent);
      expect(new Set(words).size).to.equal(words.length);
      field.parentNode.remove();
    }
  });

  it('keeps its projects, has no chip and no Reset, and answers a click with no new node', async () => {
    const field = await mountMap(listOf(6), 'seed="test"', [780, 560]);
    const ids = field.nodes.map(({ id }) => id);
    field.advance(600);
    await click(770, 300);
    expect(field.nodes.map(({ id }) => id)).to.deep.equal(ids);
    expect([ids.length, ...['chip', 'reset', 'pause'].map((name) => isShown(part(field, name)))]).to.deep.equal([
      6,
      false,
      false,
      true,
    ]);
  });

  it('shows at least five on a phone, where the others take turns and a click brings one', async () => {
    const field = await mountMap(listOf(12), 'seed="test"', [390, 480]);
    const [count, seen] = [field.nodes.length, new Set(names(field))];
    expect([count >= 5, isShown(part(field, 'chip')), isShown(part(field, 'reset'))]).to.deep.equal([true, true, true]);
    for (let turn = 0; turn < 20; turn++) {
      field.advance(7);
      await field.updateComplete;
      for (const name of names(field)) seen.add(name);
      expect(field.nodes.length).to.be.within(4, count + 1);
    }
    expect(seen.size).to.equal(12);
    const [before, placed] = [names(field), record(field, 'node-placed')];
    field.pause();
    await click(...centre(part(field, 'chip')));
    expect(before).not.to.include(placed[0].node.project.name);
  });

  it('takes turns so that at least 85 in 100 meet a related project, if one is there', async () => {
    const met = record(document, 'node-meet');
    const meets = [];
    for (let seed = 0; seed < 3; seed++) {
      const field = await mountMap(listOf(24, seed), `seed="${seed}" max-nodes="10" quality="low"`, [1400, 800]);
      for (let turn = 0; turn < 24; turn++) {
        field.advance(7);
        const { nodes } = field;
        const pairs = met.map((detail) => detail.nodes.map(({ id }) => id));
        const lasting = pairs.filter((pair) => pair.every((id) => nodes.some((node) => node.id === id))).flat();
        const withRelatives = nodes.filter((node) => nodes.some((other) => other !== node && areRelated(node, other)));
        if (turn >= 8) meets.push(...withRelatives.map(({ id }) => lasting.includes(id)));
      }
      field.parentNode.remove();
      met.length = 0;
    }
    expect(meets.filter(Boolean).length / meets.length).to.be.at.least(0.85);
  });

  it('fills up when a field of another preset becomes one', async () => {
    const field = await mountMarkup(
      `<resonance-field preset="showcase" paused quality="low" seed="test" style="width: 1400px; height: 600px">${listOf(12)}</resonance-field>`,
    );
    expect(field.nodes.length).to.be.below(9);
    field.preset = 'map';
    await shown(field);
    expect(field.nodes.length).to.equal(12);
  });

  it('keeps pins and the seed, and comes back from a filter', async () => {
    const children = project('Pinned', 'at="15% 30%" tags="maps"') + listOf(9);
    const places = ({ nodes }) =>
      nodes.map(({ project: { name }, x, y }) => [name, Math.round(x), Math.round(y)]).sort();
    const field = await mountMap(children);
    const before = places(field);
    expect(before[0]).to.deep.equal(['Pinned', 210, 144]);
    field.filter = 'sound';
    await shown(field);
    expect([...new Set(field.nodes.map((node) => node.project.tags.includes('sound')))]).to.deep.equal([true]);
    field.filter = null;
    await shown(field);
    expect(places(field)).to.deep.equal(before);
    field.parentNode.remove();
    expect(places(await mountMap(children))).to.deep.equal(before);
  });
});

it('order="related" brings related projects together with any look', async () => {
  let [related, count] = [0, 0];
  for (let seed = 0; seed < 5; seed++) {
    const field = await mountMarkup(
      `<resonance-field preset="showcase" order="related" paused quality="low" seed="${seed}" style="width: 1400px; height: 800px">${listOf(24, seed)}</resonance-field>`,
    );
    [related, count] = [related + relatedNeighbours(field), count + field.nodes.length];
    field.parentNode.remove();
  }
  expect(related / count).to.be.at.least(0.75);
});
