import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ROOT } from '../support/pages.mjs';
import { namesOf } from '../support/panel.mjs';
import { scratchFolder } from '../support/projects.mjs';
import { configOf, stateOf, useBrowser } from '../support/suite.mjs';
import { startWordPress } from '../support/wordpress.mjs';

let site;
after(() => site?.stop());
const suite = useBrowser();
const folder = scratchFolder();
const sample = (path) => readFileSync(join(ROOT, 'test/data', path), 'utf8');
const AWKWARD = `Cook's "R&D" > [gallery] -- a < b 🌊`;
const DESKTOP = { viewport: { width: 1400, height: 900 } };

/** Saves a post as the Author, so that WordPress's own filters apply. Returns its id. */
function savePost(values) {
  const json = Buffer.from(JSON.stringify({ post_status: 'publish', ...values })).toString('base64');
  return Number(
    site.php(`wp_set_current_user(2); echo wp_insert_post(wp_slash(json_decode(base64_decode('${json}'), true)));`),
  );
}

async function logIn(user, path) {
  const page = await suite.open(
    `${site.origin}/wp-login.php?redirect_to=${encodeURIComponent(site.origin + path)}`,
    DESKTOP,
  );
  await page.evaluate(
    (name) => document.querySelectorAll('#user_login, #user_pass').forEach((input) => (input.value = name)),
    user,
  );
  await Promise.all([page.waitForNavigation(), page.click('#wp-submit')]);
  return page;
}

async function openEditor(path = '/wp-admin/post-new.php') {
  const page = await logIn('author', path);
  await page.waitForSelector('.editor-post-title');
  await page.evaluate(() => window.wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false));
  await page.waitForSelector('.edit-post-welcome-guide', { hidden: true });
  return page;
}

const control = (page, name, role) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);
const labelled = async (page, label) =>
  (await page.waitForSelector(`::-p-xpath(//label[.="${label}"])`)).evaluateHandle((each) => each.control);

async function addBlock(page, title) {
  await page.locator('.editor-post-title').click();
  await page.keyboard.type(`${title}\n`);
  await page.waitForSelector('p[contenteditable]:focus');
  await page.keyboard.type('/resonance');
  await page.locator('.components-autocomplete__result::-p-text(Resonance Field)').click();
  await page.locator('resonance-field h2').click();
}

async function selectField(page) {
  await page.locator('.block-editor-block-breadcrumb__button::-p-text(Resonance Field)').click();
  await control(page, 'Studio', 'button').wait();
}

async function publish(page) {
  await page.locator('.editor-post-publish-panel__toggle').click();
  await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
  await page.waitForSelector('.post-publish-panel__postpublish');
  await page.waitForNetworkIdle();
}

async function visit(slug) {
  const requests = [];
  const page = await suite.open(`${site.origin}/${slug}/`, {
    ...DESKTOP,
    prepare: (fresh) => fresh.on('request', (request) => requests.push(request.url())),
  });
  page.foreignRequests = requests.filter((url) => /^https?:/.test(url) && !url.startsWith(site.origin));
  return page;
}

