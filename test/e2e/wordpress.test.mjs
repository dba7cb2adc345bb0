import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { NAMES, OPEN } from '../support/import-kinds.js';
import { ROOT } from '../support/pages.mjs';
import { ADDED_WITH_PRESETS, namesOf } from '../support/panel.mjs';
import { scratchFolder } from '../support/projects.mjs';
import { buildSite } from '../support/site.mjs';
import { configOf, stateOf, useBrowser } from '../support/suite.mjs';
import {
  addBlock,
  canvasOf,
  control,
  labelled,
  publish,
  selectField,
  tagsMet,
  usersOf,
  validityOf,
} from '../support/wordpress-pages.mjs';
import { startWordPress } from '../support/wordpress.mjs';

/** Debian's suites. Its `sid` has the newest WordPress, which changes too often for every run: WORDPRESS=sid tries it. */
const SUITES = process.env.WORDPRESS?.split(',') ?? ['bookworm', 'trixie'];
const ZIP = join(ROOT, 'site/resonance-field-wordpress.zip');
const [WHOLE_FILE, GALLERY_FILE] = ['resonance-field.min.js', 'resonance-field-gallery.min.js'];
const AWKWARD = `Cook's "R&D" > [gallery] -- a < b 🌊`;

const suite = useBrowser();
const scratch = scratchFolder();
const sample = (path) => readFileSync(join(ROOT, 'test/data', path), 'utf8');
const block = (attributes, inner = '') =>
  `<!-- wp:resonance-field/field ${JSON.stringify(attributes)} --><div class="wp-block-resonance-field-field alignfull">${inner}</div><!-- /wp:resonance-field/field -->`;
