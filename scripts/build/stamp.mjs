// Several commands build first. Between changes, only the first of them has to.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const STAMP = 'dist/.built';
const INPUTS = [
  'src',
  'scripts',
  'custom-elements.json',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'LICENSE',
];

const filesIn = (path) =>
  statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`));

/** The generated files are among them, so that a build whose results are gone counts as stale. */
function digest() {
  const hash = createHash('sha256');
  for (const file of INPUTS.filter(existsSync).flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest();

export const markBuilt = () => writeFileSync(STAMP, digest());