describe('the plugin, in a fresh WordPress', () => {
  let category;

  before(async () => {
    execSync('npx vite build', { cwd: ROOT });
    site = await startWordPress(folder);
    // WordPress would fetch pictures of emoji from its own servers.
    site.php(`wp_mkdir_p(WPMU_PLUGIN_DIR); file_put_contents(WPMU_PLUGIN_DIR . '/offline.php', '<?php
      remove_action("wp_head", "print_emoji_detection_script", 7);
      add_action("admin_init", fn() => remove_action("admin_print_scripts", "print_emoji_detection_script"));');`);
    category = Number(site.php(`echo wp_insert_term('Work', 'category')['term_id'];`));
    const work = { post_category: [category] };
    savePost({
      ...work,
      post_title: AWKWARD,
      post_name: 'awkward',
      post_excerpt: 'Two <b>words</b>',
      tags_input: ['maps'],
      post_date: '2020-01-01 00:00:00',
    });
    savePost({ post_title: 'Not work' });
    for (const secret of [
      { post_status: 'draft' },
      { post_status: 'private' },
      { post_password: 'x' },
      { post_date: '2099-01-01 00:00:00' },
    ]) {
      savePost({ ...work, ...secret, post_title: 'Secret' });
    }
  });

  it('installs from its zip file through the admin pages', async () => {
    const page = await logIn('admin', '/wp-admin/plugin-install.php?tab=upload');
    await (await page.$('#pluginzip')).uploadFile(join(ROOT, 'site/resonance-field-wordpress.zip'));
    await Promise.all([page.waitForNavigation(), page.click('#install-plugin-submit')]);
    await Promise.all([page.waitForNavigation(), page.locator('::-p-text(Activate Plugin)').click()]);
    assert.match(await page.$eval('#message', (message) => message.innerText), /Plugin activated/);
  });

  it('lets an Author publish the block, and a visitor gets the right projects at full width', async () => {
    const editor = await openEditor();
    await addBlock(editor, 'Home');
    await editor.keyboard.type('Our work');
    await selectField(editor);
    await (await labelled(editor, 'Category')).type('work');
    await (await labelled(editor, 'Preset')).select('Contour');
    await editor.waitForFunction(() => document.querySelector('resonance-field').getConfig().projects.length === 1);
    assert.deepEqual([(await configOf(editor)).look, (await stateOf(editor)).painted], ['lines', true]);
    await publish(editor);

    const page = await visit('home');
    const { projects, look } = await configOf(page);
    const { name, url, description, tags } = projects[0];
    assert.deepEqual([projects.length, look], [1, 'lines']);
    assert.deepEqual(
      [name, url, description, tags],
      [AWKWARD, `${site.origin}/awkward/`, 'Two words', ['maps', 'Work']],
    );
    const found = await page.$eval('resonance-field', (field) => [
      field.clientWidth,
      field.querySelector('h2').innerText,
      field.warnings,
      document.querySelector('#resonance-field-js').defer,
    ]);
    assert.deepEqual(found, [1400, 'Our work', [], true]);
    assert.deepEqual(
      [await stateOf(page), page.errors, page.foreignRequests],
      [{ labels: [AWKWARD], painted: true }, [], []],
    );
  });

  it('shows a new post by itself, with the weight and colour from its box, and never a secret', async () => {
    const id = savePost({ post_title: 'Fresh', post_status: 'draft', post_category: [category] });
    const editor = await openEditor(`/wp-admin/post.php?post=${id}&action=edit`);
    await editor.locator('[name=_resonance_field_weight]').fill('7,5');
    await editor.locator('[name=_resonance_field_color]').fill('#123456');
    await publish(editor);
    const [{ name, weight, color }] = (await configOf(await visit('home'))).projects;
    assert.deepEqual([name, weight, color], ['Fresh', 7.5, '#123456']);
    await editor.goto(`${site.origin}/home/`);
    assert.deepEqual(await namesOf(editor), ['Fresh', AWKWARD]);
    assert.equal((await fetch(`${site.origin}/wp-json/resonance-field/v1/projects`)).status, 401);
  });

  it('takes what the studio exports, and gives back the same', async () => {
    const json = sample('format-1-studio/config.json');
    const editor = await openEditor();
    await addBlock(editor, 'Typed');
    await selectField(editor);
    await control(editor, 'Studio', 'button').click();
    await (await labelled(editor, 'Paste from the studio')).focus();
    await editor.keyboard.sendCharacter(json);
    await control(editor, 'Import', 'button').click();
    await editor.waitForSelector('::-p-text(Imported 2 projects)');
    const givenBack = await (await labelled(editor, 'Copy into the studio')).evaluate((box) => box.value);
    assert.deepEqual(JSON.parse(givenBack), JSON.parse(json));
    await publish(editor);
    const page = await visit('typed');
    const { hero, ...config } = JSON.parse(json);
    assert.deepEqual(
      [await configOf(page), await page.$eval('resonance-field h2', (heading) => heading.innerText)],
      [config, hero.headline],
    );
  });

  it('opens the frozen sample of its format whole, also in the editor’s frame', async () => {
    const id = savePost({ post_title: 'Frozen', post_content: sample('format-1-wordpress/block.html') });
    const { hero, ...config } = JSON.parse(sample('format-1-studio/config.json'));
    const page = await visit('frozen');
    assert.deepEqual(
      [await configOf(page), await page.$eval('[slot=tagline]', (line) => line.innerText)],
      [config, hero.tagline],
    );
    const editor = await openEditor(`/wp-admin/post.php?post=${id}&action=edit`);
    assert.equal(await editor.evaluate(() => window.wp.data.select('core/block-editor').getBlocks()[0].isValid), true);
    await control(editor, 'Preview', 'button').click();
    await control(editor, 'Tablet', 'menuitem').click();
    await editor.waitForFunction(
      () => frames['editor-canvas']?.document.querySelector('resonance-field')?.nodes?.length > 0,
    );
  });

  it('has a shortcode with the element’s attributes', async () => {
    const shortcode =
      '[resonance_field post_type="post" category="work" number="1" look="water" fade-base="40" max_nodes="3" movable]';
    savePost({
      post_title: 'Classic',
      post_content: `Before\n\n${shortcode}<h2>Hello</h2>[/resonance_field]\n\nAfter`,
    });
    const page = await visit('classic');
    const { look, fadeBase, maxNodes, movable } = await configOf(page);
    assert.deepEqual(
      [look, fadeBase, maxNodes, movable, await namesOf(page), page.errors],
      ['water', 40, 3, true, ['Fresh'], []],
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
      },
    };
    const json = JSON.stringify(attributes).replace(/[<>]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
    const shortcodes = `[resonance_field post_type="revision" height="1px;top:0" onclick="alert(1)" align='" onclick="x']`;
    savePost({ post_title: 'Attack', post_content: `<!-- wp:resonance-field/field ${json} /-->${shortcodes}` });
    const page = await visit('attack');
    const found = await page.$$eval('resonance-field', (fields) =>
      fields.map((field) => [
        field.getAttribute('style'),
        field.querySelectorAll('script, style, a, [image], [color]').length,
        [field.parentNode, field, ...field.children]
          .flatMap((each) => each.getAttributeNames())
          .filter((name) => name.startsWith('on')),
        field.author,
      ]),
    );
    assert.deepEqual(found, Array(2).fill(['display:block;overflow:auto;height:70vh;', 0, [], 'off']));
  });

  it('loads its script only where there is a field, writes real links, and has logged no complaint', async () => {
    const source = async (slug) => (await fetch(`${site.origin}/${slug}/`)).text();
    assert.doesNotMatch(await source('awkward'), /resonance-field\.min\.js/);
    assert.match(await source('home'), /<resonance-project [^>]*><a href="[^"]*\/fresh\/">Fresh<\/a>/);
    assert.doesNotMatch(readFileSync(site.log, 'utf8'), /resonance-field/);
  });

  it('leaves a block’s own content and typed links when it is turned off', async () => {
    site.php(`update_option('active_plugins', []);`);
    const page = await visit('typed');
    const found = await page.$eval('.wp-block-resonance-field-field', (block) => [
      block.querySelector('p').innerText,
      block.querySelector('a').pathname,
    ]);
    assert.deepEqual([found, await page.$('resonance-field')], [['Two lines', '/ofen'], null]);
  });
});
