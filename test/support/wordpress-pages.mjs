// Working a WordPress site as its users do: its login, its block editor and its pages.

const DESKTOP = { width: 1400, height: 900 };

export const control = (page, name, role = 'button') => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);

export const labelled = async (page, label) =>
  (await page.waitForSelector(`::-p-xpath(//label[.="${label}"])`)).evaluateHandle((each) => each.control);

/** Where the blocks are: in later versions a frame, and else the page itself. */
export async function canvasOf(page) {
  const found = await page.waitForSelector('iframe[name=editor-canvas], .editor-post-title');
  const canvas = (await found.contentFrame()) ?? page;
  await canvas.waitForSelector('.editor-post-title');
  return canvas;
}

/** Inserts the block, and leaves the caret in its heading. */
export async function addBlock(page, title, name = 'Free Resonance Field') {
  const canvas = await canvasOf(page);
  await canvas.locator('.editor-post-title').click();
  await page.keyboard.type(`${title}\n`);
  await canvas.waitForSelector('p[contenteditable]:focus');
  await page.keyboard.type('/resonance');
  await page
    .locator(
      `::-p-xpath(//*[contains(@class, "components-autocomplete__result")][@role="option"][normalize-space()="${name}"])`,
    )
    .click();
  await canvas.locator('resonance-field:defined h2').click();
  return canvas;
}

export async function selectField(page) {
  await page.locator('.block-editor-block-breadcrumb button::-p-text(Resonance Field)').click();
  await control(page, 'Studio').wait();
}

/** What the pairs that have met on a visited page share, once that is so many different sets of tags. */
export async function tagsMet(page, least) {
  const tags = () => [...new Set(window.meetings.map((meeting) => meeting.tags.join()))].sort();
  await page.waitForFunction(`(${tags})().length >= ${least}`, { polling: 100 });
  return page.evaluate(tags);
}

export const validityOf = (editor) =>
  editor.evaluate(() =>
    window.wp.data
      .select('core/block-editor')
      .getBlocks()
      .map(({ isValid }) => isValid),
  );

export async function publish(page) {
  await page.locator('.editor-post-publish-panel__toggle').click();
  await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
  await page.waitForSelector('.post-publish-panel__postpublish');
}

/** The ways into a site that `startWordPress` has started. */
export function usersOf(site, suite) {
  async function logIn(user, path) {
    const page = await suite.open(`${site.origin}/wp-login.php?redirect_to=${encodeURIComponent(site.origin + path)}`, {
      viewport: DESKTOP,
    });
    await page.evaluate(
      (name) => document.querySelectorAll('#user_login, #user_pass').forEach((input) => (input.value = name)),
      user,
    );
    await Promise.all([page.waitForNavigation(), page.click('#wp-submit')]);
    return page;
  }

  return {
    logIn,

    async openEditor(id) {
      const page = await logIn('author', id ? `/wp-admin/post.php?post=${id}&action=edit` : '/wp-admin/post-new.php');
      await canvasOf(page);
      return page;
    },

    async visit(slug, viewport = DESKTOP) {
      const requests = [];
      const prepare = (fresh) =>
        fresh
          .on('request', (request) => requests.push(request.url()))
          .evaluateOnNewDocument(() => {
            window.meetings = [];
            addEventListener('node-meet', ({ detail }) => window.meetings.push(detail));
          });
      const page = await suite.open(`${site.origin}/${slug && `${slug}/`}`, { viewport, prepare });
      page.foreignRequests = requests.filter((url) => /^https?:/.test(url) && !url.startsWith(site.origin));
      page.scripts = [...new Set(requests.flatMap((url) => /resonance-field[\w-]*\.min\.js/.exec(url) ?? []))];
      return page;
    },

    source: async (path) => (await fetch(`${site.origin}/${path}`)).text(),

    /** Saves a post as the Author, so that WordPress's own filters apply. Returns its id. */
    savePost(values) {
      const json = Buffer.from(JSON.stringify({ post_status: 'publish', ...values })).toString('base64');
      return Number(
        site.php(`wp_set_current_user(2); echo wp_insert_post(wp_slash(json_decode(base64_decode('${json}'), true)));`),
      );
    },

    /** Switches to a theme of PHP templates, with a sidebar before the footer's scripts and one after them. */
    addClassicTheme() {
      const files = {
        'style.css': '/* Theme Name: Classic */',
        'functions.php': `<?php add_action('widgets_init', fn() => [register_sidebar(['id' => 'side']), register_sidebar(['id' => 'late'])]);`,
        'index.php': `<!doctype html><html><head><link rel="icon" href="data:,"><?php wp_head(); ?></head><body>
          <?php the_post(); the_content(); dynamic_sidebar('side'); wp_footer(); dynamic_sidebar('late'); ?></body></html>`,
      };
      site.php(`wp_mkdir_p($folder = get_theme_root() . '/classic');
      foreach (json_decode(base64_decode('${Buffer.from(JSON.stringify(files)).toString('base64')}')) as $name => $text) file_put_contents("$folder/$name", $text);
      switch_theme('classic');
      delete_option('theme_switched');`);
    },

    /** Runs PHP on every request from now on, as a theme or another plugin would. */
    addPlugin(name, code) {
      site.php(
        `wp_mkdir_p(WPMU_PLUGIN_DIR); file_put_contents(WPMU_PLUGIN_DIR . '/${name}.php', base64_decode('${Buffer.from(`<?php ${code}`).toString('base64')}'));`,
      );
    },
  };
}
