import { execSync } from 'node:child_process';
import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './pages.mjs';

const FOLDERS = ['demo', 'dist', 'scripts', 'src'];
const FILES = ['package-lock.json', 'vite.config.ts'];
const STUDIO = join(ROOT, 'site/studio.html');

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds site/, unless an earlier test file has, and nothing that it is made from has changed since. */
export function buildSite() {
  const inside = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path));
  const sources = [...FILES, ...FOLDERS, ...FOLDERS.flatMap(inside)];
  if (sources.every((path) => changedAt(join(ROOT, path)) < changedAt(STUDIO))) return;
  const start = new Date();
  execSync('npx vite build', { cwd: ROOT });
  // So that a file that was saved during the build counts as newer.
  utimesSync(STUDIO, start, start);
}