const paragraph = (text) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`;

const stylesOfPictures = (frame) =>
  frame.$eval('resonance-field', (field) =>
    ['size', 'gap', 'radius', 'viewer-background'].map((name) => field.style.getPropertyValue(`--resonance-${name}`)),
  );

const { hero: HERO, ...released } = JSON.parse(sample('format-1-studio/config.json'));
const CONFIG = {
  ...released,
  ...ADDED_WITH_PRESETS,
  projects: released.projects.map((project) => ({ ...project, data: null })),
};

before(buildSite);

describe('the plugin’s zip', () => {
  it('has a template with the strings of the field, the editor and the tables', () => {
    const pot = strFromU8(unzipSync(readFileSync(ZIP))['resonance-field/languages/resonance-field.pot']);
    for (const text of [
      'All work',
      'Choose a picture',
      'Space between rings',
      'Rings',
      'Map',
      'Corners',
      'Imported %d projects.',
    ])
      assert.ok(pot.includes(`"${text}"`), text);
  });

  it('has its libraries’ notices, and keeps the parsers out of the editor’s script', () => {
    const files = unzipSync(readFileSync(ZIP));
    const textOf = (name) => strFromU8(files[`resonance-field/${name}`]);
    assert.match(textOf('LICENSES.txt'), /Google LLC[^]*Redistribution[^]*papaparse[^]*yaml/);
    assert.match(textOf('resonance-field.min.js'), /Copyright 2017 Google LLC/);
    assert.match(textOf('source/features/gallery/index.ts') + textOf('source/drop-in/gallery.ts'), /import/);
    assert.deepEqual(
      ['editor.js', 'importer.js'].map((name) => textOf(name).includes('YAMLParseError')),
      [false, true],
    );
  });
});

for (const debian of SUITES) {
  describe(`the plugin, in the WordPress of Debian’s ${debian}`, () => {
    let site, users, category;

    after(() => site?.stop());
    before(async () => {
      mkdirSync(join(scratch, debian));
      site = await startWordPress(join(scratch, debian), debian === 'bookworm' ? undefined : debian);
      users = usersOf(site, suite);
      // WordPress would fetch pictures of emoji from its own servers.
      users.addPlugin(
        'offline',
        `remove_action('wp_head', 'print_emoji_detection_script', 7);
      add_action('admin_init', fn() => remove_action('admin_print_scripts', 'print_emoji_detection_script'));`,
      );
      category = Number(site.php(`echo wp_insert_term('Client Work', 'category', ['slug' => 'client'])['term_id'];`));
      const work = { post_category: [category] };
      const id = users.savePost({
        ...work,
        post_title: AWKWARD,
        post_name: 'awkward',
        post_excerpt: 'Two <b>words</b>',
        tags_input: ['maps'],
        post_date: '2020-01-01 00:00:00',
      });
      site.php(`$file = wp_upload_bits('tides.webp', null, file_get_contents('${join(ROOT, 'demo/public/images/tides.webp')}'))['file'];
      $picture = wp_insert_attachment(['post_mime_type' => 'image/webp', 'post_title' => 'Tides', 'post_author' => 2], $file);
      wp_update_attachment_metadata($picture, ['width' => 600, 'height' => 600, 'file' => _wp_relative_upload_path($file)]);
      set_post_thumbnail(${id}, $picture);`);
      users.savePost({ post_title: 'Not work', post_date: '2020-01-02 00:00:00' });
      for (const secret of [
        { post_status: 'draft' },
        { post_status: 'private' },
        { post_password: 'x' },
        { post_date: '2099-01-01 00:00:00' },
      ]) {
        users.savePost({ ...work, ...secret, post_title: 'Secret' });
      }
    });

    it('installs from its zip file through the admin pages', async () => {
      const page = await users.logIn('admin', '/wp-admin/plugin-install.php?tab=upload');
      await (await page.$('#pluginzip')).uploadFile(ZIP);
      await Promise.all([page.waitForNavigation(), page.click('#install-plugin-submit')]);
      await Promise.all([page.waitForNavigation(), page.locator('::-p-text(Activate Plugin)').click()]);
      assert.match(await page.$eval('#message', (message) => message.innerText), /Plugin activated/);
    });

    it('lets an Author publish a free field, which shows featured images in the theme’s colours at full width', async () => {
      const editor = await users.openEditor();
      const canvas = await addBlock(editor, 'Home');
      await editor.keyboard.type('Our work');
      await selectField(editor);
      await (await labelled(editor, 'Category')).type('Client Work');
      await canvas.waitForFunction(() => document.querySelector('resonance-field').getConfig().projects.length === 1);
      const inEditor = await configOf(canvas);
      assert.equal((await stateOf(canvas)).painted, true);
      await publish(editor);

      const page = await users.visit('home');
      await page.waitForSelector('>>> [part~=picture].loaded', { visible: true });
      const config = await configOf(page);
      const [{ name, url, description, tags }] = config.projects;
      assert.deepEqual([config, config.preset], [inEditor, 'map']);
      assert.deepEqual(
        [name, url, description, tags],
        [AWKWARD, `${site.origin}/awkward/`, 'Two words', ['Client Work', 'maps']],
      );
      const found = await page.$eval('resonance-field', (field) => [
        [field.clientWidth, field.clientHeight, field.querySelector('h2').clientWidth],
        [field.querySelector('h2').innerText, getComputedStyle(field.querySelector('h2')).textAlign],
        getComputedStyle(field.shadowRoot.querySelector('[part~=label]')).fontFamily ===
          getComputedStyle(document.body).fontFamily,
        field.warnings,
        document.querySelector('#resonance-field-js').defer,
      ]);
      assert.deepEqual(
        [found, page.errors, page.foreignRequests],
        [[[1400, 630, 650], ['Our work', 'center'], true, [], true], [], []],
      );
    });

    it('shows a new post by itself, with the importance from its panel and its stored colour, and never a secret', async () => {
      const id = users.savePost({
        post_title: 'Fresh',
        post_status: 'draft',
        post_category: [category],
        meta_input: { _resonance_field_color: '#123456' },
      });
      const editor = await users.openEditor(id);
      assert.equal(await editor.evaluate(() => window.wp.data.select('core/edit-post').hasMetaBoxes()), false);
      await editor.locator('.components-panel__body-toggle::-p-text(Resonance Field)').click();
      await control(editor, 'Importance', 'spinbutton').click({ count: 3 });
      await editor.keyboard.type('7.5', { delay: 30 });
      await publish(editor);
      const page = await users.visit('home');
      const [{ name, weight, color }] = (await configOf(page)).projects;
      assert.deepEqual([name, weight, color, await namesOf(page)], ['Fresh', 7.5, '#123456', ['Fresh', AWKWARD]]);
      assert.equal((await fetch(`${site.origin}/wp-json/resonance-field/v1/projects`)).status, 401);
    });

    it('has a box for them in the classic editor', async () => {
      const id = users.savePost({ post_title: 'Old', post_status: 'draft' });
      users.addPlugin(
        'classic',
        `add_filter('use_block_editor_for_post', fn($uses, $post) => $uses && $post->ID != ${id}, 10, 2);`,
      );
      const page = await users.logIn('author', `/wp-admin/post.php?post=${id}&action=edit`);
      await page.locator('[name=_resonance_field_weight]').fill('7,5');
      await Promise.all([page.waitForNavigation(), page.click('#save-post')]);
      assert.equal(site.php(`echo get_post_meta(${id}, '_resonance_field_weight', true);`), '7.5');
    });

    it('takes typed projects key by key, with a picture from the library, in the order that they are given', async () => {
      const editor = await users.openEditor();
      await addBlock(editor, 'By hand');
      await selectField(editor);
      await (await labelled(editor, 'Projects come from')).select('list');
      for (const name of ['Atlas', 'Kiln']) {
        await control(editor, 'Add a project').click();
        await (await labelled(editor, 'Name')).type(name, { delay: 30 });
      }
      await (await labelled(editor, 'Link')).type('work/a');
      await control(editor, 'Choose a picture').click();
      await editor.locator('#menu-item-browse').click();
      await editor.locator('.attachments .attachment').click();
      await editor.locator('.media-button-select').click();
      await control(editor, 'Move up').click();
      await publish(editor);
      const { projects } = await configOf(await users.visit('by-hand'));
      assert.deepEqual(
        projects.map(({ name, url, image }) => [name, url, image?.split('/').at(-1)]),
        [
          ['Kiln', 'work/a', 'tides.webp'],
          ['Atlas', null, undefined],
        ],
      );
    });

    it('takes what the studio exports, and gives back the same', async () => {
      const editor = await users.openEditor();
      await addBlock(editor, 'Typed');
      await selectField(editor);
      await control(editor, 'Studio').click();
      await (await labelled(editor, 'Paste from the studio')).focus();
      await editor.keyboard.sendCharacter(sample('format-1-studio/config.json'));
      await control(editor, 'Import').click();
      await editor.waitForSelector('::-p-text(Imported 2 projects)');
      const givenBack = await (await labelled(editor, 'Copy into the studio')).evaluate((box) => box.value);
      assert.deepEqual(JSON.parse(givenBack), {
        ...CONFIG,
        hero: { ...HERO, button: '', buttonLink: '', fontFile: '' },
      });
      await publish(editor);
      const page = await users.visit('typed');
      const seen = await page.$eval('resonance-field', (field) => [
        field.querySelector('h2').innerText,
        getComputedStyle(field.querySelector('h2')).textAlign,
        getComputedStyle(field).backgroundColor,
        field.clientHeight,
      ]);
      assert.deepEqual([await configOf(page), seen], [CONFIG, [HERO.headline, 'right', 'rgb(253, 246, 227)', 600]]);
    });

    it('gives the studio the values of the theme’s colours', async () => {
      const classes = 'alignfull has-primary-color has-contrast-background-color has-text-color has-background';
      const content = block({ backgroundColor: 'contrast', textColor: 'primary' }, paragraph('Hello'));
      const editor = await users.openEditor(
        users.savePost({ post_status: 'draft', post_content: content.replace('alignfull', classes) }),
      );
      await (await canvasOf(editor)).locator('resonance-field:defined p').click();
      await selectField(editor);
      await control(editor, 'Studio').click();
      const { hero } = JSON.parse(await (await labelled(editor, 'Copy into the studio')).evaluate((box) => box.value));
      assert.deepEqual([hero.background, hero.ink], ['#000000', '#9DFF20']);
    });

    // Later versions show the blocks in a frame, which has its own scripts.
    it(
      'turns a gallery into a map in the editor, also where another plugin has rendered the post there',
      { skip: debian !== 'bookworm' },
      async () => {
        const content = block({ tuning: { preset: 'gallery' }, height: '' }, paragraph('Hello'));
        const id = users.savePost({ post_status: 'draft', post_content: content });
        users.addPlugin(
          'word-count',
          `$count = fn($post) => print(str_word_count(strip_tags(apply_filters('the_content', $post->post_content))));
      add_action('add_meta_boxes_post', fn($post) => $post->ID == ${id} && add_meta_box('words', 'Words', $count));`,
        );
        const editor = await users.openEditor(id);
        await editor.waitForSelector(`script[src*="${GALLERY_FILE}"]`);
        const canvas = await canvasOf(editor);
        await canvas.locator('resonance-field:defined p').click();
        await selectField(editor);
        await (await labelled(editor, 'Shown as')).type('F');
        await canvas.waitForFunction(() => document.querySelector('resonance-field[preset=map]')?.nodes.length > 0);
        assert.deepEqual(await canvas.$eval('resonance-field', ({ warnings }) => warnings), []);
      },
    );

    it('asks which list is meant, and imports nothing until then', async () => {
      const editor = await users.openEditor();
      await addBlock(editor, 'Asked');
      await selectField(editor);
      await control(editor, 'Studio').click();
      await (await labelled(editor, 'Paste from the studio')).focus();
      await editor.keyboard.sendCharacter(OPEN['paintings beside talks']);
      await control(editor, 'Import').click();
      const names = () =>
        editor.evaluate(() =>
          window.wp.data
            .select('core/block-editor')
            .getSelectedBlock()
            .attributes.projects.map(({ name }) => name),
        );
      await editor.waitForSelector('[role=group][aria-label="Which of these are your projects?"]');
      assert.deepEqual(await names(), []);
      for (const [label, count] of [
        ['talks', 4],
        ['paintings', 3],
      ]) {
        await editor.locator(`[role=group] button::-p-text(${label})`).click();
        await editor.waitForSelector(`::-p-text(Imported ${count} projects)`);
      }
      assert.deepEqual(await names(), NAMES);
    });

    it('opens the frozen samples of its format whole, also in the editor', async () => {
      const content =
        sample('format-1-wordpress/block.html') + sample('format-1-wordpress/block-with-styles.html') + block({});
      const id = users.savePost({ post_title: 'Frozen', post_content: content });
      const page = await users.visit('frozen');
      const styles = await page.$$eval('resonance-field', (fields) =>
        fields.map((field) => [
          field.look,
          getComputedStyle(field).backgroundColor,
          field.clientHeight,
          field.parentNode.id,
        ]),
      );
      assert.deepEqual(
        [await configOf(page), await page.$eval('[slot=tagline]', (line) => line.innerText)],
        [CONFIG, HERO.tagline],
      );
      assert.deepEqual(styles, [
        ['dots', 'rgb(253, 246, 227)', 600, ''],
        ['glow', 'rgb(16, 32, 48)', 320, 'work'],
        ['water', 'rgb(245, 242, 237)', 630, ''],
      ]);
      assert.deepEqual(
        [
          (await configOf(page, 1)).browse,
          await page.$eval('#work .wp-block-group', (group) => getComputedStyle(group).paddingLeft),
        ],
        [false, '40px'],
      );
      const editor = await users.openEditor(id);
      // Before 6.2 a block has no minimum height, so the second sample cannot be from there.
      assert.deepEqual(await validityOf(editor), [true, debian !== 'bookworm', true]);
      await (
        await canvasOf(editor)
      ).waitForFunction(() => document.querySelector('resonance-field')?.nodes?.length > 0);
    });

    it('grows to hold its blocks on a phone', async () => {
      users.savePost({
        post_title: 'Long',
        post_content: block({ height: '300px' }, paragraph('Many words. '.repeat(12)).repeat(6)),
      });
      const page = await users.visit('long', { width: 360, height: 640 });
      await page.waitForFunction(() => document.querySelector('resonance-field').clientHeight > 600);
      const [text, field] = await Promise.all(
        ['resonance-field p:last-of-type', 'resonance-field'].map((selector) =>
          page.$eval(selector, (each) => each.getBoundingClientRect().bottom),
        ),
      );
      assert.ok(text < field, `${text} < ${field}`);
    });

    it('has a shortcode with the element’s attributes, which a page can hold twice', async () => {
      const first = '[resonance_field category="client" preset="pond" pictures="no" /]';
      const second =
        '[resonance_field post_type="post" category="client" number="1" look="water" fade-base="40" max_nodes="3" movable]';
      users.savePost({
        post_title: 'Classic',
        post_content: `${first}\n\nBetween\n\n${second}<h2>Hello</h2>[/resonance_field]\n\nAfter`,
      });
      const page = await users.visit('classic');
      const [{ preset, pictures }, { look, fadeBase, maxNodes, movable, projects }] = [
        await configOf(page),
        await configOf(page, 1),
      ];
      assert.deepEqual(
        [preset, pictures, look, fadeBase, maxNodes, movable, projects.length, page.errors],
        ['pond', false, 'water', 40, 3, true, 1, []],
      );
      assert.equal(await page.$eval('resonance-field > h2', (heading) => heading.innerText), 'Hello');
    });

    it('lets an Author get no script, style or unsafe link through', async () => {
      const attack = '"><script>alert(1)</script><style>*{}</style>';
      const attributes = {
        source: 'list',
        tuning: { onclick: 'alert(1)', seed: attack, speed: attack, look: ['x'], author: 'on' },
        projects: [
          {
            name: attack,
            url: 'java\tscript:alert(1)',
            image: 'data:text/html,x',
            color: 'url(/x)',
            onmouseover: 'alert(1)',
          },
          7,
          { name: {} },
        ],
        ...{
          height: '1px;position:fixed',
          background: 'url(//example.invalid/a)',
          ink: 'image-set("a")',
          font: 'a;top:0',
          tagline: attack,
          ...{ pictureSize: '1;top:0', gap: '1px;top:0', radius: attack, viewerBackground: 'url(/a)' },
        },
      };
      const json = JSON.stringify(attributes).replace(/[<>]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
      const shortcodes = `[resonance_field category="client" height="1px;top:0" onclick="alert(1)" align='" onclick="x' /][resonance_field post_type="revision" /]`;
      users.savePost({ post_title: 'Attack', post_content: `<!-- wp:resonance-field/field ${json} /-->${shortcodes}` });
      const page = await users.visit('attack');
      const found = await page.$$eval('resonance-field', (fields) =>
        fields.map((field) => [
          field.getAttribute('style'),
          field.querySelectorAll('script, style, a:not([href^=http]), [image*=data], [color*=url]').length,
          [field.parentNode, field, ...field.children]
            .flatMap((each) => each.getAttributeNames())
            .filter((name) => name.startsWith('on')),
          field.author,
        ]),
      );
      assert.deepEqual(found, Array(2).fill(['min-height:70vh;', 0, [], 'off']));
    });

    it('leaves no empty box without posts', async () => {
      users.savePost({
        post_title: 'None',
        post_content: block({ category: 'nothing' }) + block({ category: 'nothing' }, paragraph('Soon')),
      });
      const page = await users.visit('none');
      assert.deepEqual(
        await page.$$eval('.wp-block-resonance-field-field', (all) =>
          all.map((each) => [each.innerText, each.clientHeight < 100]),
        ),
        [['Soon', true]],
      );
    });

    describe('beside a plugin for members', () => {
      const TEASER = 'Eight words that anyone may read for free';
      const PAID = `${TEASER} confidential recipe. ${'Secret '.repeat(40)}`;
      const posts = [];
      const paidPost = (tag, values) =>
        posts.push(
          users.savePost({ post_title: 'Paid', tags_input: [tag], post_date: '2019-01-01 00:00:00', ...values }),
        );
      /** As the page of another post prints it. */
      const descriptionWith = (code, tag = 'paid') =>
        site.php(`${code}
        $GLOBALS['post'] = get_post(${posts[0]});
        $html = apply_filters('the_content', '${block({ tag })}');
        if (!str_contains($html, '<resonance-project')) echo '(no project)';
        echo preg_match('/ description="(.*?)"/s', $html, $match) ? html_entity_decode($match[1], ENT_QUOTES) : '';
        if (get_the_ID() !== ${posts[0]} || in_the_loop()) echo ' (the present post has changed)';`);
      const teasing = (hook, when, priority = 10) =>
        `add_filter('${hook}', fn($text) => ${when} ? wp_trim_words($text, 8, '') . ' <a href="/join">Join to read on</a>' : $text, ${priority});`;

      before(() => {
        paidPost('host', { post_title: 'Host' });
        paidPost('paid', { post_content: paragraph(PAID) });
        paidPost('summed-up', { post_excerpt: PAID, post_content: 'Secret' });
        paidPost('unspaced', { post_content: paragraph('誰でも読める部分です。ここから先は秘密です。') });
        paidPost('typeset', { post_content: paragraph('Oil -- "30x40" &amp; more') + paragraph("It's a &lt;b&gt;.") });
      });
      after(() => site.php(`foreach ([${posts}] as $id) wp_delete_post($id, true);`));

      for (const [way, code, expected = `${TEASER}…`, tag] of [
        ['cuts the excerpt', teasing('get_the_excerpt', 'true', 20)],
        ['cuts an excerpt that was written', teasing('get_the_excerpt', 'true'), undefined, 'summed-up'],
        ['cuts the excerpt as it is shown', teasing('the_excerpt', "has_tag('paid')")],
        ['cuts the content of the present post', teasing('the_content', "has_tag('paid')", 99)],
        ['acts only in the loop', teasing('the_content', 'in_the_loop()')],
        ['shortens all excerpts', `add_filter('excerpt_length', fn() => 8);`],
        [
          'cuts within a word',
          `add_filter('get_the_excerpt', fn($text) => substr($text, 0, ${TEASER.length + 5}), 20);`,
        ],
        ['puts a notice first', `add_filter('the_excerpt', fn($text) => 'Members only: ' . wp_trim_words($text, 8));`],
        ['blanks a word', `add_filter('the_excerpt', fn($text) => str_replace('confidential', '***', $text));`],
        [
          'changes the post in the loop',
          `add_action('the_post', fn($post) => $post->post_content = '${TEASER}');`,
          TEASER,
        ],
        [
          'replaces the content',
          `add_filter('the_content', fn($text) => has_tag('paid') ? 'Eight euros a month.' : $text);`,
          'Eight euros a month.',
        ],
        ['empties the excerpt', `add_filter('the_excerpt', '__return_empty_string');`, ''],
        [
          'cuts a script without spaces',
          `add_filter('get_the_excerpt', fn($text) => mb_substr($text, 0, 10), 20);`,
          '誰でも読める部分です…',
          'unspaced',
        ],
      ]) {
        it(`prints no more than the excerpt if it ${way}`, () => assert.equal(descriptionWith(code, tag), expected));
      }

      it('prints all the first words of a post that is free', () => {
        assert.equal(descriptionWith(''), `${PAID.split(' ').slice(0, 30).join(' ')}…`);
        assert.equal(descriptionWith('', 'typeset'), 'Oil -- "30x40" & more It\'s a <b>.');
      });

      it('gives the editor what a visitor gets', () => {
        const description = site.php(`${teasing('the_content', '!is_user_logged_in()')} wp_set_current_user(1);
        $request = new WP_REST_Request('GET', '/resonance-field/v1/projects');
        $request->set_query_params(['tag' => 'paid']);
        echo rest_do_request($request)->get_data()[0]['description'], get_current_user_id();`);
        assert.equal(description, `${TEASER}…1`);
      });
    });

    it('is its text and plain links outside its page, and takes nothing that a theme adds to excerpts', async () => {
      users.addPlugin('theme', `add_filter('get_the_excerpt', fn($text) => "$text <a>Continue reading</a>", 20);`);
      const id = users.savePost({
        post_title: 'Elsewhere',
        post_content: block({ category: 'client' }, paragraph('Words inside')),
      });
      const { content, excerpt } = JSON.parse(await users.source(`wp-json/wp/v2/posts/${id}`));
      assert.match(excerpt.rendered, /Words inside/);
      for (const text of [content.rendered, await users.source('feed/')]) {
        assert.match(text, /Words inside[^]*<li><a href="[^"]*\/fresh\/">Fresh/);
        assert.doesNotMatch(text, /<resonance-field/);
      }
      assert.match(await users.source('?s=inside'), /Words inside/);
      assert.equal((await configOf(await users.visit('elsewhere'))).projects[1].description, 'Two words');
    });

    it('shows the newest post in the template of the blog’s home', async () => {
      site.php(`$id = wp_insert_post(['post_type' => 'wp_template', 'post_name' => 'home', 'post_status' => 'publish', 'post_content' => '<!-- wp:resonance-field/field /-->']);
      wp_set_object_terms($id, get_stylesheet(), 'wp_theme');`);
      assert.equal((await namesOf(await users.visit('')))[0], 'Elsewhere');
    });

    it('asks no more of the database for many projects than for few', () => {
      site.php(`for ($i = 0; $i < 40; $i++) {
      $id = wp_insert_post(['post_title' => "P$i", 'post_content' => 'Text', 'post_status' => 'publish', 'post_date' => '2021-01-01', 'tags_input' => ['many', "t$i"]]);
      update_post_meta($id, '_thumbnail_id', wp_insert_attachment(['post_mime_type' => 'image/png'], "$i.png"));
    }`);
      const queriesFor = (number) =>
        site
          .php(
            `$before = get_num_queries(); $html = do_blocks('${block({ tag: 'many', number })}'); echo get_num_queries() - $before, ' ', substr_count($html, ' image=');`,
          )
          .split(' ');
      const [[few], [many, pictures]] = [queriesFor(3), queriesFor(40)];
      assert.deepEqual([many, pictures], [few, '40']);
    });

    it('gives the field’s words in the site’s language', async () => {
      users.addPlugin(
        'german',
        `add_filter('gettext_resonance-field', fn($text) => $text === 'All work' ? 'Alle Arbeiten' : $text);`,
      );
      assert.match(await users.source('home/'), /<span slot="browse-label">Alle Arbeiten/);
    });

    it('publishes no meta of other plugins, and keeps its own two values on any type', async () => {
      users.addPlugin(
        'shop',
        `add_action('init', function () {
          register_post_type('work', ['public' => true, 'show_in_rest' => true, 'supports' => ['title', 'editor']]);
          register_post_meta('', 'price', ['single' => true, 'show_in_rest' => true]);
        });`,
      );
      const id = users.savePost({ post_type: 'work', post_title: 'Vase', meta_input: { price: 'hidden price' } });
      const editor = await users.openEditor(id);
      const toggle = await editor.waitForSelector('.components-panel__body-toggle::-p-text(Resonance Field)');
      // WordPress remembers that a user has opened it.
      if (await toggle.evaluate(({ ariaExpanded }) => ariaExpanded !== 'true')) await toggle.click();
      await control(editor, 'Importance', 'spinbutton').click({ count: 3 });
      await editor.keyboard.type('8', { delay: 30 });
      await editor.evaluate(() => window.wp.data.dispatch('core/editor').savePost());
      assert.equal(site.php(`echo get_post_meta(${id}, '_resonance_field_weight', true);`), '8');
      const answer = await users.source(`wp-json/wp/v2/work/${id}`);
      assert.match(answer, /Vase/);
      assert.doesNotMatch(answer, /hidden price|resonance_field/);
    });

    it('leaves inner blocks and titles to WordPress’s filters, and has no style that could become text', async () => {
      users.addPlugin(
        'members',
        `add_filter('pre_render_block', fn($html, $block) => str_contains($block['innerHTML'], 'For members') ? '' : $html, 10, 2);
        add_filter('the_title', fn($title) => str_replace('[:en]', '', $title));`,
      );
      users.savePost({ post_title: '[:en]Marked', tags_input: ['marked'] });
      const field = block({ tag: 'marked' }, paragraph('For members') + paragraph('For all'));
      const nested = `<!-- wp:group --><div class="wp-block-group">${field}</div><!-- /wp:group -->`;
      users.savePost({ post_title: 'Members', post_content: field + nested });
      const page = await users.visit('members');
      assert.deepEqual(await page.$$eval('resonance-field p', (all) => all.map((each) => each.textContent)), [
        'For all',
        'For all',
      ]);
      assert.deepEqual(await namesOf(page), ['Marked']);
      const lateText = `do_action('wp_head'); ob_clean(); $html = do_blocks('${field}'); echo trim(strip_tags($html)), substr_count($html, 'field.css');`;
      assert.match(site.php(`ob_start(); ${lateText}`), /^(Alle Arbeiten)?For all\s*Marked1$/);
    });

    it('starts as a gallery of real images, which stands without the script as it does in the editor', async () => {
      site.php(`require_once ABSPATH . 'wp-admin/includes/image.php';
      foreach (['kiln' => 'Kiln Notes', 'moss' => 'PXL_20240612_101533221', 'choir' => 'IMG_0042'] as $name => $title) {
        $file = wp_upload_bits("$name.webp", null, file_get_contents("${join(ROOT, 'demo/public/images')}/$name.webp"))['file'];
        $picture = wp_insert_attachment(['post_mime_type' => 'image/webp', 'post_title' => $title, 'post_author' => 2], $file);
        wp_update_attachment_metadata($picture, wp_generate_attachment_metadata($picture, $file));
        if ($name == 'moss') update_post_meta($picture, '_wp_attachment_image_alt', 'A radio in moss');
        set_post_thumbnail(wp_insert_post(['post_title' => $name == 'kiln' ? $title : '', 'post_content' => 'x', 'post_status' => 'publish', 'tags_input' => ['wall'], 'post_date' => '2022-01-0' . (9 - @$i++)]), $picture);
      }`);
      const editor = await users.openEditor();
      const canvas = await addBlock(editor, 'Wall', 'Resonance Field');
      await editor.keyboard.type('Our work');
      await selectField(editor);
      await (await labelled(editor, 'Tag')).type('wall');
      await canvas.waitForFunction(() => document.querySelectorAll('resonance-project img[width]').length === 3);
      const wallOf = (frame) =>
        frame.$$eval('resonance-project', (all) =>
          all.map((tag) => {
            const { alt, offsetWidth, offsetHeight } = tag.querySelector('img');
            return [
              tag.textContent,
              alt,
              (offsetWidth / offsetHeight).toFixed(1),
              offsetWidth > 0.4 * tag.parentNode.offsetWidth,
            ];
          }),
        );
      await canvas.waitForFunction(() =>
        document.querySelector('resonance-field').nodes[0].project.color.startsWith('oklch(0.6 '),
      );
      const inEditor = await wallOf(canvas);
      await publish(editor);
      const page = await users.visit('wall');
      const plain = await suite.open(`${site.origin}/wall/`, {
        viewport: page.viewport(),
        prepare: (fresh) => fresh.setJavaScriptEnabled(false),
      });
      const boxesOf = (frame) =>
        frame.$$eval('resonance-project img', (all) =>
          all.map(({ x, y, width, srcset }) => [x, y, width, srcset.includes(' 768w')]),
        );
      assert.deepEqual([await wallOf(page), await boxesOf(page), page.errors], [inEditor, await boxesOf(plain), []]);
      assert.deepEqual(
        (await boxesOf(page)).map((each) => each[3]),
        [true, true, true],
      );
      assert.deepEqual(
        [await namesOf(page), inEditor.map(([text]) => text)],
        [
          ['Kiln Notes', 'A radio in moss', 'Untitled'],
          ['Kiln Notes', '', ''],
        ],
      );
    });

    it('takes off a height that the theme gives to every image', () => {
      const html =
        site.php(`add_filter('wp_get_attachment_image_attributes', fn($given) => $given + ['style' => 'width:100%;height:66%;']);
      echo do_shortcode('[resonance_field preset="gallery" tag="wall" /]');`);
      assert.deepEqual(html.match(/<img |height:66%/g), Array(3).fill('<img '));
    });

    it('gives a phone small files for the discs of a free field', async () => {
      users.savePost({ post_title: 'Discs', post_content: block({ tag: 'wall', tuning: { preset: 'showcase' } }) });
      const page = await users.visit('discs', { width: 390, height: 844, deviceScaleFactor: 3, isMobile: true });
      await page.waitForSelector('>>> [part~=picture].loaded', { visible: true });
      const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      const areSmall = fetched.filter((name) => name.includes('/uploads/')).map((name) => /-300x|x300\./.test(name));
      assert.deepEqual([...new Set(areSmall)], [true]);
    });

    it('takes many pictures from the library at once, and opens them large, each at its own address', async () => {
      const editor = await users.openEditor();
      await addBlock(editor, 'Chosen', 'Resonance Field');
      await selectField(editor);
      await (await labelled(editor, 'Projects come from')).select('list');
      await control(editor, 'Add pictures').click();
      await editor.locator('#menu-item-browse').click();
      for (const title of ['Kiln Notes', 'PXL_20240612_101533221', 'IMG_0042'])
        await editor.locator(`.attachment[aria-label="${title}"]`).click();
      await editor.locator('.media-button-select').click();
      await (await labelled(editor, 'Give each picture an address')).click();
      await control(editor, 'Pictures').click();
      for (const [label, keys] of Object.entries({ 'Picture size': 'S', Gaps: 'W', Corners: 'R', Viewer: 'L' }))
        await (await labelled(editor, label)).type(keys);
      await publish(editor);
      const page = await users.visit('chosen');
      assert.deepEqual(await namesOf(page), ['Kiln Notes', 'A radio in moss', 'Untitled']);
      await page.click('resonance-project img');
      await page.waitForSelector('>>> [part=viewer-image]', { visible: true });
      assert.deepEqual(
        [await page.evaluate(() => location.hash), await stylesOfPictures(page)],
        ['#kiln-notes', ['0.7', 'max(40px, 10cqw)', '18px', '#f7f5f1']],
      );
      const untitled = await page.$eval('resonance-project:last-of-type', ({ id }) => id);
      const shared = await suite.open(`${site.origin}/chosen/#${untitled}`);
      await shared.waitForSelector('>>> [part=viewer-image]', { visible: true });
      assert.match(
        await shared.$eval('resonance-field', ({ viewed }) => `${viewed.name} ${viewed.id}`),
        /^Untitled picture-\d+$/,
      );

      await editor.reload();
      const canvas = await canvasOf(editor);
      await canvas.locator('resonance-field:defined h2').click();
      assert.deepEqual(
        [await validityOf(editor), await stylesOfPictures(canvas)],
        [[true], await stylesOfPictures(page)],
      );

      await selectField(editor);
      await control(editor, 'Studio').click();
      const stored = () =>
        editor.evaluate(() => {
          const { projects, tuning, pictureSize, gap, radius, viewerBackground } = window.wp.data
            .select('core/block-editor')
            .getBlocks()[0].attributes;
          return [projects.map(({ imageId }) => imageId), tuning, pictureSize, gap, radius, viewerBackground];
        });
      const before = await stored();
      const json = await (await labelled(editor, 'Copy into the studio')).evaluate((box) => box.value);
      await (await labelled(editor, 'Paste from the studio')).focus();
      await editor.keyboard.sendCharacter(json);
      await control(editor, 'Import').click();
      await editor.waitForSelector('::-p-text(Imported 3 projects)');
      assert.deepEqual([await stored(), JSON.parse(json).hero.radius], [before, '18px']);
    });

    describe('with posts in several categories', () => {
      /** The newest first. Three have only WordPress's own category. */
      const KINDS = ['Clay', 'Print', '', 'Sound', '', 'Clay', 'Sound', 'Print', '', 'Clay', 'Print', 'Sound'];
      const projectsOf = (attributes, before = '') =>
        [
          ...site
            .php(`${before} echo do_shortcode('[resonance_field tag="studio" ${attributes} /]');`)
            .matchAll(/<resonance-project[^>]* tags="(.*?)"/g),
        ].map(([, tags]) => tags.replace(/,? ?studio,? ?/, ''));

      before(() =>
        site.php(`require_once ABSPATH . 'wp-admin/includes/taxonomy.php';
        $picture = get_posts(['post_type' => 'attachment', 'title' => 'Kiln Notes'])[0]->ID;
        foreach (${JSON.stringify(KINDS)} as $i => $kind)
          set_post_thumbnail(wp_insert_post(['post_title' => "Work $i", 'post_status' => 'publish', 'tags_input' => ['studio'], 'post_category' => $kind ? [wp_create_category($kind)] : [], 'post_date' => '2018-01-' . (20 - $i)]), $picture);`),
      );

      it('lets them meet in a new gallery and in the map that it is turned into, but not over a catch-all', async () => {
        const shared = ['Clay,studio', 'Print,studio', 'Sound,studio'];
        const editor = await users.openEditor();
        const canvas = await addBlock(editor, 'Related', 'Resonance Field');
        await selectField(editor);
        await (await labelled(editor, 'Tag')).type('studio');
        await canvas.waitForFunction(() => document.querySelectorAll('resonance-project[tags*=studio]').length === 12);
        await publish(editor);
        const gallery = await users.visit('related', { width: 1400, height: 2400 });
        assert.deepEqual(
          [(await configOf(gallery)).look, await tagsMet(gallery, 3), gallery.scripts],
          ['rings', shared, [GALLERY_FILE]],
        );

        assert.deepEqual(
          await namesOf(gallery),
          [0, 5, 9, 1, 7, 10, 3, 6, 11, 2, 4, 8].map((i) => `Work ${i}`),
        );
        assert.deepEqual(await namesOf(canvas), await namesOf(gallery));
        assert.deepEqual(await tagsMet(await users.visit('related', { width: 390, height: 2400 }), 3), shared);

        await control(editor, 'Close panel').click();
        await (await labelled(editor, 'Shown as')).type('F');
        await canvas.waitForSelector('resonance-field[preset=map]');
        await editor.evaluate(() => window.wp.data.dispatch('core/editor').savePost());
        const map = await users.visit('related');
        assert.deepEqual([await tagsMet(map, 3), map.scripts], [shared, [WHOLE_FILE]]);
      });

      it('hangs related ones together if it is asked to', () => {
        assert.deepEqual(projectsOf('preset="gallery"'), KINDS);
        assert.deepEqual(
          projectsOf('preset="gallery" order="related"'),
          ['Clay', 'Print', 'Sound', ''].flatMap((kind) => [kind, kind, kind]),
        );
      });

      it('takes a default category that the owner has set for a real one, but only with rings', () => {
        const clay = `$clay = get_cat_ID('Clay'); add_filter('pre_option_default_category', fn() => $clay);`;
        assert.deepEqual(projectsOf('preset="map"', clay), KINDS);
        assert.deepEqual(projectsOf('preset="showcase" number="3"', clay), ['', 'Print', 'Uncategorized']);
      });
    });

    it('opens the frozen samples with rings whole', async () => {
      const [blocks, shortcodes] = ['blocks.html', 'shortcodes.txt'].map((name) =>
        sample(`format-1-wordpress-rings/${name}`),
      );
      const id = users.savePost({ post_title: 'Rings', post_content: blocks });
      users.savePost({ post_title: 'Short rings', post_content: shortcodes });
      for (const slug of ['rings', 'short-rings']) {
        const page = await users.visit(slug);
        const found = await page.$$eval('resonance-field', (fields) =>
          fields.map(({ layout, look, order, deepLinks, warnings }) => [layout, look, order, deepLinks, warnings]),
        );
        assert.deepEqual(found, [
          ['gallery', 'rings', 'related', true, []],
          ['free', 'rings', 'related', false, []],
        ]);
        assert.deepEqual(await stylesOfPictures(page), ['0.7', 'max(40px, 10cqw)', '18px', '#f7f5f1']);
      }
      // They are from 6.1, which saves no minimum height, and must outlast an update of WordPress.
      assert.deepEqual(await validityOf(await users.openEditor(id)), [true, true]);
    });

    describe('loads the script', () => {
      const GALLERY = block({ tag: 'wall', tuning: { preset: 'gallery' }, height: '' });
      const FREE = '[resonance_field tag="wall" preset="map" /]';
      const scriptsIn = async (path) => (await users.source(path)).match(/resonance-field[\w-]*\.min\.js/g);
      async function assertAllWork(slug, layouts, scripts) {
        const page = await users.visit(slug);
        const found = await page.$$eval('resonance-field', (fields) =>
          fields.map((field) => [field.layout, field.nodes.length, field.warnings]),
        );
        assert.deepEqual([found, page.scripts, page.errors], [layouts.map((layout) => [layout, 3, []]), scripts, []]);
      }

      before(() => {
        users.savePost({ post_title: 'Galleries', post_content: GALLERY + FREE.replace('map', 'gallery') });
        users.savePost({ post_title: 'Gallery first', post_content: GALLERY + FREE });
        users.savePost({ post_title: 'Free first', post_content: FREE + GALLERY });
      });

      it('once in a block theme: the gallery’s file, unless there is a free field', async () => {
        assert.deepEqual(await Promise.all(['galleries/', 'gallery-first/', 'free-first/'].map(scriptsIn)), [
          [GALLERY_FILE],
          [WHOLE_FILE],
          [WHOLE_FILE],
        ]);
        assert.equal((await configOf(await users.visit('galleries'))).look, 'lines');
        await assertAllWork('gallery-first', ['gallery', 'free'], [WHOLE_FILE]);
      });

      it('once in a classic theme with a widget, and again for a field after the footer’s scripts', async (test) => {
        test.after(() => site.php(`switch_theme('twentytwentythree');`));
        users.addClassicTheme();
        assert.deepEqual(await scriptsIn('galleries/'), [GALLERY_FILE]);
        site.php(`update_option('widget_block', [2 => ['content' => '${block({ tag: 'wall', tuning: { preset: 'map' } })}'], '_multiwidget' => 1]);
        update_option('sidebars_widgets', ['side' => ['block-2'], 'array_version' => 3]);`);
        await assertAllWork('galleries', ['gallery', 'gallery', 'free'], [WHOLE_FILE]);

        site.php(`update_option('sidebars_widgets', ['late' => ['block-2'], 'array_version' => 3]);`);
        await assertAllWork('galleries', ['gallery', 'gallery', 'free'], [GALLERY_FILE, WHOLE_FILE]);
        assert.deepEqual(await Promise.all(['awkward/', 'free-first/'].map(scriptsIn)), [[WHOLE_FILE], [WHOLE_FILE]]);
      });

      it('whole if a filter asks for that', () => {
        const footer = site.php(
          `add_filter('resonance_field_needs_whole_script', '__return_true'); do_blocks('${GALLERY}'); wp_print_footer_scripts();`,
        );
        assert.deepEqual(footer.match(/resonance-field[\w-]*\.min\.js/g), [WHOLE_FILE]);
      });
    });

    it('goes around a Gallery and a Query Loop that are transformed into it, which keep their own lightbox', async () => {
      const images =
        site.php(`foreach (get_posts(['post_type' => 'attachment', 'post_mime_type' => 'image/webp', 'numberposts' => 3]) as $each)
        printf('<!-- wp:image {"lightbox":{"enabled":true},"id":%1$d} --><figure class="wp-block-image"><img src="%2$s" alt="" class="wp-image-%1$d"/></figure><!-- /wp:image -->', $each->ID, wp_get_attachment_url($each->ID));`);
      const gallery = `<!-- wp:gallery {"linkTo":"none"} --><figure class="wp-block-gallery has-nested-images columns-default is-cropped">${images}</figure><!-- /wp:gallery -->`;
      const query = {
        perPage: 2,
        postType: 'post',
        order: 'desc',
        orderBy: 'date',
        taxQuery: { post_tag: [Number(site.php(`echo get_term_by('slug', 'wall', 'post_tag')->term_id;`))] },
      };
      const loop = `<!-- wp:query ${JSON.stringify({ queryId: 1, query })} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-featured-image {"isLink":true} /--><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->`;
      const editor = await users.openEditor(users.savePost({ post_title: 'Around', post_content: gallery + loop }));
      await editor.evaluate(async () => {
        const { data, blocks } = window.wp;
        for (const each of data.select('core/block-editor').getBlocks())
          await data
            .dispatch('core/block-editor')
            .replaceBlocks(each.clientId, blocks.switchToBlockType(each, 'resonance-field/field'));
        await data.dispatch('core/editor').savePost();
      });
      const canvas = await canvasOf(editor);
      await canvas.waitForFunction(() => document.querySelector('resonance-field')?.nodes?.length === 3);
      await canvas.click('resonance-field img');
      await editor.waitForFunction(() =>
        /image|gallery/.test(window.wp.data.select('core/block-editor').getSelectedBlock()?.name),
      );
      const page = await users.visit('around');
      await page.waitForFunction(
        () => `${[...document.querySelectorAll('resonance-field')].map(({ nodes }) => nodes?.length)}` === '3,2',
      );
      assert.equal((await configOf(page, 1)).projects[0].name, 'Kiln Notes');
      if (debian === 'bookworm') return;
      await page.click('resonance-field img');
      await page.waitForSelector('.wp-lightbox-overlay.active');
      assert.equal(await page.$('>>> dialog[open]'), null);
    });

    // Debian's own WordPress is older than these themes.
    it(
      'suits the default themes: dark backgrounds, block styles, the focus and a menu on a phone',
      { skip: debian === 'bookworm' },
      async (test) => {
        test.after(() => site.php(`switch_theme('twentytwentythree');`));
        const heading =
          '<!-- wp:heading {"className":"is-style-text-display"} --><h2 class="wp-block-heading is-style-text-display">Hello</h2><!-- /wp:heading -->';
        const menu =
          '<!-- wp:navigation --><!-- wp:navigation-link {"label":"About","url":"/about"} /--><!-- /wp:navigation -->';
        const field = block(
          { tag: 'wall', tuning: { preset: 'showcase' }, backgroundColor: 'contrast' },
          heading + menu,
        ).replace('alignfull', 'alignfull has-contrast-background-color has-background');
        const id = users.savePost({ post_title: 'Themed', post_content: field + heading });
        const stylesOf = (frame, name) =>
          frame.$$eval('h2.is-style-text-display', (all, key) => all.map((each) => getComputedStyle(each)[key]), name);

        site.php(`switch_theme('twentytwentyfour');`);
        assert.deepEqual(await stylesOf(await users.visit('themed'), 'color'), [
          'rgb(255, 255, 255)',
          'rgb(17, 17, 17)',
        ]);
        site.php(`switch_theme('twentytwentyfive');`);
        const page = await users.visit('themed', { width: 390, height: 844 });
        const [inside, outside] = await stylesOf(page, 'fontSize');
        assert.match(inside, /px$/);
        assert.equal(inside, outside);
        await page.locator('>>> [part~=pause]').click();
        assert.equal(await page.$eval('resonance-field:focus', (each) => getComputedStyle(each).outlineStyle), 'none');
        await page.click('resonance-field .wp-block-navigation__responsive-container-open');
        await page.waitForFunction(() =>
          [10, 200, 400, 600, 830].every((y) =>
            [10, 195, 370].every((x) => document.elementFromPoint(x, y).closest('.is-menu-open')),
          ),
        );
        const canvas = await canvasOf(await users.openEditor(id));
        await canvas.waitForSelector('.is-dark');
      },
    );

    it('loads its script only where there is a field, writes real links, and has logged no complaint', async () => {
      const plain = await users.source('awkward/');
      assert.match(plain, /Client Work/);
      assert.doesNotMatch(plain, /resonance-field[\w-]*\.min\.js/);
      assert.match(await users.source('home/'), /<resonance-project [^>]*><a href="[^"]*\/fresh\/">Fresh<\/a>/);
      assert.doesNotMatch(readFileSync(site.log, 'utf8'), /resonance-field/);
    });

    it('leaves a block’s own content and typed links when it is deleted, and no meta', async () => {
      const metaCount = `echo $wpdb->get_var("select count(*) from $wpdb->postmeta where meta_key like '%resonance%'");`;
      assert.notEqual(site.php(metaCount), '0');
      site.php(`update_option('active_plugins', []);`);
      site.php(
        `require_once ABSPATH . 'wp-admin/includes/admin.php'; delete_plugins(['resonance-field/resonance-field.php']);`,
      );
      const page = await users.visit('typed');
      const found = await page.$eval('.wp-block-resonance-field-field', (each) => [
        each.querySelector('p').innerText,
        each.querySelector('a').pathname,
      ]);
      assert.deepEqual(
        [found, await page.$('resonance-field'), site.php(metaCount)],
        [['Two lines', '/ofen'], null, '0'],
      );
    });
  });
}
