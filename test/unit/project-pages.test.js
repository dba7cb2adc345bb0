import { expect } from '@open-wc/testing';
import { filmWithoutCameraData } from '../../src/author/editing/film-formats.ts';
import { toFilmLink } from '../../src/author/editing/film-link.ts';
import { rowsOfFolders } from '../../src/author/editing/folder-rows.ts';
import { mergeRows } from '../../src/author/editing/merge.ts';
import { toSlug, withOwnSlugs } from '../../src/author/editing/project-page.ts';
import { readFolder } from '../../src/author/import/page-source.ts';
import { projectFoldersIn } from '../../src/author/import/project-folders.ts';
import { fc } from '../support/fast-check.js';

function found(path, content = '') {
  const folders = path.split('/');
  return { file: new File([content], folders.pop()), folders };
}

const projectsIn = (paths, hasPages = false) =>
  projectFoldersIn(
    paths.map((path) => found(path)),
    hasPages,
  ).map(({ name, tags, media, texts }) => `${[...tags, name].join(' > ')} ${media.length} ${texts.length}`);

describe('project folders', () => {
  it('are found as people keep them', () => {
    expect(projectsIn(['W/a/1.jpg', 'W/a/plans/2.jpg', 'W/a/a.txt', 'W/b/1.jpg', 'W/b/1.txt', 'W/3.jpg'])).to.eql([
      'A 2 1',
      'B 1 0',
    ]);
    expect(projectsIn(['W/House/1.jpg', 'W/Notes/todo.txt'])).to.eql(['House 1 0']);
    expect(projectsIn(['House/photos/1.jpg', 'House/drawings/1.png', 'Barn/1.jpg'])).to.eql(['House 2 0', 'Barn 1 0']);
    expect(projectsIn(['w.zip/W/2023/01_old-barn/1.jpg', 'w.zip/W/2024/12 Quay Street/1.jpg'])).to.eql([
      '2023 > Old barn 1 0',
      '2024 > 12 Quay Street 1 0',
    ]);
  });

  it('include a single folder only beside projects with pages', () => {
    expect(projectsIn(['House/1.jpg', 'House/2.jpg'])).to.eql([]);
    expect(projectsIn(['House/1.jpg', 'House/2.jpg'], true)).to.eql(['House 2 0']);
  });

  it('give their words from front matter, and from a text of any system', async () => {
    const read = (name, text) =>
      readFolder({ name: 'Barn', tags: [], media: [found('a.jpg'), found('b.jpg')], texts: [found(name, text)] }, 'en');
    const page = await read(
      'index.md',
      '---\ntitle: Old Barn\nyear: 2020\nrole: Design\ntags: [oak]\ncover: img/b.jpg\n---\nOf *oak*.',
    );
    expect(page).to.deep.include({ name: 'Old Barn', line: '2020 · Design', tags: ['oak'], text: 'Of oak.' });
    expect(page.files[0].name).to.equal('b.jpg');
    const plain = await read('a b.txt', '\ufeffBarn\r\n2020 · Design\r\n\r\nBuilt in 2020.\r\n');
    expect(plain).to.deep.include({ name: 'Barn', line: '2020 · Design', text: 'Built in 2020.' });
    expect((await read('a b.txt', 'x\0\0y\0\x01')).text).not.to.include('\0');
  });

  it('say what is wrong with their front matter', async () => {
    const texts = [found('index.md', '---\nyear: 2020\ntitle: Barn: a study\n---\nOf oak.')];
    const { text, mistakes } = await readFolder({ name: 'Barn', tags: [], media: [found('a.jpg')], texts }, 'en');
    expect(text).to.equal('Of oak.');
    expect(mistakes.join()).to.match(/index.md in Barn was not read. This YAML has a mistake on line 3/);
  });

  it('are not known by a name that differs in its vowel signs, or has no letters', async () => {
    const folders = ['कम', '★', 'काम'].map((name) => ({ name, files: [] }));
    const matches = await rowsOfFolders(folders, [{ name: 'काम' }, { image: 'a.jpg' }], () => {});
    expect([...matches.keys()]).to.eql([folders[2]]);
  });
});

describe('an import over a project with a page', () => {
  it('names it as changed if its page is', () => {
    const rowWith = (text) => ({ key: 'a', name: 'Barn', page: { slug: 'barn', line: '', text, items: [] } });
    const changedBy = (text) => mergeRows([rowWith('Of oak.')], [rowWith(text)], true).changed;
    expect(['Of oak.', 'Of ash.'].map(changedBy)).to.eql([[], ['Barn']]);
  });
});

describe('a slug', () => {
  it('is plain in Latin letters, and keeps other scripts', () => {
    expect(['Müller Straße 12', '../Ann’s', 'Дом у моря', '?'].map(toSlug)).to.eql([
      'muller-strasse-12',
      'anns',
      'дом-у-моря',
      'project',
    ]);
  });

  it('is one folder of its own, and stays', () => {
    const slug = fc.oneof(fc.string(), fc.constantFrom('pictures', 'a', 'a-2', '..', 'x'.repeat(70)));
    fc.assert(
      fc.property(fc.array(slug), (slugs) => {
        const rows = withOwnSlugs(slugs.map((each) => ({ page: { slug: each } })));
        const given = rows.map(({ page }) => page.slug);
        expect(new Set(given).size).to.equal(slugs.length);
        for (const each of given) expect(each).to.match(/^(?!pictures$)[a-z\d-]+$/);
        expect(withOwnSlugs(rows)).to.eql(rows);
      }),
    );
  });
});

describe('a film', () => {
  it('is known by the links that its site gives', () => {
    const links = {
      'youtube.com/shorts/aaaaaaaaaaa': 'https://www.youtube.com/watch?v=aaaaaaaaaaa',
      'https://m.youtube.com/watch?v=aaaaaaaaaaa&t=1m5s&si=x': 'https://www.youtube.com/watch?v=aaaaaaaaaaa&t=65',
      'https://player.vimeo.com/video/123?h=abc': 'https://vimeo.com/123/abc',
      'https://vimeo.com/channels/picks/123': 'https://vimeo.com/123',
      'https://vimeo.com/showcase/123': undefined,
      'https://www.youtube.com/@someone': undefined,
      'https://youtube.com.example.org/watch?v=aaaaaaaaaaa': undefined,
    };
    for (const [link, href] of Object.entries(links)) expect(toFilmLink(link)?.href, link).to.equal(href);
  });

  for (const name of ['located.mp4', 'located.webm']) {
    it(`is cleaned or refused wherever ${name} is cut off`, async () => {
      const file = await (await fetch(`/test/data/films/${name}`)).blob();
      const clean = await filmWithoutCameraData(file);
      expect(await (await filmWithoutCameraData(clean)).text()).to.equal(await clean.text());
      for (let end = 0; end < file.size; end += 41) {
        const cut = await filmWithoutCameraData(file.slice(0, end)).catch(() => new Blob());
        expect(await cut.text()).not.to.include('SECRET');
      }
    });
  }
});
