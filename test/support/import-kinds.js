// Sources of each kind in which a reader has to choose, or to look further. All have the same three projects.
export const NAMES = ['Atlas', 'Tides', 'Kiln'];
const at = (path) => `https://example.com/${path}`;
export const linkOf = (name) => at(name.toLowerCase());
export const pictureOf = (name) => `${linkOf(name)}.jpg`;

const json = (data) => JSON.stringify(data, null, 1);
const each = (make) => NAMES.map(make);
const linked = (more = () => ({})) => each((title, i) => ({ title, url: linkOf(title), ...more(title, i) }));
const WORK = linked((title) => ({ image: pictureOf(title) }));
const named = (names, more = {}) => names.map((title, i) => ({ title, url: at(`other/${i}`), ...more }));
const pictured = (names) => named(names).map((item, i) => ({ ...item, image: at(`other/${i}.jpg`) }));
const JOBS = named(['Designer', 'Intern', 'Art Director', 'Founder'], { company: 'Mill Ltd', start: '2020' });
const POSTS = pictured(['On paper', 'On ink', 'On glue', 'On thread']);
const PEOPLE = ['Bo Sample', 'Cy Sample', 'Di Sample', 'Ed Sample'];
const CLIENTS = ['Mill Ltd', 'Dock Ltd', 'Fjord AS'];
const SORTS = ['Branding', 'Print', 'Branding'];
const csv = (header, row) => [header, ...each(row)].join('\n');

const page = (...parts) => `<!doctype html><title>Ada</title><main>${parts.join('')}</main>`;
const section = (heading, inner) =>
  `<section>${heading && `<h2>${heading}</h2>`}<div class="grid">${inner}</div></section>`;
const cardOf = ({ title, url, image }) =>
  `<div class="card"><a href="${url}"><img src="${image}" alt=""></a><h3>${title}</h3></div>`;
const cards = (items) => items.map(cardOf).join('');
const faces = (words = 'A joy to work with.') =>
  PEOPLE.map((name, i) => `<div><img src="${at(`face/${i}.jpg`)}" alt=""><h4>${name}</h4><p>${words}</p></div>`).join(
    '',
  );
const PHOTOS = each((name) => `<img src="${pictureOf(name)}" alt="${name}">`).join('');
/** Cards whose addresses do not give their names away. */
const numbered = (words) =>
  page(
    section(
      '',
      each(
        (name, i) => `<article><a href="/p/${i}"><img src="/i/${i}.jpg" alt=""></a>${words(name, i)}</article>`,
      ).join(''),
    ),
  );
const bullets = (items) => items.map(({ title, url }) => `- [${title}](${url})`).join('\n');
const feedOf = (types) =>
  `<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel>${Object.entries(types)
    .flatMap(([type, items]) =>
      items.map(
        ({ title, url }) =>
          `<item><title>${title}</title><link>${url}</link><wp:post_type>${type}</wp:post_type></item>`,
      ),
    )
    .join('')}</channel></rss>`;

