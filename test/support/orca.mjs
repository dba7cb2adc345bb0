// A real screen reader: Orca and Chromium on a virtual display, with real keys, and speech that goes nowhere.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { CHROME_ARGS, chromePath, programPath } from '../../scripts/browsers.mjs';

const PACKAGES = [
  'orca',
  'xvfb',
  'xdotool',
  'dbus-x11',
  'at-spi2-core',
  'speech-dispatcher',
  'speech-dispatcher-espeak-ng',
];
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:\{|voice|None|\[|$)/gm;

const SETTINGS = {
  '.asoundrc': 'pcm.!default { type null }',
  'speech-dispatcher/speechd.conf': 'AudioOutputMethod "alsa"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n',
  'orca/user-settings.conf': JSON.stringify({
    general: { sayAllOnLoad: false, enableKeyEcho: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  // Otherwise the log is written only now and then.
  'orca/orca-customizations.py': 'from orca import debug\ndebug.debugFile.reconfigure(line_buffering=True)\n',
};

async function until(isDone, seconds) {
  for (let tries = 0; tries < 10 * seconds && !isDone(); tries++) await sleep(100);
}

export async function startOrca(home) {
  for (const [path, text] of Object.entries(SETTINGS)) {
    mkdirSync(join(home, path, '..'), { recursive: true });
    writeFileSync(join(home, path), text);
  }
  const env = {
    ...process.env,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_CONFIG_HOME: home,
    GSETTINGS_BACKEND: 'memory',
    LANG: 'C.UTF-8',
  };
  const started = [];
  const start = (program, ...args) => {
    const path = program.startsWith('/') ? program : programPath(program, PACKAGES);
    // A group of its own, so that what it starts in turn ends with it.
    const child = spawn(path, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    started.push(child);
    return child;
  };
  const firstLineOf = async (child) => `${await once(child.stdout, 'data')}`.trim();
  const xdotool = (...args) => execFileSync(programPath('xdotool', PACKAGES), args, { env, encoding: 'utf8' });
  const log = join(home, 'orca.log');
  const speech = () =>
    existsSync(log) ? [...readFileSync(log, 'utf8').matchAll(SPEECH)].map(([, words]) => words) : [];

  programPath('orca', PACKAGES);
  env.DISPLAY = `:${await firstLineOf(start('Xvfb', '-displayfd', '1', '-screen', '0', '1200x900x24'))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(start('dbus-daemon', '--session', '--print-address'));
  start('speech-dispatcher', '--run-single', '--timeout', '0');
  start('/usr/libexec/at-spi-bus-launcher', '--launch-immediately', '--a11y=1', '--screen-reader=1');
  await sleep(1000);
  start('orca', '--user-prefs', join(home, 'orca'), '--debug-file', log);
  await until(() => speech().length > 0, 30);

  const browser = await puppeteer.launch({
    executablePath: chromePath(),
    headless: false,
    defaultViewport: null,
    env: { ...env, ACCESSIBILITY_ENABLED: '1' },
    args: [...CHROME_ARGS, '--force-renderer-accessibility', '--disable-gpu', '--window-size=1200,900'],
  });

  /** What is said after `action`, once Orca has fallen silent. */
  async function heardAfter(action, seconds) {
    const before = speech().length;
    await action();
    await until(() => speech().length > before, seconds);
    for (let heard = before; heard < speech().length; await sleep(500)) heard = speech().length;
    return speech().slice(before).join(' ');
  }

  return {
    async open(url) {
      const [page] = await browser.pages();
      // No window manager is there to give the focus.
      const window = xdotool('search', '--onlyvisible', '--class', 'chrom').trim().split('\n').at(-1);
      await heardAfter(() => xdotool('windowfocus', window), 10);
      await heardAfter(() => page.goto(url), 15);
      await heardAfter(() => page.bringToFront(), 2);
      return page;
    },
    press: (key) => heardAfter(() => xdotool('key', key), 3),
    async stop() {
      await browser.close();
      for (const { pid, exitCode } of started) if (exitCode === null) process.kill(-pid, 'SIGKILL');
    },
  };
}
