import { expect } from '@open-wc/testing';
import { box, codes, listed, mount, mountMarkup, names, part, project, record, shown, stub } from '../support/field.js';

const DEFAULTS = {
  ...{ speed: 0.3, wavelength: 66, drift: 0, smoothing: 0.55, fadeBase: 21, intensity: 1, blend: 'average' },
  ...{ waveform: 'sine', order: 'shuffle', seed: null, autoplace: 0, maxNodes: 32, target: null, paused: false },
  ...{ movable: false, quality: 'auto', renderer: 'auto', fit: false, headStart: 0, look: 'wash', tilt: 0 },
  ...{ pictures: false, browse: false, filter: null },
  ...{ preset: null, palette: null, theme: 'own', reactive: false },
  layout: 'free',
  viewer: false,
  deepLinks: false,
};
const OTHERS = {
  ...{ speed: 1, wavelength: 90, drift: 0.5, smoothing: 0, fadeBase: 5, intensity: 2, blend: 'vivid' },
  ...{ waveform: 'square', order: 'listed', seed: 'x', autoplace: 9, maxNodes: 4, target: '_top', paused: true },
  ...{ movable: true, quality: 'low', renderer: 'js', fit: true, headStart: 12, look: 'dots', tilt: 40 },
  ...{ pictures: true, browse: true, filter: 'maps' },
  ...{
    preset: 'pond',
    palette: 'auto',
    theme: 'page',
    reactive: true,
    layout: 'gallery',
    viewer: true,
    deepLinks: true,
  },
};
const bare = () => mountMarkup('<resonance-field></resonance-field>');

describe('attributes and properties', () => {
  it('start at their defaults, with no attribute added', async () => {
    const field = await bare();
    expect(field.getConfig()).to.deep.equal({ version: 1, ...DEFAULTS, projects: [] });
    expect(field.author).to.equal('auto');
    expect(field.getAttributeNames()).to.deep.equal([]);
  });

  for (const [key, value] of Object.entries(OTHERS)) {
    it(`${key} writes its attribute, whose removal restores the default`, async () => {
      const field = await bare();
      const attribute = key.replace(/[A-Z]/, '-$&').toLowerCase();
      field[key] = value;
      expect(field.getAttribute(attribute)).to.equal(value === true ? '' : `${value}`);
      expect(field.getConfig()[key]).to.equal(value);
      field.removeAttribute(attribute);
      expect(field[key]).to.equal(DEFAULTS[key]);
    });
  }

  it('take "false" for off, and a bare autoplace for 4', async () => {
    const field = await mount('paused="false" movable="FALSE" autoplace');
    expect([field.paused, field.movable, field.autoplace]).to.deep.equal([false, false, 4]);
    expect(field.getAttribute('paused')).to.equal('false');
  });

  it('warn once about a bad value, by name, until it is mended', async () => {
    const logged = [];
    stub(console, 'warn', () => (message) => logged.push(message));
    const warnings = record(document, 'field-warning');
    const field = await mount('speed="fast" drift="0.5"');
    field.intensity = 2;
    await shown(field);
    expect([field.speed, field.drift, logged.length]).to.deep.equal([0.3, 0.5, 1]);
    expect(warnings).to.deep.equal(field.warnings);
    expect(warnings[0].message).to.include('speed').and.include('"fast"');
    field.speed = 1;
    expect(field.warnings).to.deep.equal([]);
  });

  it('are set by setConfig, from untidy keys and JSON text too', async () => {
    const field = await mount('speed="1"');
    field.setConfig({ 'Fade-Base': '30s', speed: null, projects: ['One'] });
    field.setConfig('{drift: "0,5"}');
    expect([field.fadeBase, field.speed, field.drift, listed(field)]).to.deep.equal([30, 0.3, 0.5, ['One']]);
    expect(field.hasAttribute('projects')).to.equal(false);
  });

  it('give a config that is the caller’s to change', async () => {
    const field = await mount();
    const config = field.getConfig();
    config.projects[0].weight = 3;
    expect(field.getConfig().projects[0].weight).to.equal(10);
    field.setConfig(config);
    expect(field.getConfig().projects[0].weight).to.equal(3);
  });
});