/** One reading is plainly right. */
export const PLAIN = {
  'case studies beside jobs': json({ work: JOBS, caseStudies: WORK }),
  'jobs under a key that says nothing': `export const timeline = ${json(JOBS)};\nexport const pieces = ${json(WORK)};`,
  'works beside posts': json({ posts: POSTS, works: WORK }),
  'projects beside clients in a portfolio': json({ portfolio: { clients: pictured(CLIENTS), projects: WORK } }),
  'work beside a blog in a site’s data': `const portfolioData = ${json({ blog: POSTS, work: WORK })}`,
  'German keys': json({ kunden: pictured(CLIENTS), arbeiten: WORK }),
  'paintings beside a team': json({ team: pictured(PEOPLE), paintings: WORK }),
  'lists by year': json({ 2023: WORK.slice(0, 1), 2024: WORK.slice(1) }),
  'lists by discipline': json({ web: linked().slice(0, 1), print: linked().slice(1) }),
  'alike lists under unknown keys': json({ kort: WORK.slice(0, 2), keramik: WORK.slice(2) }),
  'lists under keys that are headings': json({ Furniture: linked().slice(0, 1), Lighting: linked().slice(1) }),
  'a key for each project with a team': json(
    Object.fromEntries(WORK.map((item) => [item.title, { ...item, team: named(PEOPLE) }])),
  ),
  'sorts of projects': json({ projects: { clients: WORK.slice(0, 2), personal: WORK.slice(2) } }),
  'featured projects that the others repeat': json({ featuredProjects: WORK.slice(0, 1), projects: WORK }),
  'projects beside their categories': json({ projects: { categories: named(['Maps', 'Clay']), items: WORK } }),
  'projects beside drafts': json({ draftProjects: POSTS, projects: WORK }),
  'a default export': `const pieces = ${json(WORK)};\nexport default pieces;`,
  'an API’s list beside what it includes': json({ included: named(PEOPLE), data: WORK }),
  'sections of a page': json({
    sections: [
      { title: 'Experience', items: JOBS },
      { title: 'Projects', items: WORK },
    ],
  }),
  'sections after an introduction': json([
    { type: 'hero', title: 'Hello' },
    { title: 'Maps', items: WORK },
  ]),
  'sections with unlike titles': json([
    { title: 'Client work', items: WORK.slice(0, 1) },
    { title: 'Side projects', items: WORK.slice(1) },
  ]),
  'a title over a list': json({ name: 'Ada', description: 'Potter', stykker: WORK }),
  'a title over a list in YAML': `title: Keramik\nbilder:\n${each((name) => `  - titel: ${name}\n    link: ${linkOf(name)}\n    bild: ${pictureOf(name)}`).join('\n')}`,
  'a title over a list in front matter': `---\n${json({ title: 'Clay', gallery: WORK })}\n---\nWords.`,
  'projects with galleries of their own': json(linked(() => ({ gallery: [{ title: 'Front', src: '/front.jpg' }] }))),
  'a key for each project with a gallery': json(
    Object.fromEntries(WORK.map((item) => [item.title, { ...item, images: [{ title: 'Front', src: '/f.jpg' }] }])),
  ),

  'a column that is called the project’s name': csv(
    'Name,Project name,Link',
    (name, i) => `${CLIENTS[i]},${name},${linkOf(name)}`,
  ),
  'a title beside a series that repeats': csv('Title,Project,Link', (name) => `${name},Coast,${linkOf(name)}`),
  'a title beside a badge': json(linked((_title, i) => ({ label: ['New', 'Sold', 'Award'][i] }))),
  'a name that is the title’s slug': json(linked((title) => ({ name: title.toLowerCase() }))),
  'a name on some and a title on others': json([{ name: 'Atlas', year: 1 }, { title: 'Tides' }, { title: 'Kiln' }]),
  'a project beside its client': csv('Client,Project,Link', (name, i) => `${CLIENTS[i]},${name},${linkOf(name)}`),
  'a name that repeats beside a project': csv('Nom;Projet;Lien', (name) => `Moulin;${name};${linkOf(name)}`),
  'a name that repeats beside a title': json(linked(() => ({ name: 'Ada' }))),

  'a small heading over the name': numbered((name, i) => `<h5>${SORTS[i]}</h5><h2>${name}</h2>`),
  'a heading that its class calls a label': numbered(
    (name, i) => `<h4 class="card__eyebrow">${CLIENTS[i]}</h4><h3>${name}</h3>`,
  ),
  'a subtitle over the title': numbered(
    (name, i) => `<div class="subtitle">${CLIENTS[i]}</div><div class="title">${name}</div>`,
  ),
  'a year over the name': numbered((name, i) => `<h4>${2020 + i}</h4><h3>${name}</h3>`),
  'a name over a smaller heading': numbered((name, i) => `<h3>${name}</h3><h5>${CLIENTS[i]}</h5>`),
  'a name that its link repeats': page(
    each(
      (name, i) =>
        `<div><a href="${linkOf(name)}"><img src="/${i}.jpg"></a><h6>${CLIENTS[i]}</h6><h3>${name}</h3></div>`,
    ).join(''),
  ),
  'cards that a slider repeats': page(section('', cards([...WORK, ...WORK]))),
  'cards beside testimonials in German': page(section('Kundenstimmen', faces()), section('Keramik', cards(WORK))),
  'cards beside quotations without a heading': page(section('', PHOTOS), section('', faces('“A joy to work with.”'))),
  'photographs beside a team': page(`<h2>Gallery</h2><div>${PHOTOS}</div><h2>Our team</h2><div>${faces()}</div>`),
  'work beside a blog that is built alike': page(
    `<h2>Selected work</h2><div>${cards(WORK)}</div><h2>From the blog</h2><div>${cards(POSTS)}</div>`,
  ),
  'work under several headings': page(
    `<h2>Work</h2><h3>Clients</h3><div>${cards(WORK.slice(0, 2))}</div><h3>Own</h3><div>${cards(WORK.slice(2))}</div>`,
  ),
  'sections by discipline': page(
    section('Branding', cards(WORK.slice(0, 2))),
    section('Leirmunir', cards(WORK.slice(2))),
  ),
  'cards beside logos': page(
    section('', cards(WORK)),
    `<p>${CLIENTS.map((name, i) => `<img src="/${i}.svg" alt="${name}">`).join('')}</p>`,
  ),
  'a plain list beside testimonials': page(
    `<h2>Projects</h2><ul>${each((name) => `<li><a href="${linkOf(name)}">${name}</a>`).join('')}</ul>`,
    section('What clients say', faces()),
  ),
  'cards under a slogan': page(section('Crafting digital experiences for people', cards(WORK))),
  'a page of posts alone': page(section('Blog', cards(WORK))),
};

