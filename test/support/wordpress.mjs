// A fresh WordPress on this machine, from Debian's packages. It writes only into the folder that it is given.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { filePath, programPath } from '../../scripts/browsers.mjs';
import { unpackWordPress } from './debian-suite.mjs';
import { freePort } from './pages.mjs';

const PACKAGES = ['wordpress', 'wordpress-theme-twentytwentythree', 'php-cli', 'php-mysql', 'php-gd', 'mariadb-server'];

const INSTALL = `
  require ABSPATH . 'wp-admin/includes/upgrade.php';
  wp_install('Portfolio', 'admin', 'admin@example.invalid', false, '', 'admin');
  wp_insert_user(['user_login' => 'author', 'user_pass' => 'author', 'role' => 'author']);
  // The editor's welcome would fetch a picture from WordPress's own servers.
  update_user_meta(2, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false], '_modified' => date('c')]);
  wp_delete_post(1, true);
  switch_theme('twentytwentythree');
  update_option('show_avatars', 0);
  update_option('permalink_structure', '/%postname%/');
  delete_option('rewrite_rules');`;

async function retry(attempt) {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 150) throw error;
      await sleep(200);
    }
  }
}

/** Its users are admin and author, each with that word as the password. `suite` is Debian's, if not this machine's own. */
export async function startWordPress(folder, suite) {
  const [site, socket, log] = ['site', 'db.sock', 'debug.log'].map((name) => join(folder, name));
  const origin = `http://127.0.0.1:${await freePort()}`;
  const run = (program, args, input) =>
    execFileSync(programPath(program, PACKAGES), args, { input, encoding: 'utf8', stdio: 'pipe' });

  filePath('/usr/share/wordpress/wp-content/themes/twentytwentythree/style.css', PACKAGES);
  filePath('/usr/share/doc/php-gd/copyright', PACKAGES);
  // Debian links some of the libraries from elsewhere.
  run('cp', ['-rL', suite ? unpackWordPress(suite, folder) : '/usr/share/wordpress', site]);
  const constants = {
    ...{ DB_NAME: 'wp', DB_USER: 'root', DB_PASSWORD: '', DB_HOST: `localhost:${socket}`, DB_CHARSET: 'utf8mb4' },
    ...{ WP_HOME: origin, WP_SITEURL: origin, FS_METHOD: 'direct' },
    ...{ WP_HTTP_BLOCK_EXTERNAL: true, DISABLE_WP_CRON: true, AUTOMATIC_UPDATER_DISABLED: true },
    ...{ WP_DEBUG: true, WP_DEBUG_DISPLAY: false, WP_DEBUG_LOG: log },
  };
  const defines = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  writeFileSync(
    join(site, 'wp-config.php'),
    `<?php ${defines.join('\n')} $table_prefix = 'wp_'; require ABSPATH . 'wp-settings.php';`,
  );
  writeFileSync(log, '');

  const database = [
    '--no-defaults',
    `--datadir=${join(folder, 'db')}`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=8M',
  ];
  run('mariadb-install-db', [...database, '--auth-root-authentication-method=normal', '--skip-test-db']);
  // Each in a group of its own, so that PHP's workers end with it.
  const options = { detached: true, stdio: 'ignore', env: { ...process.env, PHP_CLI_SERVER_WORKERS: '3' } };
  const servers = [
    spawn(filePath('/usr/sbin/mariadbd', PACKAGES), [...database, '--skip-networking', `--socket=${socket}`], options),
    spawn(
      programPath('php', PACKAGES),
      ['-d', 'opcache.enable_cli=1', '-d', 'opcache.revalidate_freq=0', '-S', new URL(origin).host, '-t', site],
      options,
    ),
  ];
  const stop = () => Promise.all(servers.map((server) => (process.kill(-server.pid), once(server, 'exit'))));

  /** Runs PHP inside the site, and returns what it prints. */
  const php = (code, before = '') =>
    run(
      'php',
      [],
      `<?php $_SERVER['HTTP_HOST'] = '${new URL(origin).host}'; ${before} require '${site}/wp-load.php'; ${code}`,
    );
  try {
    await retry(() => run('mariadb', ['--no-defaults', '-uroot', '-S', socket, '-e', 'create database wp']));
    php(INSTALL, "define('WP_INSTALLING', true); function wp_new_blog_notification() {}");
    await retry(() => fetch(origin));
  } catch (error) {
    await stop();
    throw error;
  }
  return { origin, log, php, stop };
}
