// The licences of the libraries that a built file holds, from their own packages.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

export const IN_FIELD = ['lit'];
export const IN_IMPORTER = [
  'acorn',
  '@sveltejs/acorn-typescript',
  'exifreader',
  'fflate',
  'marked',
  'papaparse',
  'smol-toml',
  'yaml',
];
export const IN_PANEL = [...IN_FIELD, ...IN_IMPORTER, 'idb-keyval'];

/** The Mozilla Public License asks that a built file say where the source is. */
const SOURCES = { exifreader: 'Used unchanged. Its source is at https://github.com/mattiasw/ExifReader' };

function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return readFileSync(join(folder, file), 'utf8').trim();
}

/** Our own licence, and those of some packages. */
export const noticesOf = (packages) =>
  [['resonance-field', ROOT], ...packages.map((name) => [name, join(ROOT, 'node_modules', name)])]
    .map(([name, folder]) => `${[name, SOURCES[name], licenceIn(folder)].filter(Boolean).join('\n\n')}\n`)
    .join('\n----------\n\n');

/** Every visitor downloads the drop-in file, so it has the short notice that Lit's own files have. */
export const SHORT_NOTICE = 'resonance-field: MIT. Lit: Copyright 2017 Google LLC, BSD-3-Clause';

/** For the studio's exports. */
export const buildNotices = () =>
  writeFileSync(
    join(ROOT, 'src/author/generated/notices.js'),
    `export const NOTICES = ${JSON.stringify(noticesOf(IN_FIELD))};\n`,
  );