describe('live projects', () => {
  it('come from JSON when it is given, and from the tags otherwise', async () => {
    const field = await mount(`projects='["One"]'`);
    expect(listed(field)).to.deep.equal(['One']);
    field.removeAttribute('projects');
    expect(listed(field)).to.deep.equal(['Atlas', 'Tides', 'Kiln']);
  });

  it('change on the field when their tag is edited, and leave with it', async () => {
    const field = await mount('paused', project('Atlas') + project('Kiln'));
    const removed = record(field, 'node-removed');
    const { id } = field.place();
    Object.assign(field.firstElementChild, { name: 'Atlas II', url: '#two', weight: 10, tags: ['a', 'b'] });
    await shown(field);
    expect(field.nodes[0]).to.include({ id, lifespan: Infinity });
    expect(field.nodes[0].project.tags).to.deep.equal(['a', 'b']);
    expect([part(field, 'label').textContent, part(field, 'node').hash]).to.deep.equal(['Atlas II', '#two']);
    field.firstElementChild.remove();
    await shown(field);
    expect(removed.map(({ reason }) => reason)).to.deep.equal(['removed']);
  });

  it('are followed through JSON edits by id, name or address', async () => {
    const field = await mount('paused');
    field.projects = [{ id: 1, name: 'A' }, { name: 'B' }, { name: 'C', url: '/c' }, { name: 'D' }];
    for (let i = 0; i < 4; i++) field.place();
    field.projects = [{ name: 'E' }, { name: 'C2', url: '/c' }, { name: 'B', weight: 9 }, { id: 1, name: 'A2' }];
    expect(names(field)).to.deep.equal(['A2', 'B', 'C2']);
    expect(field.place().project.name).to.equal('E');
  });

  it('are not disturbed by equal data, nor cut off from their tags by setConfig(getConfig())', async () => {
    const field = await mount('paused');
    field.place();
    const before = field.nodes;
    field.setConfig(field.getConfig());
    field.insertAdjacentHTML('beforeend', project('Late'));
    expect(listed(field)).to.include('Late');
    field.projects = field.getConfig().projects;
    expect(field.nodes).to.deep.equal(before);
    expect(field.place().project.name).to.equal('Tides');
  });

  it('are read again when the same array is set after a change', async () => {
    const field = await mount();
    const projects = (field.projects = ['One']);
    projects.push('Two');
    field.projects = projects;
    expect([listed(field), codes(field)]).to.deep.equal([['One', 'Two'], []]);
  });

  it('share a palette colour if they share their first tag', async () => {
    const field = await mount(
      '',
      project('A', 'tags="Maps"') + project('B', 'tags="maps, x"') + project('C', 'tags="type"'),
    );
    const [a, b, c] = field.getConfig().projects.map(({ color }) => color);
    expect(a).to.equal(b).and.not.equal(c);
  });
});

describe('the manifest', () => {
  it('names exactly the attributes, parts and slots that the field has, and only members that exist', async () => {
    const [declared] = (await (await fetch('/custom-elements.json')).json()).modules[0].declarations;
    const tags = ['20%', '80%'].map((x) =>
      project(x, `at="${x} 50%" tags="x" description="A card" image="/demo/public/images/kiln.webp"`),
    );
    const field = await mount('paused browse', tags.join(''));
    const seen = [];
    for (const change of [
      () => part(field, 'node').focus(),
      () => (field.pictures = true),
      () => part(field, 'browse').click(),
      () => (field.viewer = true),
      () => part(field, 'node').click(),
      () => (field.lastElementChild.url = '/test/data/film.webm'),
      () => field.openViewer('80%'),
    ]) {
      change();
      await shown(field);
      seen.push(...field.shadowRoot.querySelectorAll('[part], slot'));
    }
    const used = (selector, attribute) => [
      ...new Set(
        seen.filter((each) => each.matches(selector)).map((each) => each.getAttribute(attribute)?.split(' ')[0] ?? ''),
      ),
    ];
    const namesOf = (entries) => entries.map(({ name }) => name);
    expect(namesOf(declared.attributes)).to.have.members(field.constructor.observedAttributes);
    expect(namesOf(declared.cssParts)).to.have.members(used('[part]', 'part'));
    expect(namesOf(declared.slots)).to.have.members(used('slot', 'name'));
    expect(namesOf(declared.members).filter((name) => !(name in field))).to.deep.equal([]);
  });
});

describe('the host', () => {
  it('is a full-width block whose default height any CSS overrides', async () => {
    const sizeWith = async (style, parent = '') => {
      const field = await mountMarkup(
        `<div style="width: 500px; ${parent}"><resonance-field style="${style}"></resonance-field></div>`,
      );
      return [box(field).width, box(field).height];
    };
    expect(await sizeWith('')).to.deep.equal([500, 480]);
    expect(await sizeWith('height: 100px')).to.deep.equal([500, 100]);
    expect(await sizeWith('aspect-ratio: 2')).to.deep.equal([500, 250]);
    expect(await sizeWith('position: absolute; inset: 0', 'position: relative; height: 200px')).to.deep.equal([
      500, 200,
    ]);
  });
});
