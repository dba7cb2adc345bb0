import { expect } from '@open-wc/testing';
import { click, mount, project, shown } from '../support/field.js';

const TYPES = ['node-placed', 'node-meet', 'node-removed', 'node-open', 'field-pause', 'field-reset'];
const PINNED = Array.from({ length: 12 }, (_, i) =>
  project(`P${i}`, `weight="10" at="${10 + 25 * (i % 4)}% ${20 + 30 * (i >> 2)}%"`),
).join('');

/** The events as the last listener on their way gets them. */
function log(field) {
  const heard = [];
  const idsOf = (detail) => (detail?.nodes ?? [detail?.node]).map((node) => node?.id);
  for (const type of TYPES)
    field.parentNode.addEventListener(type, ({ detail }) => heard.push(`${type} ${idsOf(detail)}`));
  return heard;
}

describe('every event arrives once and in order', () => {
  async function run(listener) {
    const field = await mount('paused', '');
    for (const type of TYPES) field.addEventListener(type, () => listener(field));
    const heard = log(field);
    field.pause();
    field.play();
    field.innerHTML = PINNED;
    field.advance(40);
    field.remove();
    return heard;
  }

  for (const [name, listener] of Object.entries({
    'reads the nodes': (field) => field.nodes,
    'reads the config and the warnings': (field) => [field.getConfig(), field.warnings],
    'moves the clock': (field) => field.advance(0),
  })) {
    it(`when a listener ${name}`, async () => {
      const undisturbed = await run(() => {});
      expect(undisturbed).to.have.length(78);
      expect(await run(listener)).to.deep.equal(undisturbed);
    });
  }

  it('when a listener causes events of its own', async () => {
    const field = await mount('paused', project('A'));
    field.addEventListener('node-placed', ({ detail }) => field.removeNode(detail.node));
    const heard = log(field);
    field.place();
    expect(heard).to.deep.equal(['node-placed 1', 'node-removed 1']);
  });

  it('when a listener of node-open does', async () => {
    const field = await mount('paused', project('A', 'at="50% 50%"'));
    field.addEventListener('node-open', () => field.removeNode(1));
    const heard = log(field);
    await click(300, 200);
    expect(heard).to.deep.equal(['node-open 1', 'node-removed 1']);
  });

  it('when listeners answer each other without end, and the page goes on', async () => {
    const field = await mount('paused max-nodes="1"', project('A'));
    const answer = () => field.place({ x: 9, y: 9 });
    field.addEventListener('node-placed', answer);
    const heard = log(field);
    field.place();
    field.removeEventListener('node-placed', answer);
    await shown(field);
    const placed = heard.filter((line) => line.startsWith('node-placed'));
    expect(placed).to.deep.equal(Array.from({ length: field.nodes[0].id }, (_, i) => `node-placed ${i + 1}`));
  });
});
