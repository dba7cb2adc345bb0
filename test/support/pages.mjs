// For tests that need whole pages: a static server on this machine, and a browser to open them in.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { CHROME_ARGS, chromePath } from '../../scripts/browsers.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.webp': 'image/webp',
  '.svg': 'image/svg+xml',
};

export const launch = (...args) => puppeteer.launch({ executablePath: chromePath(), args: [...CHROME_ARGS, ...args] });

/** Serves `folder` under `base`. `pages` maps further paths to a body, to `{ body, headers }`, or to a handler. */
export async function serve(folder = ROOT, base = '/') {
  const pages = new Map();
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const page = pages.get(path);
    requests.push(path);
    if (typeof page === 'function') return page(response);
    const file = path.startsWith(base) && join(folder, path.slice(base.length));
    if (!page && file && !extname(path) && existsSync(file))
      return response.writeHead(302, { location: `${path}/` }).end();
    const body = page?.body ?? page ?? (await readFile(file).catch(() => undefined));
    const status = body !== undefined ? 200 : path === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...page?.headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, pages, requests, close };
}

/** A page in a context of its own. `page.errors` collects what it throws or logs as an error. */
export async function openPage(browser, url, { viewport = { width: 1200, height: 800 }, prepare } = {}) {
  const page = await (await browser.createBrowserContext()).newPage();
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await page.setViewport(viewport);
  await prepare?.(page);
  await page.goto(url);
  return page;
}

export const closePage = (page) => page.browserContext().close();

export const frames = (page, count = 2) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

/** For a selector with `>>>`. Puppeteer would look again only when the document changes, which a shadow tree does not count as. */
export const untilFound = (page, selector) => page.waitForSelector(selector, { polling: 30 });

export const htmlPage = (body, head = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Test</title>${head}</head><body><main><h1>Test</h1>${body}</main></body></html>`;

/** The page's axe-core violations, as text. */
export async function axeViolations(page) {
  await page.evaluate(await readFile(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`);
}

export async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