/** The owner must be asked, and one of the options is right. */
export const OPEN = {
  'paintings beside talks': json({ talks: POSTS, paintings: WORK }),
  'posts beside a list under an unknown key': json({ posts: POSTS, stykker: WORK }),
  'unlike lists under unknown keys': `export const venner = ${json(named(PEOPLE))};\nexport const stykker = ${json(WORK)};`,
  'a usual key beside a richer list': json({ items: named(['Home', 'About']), stykker: WORK }),
  'two lists under a usual key': json({ einn: { items: named(PEOPLE) }, tveir: { items: WORK } }),
  'projects beside case studies': json({ projects: WORK.slice(0, 1), caseStudies: WORK.slice(1) }),
  'work with periods beside another list': json({ work: named(CLIENTS, { period: '2020' }), stykker: linked() }),
  'tables of TOML': [...POSTS.map((item) => ['news', item]), ...WORK.map((item) => ['prints', item])]
    .map(([key, { title, url }]) => `[[${key}]]\ntitle = "${title}"\nurl = "${url}"`)
    .join('\n'),
  'a title and an address over a list': json({ name: 'Ada', url: at(''), gallery: WORK }),
  'a title over pictures': json({ title: 'Clay', images: each((title) => ({ title, src: pictureOf(title) })) }),
  'types of a WordPress export': feedOf({ post: POSTS, keramik: WORK }),
  'chapters of a document': `# Ada\n\n## Talks\n${bullets(POSTS)}\n\n## Maps\n${bullets(WORK)}`,
  'jobs under “Work” in a document': `## Work\n${bullets(JOBS)}\n\n## Projects\n${bullets(WORK)}`,
  'tables of a document': `## Eitt\n| Who | When | Where |\n|-|-|-|\n| Bo | 2020 | ${at('bo')} |\n\n## Tvö\n| Name | Link |\n|-|-|\n${each((name) => `| ${name} | ${linkOf(name)} |`).join('\n')}`,
  'two fields on a page': `<resonance-field projects='["Loom"]'></resonance-field><resonance-field projects='${json(NAMES)}'></resonance-field>`,

  'a name beside a project': csv('Name,Project,Link', (name, i) => `${CLIENTS[i]},${name},${linkOf(name)}`),
  'a name beside a title': json(linked((_title, i) => ({ name: CLIENTS[i] }))),
  'a name that repeats beside an unknown heading': csv('Name,Verk,Link', (name) => `Mill Ltd,${name},${linkOf(name)}`),
  'a client before an unknown heading': csv(
    'Client,Campaign,Link',
    (name, i) => `${CLIENTS[i]},${name},${linkOf(name)}`,
  ),
  'two longer headings': csv('Brand name,Campaign title,Link', (name, i) => `${CLIENTS[i]},${name},${linkOf(name)}`),

  'two headings that both differ': numbered((name, i) => `<h5>${CLIENTS[i]}</h5><h3>${name}</h3>`),
  'two headings of one rank': numbered((name, i) => `<h3>${CLIENTS[i]}</h3><h3>${name}</h3>`),
  'a heading that repeats over a line of text': numbered((name, i) => `<h3>${SORTS[i]}</h3><p>${name}</p>`),
  'a discipline over a smaller heading': numbered(
    (name, i) => `<h2>${['Branding', 'Print', 'Web'][i]}</h2><h3>${name}</h3>`,
  ),
  'cards without headings whose first words repeat': page(
    each((name, i) => `<a href="/p/${i}"><img src="/${i}.jpg"><span>${SORTS[i]}</span><span>${name}</span></a>`).join(
      '',
    ),
  ),
  'groups that are built alike but hold other things': page(
    section('Myndir', cards(WORK)),
    section('Umsagnir', faces()),
  ),
  'a label inside the heading': numbered((name, i) => `<h3><b>${SORTS[i]}</b> <span>${name}</span></h3>`),
  'groups under unknown headings': page(section('Myndir', PHOTOS), section('Umsagnir', faces())),
  'a larger blog beside an unknown heading': page(section('Leirmunir', cards(WORK)), section('Journal', cards(POSTS))),
  'two groups of work': page(
    section('Featured work', cards(WORK.slice(0, 2))),
    `<section><h2>More projects</h2><ul>${[WORK[2], WORK[0]].map((item) => `<li>${cardOf(item)}`).join('')}</ul></section>`,
  ),

  'rows that are not active': json([...linked(() => ({ active: true })), { title: 'Old', active: false }]),
  'a box that is not ticked': `${csv('Name,Show on site', (name) => `${name},checked`)}\nOld,`,
};

