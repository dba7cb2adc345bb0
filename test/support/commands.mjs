// What a test in the page asks the browser's driver to do: real input, settings and screenshots.

const sessions = new WeakMap();

async function devtools(page, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page).send(method, parameters);
}

const ACTIONS = {
  mouse: async (page, method, ...args) => void (await page.mouse[method](...args)),
  keyboard: async (page, method, ...args) => void (await page.keyboard[method](...args)),
  viewport: (page, viewport) => page.setViewport(viewport),
  screenshot: (page, clip) => page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false }),
  devtools,
};

export const browserCommands = () => ({
  name: 'browser-commands',
  async executeCommand({ command, payload, session }) {
    if (command in ACTIONS) return { result: await ACTIONS[command](session.browser.getPage(session.id), ...payload) };
  },
});
