import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { CHROME_ARGS, chromePath, firefoxPath } from './scripts/browsers.mjs';
import { browserCommands } from './test/support/commands.mjs';

/** A test that reads a worker's canvas waits for the worker, which may be waiting for the page. The read is then blank. */
const extraPrefsFirefox = { 'gfx.offscreencanvas.snapshot-timeout-ms': 1500 };

const isFirefox = process.env.TEST_BROWSER === 'firefox';
const launchOptions = isFirefox
  ? { browser: 'firefox', executablePath: firefoxPath(), args: [], extraPrefsFirefox }
  : { executablePath: chromePath(), args: CHROME_ARGS };

// Real input and focus need the one page in front, so a second core gets a second browser. One Firefox fills both.
const first = [chromeLauncher({ launchOptions })];
const second = isFirefox ? first : [Object.assign(chromeLauncher({ launchOptions }), { name: 'Second Chrome' })];
/** They keep a core busy, and little in them depends on when a frame comes. */
const COMPUTING = 'test/browser/{looks,map,picture,pictures,rings,room,steady}.test.js';

const pageWith = (script) => (framework) =>
  `<!doctype html><html lang="en"><head><title>Test</title>${script}</head>
  <body style="margin: 0"><script type="module" src="${framework}"></script></body></html>`;

const withWholeFile = pageWith('<script src="/dist/resonance-field.min.js"></script>');

/** Papa Parse is a classic script, which a bundler would wrap. */
const papaParseAsModule = {
  name: 'papaparse-as-module',
  transform: ({ path, body }) =>
    path.includes('/papaparse/')
      ? `const module = {}, exports = {};\n${body}\nexport default module.exports;`
      : undefined,
};

const MAIN = [
  { name: 'unit', files: 'test/unit/*.test.js', browsers: second },
  { name: 'drop-in', files: ['test/browser/*.test.js', `!${COMPUTING}`], testRunnerHtml: withWholeFile },
  { name: 'drop-in-computing', files: COMPUTING, testRunnerHtml: withWholeFile, browsers: second },
];

/** They have the same source, so they repeat only some of the tests. */
const OTHER_BUILDS = [
  {
    name: 'gallery-file',
    files: 'test/browser/{gallery,viewer}*.test.js',
    testRunnerHtml: pageWith('<script src="/dist/resonance-field-gallery.min.js"></script>'),
  },
  {
    name: 'modules',
    files: 'test/browser/{lit,properties}.test.js',
    testRunnerHtml: pageWith('<script type="module" src="/dist/index.js"></script>'),
  },
];

export default {
  nodeResolve: { exportConditions: ['browser', 'production'] },
  concurrency: 1,
  browsers: first,
  plugins: [papaParseAsModule, esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }), browserCommands()],
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 180_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('<resonance-field>'),
  groups: isFirefox ? [...MAIN, ...OTHER_BUILDS] : process.env.TEST_BUILDS === 'other' ? OTHER_BUILDS : MAIN,
};