const small = (address) => address.replace('.jpg', '-small.jpg');

/** Each gives an item the picture at an address. */
export const PICTURES = {
  'under src': (src) => ({ src }),
  'under an unknown key': (mynd) => ({ avatar: '/me.png', mynd }),
  'under source': (source) => ({ source }),
  'by named sizes': (large) => ({ image: { small: small(large), large, alt: 'A map' } }),
  'by widths': (url) => ({ covers: { 202: small(url), 1400: url, 808: small(url) } }),
  'by sizes with their own values': (url) => ({
    thumbnails: { default: { url: small(url), width: 120 }, high: { url, width: 480 } },
  }),
  'in a list of sizes': (url) => ({
    images: [
      { url: small(url), width: 300, height: 200 },
      { url, width: 900, height: 600 },
    ],
  }),
  'first in a list of pictures': (src) => ({
    photos: [
      { src, width: 300, height: 200 },
      { src: small(src), width: 900, height: 900 },
    ],
  }),
  'after a film': (url) => ({
    media: [
      { type: 'video/mp4', url: at('film.mp4') },
      { type: 'image/jpeg', url },
    ],
  }),
  'under urls': (full) => ({ urls: { thumb: small(full), full } }),
  'by size under src': (original) => ({ src: { tiny: small(original), original } }),
  'deep in a CMS’s wrappers': (url) => ({
    cover: { data: { id: 4, attributes: { name: 'map.jpg', formats: { small: { url: small(url) } }, url } } },
  }),
  'under a longer key': (url) => ({ cover_photo: { fields: { file: { url } } }, author: { image: '/me.png' } }),
  'beside an API’s own address': (link) => ({ pictures: { uri: '/pictures/2', sizes: [{ width: 900, link }] } }),
  'in a srcset': (url) => ({ image: { srcset: `${small(url)} 400w, ${url} 1200w` } }),
  'under a key for each size': (url) => ({ url_sq: small(url), url_o: url }),
  'in German': (gross) => ({ bilder: [gross, small(gross)] }),
};

/** A key, its value for what is shown, and that for what is not. */
export const FLAGS = [
  ['showInProjects', true, false],
  ['show_on_site', 'yes', 'no'],
  ['show', 1, 0],
  ['display', undefined, false],
  ['isVisible', true, false],
  ['includeInPortfolio', true, false],
  ['enabled', true, false],
  ['hide', false, true],
  ['hideFromList', undefined, true],
  ['unlisted', false, true],
  ['Veröffentlicht', 'ja', 'nein'],
  ['afficher', 'oui', 'non'],
  ['estado', 'publicado', 'borrador'],
];

export const RECORDS = {
  RIS: 'TY  - JOUR\nAU  - Sample, Bo\nTI  - Atlas\nUR  - https://example.com/atlas\nER  - \n\nTY  - BOOK\nTI  - Tides\nER  - ',
  'RIS under a heading': 'Provider: A library\nContent: text/plain\n\nTY - JOUR\nT1 - Atlas\nPY - 2020\nER -',
  PubMed: 'PMID- 1234\nOWN - NLM\nTI  - Atlas\nFAU - Sample, Bo',
  EndNote: '%0 Journal Article\n%T Atlas\n%A Sample, Bo\n%U https://example.com/atlas',
  'Web of Science': 'FN Export\nVR 1.0\nPT J\nAU Sample, B\nTI Atlas\nER',
  subtitles: '1\n00:00:01,000 --> 00:00:02,000\nAtlas\n\n2\n00:00:03,000 --> 00:00:04,000\nTides',
  'a playlist': '#EXTM3U\n#EXTINF:12,Atlas\nhttps://example.com/atlas.mp3',
  'a family tree': '0 HEAD\n1 CHAR UTF-8\n0 @I1@ INDI\n1 NAME Bo /Sample/',
  'fields with unknown labels': each((name, i) => `TITEL ${name}\nJAHR ${2020 + i}\nORT Bergen`).join('\n\n'),
  'fields with dashes': each((name, i) => `Werk - ${name}\nJahr - ${2020 + i}\nLink - ${linkOf(name)}`).join('\n\n'),
};
