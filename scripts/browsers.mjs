// Finds the browsers and programs that the tests need, and installs Debian's package of one that is missing.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;
const isFile = (path) => existsSync(path) && statSync(path).isFile();
const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)));

function installDebianPackages(packages) {
  if (!onPath('apt-get').some(isFile)) return;
  console.log(`Installing ${packages.join(', ')} with apt-get…`);
  const apt = (...args) => {
    const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
    // -n: never wait for a password that nobody is there to type.
    const [program, ...rest] = isRoot ? command : ['sudo', '-n', ...command];
    spawnSync(program, rest, { stdio: ['ignore', 'ignore', 'inherit'] });
  };
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
}

function obtain(candidates, packages, advice) {
  const find = () => candidates.find((path) => path && isFile(path));
  if (!find()) installDebianPackages(packages);
  if (find()) return find();
  console.error(`${advice}\nOn Debian: sudo apt-get install ${packages.join(' ')}`);
  process.exit(1);
}

export const chromePath = () =>
  obtain(
    [
      process.env.CHROME_PATH,
      ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'),
      '/opt/google/chrome/chrome',
      '/snap/bin/chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
        (name) => process.env[name] && join(process.env[name], 'Google/Chrome/Application/chrome.exe'),
      ),
    ],
    ['chromium'],
    'The tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.',
  );

export const firefoxPath = () =>
  obtain(
    [process.env.FIREFOX_PATH, ...onPath('firefox', 'firefox-esr'), '/Applications/Firefox.app/Contents/MacOS/firefox'],
    ['firefox-esr'],
    'These tests need Firefox. Install it, or set FIREFOX_PATH to it.',
  );

export const programPath = (name, packages) => obtain(onPath(name), packages, `These tests need ${name}.`);

export const filePath = (path, packages) => obtain([path], packages, `These tests need ${path}.`);

export function webkitPaths() {
  const need = (name) => programPath(name, ['webkit2gtk-driver', 'xvfb', 'xauth']);
  need('xauth');
  return { driver: need('WebKitWebDriver'), xvfbRun: need('xvfb-run') };
}

export const CHROME_ARGS = [
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
  // Lets a machine without a GPU run the WebGL renderer.
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  // Else each window renders two pages for its address bar, which takes longer than many a test.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
];
